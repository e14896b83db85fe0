#pragma once

#include <optional>
#include <string_view>

#include "tapes/tape_reading.h"

// The TPC format for tape files. A record is its length in two bytes, low byte first, and then its data, padded to an
// even length. A length of 0 is a tape mark. Nothing checks a length, so any bytes at all can be read in this way.
namespace hp3k {

/// Whether the file, read as TPC, has the label of a STORE tape or of one of our job tapes.
bool has_tpc_label(std::string_view file);

/// Gives nothing unless the file has such a label, or its lengths lead exactly to a closing mark at its end.
std::optional<TapeReading> read_tpc_format(std::string_view file);

}  // namespace hp3k
