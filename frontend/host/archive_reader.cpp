#include "frontend/host/archive_reader.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/crc.hpp>
#include <clocale>
#include <new>

#include "frontend/host/shared_library.h"
#include "tapes/format_error.h"

namespace hp3k {
namespace {

using namespace std::literals;

struct Libarchive {
  SharedLibrary library{"libarchive.so.13"};
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name of a member, not an expression.
#define HP3K_FUNCTION(name) \
  decltype(&archive_##name) name = library.function<decltype(archive_##name)>("archive_" #name)
  // NOLINTEND(bugprone-macro-parentheses)
  HP3K_FUNCTION(read_new);
  HP3K_FUNCTION(read_free);
  HP3K_FUNCTION(read_append_filter);
  HP3K_FUNCTION(read_support_format_raw);
  HP3K_FUNCTION(read_support_format_tar);
  HP3K_FUNCTION(read_support_format_zip);
  HP3K_FUNCTION(read_open_memory);
  HP3K_FUNCTION(read_next_header);
  HP3K_FUNCTION(read_data);
  HP3K_FUNCTION(filter_bytes);
  HP3K_FUNCTION(error_string);
  HP3K_FUNCTION(entry_filetype);
  HP3K_FUNCTION(entry_pathname);
  HP3K_FUNCTION(entry_is_encrypted);
#undef HP3K_FUNCTION
};

const Libarchive& libarchive() {
  static const Libarchive functions;
  return functions;
}

/// While this exists, libarchive gives names in UTF-8. In the "C" locale it gives none for a name outside ASCII.
class Utf8Locale {
 public:
  Utf8Locale() {
    static const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    before_ = ::uselocale(utf8);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { ::uselocale(before_); }

 private:
  locale_t before_;
};

std::string_view name_of(Packing packing) {
  constexpr std::array names = {"gzip"sv, "bzip2"sv, "xz"sv, "zip"sv, "tar"sv};
  return names.at(std::size_t(packing));
}

/// libarchive passes over a transfer's padding after the other kinds of stream, but not after xz, which ends in "YZ".
std::string_view without_xz_padding(std::string_view file) {
  const std::string_view trimmed = file.substr(0, file.find_last_not_of("\0\x1A\r\n\xFF"sv) + 1);
  return trimmed.ends_with("YZ") ? trimmed : file;
}

std::uint32_t little_endian_number(std::string_view bytes) {
  std::uint32_t number = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) number = number << 8 | std::uint8_t(bytes[i]);
  return number;
}

}  // namespace

std::optional<Packing> packing_of(std::string_view file) {
  constexpr std::size_t tar_magic_place = 257;
  if (file.starts_with("\x1F\x8B\x08")) return Packing::gzip;
  if (file.starts_with("BZh") && file.size() > 3 && file[3] >= '1' && file[3] <= '9') return Packing::bzip2;
  if (file.starts_with("\xFD"
                       "7zXZ\0"sv))
    return Packing::xz;
  if (file.starts_with("PK\3\4") || file.starts_with("PK\5\6")) return Packing::zip;
  const std::string_view magic = file.size() > tar_magic_place ? file.substr(tar_magic_place) : "";
  if (magic.starts_with("ustar\0"sv) || magic.starts_with("ustar  \0"sv)) return Packing::tar;
  return std::nullopt;
}

// Each layer gets only its own decoder. Left to choose, libarchive would unpack inner layers out of our sight, where
// no limit on size could stop it.
ArchiveReader::ArchiveReader(std::string_view file, Packing packing)
    : file_(packing == Packing::xz ? without_xz_padding(file) : file),
      packing_(packing),
      archive_(libarchive().read_new(), libarchive().read_free) {
  const Libarchive& library = libarchive();
  if (!archive_) throw std::bad_alloc();
  if (packing == Packing::zip) {
    library.read_support_format_zip(archive_.get());
  } else if (packing == Packing::tar) {
    library.read_support_format_tar(archive_.get());
  } else {
    const int filter = packing == Packing::gzip    ? ARCHIVE_FILTER_GZIP
                       : packing == Packing::bzip2 ? ARCHIVE_FILTER_BZIP2
                                                   : ARCHIVE_FILTER_XZ;
    library.read_support_format_raw(archive_.get());
    if (library.read_append_filter(archive_.get(), filter) != ARCHIVE_OK) fail();
  }
  if (library.read_open_memory(archive_.get(), file_.data(), file_.size()) != ARCHIVE_OK) fail();
}

std::optional<std::string> ArchiveReader::next_member() {
  const Libarchive& library = libarchive();
  const Utf8Locale locale;
  while (true) {
    archive_entry* entry = nullptr;
    const int outcome = library.read_next_header(archive_.get(), &entry);
    if (outcome == ARCHIVE_EOF) return std::nullopt;
    if (outcome != ARCHIVE_OK && outcome != ARCHIVE_WARN) fail();
    if (library.entry_filetype(entry) != AE_IFREG) continue;
    if (library.entry_is_encrypted(entry) != 0) throw FormatError("the zip file needs a password; unpack it first");
    const char* const path = library.entry_pathname(entry);
    return path != nullptr ? path : "?";
  }
}

std::string_view ArchiveReader::read() {
  constexpr std::size_t piece_size = 65536;
  piece_.resize(piece_size);
  const la_ssize_t count = libarchive().read_data(archive_.get(), piece_.data(), piece_.size());
  if (count < 0) fail();
  return {piece_.data(), std::size_t(count)};
}

void ArchiveReader::check_sum(std::string_view unpacked) const {
  if (packing_ != Packing::gzip) return;
  // A gzip file may be several streams in a row. The last ends with the CRC and the size of its own part.
  constexpr std::size_t number_size = 4;
  const auto used = std::size_t(libarchive().filter_bytes(archive_.get(), -1));
  if (used >= 2 * number_size && used <= file_.size()) {
    const std::uint32_t size = little_endian_number(file_.substr(used - number_size, number_size));
    const std::string_view part = unpacked.substr(unpacked.size() - std::min<std::size_t>(size, unpacked.size()));
    boost::crc_32_type sum;
    sum.process_bytes(part.data(), part.size());
    if (part.size() == size &&
        sum.checksum() == little_endian_number(file_.substr(used - 2 * number_size, number_size)))
      return;
  }
  throw FormatError("the gzip file is damaged: its checksum is wrong");
}

void ArchiveReader::fail() const {
  const char* const cause = libarchive().error_string(archive_.get());
  std::string message = fmt::format("the {} file is damaged or cut short", name_of(packing_));
  // libarchive gives that cause for any stream that yields no byte, in place of the real one.
  if (cause != nullptr && cause != "Unrecognized archive format"sv) message += fmt::format(": {}", cause);
  throw FormatError(message.substr(0, message.find('\n')));
}

}  // namespace hp3k
