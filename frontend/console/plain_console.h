#pragma once

#include <cstdint>
#include <string>

#include "frontend/console/escape_translator.h"
#include "frontend/console/session.h"

namespace hp3k::console {

/// How a session is tied to standard input and output.
struct PlainStyle {
  bool keeps_returns = false;    ///< Lines end as the machine ends them, and not in "\n".
  bool ends_with_input = false;  ///< A question after the last line ends the session, and is not answered by control-D.
  bool holds_preamble = false;   ///< What the job's commands print is kept from standard output.
  EscapeTranslator* translator = nullptr;
};

struct PlainEnding {
  enum class Cause : std::uint8_t { halted, expired, input_ended, signal };
  Cause cause;
  std::string preamble;  ///< If it was held
};

/// Types each line of standard input when the machine asks for one, and writes the console's text on standard output.
PlainEnding run_plain(Session& session, const PlainStyle& style);

}  // namespace hp3k::console
