#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct archive;

// One layer of packing, read by libarchive: a compressed stream, or an archive of several files.
namespace hp3k {

enum class Packing : std::uint8_t { gzip, bzip2, xz, zip, tar };

/// How a file is packed, by its first bytes.
std::optional<Packing> packing_of(std::string_view file);

constexpr bool has_members(Packing packing) { return packing == Packing::zip || packing == Packing::tar; }

/// Goes through the members of a packed file in memory. A compressed stream has one. Damage is a FormatError.
class ArchiveReader {
 public:
  ArchiveReader(std::string_view file, Packing packing);

  /// Moves to the next member that is a regular file, and gives its path.
  std::optional<std::string> next_member();

  /// The member's next bytes, valid until the next call. They are empty at its end.
  std::string_view read();

  /// libarchive does not test the checksum of a gzip file. This does, given all that was read from it.
  void check_sum(std::string_view unpacked) const;

 private:
  [[noreturn]] void fail() const;

  std::string_view file_;
  Packing packing_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::string piece_;
};

}  // namespace hp3k
