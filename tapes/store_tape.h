#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tapes/stored_file.h"
#include "tapes/tape_image.h"

// Tapes in the format of MPE's STORE command: a header, a directory, the files and a trailer, with marks between.
namespace hp3k {

struct StoreTape {
  Word date = 0;  ///< See `mpe_date`.
  std::vector<StoredFile> files;

  // Found in reading.
  std::string problem;               ///< That the trailer is missing, if it is.
  std::vector<std::string> missing;  ///< The files that the directory names, and that were not found.
  std::size_t end = 0;               ///< The position in the image after which nothing belongs to the STORE.
};

/// Whether the tape has a STORE section, at its start or, as on a system dump, behind other files. The library on one
/// of our system tapes does not count.
bool is_store_tape(const TapeImage& image);

/// Whether the first record is a STORE header, so that there is nothing to cold-load.
bool begins_with_store_header(const TapeImage& image);

/// Reads all that can be read. Throws FormatError if it is no STORE tape.
StoreTape read_store_tape(const TapeImage& image);

TapeImage write_store_tape(const StoreTape& tape);

/// A sound STORE tape with those files of `image` that are not damaged.
TapeImage without_damage(const TapeImage& image);

/// A copy of a STORE tape on which each file that `replacement` gives stands for the original. All else is untouched.
TapeImage replace_files(const TapeImage& image,
                        const std::function<std::optional<StoredFile>(const StoredFile&)>& replacement);

}  // namespace hp3k
