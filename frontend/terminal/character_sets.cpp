#include "frontend/terminal/character_sets.h"

#include <boost/locale/utf.hpp>
#include <iterator>

#include "tapes/roman8.h"

namespace hp3k::terminal {
namespace {

/// One shape of the line-drawing set, in its two strengths.
struct LineShape {
  char thin_code, heavy_code;
  char32_t thin, heavy;
  Arms arms;
};

// clang-format off
constexpr LineShape line_shapes[] = {
    {',', ';', U'─', U'━', {.left = 1, .right = 1}},
    {'.', ':', U'│', U'┃', {.up = 1, .down = 1}},
    {'R', 'Q', U'┌', U'┏', {.right = 1, .down = 1}},
    {'T', 'W', U'┐', U'┓', {.left = 1, .down = 1}},
    {'F', 'A', U'└', U'┗', {.right = 1, .up = 1}},
    {'G', 'S', U'┘', U'┛', {.left = 1, .up = 1}},
    {'5', '1', U'├', U'┣', {.right = 1, .up = 1, .down = 1}},
    {'6', '2', U'┤', U'┫', {.left = 1, .up = 1, .down = 1}},
    {'7', '3', U'┬', U'┳', {.left = 1, .right = 1, .down = 1}},
    {'8', '4', U'┴', U'┻', {.left = 1, .right = 1, .up = 1}},
    {'/', '0', U'┼', U'╋', {.left = 1, .right = 1, .up = 1, .down = 1}},
};
// clang-format on

char32_t line_drawing_symbol(char code) {
  // The set has only 64 shapes: lower case draws the same as upper case.
  const char folded = code >= '`' ? char(code - ('a' - 'A')) : code;
  if (folded == 'C') return solid_block;
  for (const LineShape& shape : line_shapes) {
    if (folded == shape.thin_code) return shape.thin;
    if (folded == shape.heavy_code) return shape.heavy;
  }
  return char32_t(code);
}

}  // namespace

char32_t symbol_of(char code, CharacterSet set) {
  if ((code & 0x80) != 0) return roman8::character(code);
  if (code == ascii::del) return delete_picture;
  if (ascii::is_control(code)) return first_control_picture + char32_t(code);
  return set == CharacterSet::line_drawing ? line_drawing_symbol(code) : char32_t(code);
}

Arms arms_of(char32_t symbol) {
  for (const LineShape& shape : line_shapes) {
    const auto [left, right, up, down] = shape.arms;
    if (symbol == shape.thin) return shape.arms;
    if (symbol == shape.heavy) return {2 * left, 2 * right, 2 * up, 2 * down};
  }
  return {};
}

void append_utf8(std::string& text, char32_t symbol) {
  boost::locale::utf::utf_traits<char>::encode(symbol, std::back_inserter(text));
}

}  // namespace hp3k::terminal
