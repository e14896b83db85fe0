#include "tapes/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <boost/locale/utf.hpp>
#include <iterator>
#include <optional>

#include "tapes/format_error.h"
#include "tapes/roman8.h"

namespace hp3k {
namespace {

using namespace std::literals;
namespace utf = boost::locale::utf;

template <typename Unit>
std::optional<std::u32string> decode_utf(std::basic_string_view<Unit> units) {
  std::u32string text;
  for (auto next = units.begin(); next != units.end();) {
    const utf::code_point character = utf::utf_traits<Unit>::decode(next, units.end());
    if (character == utf::illegal || character == utf::incomplete) return std::nullopt;
    text += static_cast<char32_t>(character);
  }
  return text;
}

std::u32string decode_windows_latin1(std::string_view bytes) {
  constexpr std::u32string_view from_128 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::u32string text;
  for (const unsigned char byte : bytes) text += byte >= 128 && byte < 160 ? from_128[byte - 128] : byte;
  return text;
}

/// Which byte of each pair is the high one, if the file is UTF-16. With no mark, most high bytes of a program are 0.
std::optional<int> utf16_high_byte(std::string_view file) {
  if (file.starts_with("\xFE\xFF")) return 0;
  if (file.starts_with("\xFF\xFE")) return 1;
  for (const int high : {0, 1}) {
    std::size_t ascii = 0;
    for (std::size_t i = 0; i + 1 < file.size(); i += 2) ascii += file[i + high] == 0 && file[i + 1 - high] != 0;
    if (ascii * 4 > file.size()) return high;
  }
  return std::nullopt;
}

std::u32string decode_file(std::string_view file) {
  if (const std::optional<int> high = utf16_high_byte(file)) {
    std::u16string units;
    for (std::size_t i = 0; i + 1 < file.size(); i += 2)
      units += static_cast<char16_t>(std::uint8_t(file[i + *high]) << 8 | std::uint8_t(file[i + 1 - *high]));
    const bool whole = file.size() % 2 == 0 || file.back() == '\x1A';
    if (const auto text = decode_utf<char16_t>(units); text && whole) return *text;
    throw FormatError("not a text file: it begins like UTF-16, but does not go on so");
  }
  if (file.starts_with("\xEF\xBB\xBF")) file.remove_prefix(3);
  return decode_bytes(file);
}

/// Listings ring bells and hold escape sequences, but no text has a null, or many of the other controls.
void refuse_binary(std::u32string_view text) {
  const auto is_odd = [](char32_t c) {
    return c < ' ' && U"\a\b\t\n\v\f\r\x0E\x0F\x1B"sv.find(c) == std::u32string_view::npos;
  };
  const auto odd = static_cast<std::size_t>(std::ranges::count_if(text, is_odd));
  if (text.find(U'\0') == text.npos && odd * 20 <= text.size()) return;
  const auto first = std::ranges::find_if(text, is_odd);
  throw FormatError(fmt::format("not a text file: character {} is the control code {}", first - text.begin() + 1,
                                static_cast<int>(*first)));
}

std::optional<std::string_view> typewriter_form(char32_t character) {
  static constexpr struct {
    std::u32string_view characters;
    std::string_view form;
  } forms[] = {{U"\u00A0\u2002\u2003\u2007\u2009\u202F\u3000", " "},
               {U"\u00AD\u200B\u2060\uFEFF", ""},
               {U"“”„‟″", "\""},
               {U"‘’‚‛′", "'"},
               {U"‐‑‒–—−", "-"},
               {U"…", "..."},
               {U"×", "*"},
               {U"÷", "/"},
               {U"↑", "^"},
               {U"≤", "<="},
               {U"≥", ">="},
               {U"≠", "<>"}};
  for (const auto& [characters, form] : forms)
    if (characters.find(character) != characters.npos) return form;
  return std::nullopt;
}

}  // namespace

bool is_utf8(std::string_view bytes) { return decode_utf(bytes).has_value(); }

bool is_utf16(std::string_view file) { return utf16_high_byte(file).has_value(); }

std::u32string decode_bytes(std::string_view bytes) {
  const std::optional<std::u32string> text = decode_utf(bytes);
  return text ? *text : decode_windows_latin1(bytes);
}

std::vector<std::u32string> decode_lines(std::string_view file) {
  std::u32string text = decode_file(file);
  if (text.starts_with(U'\uFEFF')) text.erase(0, 1);
  // Old systems closed a text with control-Z, and filled out its last sector with more of them or with nulls.
  text.resize(std::min(text.size(), text.find(U'\x1A', text.find_last_not_of(U"\0\x1A\r\n "sv) + 1)));
  if (const std::size_t last = text.find_last_not_of(U'\0'); last != text.npos) text.resize(last + 1);
  refuse_binary(text);

  std::vector<std::u32string> lines;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.find_first_of(U"\n\r\x85\u2028\u2029", begin), text.size());
    lines.push_back(text.substr(begin, end - begin));
    begin = end + (text.compare(end, 2, U"\r\n") == 0 ? 2 : 1);
  }
  return lines;
}

std::string to_machine_characters(std::u32string_view text, int& lost) {
  std::string result;
  for (const char32_t character : text) {
    if (character < 128) {
      result += static_cast<char>(character);
    } else if (const std::optional<std::string_view> form = typewriter_form(character)) {
      result += *form;
    } else {
      const std::optional<char> byte = roman8::byte_for(character);
      result += byte.value_or('?');
      lost += !byte;
    }
  }
  return result;
}

MachineText to_machine_text(const std::vector<std::u32string>& lines) {
  MachineText text;
  int lost = 0;
  std::size_t first_loss = 0;
  for (const std::u32string& line : lines) {
    text.lines.push_back(to_machine_characters(line, lost));
    if (lost > 0 && first_loss == 0) first_loss = text.lines.size();
  }
  if (lost > 0) {
    text.notes.push_back(
        fmt::format("line {} of the file has a character that the HP 3000 lacks, and '?' stands for it{}", first_loss,
                    lost > 1 ? fmt::format(" and for {} more", lost - 1) : ""));
  }
  return text;
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t character : decode_bytes(text)) {
    const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
    utf::utf_traits<char>::encode(is_control ? ' ' : character, std::back_inserter(result));
  }
  return result;
}

std::string upper_case(std::string_view text) {
  std::string result(text);
  for (char& c : result)
    if (c >= 'a' && c <= 'z') c += 'A' - 'a';
  return result;
}

std::string to_host_text(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += roman8::to_utf8(line) + '\n';
  return text;
}

}  // namespace hp3k
