#pragma once

#include <string_view>

// The texts that begin the records by which a tape is recognised.
namespace hp3k {

/// Of the header and the trailer of a STORE tape.
inline constexpr std::string_view store_label = "STORE/RESTORE LABEL-HP/3000.";

/// Of the record that follows the system on one of our bootable tapes.
inline constexpr std::string_view job_label = "HP3K JOB";

}  // namespace hp3k
