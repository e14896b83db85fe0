#include "frontend/terminal/tty/ansi_screen.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace hp3k::terminal {
namespace {

/// The column after the last that is not a plain blank.
int used_columns(const Row& row, int width) {
  while (width > 0 && row[width - 1] == Character{}) --width;
  return width;
}

Row status_row(std::string_view text) {
  Row row;
  for (std::size_t i = 0; i < std::min(text.size(), row.size()); ++i) {
    row[i] = {(text[i] & 0x80) != 0 ? U'?' : symbol_of(text[i]), enhancement::half_bright};
  }
  return row;
}

}  // namespace

std::string AnsiScreen::open(Size size) { return "\r" + std::string(size.rows, '\n') + resize(size); }

std::string AnsiScreen::resize(Size size) {
  *this = {};
  size_ = size;
  shown_.resize(std::min(size.rows, rows + SoftKey::label_rows + 1));
  constexpr std::string_view bracket_pastes = "\033[?2004h";
  return painting_modes() + std::string(bracket_pastes) + clear();
}

std::string AnsiScreen::clear() {
  std::ranges::fill(shown_, Row{});
  cursor_.reset();
  return "\033[m\033[H\033[J";
}

// Only the text scrolls, and the last column does not wrap.
std::string AnsiScreen::painting_modes() const { return fmt::format("\0337\033[1;{}r\0338\033[?7l", text_rows()); }

std::string AnsiScreen::update(const Terminal& terminal, std::string_view status) {
  const DisplayMemory& memory = terminal.memory();
  const Position cursor = memory.cursor();
  rows_hidden_ = std::clamp(rows_hidden_, cursor.row - text_rows() + 1, cursor.row);
  const int top = memory.top() + rows_hidden_;

  // Begin where the top was last time, so that the lines that have scrolled off meanwhile pass over the screen too.
  const auto earlier_top = top_line_.value_or(memory.lines_dropped() + top) - memory.lines_dropped();
  const int first = memory.locked_rows() > 0 ? top : int(std::clamp<std::int64_t>(earlier_top, 0, top));
  for (int row = 0; first + row < top + text_rows(); ++row) {
    if (row >= text_rows()) scroll();
    paint(std::min(row, text_rows() - 1), memory.shown(first + row));
  }
  top_line_ = memory.lines_dropped() + top;

  if (size_.rows >= rows + SoftKey::label_rows) {
    const Terminal::Labels labels = terminal.labels();
    for (int row = 0; row < SoftKey::label_rows; ++row) paint(rows + row, labels[row]);
  }
  if (shows_status()) paint(int(shown_.size()) - 1, status_row(status));
  select(enhancement::plain);
  move_to({cursor.row - rows_hidden_, std::min(cursor.column, size_.columns - 1)});
  return std::exchange(output_, {});
}

std::string AnsiScreen::close() {
  int last_used = -1;
  for (int row = 0; row < int(shown_.size()); ++row) {
    if (row >= text_rows()) paint(row, Row{});
    if (shown_[row] != Row{}) last_used = row;
  }
  move_to({std::max(last_used, 0), 0});
  return std::exchange(output_, {}) + std::string(restore_modes) + (last_used < 0 ? "" : "\r\n");
}

int AnsiScreen::text_rows() const { return std::min(size_.rows, rows); }

void AnsiScreen::scroll() {
  const int bottom = text_rows() - 1;
  select(enhancement::plain);
  if (!cursor_ || cursor_->row != bottom) move_to({bottom, 0});
  output_ += "\r\n";
  cursor_ = {bottom, 0};
  std::shift_left(shown_.begin(), shown_.begin() + text_rows(), 1);
  shown_[bottom] = {};
}

void AnsiScreen::paint(int row, const Row& wanted) {
  const int width = std::min(size_.columns, columns);
  const Row was = std::exchange(shown_[row], wanted);
  int column = int(std::mismatch(was.begin(), was.begin() + width, wanted.begin()).first - was.begin());
  if (column == width) return;
  // Blanks from the cursor on are written, not skipped, so that plain output stays plain text.
  if (cursor_ && cursor_->row == row) column = std::min(column, cursor_->column);
  if (cursor_ && cursor_->row == row - 1 && used_columns(was, width) == 0) column = 0;

  move_to({row, column});
  for (const int end = used_columns(wanted, width); column < end; ++column) {
    select(wanted[column].look);
    append_utf8(output_, wanted[column].symbol);
  }
  if (used_columns(was, width) > column) {
    select(enhancement::plain);
    output_ += "\033[K";
  }
  cursor_ = {row, column};
  if (column == size_.columns) cursor_.reset();  // Terminals differ over where it is now.
}

void AnsiScreen::move_to(Position position) {
  if (cursor_ == position) return;
  const bool next_line = cursor_ && position == Position{cursor_->row + 1, 0} && position.row < text_rows();
  output_ += next_line ? "\r\n" : fmt::format("\033[{};{}H", position.row + 1, position.column + 1);
  cursor_ = position;
}

void AnsiScreen::select(Enhancement look) {
  if (std::exchange(look_, look) == look) return;
  output_ += "\033[0";
  if ((look & enhancement::half_bright) != 0) output_ += ";2";
  if ((look & enhancement::underline) != 0) output_ += ";4";
  if ((look & enhancement::blink) != 0) output_ += ";5";
  if ((look & enhancement::inverse) != 0) output_ += ";7";
  output_ += 'm';
}

}  // namespace hp3k::terminal
