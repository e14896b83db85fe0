#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tapes/tape_image.h"

// What the readers of the tape formats have in common.
namespace hp3k {

/// A place in a tape's file that breaks the rules of its format.
struct TapeFlaw {
  std::size_t position = 0;  ///< In the image that the reader made.
  std::string message;       ///< Cause and place in the file, to follow the file's name and a colon.
  bool is_cut = false;       ///< The file ends inside a record.
  /// It lies behind two tape marks in a row, which close a tape. SIMH never shortens an image, so what an earlier use
  /// left there is no fault.
  bool is_old_data = false;
};

/// A tape's file in the standard form. Where the file is damaged, the image has a bad record.
struct TapeReading {
  TapeImage image;
  std::vector<TapeFlaw> flaws;
};

/// No drive of the HP 3000's time wrote a longer record.
inline constexpr std::size_t longest_usual_record = 65536;

/// Whether these bytes are all of the kinds that a file transfer adds at the end of a file.
inline bool is_transfer_padding(std::string_view bytes) {
  return bytes.find_first_not_of(std::string_view("\0\x1A\r\n\xFF", 5)) == std::string_view::npos;
}

}  // namespace hp3k
