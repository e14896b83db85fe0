#include "tapes/program_text.h"

#include <fmt/core.h>

#include <algorithm>

#include "tapes/captured_listing.h"
#include "tapes/format_error.h"
#include "tapes/line_shapes.h"
#include "tapes/paper_tape.h"

namespace hp3k {
namespace {

/// Curly quotes usually stand for straight ones, but a pair of them within a straight pair is part of the string.
std::u32string with_inner_quotes_coded(std::u32string_view line) {
  std::u32string result;
  bool in_straight_quotes = false, in_inner_quotes = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char32_t character = line[i];
    const bool opens = character == U'“' && in_straight_quotes && line.find(U'”', i) < line.find('"', i) &&
                       line.find('"', i) != line.npos;
    if (opens || (character == U'”' && in_inner_quotes)) {
      in_inner_quotes = opens;
      result += U"\"'34\"";
    } else {
      in_straight_quotes = character == '"' ? !in_straight_quotes : in_straight_quotes && character != U'”';
      result += character;
    }
  }
  return result;
}

/// Turns tabs and page breaks outside strings into blanks. `quoted` carries a string over to a continuation.
void blank_out_layout(std::string& line, bool& quoted) {
  for (char& character : line) {
    if (character == '"') quoted = !quoted;
    if (!quoted && program_blanks.find(character) != program_blanks.npos) character = ' ';
  }
}

bool has_numbered_statement(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    if (is_numbered_statement(line.substr(line.starts_with('>') ? 1 : 0))) return true;
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return false;
}

/// Binary files have nulls and top bits too, so the marks are taken out only if that leaves a program.
CleanedText cleaned_if_program(std::string_view file) {
  if (is_utf16(file)) return {std::string(file)};
  CleanedText cleaned = without_paper_tape_marks(file);
  return !cleaned.notes.empty() && has_numbered_statement(cleaned.bytes) ? cleaned : CleanedText{std::string(file)};
}

}  // namespace

MachineText read_program_text(std::string_view file) {
  const CleanedText cleaned = cleaned_if_program(file);
  std::vector<std::u32string> decoded = decode_lines(cleaned.bytes);
  for (std::u32string& line : decoded)
    if (line.size() < 8 * longest_typed_line) line = with_inner_quotes_coded(line);
  const MachineText text = to_machine_text(decoded);

  MachineText program = find_program(text.lines);
  if (program.lines.empty()) {
    throw FormatError(program.notes.empty()
                          ? "no BASIC program: the file is empty"
                          : "no BASIC program: no line begins with a line number, as in 10 PRINT \"HELLO\"");
  }
  bool quoted = false;
  for (std::string& line : program.lines) {
    blank_out_layout(line, quoted);
    quoted &= line.ends_with('&');
  }
  program.lines = break_long_lines(program.lines);
  program.notes.insert(program.notes.begin(), text.notes.begin(), text.notes.end());
  program.notes.insert(program.notes.begin(), cleaned.notes.begin(), cleaned.notes.end());
  return program;
}

bool has_statements(std::string_view file) { return has_numbered_statement(without_paper_tape_marks(file).bytes); }

std::vector<std::string> break_long_lines(const std::vector<std::string>& lines) {
  std::vector<std::string> result;
  for (std::string_view line : lines) {
    for (; line.size() > longest_typed_line; line.remove_prefix(longest_typed_line - 1))
      result.push_back(std::string(line.substr(0, longest_typed_line - 1)) + '&');
    result.emplace_back(line);
  }
  return result;
}

bool is_listing(const std::vector<std::string>& lines) {
  bool continued = false;
  for (const std::string& line : lines) {
    const std::size_t word = line.find_first_not_of(" 0123456789");
    if (!continued && (!split_number(line) || word == line.npos || line[word] < 'A' || line[word] > 'z')) return false;
    continued = line.ends_with('&');
  }
  return !lines.empty();
}

std::string string_constant(std::string_view bytes) {
  if (bytes.empty()) return "\"\"";
  std::string text;
  bool quoted = false;
  for (const unsigned char byte : bytes) {
    const bool printable = byte >= ' ' && byte <= '~' && byte != '"';
    if (printable != quoted) text += '"';
    quoted = printable;
    text += printable ? std::string(1, static_cast<char>(byte)) : fmt::format("'{}", byte);
  }
  return quoted ? text + '"' : text;
}

}  // namespace hp3k
