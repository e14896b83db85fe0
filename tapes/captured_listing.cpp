#include "tapes/captured_listing.h"

#include <fmt/core.h>

#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "tapes/listing_notes.h"
#include "tapes/session_lines.h"

namespace hp3k {
namespace {

using Role = SortedLine::Role;

/// LIST changes the spacing, the case and the brackets of a statement that was typed.
std::string without_layout(std::string_view statement) {
  std::string text = upper_case(statement);
  std::erase_if(text, [](char c) { return std::string_view(" \t()[]").find(c) != std::string_view::npos; });
  return text;
}

/// Follows the statements and commands of a file, as BASIC would have when they were typed.
class ProgramCollector {
 public:
  void take(const SortedLine& line) {
    switch (line.role) {
      case Role::statement: take_statement(line); break;
      case Role::continuation: program_.push_back(line.text); break;
      case Role::command: take_command(line); break;
      case Role::lost_number:
        notes_.warn(
            fmt::format("line {} of the file looks like a statement that has lost its number, and was skipped: {}",
                        line.row + 1, excerpt(line.text)));
        break;
      case Role::other: notes_.skip(line.row, line.text); break;
    }
  }

  MachineText finish() && {
    if (unseen_edit_) {
      notes_.warn(fmt::format("the command on line {} of the file was not carried out: {}", unseen_edit_->row + 1,
                              excerpt(unseen_edit_->text)));
    }
    return {std::move(program_), std::move(notes_).finish()};
  }

 private:
  struct Statement {
    std::size_t row;
    std::string text;
  };

  void take_command(const SortedLine& line) {
    notes_.skip(line.row, line.text);
    if (program_.empty()) return;
    switch (line.command) {
      case CommandKind::scratch: starts_again_ = was_changed_ = true; break;
      case CommandKind::get:
        starts_again_ = false;
        was_changed_ = true;
        break;
      case CommandKind::edit:
        unseen_edit_ = line;
        was_changed_ = true;
        break;
      case CommandKind::list_all: starts_again_ |= was_changed_; [[fallthrough]];
      case CommandKind::list_part: last_list_row_ = line.row; break;
      case CommandKind::run:
      case CommandKind::other: break;
    }
  }

  void take_statement(const SortedLine& line) {
    if (starts_again_) start_again(line.row);
    const auto [number, rest] = split_number(line.text).value_or(NumberedLine{});
    const auto earlier = statements_.find(number);
    if (rest.empty() && earlier == statements_.end()) return notes_.skip(line.row, line.text);
    if (earlier != statements_.end() && !is_listed_again(earlier->second, rest)) {
      notes_.warn(fmt::format("line number {} is used twice, on lines {} and {} of the file; the later {}", number,
                              earlier->second.row + 1, line.row + 1, rest.empty() ? "deletes it" : "wins"));
    }
    statements_[number] = {line.row, without_layout(rest)};
    notes_.keep_statement();
    program_.push_back(line.text);
  }

  bool is_listed_again(const Statement& earlier, std::string_view text) const {
    return earlier.row < last_list_row_ && earlier.text == without_layout(text);
  }

  void start_again(std::size_t row) {
    notes_.warn(fmt::format("the program begins anew on line {} of the file, so the statements above that are left out",
                            row + 1));
    program_.clear();
    statements_.clear();
    unseen_edit_.reset();
    starts_again_ = was_changed_ = false;
  }

  std::vector<std::string> program_;
  std::map<std::int64_t, Statement> statements_;  ///< By line number.
  ListingNotes notes_;
  std::size_t last_list_row_ = 0;
  bool was_changed_ = false;   ///< By a command, so only a whole listing can show what the program now is.
  bool starts_again_ = false;  ///< The next statement is the first of another program.
  std::optional<SortedLine> unseen_edit_;
};

}  // namespace

MachineText find_program(const std::vector<std::string>& lines) {
  ProgramCollector collector;
  for (const SortedLine& line : sort_lines(lines)) collector.take(line);
  return std::move(collector).finish();
}

}  // namespace hp3k
