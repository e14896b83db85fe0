#pragma once

#include "memory/word.h"

/// The switch register for a cold load.
namespace hp3k::switches {

inline constexpr Word from_tape = 0'003'006;
inline constexpr Word keep_memory = bit(8);  ///< Skips the filling of memory, which takes millions of clocks.

inline constexpr Word disc_device = 4, tape_device = 6;

/// The number of the device that a cold load reads.
constexpr Word load_device(Word switch_register) { return switch_register % 0'200; }

}  // namespace hp3k::switches
