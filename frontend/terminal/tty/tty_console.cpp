#include "frontend/terminal/tty/tty_console.h"

#include <algorithm>

#include "frontend/host/signals.h"
#include "frontend/terminal/station/station.h"
#include "frontend/terminal/tty/ansi_keyboard.h"
#include "frontend/terminal/tty/ansi_screen.h"
#include "frontend/terminal/tty/raw_terminal.h"

namespace hp3k::terminal {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view tty_keys = "Ctrl+Y stops a program.  Ctrl+B is BREAK.  To leave, press Ctrl+] or type BYE.";
constexpr char with_control(char key) { return char(key & 0x1F); }

class TtyConsole {
 public:
  explicit TtyConsole(console::Session& session) : session_(session), station_(session) {
    host_.write(screen_.open(host_screen_size()));
    if (!screen_.shows_status()) station_.terminal().receive("\033&dH" + std::string(tty_keys) + "\r\n");
  }
  TtyConsole(const TtyConsole&) = delete;
  TtyConsole& operator=(const TtyConsole&) = delete;
  ~TtyConsole() { host_.write(screen_.close()); }

  console::Session::State run() {
    using State = console::Session::State;
    while (true) {
      const auto [state, rest] = station_.advance();
      session_.take_paper();  // It is in its file, and there is nowhere to show it.
      show();
      if (state == State::halted || state == State::expired || leaving_ || stop_requested()) return state;
      take_keys(std::min(rest, longest_wait));
    }
  }

 private:
  /// A change of the terminal's size is seen within this time.
  static constexpr std::chrono::milliseconds longest_wait = 250ms;
  /// The bytes of one key's sequence come closer together than this.
  static constexpr std::chrono::milliseconds sequence_gap = 50ms;

  void show() {
    if (const AnsiScreen::Size size = host_screen_size(); size != screen_.size()) host_.write(screen_.resize(size));
    host_.write(screen_.update(station_.terminal(), tty_keys));
    if (station_.terminal().take_bell()) host_.write("\a");
  }

  void take_keys(std::chrono::milliseconds patience) {
    const std::optional<std::string> bytes = host_.read(keyboard_.undecided() ? sequence_gap : patience);
    leaving_ = !bytes;
    if (!bytes) return;
    for (const Keystroke& key : bytes->empty() ? keyboard_.give_up() : keyboard_.decode(*bytes)) press(key);
  }

  void press(const Keystroke& key) {
    const char* code = std::get_if<char>(&key);
    switch (code != nullptr ? *code : '\0') {
      case with_control(']'):
      case with_control('\\'): leaving_ = true; break;
      case with_control('B'): station_.press_break(); break;
      case with_control('C'): station_.press(ascii::control_y); break;
      case with_control('Z'):
        host_.write(screen_.close());
        host_.suspend();
        host_.write(screen_.open(host_screen_size()));
        break;
      default: station_.press(key);
    }
  }

  console::Session& session_;
  Station station_;
  RawTerminal host_;
  AnsiScreen screen_;
  AnsiKeyboard keyboard_;
  bool leaving_ = false;
};

}  // namespace

console::Session::State run_in_tty(console::Session& session) { return TtyConsole(session).run(); }

}  // namespace hp3k::terminal
