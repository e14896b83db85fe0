#include "tapes/paper_tape.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "tapes/text_file.h"

namespace hp3k {
namespace {

using namespace std::literals;

constexpr char x_off = '\x13', rubout = '\x7F';
constexpr char all_holes = '\xFF';  ///< A rubout as an eight-channel reader sees it.

constexpr bool has_top_bit(char byte) { return std::uint8_t(byte) >= 0x80; }
constexpr char seven_bits(char byte) { return char(byte & 0x7F); }
constexpr bool is_visible(char byte) { return seven_bits(byte) > ' ' && seven_bits(byte) != rubout; }
constexpr bool has_odd_parity(char byte) { return std::popcount(std::uint8_t(byte)) % 2 == 1; }

/// Latin-1 and UTF-8 use the top bit too, but never in a line number or the keyword after it.
bool numbered_lines_have_top_bits(std::string_view file) {
  constexpr int characters_examined = 5;
  std::size_t numbered = 0, with_top_bit = 0;
  int examined = 0;
  for (const char byte : file) {
    const char character = seven_bits(byte);
    if (character == '\r' || character == '\n') examined = 0;
    if (!is_visible(byte) || examined == characters_examined) continue;
    if (examined == 0 && (character < '0' || character > '9')) {
      examined = characters_examined;
      continue;
    }
    numbered += examined == 0;
    with_top_bit += has_top_bit(byte);
    examined = has_top_bit(byte) ? characters_examined : examined + 1;
  }
  return with_top_bit * 2 > numbered;
}

/// Takes off a parity bit, if the text has one.
void strip_parity(CleanedText& text) {
  std::size_t visible = 0, odd = 0, with_top_bit = 0;
  for (const char byte : text.bytes) {
    if (!is_visible(byte)) continue;
    ++visible;
    odd += has_odd_parity(byte);
    with_top_bit += has_top_bit(byte);
  }
  const bool is_odd = odd * 2 > visible;
  const std::size_t errors = is_odd ? visible - odd : odd;
  if (with_top_bit == 0 || is_utf8(text.bytes) || (errors > 0 && !numbered_lines_have_top_bits(text.bytes))) return;

  text.notes.emplace_back("took a parity bit off each character");
  constexpr std::size_t characters_per_error = 10;  // With more errors than this, the bit is no checked parity.
  if (errors > 0 && errors * characters_per_error <= visible && with_top_bit < visible) {
    const auto first =
        std::ranges::find_if(text.bytes, [&](char c) { return is_visible(c) && has_odd_parity(c) != is_odd; });
    const auto count_before = [&](char end) {
      return std::count_if(text.bytes.begin(), first, [&](char c) { return seven_bits(c) == end; });
    };
    text.notes.push_back(fmt::format("line {} of the file has a parity error, so a character may be wrong{}",
                                     std::max(count_before('\r'), count_before('\n')) + 1,
                                     errors > 1 ? fmt::format(" (and {} more)", errors - 1) : ""));
  }
  std::ranges::transform(text.bytes, text.bytes.begin(), seven_bits);
}

/// Null, ENQ, ACK, DC1 to DC4 and rubout.
bool is_line_control(char byte) { return "\0\x05\x06\x11\x12\x13\x14\x7F\xFF"sv.find(byte) != std::string_view::npos; }

/// A program may keep such controls in its strings on purpose, for a terminal or a punch.
std::string without_controls_outside_strings(std::string_view file) {
  std::string result;
  bool quoted = false;
  char last_visible = 0;
  for (const char byte : file) {
    if (byte == '"') quoted = !quoted;
    if ((byte == '\r' || byte == '\n') && last_visible != '&') quoted = false;
    if (is_visible(byte)) last_visible = byte;
    if (!is_line_control(byte) || (quoted && byte != '\0')) result += byte;
  }
  return result;
}

void strip_controls(CleanedText& text) {
  // Nulls at the very end may only fill out a disc's sector, and are not worth a note.
  text.bytes.resize(text.bytes.find_last_not_of('\0') + 1);
  std::string kept = without_controls_outside_strings(text.bytes);
  if (kept.size() == text.bytes.size()) return;
  // This is a paper tape, where a rubout cancels a mispunched character even inside a string.
  std::erase_if(kept, [](char byte) { return byte == rubout || byte == all_holes || byte == x_off; });
  text.notes.push_back(
      fmt::format("skipped the leader, rubouts and flow control of a paper tape or a terminal ({} in all)",
                  text.bytes.size() - kept.size()));
  text.bytes = std::move(kept);
}

}  // namespace

CleanedText without_paper_tape_marks(std::string_view file) {
  CleanedText text{std::string(file)};
  strip_parity(text);
  strip_controls(text);
  return text;
}

}  // namespace hp3k
