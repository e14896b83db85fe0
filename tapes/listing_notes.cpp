#include "tapes/listing_notes.h"

#include <fmt/core.h>

#include <utility>

#include "tapes/line_shapes.h"
#include "tapes/roman8.h"
#include "tapes/text_file.h"

namespace hp3k {

void ListingNotes::skip(std::size_t row, std::string_view text) {
  constexpr std::size_t most_notes = 10;
  if (is_skipping_) {
    skipped_.back().last_row = row;
    ++skipped_.back().count;
  } else if (skipped_.size() < most_notes) {
    skipped_.push_back({row, row, 1, excerpt(text), !has_statement_});
    is_skipping_ = true;
  } else {
    ++unlisted_skips_;
  }
}

void ListingNotes::keep_statement() {
  has_statement_ = true;
  is_skipping_ = false;
}

void ListingNotes::warn(std::string message) {
  constexpr std::size_t most_notes = 50;
  if (warnings_.size() < most_notes) {
    warnings_.push_back(std::move(message));
  } else {
    ++unlisted_warnings_;
  }
}

std::vector<std::string> ListingNotes::finish() && {
  std::vector<std::string> notes;
  for (const SkippedLines& lines : skipped_) {
    const std::string place = lines.is_title ? "the title above the first numbered line"
                              : lines.count == 1
                                  ? fmt::format("line {} of the file", lines.first_row + 1)
                                  : fmt::format("lines {} to {} of the file", lines.first_row + 1, lines.last_row + 1);
    notes.push_back(fmt::format("skipped {}: {}{}", place, lines.first_text,
                                lines.count > 1 ? fmt::format(" (and {} more)", lines.count - 1) : ""));
  }
  if (unlisted_skips_ > 0) notes.push_back(fmt::format("skipped {} more of the file's lines", unlisted_skips_));
  notes.insert(notes.end(), warnings_.begin(), warnings_.end());
  if (unlisted_warnings_ > 0) notes.push_back(fmt::format("and {} more notes like those", unlisted_warnings_));
  return notes;
}

std::string excerpt(std::string_view line) {
  constexpr std::size_t most_shown = 60;
  return printable(roman8::to_utf8(trimmed(line).substr(0, most_shown)));
}

}  // namespace hp3k
