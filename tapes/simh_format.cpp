#include "tapes/simh_format.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "tapes/format_error.h"
#include "tapes/tape_marker.h"

namespace hp3k {
namespace {

using MarkerClass = tape_marker::Class;

/// What a file holds at one place.
struct FileItem {
  enum class Kind : std::uint8_t {
    record,           ///< Its two markers agree.
    unclosed_record,  ///< Its first marker is believable, but the second differs.
    other_record,     ///< Whole, but private or a description: no drive would show it.
    private_marker,
    mark,
    gap,
    end,
    nonsense,
  };
  Kind kind = Kind::nonsense;
  std::size_t end = 0;
  std::string_view data;
  bool is_bad = false;
};
using ItemKind = FileItem::Kind;

bool holds_data(tape_marker::Marker marker) {
  const MarkerClass kind = tape_marker::class_of(marker);
  return kind == MarkerClass::good_record || kind == MarkerClass::bad_record;
}

bool is_usual_record(tape_marker::Marker marker) {
  return holds_data(marker) && marker != tape_marker::mark && tape_marker::data_bytes(marker) <= longest_usual_record;
}

FileItem record_at(std::string_view file, std::size_t position) {
  const tape_marker::Marker marker = tape_marker::at(file, position);
  const std::size_t length = tape_marker::data_bytes(marker), unpadded_end = position + 2 * tape_marker::size + length,
                    padded_end = unpadded_end + length % 2;
  if (length > TapeImage::longest_record) return {};
  const std::string_view data = file.substr(position + tape_marker::size, length);
  const bool is_bad = tape_marker::class_of(marker) == MarkerClass::bad_record;
  for (const std::size_t end : {padded_end, unpadded_end}) {
    if (end <= file.size() && tape_marker::at(file, end - tape_marker::size) == marker)
      return {holds_data(marker) ? ItemKind::record : ItemKind::other_record, end, data, is_bad};
  }
  if (is_usual_record(marker) && padded_end <= file.size())
    return {ItemKind::unclosed_record, padded_end, data, is_bad};
  return {};
}

FileItem item_at(std::string_view file, std::size_t position) {
  if (position == file.size()) return {ItemKind::end, position};
  if (file.size() - position < tape_marker::size) return {};
  if (const std::size_t end = tape_marker::end_of_gap(file, position); end != position) return {ItemKind::gap, end};
  const tape_marker::Marker marker = tape_marker::at(file, position);
  if (marker == tape_marker::end_of_medium) return {ItemKind::end, position};
  if (marker == tape_marker::mark) return {ItemKind::mark, position + tape_marker::size};
  switch (tape_marker::class_of(marker)) {
    case MarkerClass::private_marker: return {ItemKind::private_marker, position + tape_marker::size};
    case MarkerClass::special_marker: return {};
    default: return record_at(file, position);
  }
}

/// Follows the first markers alone from `position`. Gives how far they can be trusted, which is to a whole record or
/// to the end of the tape, or nothing if they lead into nonsense.
std::optional<std::size_t> end_of_sound_run(std::string_view file, std::size_t position, int most_items) {
  for (; most_items > 0; --most_items) {
    const FileItem item = item_at(file, position);
    if (item.kind == ItemKind::nonsense) return std::nullopt;
    if (item.kind == ItemKind::record || item.kind == ItemKind::end) break;
    position = item.end;
  }
  return position;
}

/// Whether reading can start again here, after damage. Data can look like one record by chance, so what follows the
/// record must be in order too.
bool is_restart_point(std::string_view file, std::size_t position) {
  const tape_marker::Marker marker = tape_marker::at(file, position);
  if (!is_usual_record(marker)) return false;
  FileItem item = record_at(file, position);
  if (item.kind != ItemKind::record) return false;
  item = item_at(file, item.end);
  if (item.kind == ItemKind::mark) item = item_at(file, item.end);
  return item.kind != ItemKind::nonsense && item.kind != ItemKind::unclosed_record &&
         item.kind != ItemKind::private_marker;
}

class SimhReader {
 public:
  explicit SimhReader(std::string_view file) : file_(file) {}

  TapeReading read() && {
    for (FileItem item = item_at(file_, 0); item.kind != ItemKind::end; item = item_at(file_, position_)) {
      if (item.kind == ItemKind::nonsense || (item.kind == ItemKind::unclosed_record && !can_trust(item))) {
        pass_damage();
      } else {
        copy(item);
      }
    }
    // Text in lower case reads as a run of private markers.
    if (!has_record_ && has_private_marker_) throw FormatError("not a SIMH tape image: it has no record");
    return std::move(reading_);
  }

 private:
  /// These two bound the time that a hopeless file can take.
  static constexpr std::size_t most_flaws = 1000;
  static constexpr int most_items_ahead = 1024;

  void copy(const FileItem& item) {
    TapeImage& image = reading_.image;
    if (item.kind == ItemKind::unclosed_record) add_flaw(what_is_wrong() + ", but it is read as usual");
    if (item.kind == ItemKind::record || item.kind == ItemKind::unclosed_record) {
      item.is_bad ? image.add_bad_record(item.data) : image.add_record(item.data);
      marks_in_a_row_ = 0;
    } else if (item.kind == ItemKind::mark) {
      image.add_mark();
      ++marks_in_a_row_;
    } else if (item.kind == ItemKind::gap) {
      image.add_gap(item.end - position_);
    }
    has_record_ |= item.kind == ItemKind::other_record || !item.data.empty() || item.is_bad;
    has_private_marker_ |= item.kind == ItemKind::private_marker;
    position_ = item.end;
  }

