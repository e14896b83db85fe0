#include "frontend/terminal/tty/raw_terminal.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "frontend/host/error.h"
#include "frontend/host/streams.h"

namespace hp3k::terminal {
namespace {

constexpr int sudden_signals[] = {SIGQUIT, SIGILL,  SIGABRT, SIGBUS,  SIGFPE, SIGSEGV,
                                  SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ};

termios modes_found;  // Where a signal's handler can reach them.

void write_to_screen(std::string_view bytes) { try_to_write(STDOUT_FILENO, bytes); }

void enter_raw_mode() {
  if (::tcgetattr(STDIN_FILENO, &modes_found) != 0) throw file_error("standard input", "read the terminal's modes");
  termios raw = modes_found;
  ::cfmakeraw(&raw);
  ::tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

void leave_raw_mode() { ::tcsetattr(STDIN_FILENO, TCSANOW, &modes_found); }

void restore_and_die(int number) {
  write_to_screen(AnsiScreen::restore_modes);
  leave_raw_mode();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

/// Leaves alone a signal that is ignored, or that someone else handles.
void replace_handlers(void (*from)(int), void (*to)(int)) {
  for (const int number : sudden_signals) {
    struct sigaction present {};
    ::sigaction(number, nullptr, &present);
    if (present.sa_handler == from) std::signal(number, to);
  }
}

}  // namespace

RawTerminal::RawTerminal() {
  enter_raw_mode();
  replace_handlers(SIG_DFL, restore_and_die);
}

RawTerminal::~RawTerminal() {
  replace_handlers(restore_and_die, SIG_DFL);
  leave_raw_mode();
}

bool output_is_screen() {
  const char* const kind = std::getenv("TERM");
  return ::isatty(STDOUT_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

AnsiScreen::Size host_screen_size() {
  winsize size{};
  const bool is_known = ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0;
  return is_known ? AnsiScreen::Size{size.ws_row, size.ws_col} : AnsiScreen::Size{};
}

std::optional<std::string> RawTerminal::read(std::chrono::milliseconds patience) {
  pollfd keyboard{.fd = STDIN_FILENO, .events = POLLIN};
  if (::poll(&keyboard, 1, int(patience.count())) <= 0) return "";
  std::array<char, 4096> bytes{};
  const ssize_t count = ::read(STDIN_FILENO, bytes.data(), bytes.size());
  if (count > 0) return std::string(bytes.data(), count);
  if (count < 0 && (errno == EINTR || errno == EAGAIN)) return "";
  return std::nullopt;
}

void RawTerminal::write(std::string_view bytes) { write_to_screen(bytes); }

void RawTerminal::suspend() {
  leave_raw_mode();
  ::kill(0, SIGTSTP);  // The whole job, as the key would: under `make run`, the shell waits for make.
  enter_raw_mode();
}

}  // namespace hp3k::terminal
