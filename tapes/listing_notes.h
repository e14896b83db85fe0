#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hp3k {

/// Tells the user what was done with the lines of a captured listing. A `row` is a line of the file, counted from 0.
class ListingNotes {
 public:
  /// Skipped lines with no statement between them share one note.
  void skip(std::size_t row, std::string_view text);
  void keep_statement();

  /// Something that may change what the program does.
  void warn(std::string message);

  std::vector<std::string> finish() &&;

 private:
  struct SkippedLines {
    std::size_t first_row, last_row, count;
    std::string first_text;
    bool is_title;
  };

  std::vector<SkippedLines> skipped_;
  std::vector<std::string> warnings_;
  std::size_t unlisted_skips_ = 0, unlisted_warnings_ = 0;
  bool has_statement_ = false, is_skipping_ = false;
};

/// The start of a line in Roman-8, fit for a note.
std::string excerpt(std::string_view line);

}  // namespace hp3k
