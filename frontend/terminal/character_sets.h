#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hp3k::terminal {

namespace ascii {
inline constexpr char enq = 0x05, ack = 0x06, bell = 0x07, shift_out = 0x0E, shift_in = 0x0F, dc1 = 0x11, dc2 = 0x12,
                      cancel = 0x18, control_y = 0x19, escape = 0x1B, del = 0x7F;

constexpr bool is_control(char code) { return (code >= 0 && code < ' ') || code == del; }
}  // namespace ascii

/// In the order of the letters of `ESC )`. The mathematics and large sets are not installed, and show the base set.
enum class CharacterSet : std::uint8_t { base, mathematics, line_drawing, large };

/// The Unicode character that a code shows in a set. A control code gives its picture, for display functions. A code
/// with its eighth bit set is Roman-8.
char32_t symbol_of(char code, CharacterSet set = CharacterSet::base);

/// The strength of each arm of a line-drawing symbol: 0 none, 1 thin, 2 heavy. All are 0 for any other symbol.
struct Arms {
  int left = 0, right = 0, up = 0, down = 0;

  bool operator==(const Arms&) const = default;
};
Arms arms_of(char32_t symbol);

inline constexpr char32_t solid_block = U'█';
inline constexpr char32_t first_control_picture = U'␀';
inline constexpr char32_t delete_picture = U'␡';

void append_utf8(std::string& text, char32_t symbol);

}  // namespace hp3k::terminal
