#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tapes/stored_file.h"

// BASIC's formatted data files, and a text form of them for the host:
//
//     BASIC DATA FILE, 60 RECORDS OF 106 WORDS
//     1: "A STRING"'7, 2.5, 7%, 2.5L+00, (1,-1)
//     2: "THE LAST", END
//
// The items are a string, a REAL, an INTEGER, a LONG and a COMPLEX. END is the end-of-file mark, and a record that
// holds only that is left out.
namespace hp3k {

struct DataItem {
  /// In the order of their codes. A record is its items' words and then such a tag for each item, five to a word.
  enum class Tag : std::uint8_t { end_of_file, end_of_record, string, integer, real, long_real, complex };

  Tag tag;
  std::vector<Word> words;  ///< Those of a string begin with its length.
};

/// The items of one record, the end-of-file mark included. Throws FormatError if the record is damaged.
std::vector<DataItem> items_in_record(std::string_view record);

/// Throws FormatError if a record is damaged.
std::vector<std::string> data_file_to_text(const StoredFile& file);

/// Whether the first line is the heading above.
bool is_data_file_text(const std::vector<std::string>& lines);

/// Throws FormatError, with the line and column, at the first fault.
StoredFile data_file_from_text(std::string name, const std::vector<std::string>& lines);

}  // namespace hp3k
