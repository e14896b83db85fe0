#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "frontend/terminal/tty/ansi_screen.h"

namespace hp3k::terminal {

/// Of the terminal on standard output.
AnsiScreen::Size host_screen_size();

/// Whether standard output is a terminal that obeys ANSI sequences.
bool output_is_screen();

/// The user's own terminal, on standard input and output, passing every byte as it is. Its modes are put back when the
/// object goes, and also if the process crashes. A process has at most one.
class RawTerminal {
 public:
  RawTerminal();
  RawTerminal(const RawTerminal&) = delete;
  RawTerminal& operator=(const RawTerminal&) = delete;
  ~RawTerminal();

  /// What has been typed, waiting for up to `patience`. Nothing once the terminal has hung up.
  std::optional<std::string> read(std::chrono::milliseconds patience);
  /// A terminal that has gone is no error here: `read` will say so.
  void write(std::string_view bytes);
  /// Gives the terminal back to the shell, and returns when the shell lets the process go on.
  void suspend();
};

}  // namespace hp3k::terminal
