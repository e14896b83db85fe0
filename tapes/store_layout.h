#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tapes/stored_file.h"
#include "tapes/tape_image.h"

// Where the parts of a STORE section lie on a tape, which may be damaged.
namespace hp3k {

/// The size of the header and the places of its words. The trailer is the same but for its two flags.
namespace store_header {
inline constexpr int size = 40, last_file_complete = 21, last_reel = 22, reel = 23, date = 24, block_words = 27;
}

inline constexpr std::size_t directory_entry_bytes = 3 * file_name_size;

/// The first STORE header on the tape.
std::optional<TapeObject> find_store_header(const TapeImage& image);

/// The records of one file, joined.
struct StoreSection {
  std::string bytes;
  std::size_t begin = 0, end = 0;  ///< In the image.
  bool has_bad_record = false;
};

struct StoreLayout {
  std::vector<Word> header, trailer;  ///< The trailer is empty if it was not found.
  std::vector<StoreSection> files;
  std::vector<std::string> missing;  ///< The names in the directory for which there is no file.
  std::size_t end = 0;               ///< Of the trailer, or else of the image.
};

/// Throws FormatError if there is no STORE header, or there are more files than MPE could store.
StoreLayout store_layout(const TapeImage& image);

}  // namespace hp3k
