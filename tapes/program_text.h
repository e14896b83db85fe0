#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tapes/text_file.h"

// The text of BASIC programs. Only its characters and lines are dealt with here: the syntax is the machine's affair.
namespace hp3k {

/// The longest line that BASIC reads. A longer statement goes on after an '&'.
inline constexpr std::size_t longest_typed_line = 255;

/// The lines of a program file, in the file's order, without what was captured around them. Throws FormatError if
/// the file is not text, or has no line that begins with a number.
MachineText read_program_text(std::string_view file);

/// Whether a file, or the start of one, is text with a numbered statement in it.
bool has_statements(std::string_view file);

/// Breaks each line that is too long to be typed, with an '&'.
std::vector<std::string> break_long_lines(const std::vector<std::string>& lines);

/// Whether these lines look like a program: numbered lines with a word after the number, and their continuations.
bool is_listing(const std::vector<std::string>& lines);

/// A string as BASIC writes a constant: printable runs in quotes, and any other character as 'CODE.
std::string string_constant(std::string_view bytes);

}  // namespace hp3k
