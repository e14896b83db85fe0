#include "tapes/session_lines.h"

#include <algorithm>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

#include "tapes/text_file.h"

namespace hp3k {
namespace {

using Role = SortedLine::Role;

std::string_view without_prompt(std::string_view line) {
  line = trimmed(line);
  return trimmed(line.substr(line.starts_with('>') ? 1 : 0));
}

std::string with_backspaces_obeyed(std::string_view typed) {
  std::string text;
  for (const char character : typed) {
    if (character != '\b') {
      text += character;
    } else if (!text.empty()) {
      text.pop_back();
    }
  }
  return text;
}

bool is_fence(std::string_view line) { return trimmed(line).starts_with("```") || trimmed(line).starts_with("~~~"); }

/// For each line, whether the program may be there. If any Markdown fence holds a statement, it is only in those.
std::vector<bool> rows_to_search(const std::vector<std::string>& lines) {
  std::vector<bool> searched(lines.size());
  auto opening = std::ranges::find_if(lines, is_fence);
  while (opening != lines.end()) {
    const auto closing = std::find_if(opening + 1, lines.end(), is_fence);
    if (std::any_of(opening + 1, closing,
                    [](const std::string& line) { return is_numbered_statement(without_prompt(line)); }))
      std::fill(searched.begin() + (opening + 1 - lines.begin()), searched.begin() + (closing - lines.begin()), true);
    opening = closing == lines.end() ? closing : std::find_if(closing + 1, lines.end(), is_fence);
  }
  if (std::ranges::count(searched, true) == 0) searched.flip();
  return searched;
}

/// A sentence may begin with a keyword too, but then only its first letter is a capital.
bool has_lost_its_number(std::string_view text) {
  const bool is_capitalised = text.size() > 1 && text[0] >= 'A' && text[0] <= 'Z' && text[1] >= 'a' && text[1] <= 'z';
  return looks_like_statement(text) && text != "READY" && (!is_capitalised || text.find_first_of("\"=") != text.npos);
}

class LineSorter {
 public:
  /// With `trusts_run`, all that follows a RUN command is output until something shows that the run has ended.
  LineSorter(const std::vector<std::string>& lines, bool trusts_run) : lines_(lines), trusts_run_(trusts_run) {}

  std::vector<SortedLine> sort() && {
    const std::vector<bool> searched = rows_to_search(lines_);
    for (std::size_t row = 0; row < lines_.size(); ++row) {
      if (trimmed(lines_[row]).empty()) continue;
      SortedLine line{row, std::string(trimmed(lines_[row]))};
      if (searched[row]) {
        give_role(line);
      } else {
        place_ = Place::listing;
        is_continued_ = false;
      }
      if (line.role == Role::other && !has_statement_) titles_.insert(line.text);
      if (!line.text.empty()) sorted_.push_back(std::move(line));
    }
    return std::move(sorted_);
  }

 private:
  enum class Place : std::uint8_t {
    listing,         ///< Any numbered line is meant as a statement.
    command_output,  ///< A numbered line is a statement if it looks like one.
    run_output,      ///< No line is a statement.
  };

  void give_role(SortedLine& line) {
    if (is_continued_) {
      take_continuation(line);
    } else if (line.text.starts_with('>')) {
      take_typed_line(line);
    } else if (!take_outer_command(line.text)) {
      take_printed_line(line);
    }
    if (line.role == Role::statement) {
      has_statement_ = true;
      statement_was_typed_ = line.is_typed;
      place_ = Place::listing;
    }
    if (line.role == Role::statement || line.role == Role::continuation) is_continued_ = line.text.ends_with('&');
  }

  void take_continuation(SortedLine& line) const {
    if (is_near_page_break(line.row) && is_page_heading(line.text)) return;
    // Its leading blanks may be part of a string.
    std::string_view text = lines_[line.row];
    text = text.substr(0, text.find_last_not_of(program_blanks) + 1);
    for (int prompts = 0; prompts < 2 && statement_was_typed_ && text.starts_with('>'); ++prompts)
      text.remove_prefix(1);
    line.text = text;
    line.role = Role::continuation;
  }

  void take_typed_line(SortedLine& line) {
    const std::string typed(trimmed(with_backspaces_obeyed(without_prompt(line.text))));
    const std::optional<CommandKind> command = command_kind(typed);
    const std::optional<NumberedLine> numbered = split_number(typed);
    // A running program may print a '>' of its own.
    if (place_ == Place::run_output && !command && !typed.empty() && !is_numbered_statement(typed)) return;
    line.is_typed = true;
    if (numbered) {
      line.text = typed;
      line.role = Role::statement;
    } else if (!command && has_lost_its_number(typed)) {
      line.role = Role::lost_number;
    } else {
      take_command(line, command.value_or(CommandKind::other));
    }
  }

