#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hp3k::console {

/// Makes the escape sequences of HP's terminals work on the user's screen, for a console that is otherwise plain text.
class EscapeTranslator {
 public:
  virtual ~EscapeTranslator() = default;

  /// Takes all that the machine sends. Gives the bytes for standard output, or nothing as long as plain text will do.
  virtual std::optional<std::string> translate(std::string_view bytes) = 0;

  /// The user's terminal has echoed a typed line by itself.
  virtual void note_echo() = 0;

  /// What an HP terminal would have replied, such as the place of its cursor.
  virtual std::string take_answers() = 0;

  /// Gives the bytes that leave the screen ready for the shell, or nothing if it was never taken over.
  virtual std::optional<std::string> close() = 0;
};

}  // namespace hp3k::console
