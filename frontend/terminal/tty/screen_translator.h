#pragma once

#include <memory>

#include "frontend/console/escape_translator.h"

namespace hp3k::terminal {

/// Gives null unless standard output is a screen. From the first HP sequence on, the translator paints that screen as
/// `--tty` does. The keyboard stays as the shell left it, so a line is still edited and echoed by the host.
std::unique_ptr<console::EscapeTranslator> translator_for_output();

}  // namespace hp3k::terminal