  /// A command at the prompt of MPE or of the host's shell.
  bool take_outer_command(std::string_view text) {
    const bool is_shell =
        text.starts_with("$ ") && text.size() > 2 && text[2] >= '.' && text[2] <= 'z' && !split_number(text.substr(2));
    const bool is_mpe = place_ == Place::run_output ? upper_case(text) == ":BASIC" : text.starts_with(':');
    if (!is_shell && !is_mpe) return false;
    const bool runs_program = is_shell && text.find("hp3k run ") != text.npos;
    place_ = runs_program && trusts_run_ ? Place::run_output : Place::command_output;
    return true;
  }

  void take_printed_line(SortedLine& line) {
    // The HP 2000 has no prompt. It prints DONE after a run, and other systems print READY.
    const std::optional<CommandKind> command = command_kind(line.text);
    if (place_ == Place::run_output) {
      if (line.text == "DONE" || line.text == "READY") place_ = Place::command_output;
      if (command == CommandKind::list_all || command == CommandKind::list_part) take_command(line, *command);
    } else if (command) {
      take_command(line, *command);
    } else if (line.text.starts_with("ERROR@")) {
      withdraw_refused_statement(line.row);
    } else if (is_numbered_statement(line.text) || (place_ == Place::listing && is_faulty_statement(line))) {
      line.role = Role::statement;
    } else if (place_ == Place::listing && has_lost_its_number(line.text)) {
      line.role = Role::lost_number;
    }
  }

  void take_command(SortedLine& line, CommandKind command) {
    line.role = Role::command;
    line.command = command;
    const bool lists = command == CommandKind::list_all || command == CommandKind::list_part;
    place_ = lists                                        ? Place::listing
             : command == CommandKind::run && trusts_run_ ? Place::run_output
                                                          : Place::command_output;
  }

  /// BASIC answered the line above with an error, so that line never became part of the program.
  void withdraw_refused_statement(std::size_t error_row) {
    constexpr std::size_t most_rows_between = 2;
    if (sorted_.empty() || error_row - sorted_.back().row > most_rows_between) return;
    for (auto line = sorted_.rbegin(); line != sorted_.rend(); ++line) {
      if (line->role != Role::statement && line->role != Role::continuation) return;
      if (std::exchange(line->role, Role::other) == Role::statement) return;
    }
  }

  /// A numbered line that does not look like a statement is most often one with a slip in it, which the user must see.
  bool is_faulty_statement(const SortedLine& line) const {
    const std::optional<NumberedLine> numbered = split_number(line.text);
    if (!numbered || is_page_heading(line.text) || is_row_of_numbers(line.text) || titles_.contains(line.text))
      return false;
    if (numbered->rest.empty()) return !is_page_number(line.row);
    return has_statement_ || !is_numbered_title(*numbered, line.row);
  }

  /// A number alone would delete that line of the program.
  bool is_page_number(std::size_t row) const {
    constexpr std::size_t least_indent = 16;
    const std::size_t indent = lines_[row].find_first_not_of(program_blanks);
    return !has_statement_ || indent >= least_indent || is_near_page_break(row);
  }

  bool is_near_page_break(std::size_t row) const {
    const auto has_break = [&](std::size_t at) {
      return at < lines_.size() && lines_[at].find('\f') != std::string::npos;
    };
    return has_break(row) || has_break(row + 1) || (has_break(row - 1) && trimmed(lines_[row - 1]).empty());
  }

  /// As in "23 MATCHES" or "1. Load the tape", above the program.
  bool is_numbered_title(const NumberedLine& line, std::size_t row) const {
    if (line.rest.starts_with(". ") || line.rest.starts_with(") ")) return true;
    const bool is_remark_of_other_basic = line.rest.starts_with('\'') || line.rest.starts_with('!');
    if (is_remark_of_other_basic || line.rest.find_first_of("\"=") != line.rest.npos || !first_statement_) return false;
    const bool has_only_words = line.rest.find_first_of("0123456789") == line.rest.npos;
    return line.number >= first_statement_->number || (has_only_words && first_statement_->row > row + 1);
  }

  struct FirstStatement {
    std::size_t row;
    std::int64_t number;
  };

  std::optional<FirstStatement> find_first_statement() const {
    for (std::size_t row = 0; row < lines_.size(); ++row) {
      const std::optional<NumberedLine> numbered = split_number(without_prompt(lines_[row]));
      if (numbered && looks_like_statement(numbered->rest)) return FirstStatement{row, numbered->number};
    }
    return std::nullopt;
  }

  const std::vector<std::string>& lines_;
  bool trusts_run_;
  std::optional<FirstStatement> first_statement_ = find_first_statement();
  std::vector<SortedLine> sorted_;
  std::set<std::string> titles_;  ///< The lines above the program. They may be repeated on each page.
  Place place_ = Place::listing;
  bool has_statement_ = false, is_continued_ = false, statement_was_typed_ = false;
};

}  // namespace

std::vector<SortedLine> sort_lines(const std::vector<std::string>& lines) {
  std::vector<SortedLine> sorted = LineSorter(lines, true).sort();
  if (std::ranges::count(sorted, Role::statement, &SortedLine::role) > 0) return sorted;
  // The word RUN was part of a title, or the capture does not show where the run ended.
  return LineSorter(lines, false).sort();
}

}  // namespace hp3k
