#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/terminal/terminal.h"

namespace hp3k::terminal {

/// Keeps an ANSI terminal looking like the HP one. Each call gives the bytes to write to it.
///
/// It uses the top of the ordinary screen, and scrolls it as the HP screen scrolls. So the user's own scroll-back and
/// selection work, and the session is still there when it has ended. Key labels and a status line go below the 24 rows
/// where there is room.
class AnsiScreen {
 public:
  struct Size {
    int rows = terminal::rows, columns = terminal::columns;

    bool operator==(const Size&) const = default;
  };

  /// Pushes what is on the screen into the scroll-back, to make room.
  std::string open(Size size);
  /// Starts again on a blank screen.
  std::string resize(Size size);
  /// Blanks the screen, after something else has written on it. The next `update` paints it all.
  std::string clear();
  /// Sets again the modes that `restore_modes` undid, and that painting needs. The cursor stays.
  std::string painting_modes() const;
  std::string update(const Terminal& terminal, std::string_view status);
  /// Undoes every mode, and leaves the cursor on a fresh line under the text.
  std::string close();

  /// The part of `close` that does not depend on what is shown.
  static constexpr std::string_view restore_modes = "\0337\033[r\0338\033[m\033[?7h\033[?2004l";

  Size size() const { return size_; }
  bool shows_status() const { return size_.rows > rows && size_.rows != rows + SoftKey::label_rows; }

 private:
  int text_rows() const;
  void scroll();
  void paint(int row, const Row& wanted);
  void move_to(Position position);
  void select(Enhancement look);

  Size size_;
  std::vector<Row> shown_;
  std::optional<std::int64_t> top_line_;  ///< The line of display memory on the first row, counted from power-on.
  int rows_hidden_ = 0;                   ///< At the top, on a screen of fewer than 24 rows.
  std::optional<Position> cursor_;
  Enhancement look_ = enhancement::plain;
  std::string output_;
};

}  // namespace hp3k::terminal
