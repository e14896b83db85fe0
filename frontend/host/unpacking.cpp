#include "frontend/host/unpacking.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "frontend/host/archive_reader.h"
#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "tapes/format_error.h"
#include "tapes/text_file.h"

namespace hp3k {
namespace {

constexpr int most_layers = 4;
constexpr std::size_t most_members = 100'000;
/// Enough of a member to tell its kind: more than the longest record of a tape.
constexpr std::size_t member_start_size = std::size_t{128} << 10;

std::string without_compression_ending(std::string name) {
  for (const std::string_view ending : {".GZ", ".BZ2", ".XZ", ".ZIP"})
    if (upper_case(name).ends_with(ending)) name.resize(name.size() - ending.size());
  return name;
}

/// A macOS archive has one of these beside each real file.
bool is_resource_fork(const std::string& path) {
  return path.starts_with("__MACOSX/") || base_name(path).starts_with("._");
}

/// A packed file may be larger than the file that is wanted from it.
std::size_t size_limit(std::string_view start, const WantedFile& wanted) {
  return packing_of(start) ? largest_file : wanted.limit;
}

struct Member {
  std::size_t number;  ///< Its place in the archive, from 0.
  std::string path;
};

std::string list_of(const std::vector<Member>& members) {
  constexpr std::size_t most_shown = 20;
  std::vector<std::string> paths;
  for (std::size_t i = 0; i < std::min(members.size(), most_shown); ++i) paths.push_back(printable(members[i].path));
  if (members.size() > most_shown) paths.push_back(fmt::format("and {} more", members.size() - most_shown));
  return fmt::format("{}", fmt::join(paths, ", "));
}

/// One layer of packing.
class Layer {
 public:
  Layer(std::string_view file, Packing packing, const WantedFile& wanted)
      : file_(file), packing_(packing), wanted_(wanted) {}

  Member choose_member() const {
    std::vector<Member> all, best;
    int best_likeness = 1;
    std::size_t unpacked = 0;
    ArchiveReader reader(file_, packing_);
    for (std::size_t number = 0; const std::optional<std::string> path = reader.next_member(); ++number) {
      const std::string start = start_of_member(reader);
      unpacked += start.size() + path->size();
      if (number == most_members || unpacked > largest_file) throw FormatError("too many files; unpack it first");
      if (is_resource_fork(*path)) continue;
      all.push_back({number, *path});
      const int likeness = wanted_.likeness(upper_case(without_compression_ending(base_name(*path))), start);
      if (likeness > best_likeness) best.clear();
      if (likeness >= best_likeness) best.push_back(all.back());
      best_likeness = std::max(best_likeness, likeness);
    }
    if (best.size() == 1) return best.front();
    if (all.size() == 1) return all.front();
    if (all.empty()) throw FormatError("the archive has no files");
    if (best.empty()) throw FormatError(fmt::format("the archive has no {}, only: {}", wanted_.plural, list_of(all)));
    throw FormatError(fmt::format("the archive has {} {}; unpack the one that you want: {}", best.size(),
                                  wanted_.plural, list_of(best)));
  }

  /// A large member is unpacked twice, first only to measure it. One that is too large then takes little memory.
  std::string read_member(std::size_t number) const {
    constexpr std::size_t kept_unmeasured = std::size_t{8} << 20;
    auto [bytes, size] = read_member(number, kept_unmeasured);
    return bytes.size() == size ? std::move(bytes) : read_member(number, size).first;
  }

 private:
  static std::string start_of_member(ArchiveReader& reader) {
    std::string start;
    for (std::string_view piece; start.size() < member_start_size && !(piece = reader.read()).empty();) start += piece;
    return start;
  }

  /// Gives the member's bytes, or only its start if it has more than `most_kept`, and its size.
  std::pair<std::string, std::size_t> read_member(std::size_t number, std::size_t most_kept) const {
    ArchiveReader reader(file_, packing_);
    for (std::size_t i = 0; i <= number; ++i)
      if (!reader.next_member()) return {};
    std::string bytes;
    std::size_t size = 0;
    for (std::string_view piece; !(piece = reader.read()).empty();) {
      size += piece.size();
      if (size <= most_kept) bytes += piece;
      if (const std::size_t limit = size_limit(bytes, wanted_); size > limit)
        throw FormatError(fmt::format("too large when unpacked: the limit is {} KB", limit >> 10));
    }
    if (bytes.size() == size) reader.check_sum(bytes);
    return {std::move(bytes), size};
  }

  std::string_view file_;
  Packing packing_;
  const WantedFile& wanted_;
};

}  // namespace

NamedFile unpack(NamedFile file, const WantedFile& wanted) {
  for (int layers = 0; const std::optional<Packing> packing = packing_of(file.bytes); ++layers) {
    if (layers == most_layers) throw FormatError(fmt::format("it is packed more than {} times over", most_layers));
    const Layer layer(file.bytes, *packing, wanted);
    const Member member =
        has_members(*packing) ? layer.choose_member() : Member{0, without_compression_ending(file.name)};
    file = {base_name(member.path), layer.read_member(member.number)};
  }
  return file;
}

NamedFile read_unpacked(const std::string& path, const WantedFile& wanted) {
  std::string bytes = read_file(path, [&](std::string_view start) { return size_limit(start, wanted); });
  return about_file(path, [&] { return unpack({base_name(path), std::move(bytes)}, wanted); });
}

}  // namespace hp3k
