#include "frontend/terminal/tty/screen_translator.h"

#include <algorithm>
#include <utility>

#include "frontend/terminal/terminal.h"
#include "frontend/terminal/tty/ansi_screen.h"
#include "frontend/terminal/tty/raw_terminal.h"

namespace hp3k::terminal {
namespace {

class ScreenTranslator final : public console::EscapeTranslator {
 public:
  std::optional<std::string> translate(std::string_view bytes) override {
    std::string line(bytes);
    std::erase(line, ascii::enq);  // The session has answered it.
    terminal_.receive(line, Terminal::EighthBit::roman8);
    const bool has_rung = terminal_.take_bell();
    if (!is_open_ && !has_hp_sequence(line)) return std::nullopt;
    if (line.empty()) return "";

    std::string output;
    if (!std::exchange(is_open_, true)) output = screen_.open(host_screen_size()) + screen_.resize(text_size());
    if (screen_.size() != text_size()) output += screen_.resize(text_size());
    output += screen_.painting_modes();
    if (std::exchange(was_echoed_on_, false)) output += screen_.clear();
    output += screen_.update(terminal_, "");
    // The process may be suspended or killed before it writes again.
    output += AnsiScreen::restore_modes;
    return has_rung ? output + ascii::bell : output;
  }

  void note_echo() override { was_echoed_on_ = is_open_; }

  std::string take_answers() override { return terminal_.take_answers(); }

  std::optional<std::string> close() override { return is_open_ ? std::optional(screen_.close()) : std::nullopt; }

 private:
  /// With no room below the text, no key labels are shown. The soft keys do not work here.
  static AnsiScreen::Size text_size() {
    const AnsiScreen::Size size = host_screen_size();
    return {std::min(size.rows, rows), size.columns};
  }

  /// A program that sends ANSI's own sequences, which begin with ESC [, needs no translation.
  bool has_hp_sequence(std::string_view bytes) {
    return std::ranges::any_of(
        bytes, [&](char byte) { return std::exchange(follows_escape_, byte == ascii::escape) && byte != '['; });
  }

  Terminal terminal_;
  AnsiScreen screen_;
  bool is_open_ = false, follows_escape_ = false, was_echoed_on_ = false;
};

}  // namespace

std::unique_ptr<console::EscapeTranslator> translator_for_output() {
  return output_is_screen() ? std::make_unique<ScreenTranslator>() : nullptr;
}

}  // namespace hp3k::terminal
