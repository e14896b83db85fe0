#pragma once

#include <string>
#include <vector>

#include "tapes/text_file.h"

namespace hp3k {

/// The program among the lines of a file, in the file's order. The notes tell of all that was left out, and of each
/// line number that is used twice.
MachineText find_program(const std::vector<std::string>& lines);

}  // namespace hp3k
