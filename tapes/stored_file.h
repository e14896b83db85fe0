#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "memory/word.h"

// One file as MPE's STORE lays it out: a label of one sector, and then its records in blocks.
namespace hp3k {

namespace file_code {
inline constexpr int plain = 0, basic_data = 1025, saved_program = 1026, fast_saved_program = 1027;
}

struct StoredFile {
  enum class Format { fixed, variable, undefined };

  std::string name, group = "PUB", account = "SYS";
  int code = file_code::plain;
  bool ascii = false;
  Format format = Format::fixed;
  bool carriage_control = false;  ///< Each record begins with a code for the printer.
  int record_bytes = 256;         ///< The most, for variable records.
  std::uint32_t limit = 0;        ///< How many records it has room for.
  Word created = 0;               ///< See `mpe_date`.
  std::vector<std::string> records;

  // Found in reading.
  bool label_is_sound = true;  ///< By its checksum.
  std::string problem;         ///< Why `records` is empty or incomplete, if it is.
  bool is_special = false;     ///< The problem is that its kind is one of MPE's own.

  bool is_damaged() const { return !problem.empty() && !is_special; }

  bool operator==(const StoredFile&) const = default;
};

inline constexpr std::size_t file_name_size = 8;

constexpr bool is_name_character(char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); }

/// A file's name, group and account as labels and directories hold them, each filled out with blanks.
std::string padded_names(const StoredFile& file);

/// The name that such an entry begins with, made safe as `unpack_file` does.
std::string file_name_in(std::string_view padded_names);

/// MPE's form of a date, which reaches from 1900 to 2027; a later one is held as none, 0.
Word mpe_date(std::chrono::sys_days day);
std::optional<std::chrono::sys_days> from_mpe_date(Word date);

/// An ASCII file of variable records, one for each line. Throws FormatError if a line is too long for a record.
StoredFile ascii_file(std::string name, std::vector<std::string> lines);

/// The lines of an ASCII file, without padding, carriage control or the editor's sequence numbers.
std::vector<std::string> text_lines(const StoredFile& file);

/// Any bytes can be unpacked: what is wrong with them is told in `problem`. In the names, whatever is not a letter or
/// a digit becomes '_'.
StoredFile unpack_file(std::string_view bytes);

/// Gives a whole number of sectors. No record may be longer than `record_bytes`.
std::string pack_file(const StoredFile& file);

}  // namespace hp3k