  /// A drive reads a record by its first marker alone. But that marker may be the wrong one of the two, and then it
  /// leads into nonsense, past records that could be saved.
  bool can_trust(const FileItem& record) {
    if (position_ < trusted_until_) return true;
    if (const std::optional<std::size_t> end = end_of_sound_run(file_, record.end, most_items_ahead)) {
      trusted_until_ = *end;
      return true;
    }
    return has_record_ && !is_closed() && restart_point() == file_.size();
  }

  /// The next place after `position_` where reading can start again, or the end of the file.
  std::size_t restart_point() {
    if (restart_point_ > position_) return restart_point_;
    restart_point_ = reading_.flaws.size() < most_flaws ? position_ + 1 : file_.size();
    while (restart_point_ + tape_marker::size <= file_.size() && !is_restart_point(file_, restart_point_))
      ++restart_point_;
    if (restart_point_ + tape_marker::size > file_.size()) restart_point_ = file_.size();
    return restart_point_;
  }

  /// Makes one bad record of all from here to where reading can start again.
  void pass_damage() {
    if (!has_record_ && (marks_in_a_row_ == 0 || restart_point() == file_.size())) refuse();
    std::size_t end = restart_point();
    if (end == file_.size() && pass_ending()) {
      position_ = end;
      return;
    }
    // The marks before the next record are not part of the damage.
    for (int marks = 0; marks < 2 && end - position_ >= 2 * tape_marker::size; ++marks)
      if (tape_marker::at(file_, end - tape_marker::size) == tape_marker::mark) end -= tape_marker::size;
    add_flaw(fmt::format("{}; reading goes on at byte {}", what_is_wrong(), end));
    reading_.image.add_bad_record(data_until(end));
    marks_in_a_row_ = 0;
    position_ = end;
  }

  /// Deals with what is left of the file, if that is padding, old data or the start of a record.
  bool pass_ending() {
    if (is_transfer_padding(file_.substr(position_))) return true;
    if (!is_closed() && !is_cut()) return false;
    add_flaw(what_is_wrong());
    reading_.flaws.back().is_cut = is_cut();
    const std::string_view data = data_until(file_.size());
    if (!is_closed() && !data.empty()) reading_.image.add_bad_record(data);
    return true;
  }

  [[noreturn]] void refuse() const {
    const bool begins_record = file_.size() - position_ >= tape_marker::size && is_cut();
    throw FormatError(
        fmt::format("{}: {}", begins_record ? "the tape is cut short" : "not a SIMH tape image", cause()));
  }

  bool is_closed() const { return has_record_ && marks_in_a_row_ >= 2; }

  bool is_cut() const {
    if (file_.size() - position_ < tape_marker::size) return true;
    return is_usual_record(tape_marker::at(file_, position_)) && item_at(file_, position_).kind == ItemKind::nonsense;
  }

  std::string_view data_until(std::size_t end) const {
    const std::size_t begin = std::min(position_ + tape_marker::size, end);
    return file_.substr(begin, std::min(end - begin, longest_usual_record));
  }

  std::string cause() const {
    if (file_.size() - position_ < tape_marker::size)
      return fmt::format("the file ends inside the marker at byte {}", position_);
    const tape_marker::Marker marker = tape_marker::at(file_, position_);
    if (!is_usual_record(marker))
      return fmt::format("byte {} begins neither a record nor a tape mark (it reads 0x{:08X})", position_, marker);
    const std::string record =
        fmt::format("the record of {} bytes at byte {}", tape_marker::data_bytes(marker), position_);
    if (is_cut()) return fmt::format("{} runs past the end of the file, at byte {}", record, file_.size());
    return record + " does not end with its length";
  }

  std::string what_is_wrong() const {
    if (is_closed()) return "there is old data after the closing marks: " + cause();
    return (is_cut() && restart_point_ == file_.size() ? "the tape is cut short: " : "the tape is damaged: ") + cause();
  }

  void add_flaw(std::string message) {
    if (reading_.flaws.size() > most_flaws) return;
    reading_.flaws.push_back(
        {.position = reading_.image.bytes().size(), .message = std::move(message), .is_old_data = is_closed()});
  }

  std::string_view file_;
  TapeReading reading_;
  std::size_t position_ = 0, trusted_until_ = 0, restart_point_ = 0, marks_in_a_row_ = 0;
  bool has_record_ = false;  ///< Zeros read as tape marks, so only a record shows that a file is a tape.
  bool has_private_marker_ = false;
};

}  // namespace

bool begins_with_simh_record(std::string_view file) {
  FileItem item = item_at(file, 0);
  while (item.kind == ItemKind::mark || item.kind == ItemKind::gap || item.kind == ItemKind::private_marker)
    item = item_at(file, item.end);
  return item.kind == ItemKind::record || item.kind == ItemKind::other_record;
}

TapeReading read_simh_format(std::string_view file) { return SimhReader(file).read(); }

}  // namespace hp3k
