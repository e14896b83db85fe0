#include "tapes/line_shapes.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "tapes/text_file.h"

namespace hp3k {
namespace {

using namespace std::literals;

constexpr std::string_view decimal_digits = "0123456789", capital_letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Takes the leading characters that are in `set` off `text`, and gives them.
std::string_view take_span(std::string_view& text, std::string_view set) {
  const std::string_view span = text.substr(0, text.find_first_not_of(set));
  text.remove_prefix(span.size());
  return span;
}

bool take_one_of(std::string_view& text, std::string_view set) {
  if (text.empty() || set.find(text.front()) == set.npos) return false;
  text.remove_prefix(1);
  return true;
}

bool is_assignment(std::string_view packed) {
  if (!take_one_of(packed, capital_letters)) return false;
  take_one_of(packed, decimal_digits);
  take_one_of(packed, "$");
  return packed.starts_with('=') || (take_one_of(packed, "([") && packed.find('=') != packed.npos);
}

bool is_month(std::string_view word) {
  constexpr std::array months = {"JANUARY"sv, "FEBRUARY"sv, "MARCH"sv,     "APRIL"sv,   "MAY"sv,      "JUNE"sv,
                                 "JULY"sv,    "AUGUST"sv,   "SEPTEMBER"sv, "OCTOBER"sv, "NOVEMBER"sv, "DECEMBER"sv};
  return word.size() >= 3 &&
         std::ranges::any_of(months, [&](std::string_view month) { return month.starts_with(word); });
}

/// As in 14:30, 3/5/79, 1979-03-05 or 5 MAR 79.
bool begins_with_date_or_time(std::string_view text) {
  if (take_span(text, decimal_digits).empty()) return false;
  if (take_one_of(text, ":")) return take_span(text, decimal_digits).size() == 2;
  const bool is_punctuated = take_one_of(text, "/-.");
  if (is_punctuated && !take_span(text, decimal_digits).empty()) return take_one_of(text, "/-.");
  take_span(text, " ");
  if (!is_month(take_span(text, capital_letters))) return false;
  take_span(text, " /-.,");
  return !take_span(text, decimal_digits).empty();
}

}  // namespace

std::string_view trimmed(std::string_view line) {
  take_span(line, program_blanks);
  return line.substr(0, line.find_last_not_of(program_blanks) + 1);
}

std::optional<NumberedLine> split_number(std::string_view line) {
  constexpr std::int64_t beyond_any_line = 1'000'000'000;
  line = trimmed(line);
  const std::string_view figures = take_span(line, decimal_digits);
  if (figures.empty()) return std::nullopt;
  std::int64_t number = 0;
  for (const char digit : figures) number = std::min(number * 10 + (digit - '0'), beyond_any_line);
  return NumberedLine{number, trimmed(line)};
}

bool looks_like_statement(std::string_view text) {
  constexpr std::array keywords = {
      "ADVANCE"sv, "ASSIGN"sv, "CALL"sv,  "CHAIN"sv,  "COM"sv,    "CONVERT"sv,  "CREATE"sv,   "DATA"sv,
      "DEF"sv,     "DIM"sv,    "DOEND"sv, "ELSE"sv,   "END"sv,    "ENTER"sv,    "FILES"sv,    "FNEND"sv,
      "FOR"sv,     "GOSUB"sv,  "GOTO"sv,  "IF"sv,     "IMAGE"sv,  "INPUT"sv,    "INTEGER"sv,  "INVOKE"sv,
      "LET"sv,     "LINPUT"sv, "LOCK"sv,  "LONG"sv,   "MARGIN"sv, "MATINPUT"sv, "MATPRINT"sv, "MATREAD"sv,
      "NEXT"sv,    "ON"sv,     "PRINT"sv, "PURGE"sv,  "READ"sv,   "REAL"sv,     "REDIM"sv,    "REM"sv,
      "RESTORE"sv, "RETURN"sv, "STOP"sv,  "SYSTEM"sv, "UNLOCK"sv, "UPDATE"sv};
  std::string packed = upper_case(text);
  std::erase_if(packed, [](char c) { return program_blanks.find(c) != program_blanks.npos; });
  if (packed.size() > 1 && packed[0] == '*' && capital_letters.find(packed[1]) != capital_letters.npos)
    return !packed.ends_with('*');
  if (packed == "FILES") return false;  // As in "3 FILES", under a catalogue.
  return is_assignment(std::string_view(packed).substr(packed.starts_with("MAT") ? "MAT"sv.size() : 0)) ||
         std::ranges::any_of(keywords, [&](std::string_view keyword) { return packed.starts_with(keyword); });
}

bool is_numbered_statement(std::string_view line) {
  const std::optional<NumberedLine> numbered = split_number(line);
  return numbered && looks_like_statement(numbered->rest);
}

bool is_page_heading(std::string_view line) {
  if (is_numbered_statement(line) || line.find('"') != line.npos) return false;
  const std::string text = upper_case(trimmed(line));
  if (const std::size_t word = text.rfind("PAGE"); word != text.npos) {
    std::string_view rest = std::string_view(text).substr(word + "PAGE"sv.size());
    take_span(rest, " \t:.");
    if (!take_span(rest, decimal_digits).empty()) return true;
  }
  return begins_with_date_or_time(text);
}

bool is_row_of_numbers(std::string_view line) {
  line = trimmed(line);
  int count = 0;
  for (; !line.empty(); ++count) {
    take_one_of(line, "-");
    if (take_span(line, "0123456789.").empty()) return false;
    if (take_one_of(line, "EL") && (!take_one_of(line, "+-") || take_span(line, decimal_digits).empty())) return false;
    take_span(line, program_blanks);
  }
  return count > 1;
}

std::optional<CommandKind> command_kind(std::string_view text) {
  using enum CommandKind;
  constexpr std::pair<std::string_view, CommandKind> commands[] = {
      {"RUN", run},         {"RUNNH", run},     {"GO", run},          {"RESUME", run},     {"EXECUTE", run},
      {"XEQ", run},         {"LIST", list_all}, {"LISTNH", list_all}, {"PUNCH", list_all}, {"XPUNCH", list_all},
      {"SCRATCH", scratch}, {"NEW", scratch},   {"GET", get},         {"OLD", get},        {"DELETE", edit},
      {"RENUMBER", edit},   {"APPEND", other},  {"BYE", other},       {"CATALOG", other},  {"EXIT", other},
      {"HELLO", other},     {"KEY", other},     {"LENGTH", other},    {"LIBRARY", other},  {"NAME", other},
      {"SAVE", other},      {"TAPE", other}};
  constexpr std::size_t shortest_abbreviation = 3;
  const std::string upper = upper_case(trimmed(text));
  std::string_view rest = upper;
  const std::string_view word = take_span(rest, capital_letters);
  // A command has at most one operand after it, so a sentence such as "RUN FOR YOUR LIFE" is none.
  if (!rest.empty() && (!take_one_of(rest, " -,") || trimmed(rest).find(' ') != rest.npos)) return std::nullopt;
  for (const auto& [name, kind] : commands) {
    if (word != name && (word.size() < shortest_abbreviation || !name.starts_with(word))) continue;
    return kind == list_all && split_number(rest) ? list_part : kind;
  }
  return std::nullopt;
}

}  // namespace hp3k
