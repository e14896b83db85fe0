#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tapes/line_shapes.h"

// Tells the statements in a file from what was captured with them: titles, page headings, the prose around a Markdown
// fence, and a terminal session's prompts, commands and output.
namespace hp3k {

struct SortedLine {
  enum class Role : std::uint8_t {
    statement,     ///< Or what BASIC should refuse as a faulty one.
    continuation,  ///< Of a statement, after its '&'.
    command,
    lost_number,  ///< It looks like a statement, but has no number.
    other,
  };

  std::size_t row;   ///< Its line in the file, from 0.
  std::string text;  ///< Without a prompt.
  Role role = Role::other;
  bool is_typed = false;  ///< It followed BASIC's prompt.
  CommandKind command = CommandKind::other;
};

/// Gives each line that is not blank its role.
std::vector<SortedLine> sort_lines(const std::vector<std::string>& lines);

}  // namespace hp3k
