#pragma once

#include <string_view>

#include "tapes/tape_reading.h"

// SIMH's format for tape files, and the E11 format, which differs only in having no pad byte after an odd record.
namespace hp3k {

/// Whether the first thing in the file, apart from marks and gaps, is a record with its length on both sides.
bool begins_with_simh_record(std::string_view file);

/// Throws FormatError if the file is no tape from its start.
TapeReading read_simh_format(std::string_view file);

}  // namespace hp3k
