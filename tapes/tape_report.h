#pragma once

#include <string>

#include "tapes/tape_image.h"

namespace hp3k {

/// A table of what a tape holds: the files of a STORE tape, or the records of any other.
std::string describe_tape(const TapeImage& image);

}  // namespace hp3k
