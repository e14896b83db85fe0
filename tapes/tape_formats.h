#pragma once

#include <string_view>

#include "tapes/tape_reading.h"

// A tape's file in any format that we know: SIMH, E11 or TPC.
namespace hp3k {

/// Whether a file, or the start of one, is surely a tape. A blank tape is not, since it could be anything.
bool is_tape(std::string_view file);

/// Throws FormatError if the file is no tape from its start.
TapeReading read_tape(std::string_view file);

}  // namespace hp3k
