#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Finding the file that a user means inside compressed files and archives, which may be packed in one another.
namespace hp3k {

struct NamedFile {
  std::string name;  ///< Without a folder.
  std::string bytes;
};

/// The kind of file that a command is looking for.
struct WantedFile {
  std::string_view plural;  ///< For messages: "tapes".
  std::size_t limit;        ///< Of its size when unpacked.
  /// How surely a member of an archive is of this kind, from 0 for not at all. It is judged by its name, in upper case
  /// and without an ending such as ".GZ", and by its first bytes.
  int (*likeness)(std::string_view name, std::string_view start);
};

/// Gives a file that is not packed as it is. From an archive it takes the only member, or the one that is most like
/// what is wanted. Throws FormatError if there is no such member, if it is too large, or if the packing is damaged.
NamedFile unpack(NamedFile file, const WantedFile& wanted);

/// Reads a host's file and unpacks it. A failure is an `Error`.
NamedFile read_unpacked(const std::string& path, const WantedFile& wanted);

}  // namespace hp3k
