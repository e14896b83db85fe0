#include "tapes/tpc_format.h"

#include <fmt/core.h>

#include <cstdint>

#include "tapes/tape_labels.h"

namespace hp3k {
namespace {

constexpr std::size_t length_bytes = 2;

/// A record, or a mark if its length is 0.
struct TpcItem {
  std::size_t begin = 0, length = 0;
  std::size_t end = 0;    ///< It may lie past the end of the file.
  std::string_view data;  ///< As much as the file has.

  /// The item at `position`, or one whose `end` is 0 if the file has no room for a length there.
  TpcItem(std::string_view file, std::size_t position) : begin(position) {
    if (position + length_bytes > file.size()) return;
    length = std::uint8_t(file[position]) | std::uint8_t(file[position + 1]) << 8;
    end = position + length_bytes + length + length % 2;
    data = file.substr(position + length_bytes, length);
  }
};

/// A long run of zeros would read as marks, and is a sign of some other kind of file, such as a disc image.
bool ends_with_closing_mark(std::string_view file) {
  constexpr std::size_t most_marks_in_a_row = 8;
  std::size_t records = 0, marks_in_a_row = 0;
  for (TpcItem item(file, 0); item.end != 0; item = TpcItem(file, item.end)) {
    records += item.length > 0;
    marks_in_a_row = item.length > 0 ? 0 : marks_in_a_row + 1;
    if (marks_in_a_row > most_marks_in_a_row) return false;
    const bool is_first_mark = marks_in_a_row == 1 && records > 0;
    if (is_first_mark && is_transfer_padding(file.substr(item.end))) return true;
  }
  return false;
}

}  // namespace

bool has_tpc_label(std::string_view file) {
  for (TpcItem item(file, 0); item.end != 0; item = TpcItem(file, item.end))
    if (item.data.starts_with(store_label) || item.data.starts_with(job_label)) return true;
  return false;
}

std::optional<TapeReading> read_tpc_format(std::string_view file) {
  if (!has_tpc_label(file) && !ends_with_closing_mark(file)) return std::nullopt;
  TapeReading reading;
  std::size_t marks_in_a_row = 0;
  bool has_record = false, was_closed = false;
  for (TpcItem item(file, 0); item.end != 0; item = TpcItem(file, item.end)) {
    if (item.length == 0) {
      reading.image.add_mark();
      was_closed |= ++marks_in_a_row >= 2 && has_record;
    } else if (item.data.size() == item.length) {
      reading.image.add_record(item.data);
      has_record = true;
      marks_in_a_row = 0;
      // A system dump goes on after two marks, with a STORE label.
      was_closed &= !item.data.starts_with(store_label);
    } else if (!is_transfer_padding(file.substr(item.begin))) {
      const std::string message =
          fmt::format("{}: the record of {} bytes at byte {} runs past the end of the file, at byte {}",
                      was_closed ? "there is old data after the closing marks" : "the tape is cut short", item.length,
                      item.begin, file.size());
      reading.flaws.push_back({reading.image.bytes().size(), message, true, was_closed});
      if (!was_closed) reading.image.add_bad_record(item.data);
    }
  }
  return reading;
}

}  // namespace hp3k
