#pragma once

#include <string>
#include <string_view>
#include <vector>

// What a paper tape or a serial line adds to a text: parity, leader, rubouts and flow control.
namespace hp3k {

struct CleanedText {
  std::string bytes;
  std::vector<std::string> notes;  ///< What was taken out.
};

/// For a BASIC program in a one-byte encoding or UTF-8. A file that has none of these marks is not changed.
CleanedText without_paper_tape_marks(std::string_view file);

}  // namespace hp3k
