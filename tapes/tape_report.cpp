#include "tapes/tape_report.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "tapes/conversion.h"

namespace hp3k {
namespace {

std::string counted(std::size_t count, std::string_view thing) {
  return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

std::string date_text(Word date) {
  const std::optional<std::chrono::sys_days> day = from_mpe_date(date);
  if (!day) return "no date";
  const std::chrono::year_month_day parts(*day);
  return fmt::format("{}-{:02}-{:02}", int{parts.year()}, unsigned{parts.month()}, unsigned{parts.day()});
}

std::string describe_files(const StoreTape& tape) {
  constexpr std::string_view row = "{:8}  {:17}  {:18} {:>5} {:>8} {:>7}  {}\n";
  std::string text = fmt::format("STORE tape, {}, {}\n", date_text(tape.date), counted(tape.files.size(), "file"));
  text += fmt::format(row, "NAME", "GROUP.ACCOUNT", "KIND", "CODE", "RECORDS", "LIMIT", "CREATED");
  for (const StoredFile& file : tape.files) {
    std::string remarks = date_text(file.created);
    if (!file.label_is_sound) remarks += "  (its label's checksum is wrong)";
    if (!file.problem.empty()) remarks += fmt::format("  ({})", file.problem);
    text += fmt::format(row, file.name, file.group + '.' + file.account, kind_of(file), file.code, file.records.size(),
                        file.limit, remarks);
  }
  return text;
}

/// The records up to a tape mark.
struct RecordTally {
  std::size_t records = 0, bad = 0, bytes = 0, shortest = std::numeric_limits<std::size_t>::max(), longest = 0;

  void add(const TapeObject& record) {
    ++records;
    bad += record.kind == TapeObject::Kind::bad_record;
    bytes += record.data.size();
    shortest = std::min(shortest, record.data.size());
    longest = std::max(longest, record.data.size());
  }

  std::string text() const {
    std::string sizes = counted(longest, "byte");
    if (shortest != longest) sizes = fmt::format("{} to {}", shortest, sizes);
    if (records > 1) sizes += fmt::format(", {} in all", bytes);
    if (bad > 0) sizes += fmt::format(", {} read with an error", bad);
    return fmt::format("{} of {}", counted(records, "record"), sizes);
  }
};

/// A run of empty files has one row, since padding with zeros makes thousands of them.
class RecordTable {
 public:
  void add_record(const TapeObject& record) {
    end_empty_files();
    ++records_;
    tally_.add(record);
  }

  void add_mark() {
    ++marks_;
    if (tally_.records == 0) {
      ++empty_files_;
    } else {
      add_row(marks_, std::exchange(tally_, {}).text() + ", then a tape mark");
    }
  }

  std::string finish() {
    end_empty_files();
    if (tally_.records > 0) add_row(marks_ + 1, tally_.text());
    if (rows_.empty()) return "Blank tape\n";
    return fmt::format("Tape without a STORE label, {}, {}\n{}", counted(records_, "record"),
                       counted(marks_, "tape mark"), rows_);
  }

 private:
  void add_row(std::size_t file, std::string_view text) { rows_ += fmt::format("file {}: {}\n", file, text); }

  void end_empty_files() {
    constexpr std::size_t most_shown_singly = 8;
    const std::size_t count = std::exchange(empty_files_, 0), first = marks_ + 1 - count;
    if (count > most_shown_singly) {
      rows_ += fmt::format("files {} to {}: empty, each then a tape mark\n", first, marks_);
    } else {
      for (std::size_t file = first; file <= marks_; ++file) add_row(file, "empty, then a tape mark");
    }
  }

  std::string rows_;
  std::size_t records_ = 0, marks_ = 0, empty_files_ = 0;
  RecordTally tally_;
};

std::string describe_records(const TapeImage& image) {
  RecordTable table;
  for (const TapeObject& object : image.objects()) object.is_record() ? table.add_record(object) : table.add_mark();
  return table.finish();
}

}  // namespace

std::string describe_tape(const TapeImage& image) {
  return is_store_tape(image) ? describe_files(read_store_tape(image)) : describe_records(image);
}

}  // namespace hp3k
