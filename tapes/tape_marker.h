#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

// The 32-bit markers of SIMH's tape format. One stands on each side of a record, and others stand alone.
namespace hp3k::tape_marker {

using Marker = std::uint32_t;

inline constexpr std::size_t size = 4;
inline constexpr Marker mark = 0, gap = 0xFFFF'FFFE, end_of_medium = 0xFFFF'FFFF;

/// The top four bits of a marker. The classes that have no name here are records that are private to one simulator,
/// reserved, or a description of the tape.
enum class Class : std::uint8_t { good_record = 0, private_marker = 7, bad_record = 8, special_marker = 15 };

constexpr Class class_of(Marker marker) { return Class(marker >> 28); }
constexpr std::size_t data_bytes(Marker marker) { return marker & 0x0FFF'FFFF; }
constexpr Marker for_record(Class kind, std::size_t bytes) { return Marker(kind) << 28 | Marker(bytes); }

/// The marker at `position`, where `size` bytes must be left. Its low byte comes first.
constexpr Marker at(std::string_view bytes, std::size_t position) {
  Marker marker = 0;
  for (std::size_t i = size; i-- > 0;) marker = marker << 8 | static_cast<unsigned char>(bytes[position + i]);
  return marker;
}

// A record that is written into a gap may leave half a gap marker. How that reads depends on the direction.

/// Where the gap that begins at `position` ends. That is `position` itself if there is no gap.
constexpr std::size_t end_of_gap(std::string_view bytes, std::size_t position) {
  constexpr Marker half_gap = 0xFFFE'FFFF;
  while (position + size <= bytes.size()) {
    const Marker marker = at(bytes, position);
    if (marker != gap && marker != half_gap) break;
    position += marker == gap ? size : size / 2;
  }
  return position;
}

/// Where the gap that ends at `position` begins.
constexpr std::size_t start_of_gap(std::string_view bytes, std::size_t position) {
  while (position >= size) {
    const Marker marker = at(bytes, position - size);
    const bool is_half_gap = marker == end_of_medium || (marker & 0xFFFF'7F00) == 0xFFFF'0000;
    if (marker != gap && !is_half_gap) break;
    position -= marker == gap ? size : size / 2;
  }
  return position;
}

}  // namespace hp3k::tape_marker
