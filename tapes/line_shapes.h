#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// What a line of a captured listing looks like. These are guesses from its first few words, which only decide whether
// the line goes to BASIC. BASIC alone judges a statement.
namespace hp3k {

/// What counts as a blank in a program's file.
inline constexpr std::string_view program_blanks = " \t\f\v";

std::string_view trimmed(std::string_view line);

struct NumberedLine {
  std::int64_t number;
  std::string_view rest;  ///< Without blanks at its ends.
};

/// Gives nothing unless the line begins with a digit, after any blanks.
std::optional<NumberedLine> split_number(std::string_view line);

/// Whether the text, which has no line number, begins with a statement's keyword or is an assignment.
bool looks_like_statement(std::string_view text);

/// A line number, and then what looks like a statement.
bool is_numbered_statement(std::string_view line);

/// Whether the line has a page number after the word PAGE, or begins with a date or a time of day.
bool is_page_heading(std::string_view line);

/// Numbers and nothing else, as a program prints them.
bool is_row_of_numbers(std::string_view line);

enum class CommandKind : std::uint8_t {
  run,
  list_all,
  list_part,
  scratch,
  get,
  edit,  ///< DELETE or RENUMBER, which change the program without showing how.
  other,
};

/// The BASIC command that the text is, in the spelling of the HP 3000 ("GET NAME") or of the HP 2000 ("GET-NAME").
std::optional<CommandKind> command_kind(std::string_view text);

}  // namespace hp3k
