#include "tapes/tape_formats.h"

#include <optional>
#include <utility>

#include "tapes/simh_format.h"
#include "tapes/tpc_format.h"

namespace hp3k {

bool is_tape(std::string_view file) { return begins_with_simh_record(file) || has_tpc_label(file); }

TapeReading read_tape(std::string_view file) {
  if (begins_with_simh_record(file)) return read_simh_format(file);
  if (std::optional<TapeReading> reading = read_tpc_format(file)) return std::move(*reading);
  return read_simh_format(file);
}

}  // namespace hp3k
