#include "frontend/debugger/prompt.h"

#include <editline/readline.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <cwchar>
#include <iostream>
#include <memory>

#include "frontend/host/error.h"
#include "frontend/host/streams.h"

namespace hp3k::debugger {
namespace {

volatile std::sig_atomic_t interrupted = 0;

/// Without SA_RESTART, so that control-C also ends the wait for a line.
void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int) { interrupted = 1; };
  ::sigaction(SIGINT, &action, nullptr);
}

/// Says whether a key is there. SIGINT is held from the look at the flag until the wait, so that none falls between.
bool await_key() {
  sigset_t held, before;
  sigemptyset(&held);
  sigaddset(&held, SIGINT);
  ::sigprocmask(SIG_BLOCK, &held, &before);
  pollfd input{STDIN_FILENO, POLLIN, 0};
  while (interrupted == 0 && ::ppoll(&input, 1, nullptr, &before) < 0 && errno == EINTR) continue;
  ::sigprocmask(SIG_SETMASK, &before, nullptr);
  return interrupted == 0;
}

/// In place of libedit's own, which misses a control-C that comes just before it reads.
int next_character(FILE* /*input*/) {
  std::mbstate_t state{};
  for (char byte = 0; await_key() && ::read(STDIN_FILENO, &byte, 1) == 1;) {
    wchar_t character = 0;
    const auto length = static_cast<std::ptrdiff_t>(std::mbrtowc(&character, &byte, 1, &state));
    if (length >= 0) return character;
    if (length == -1) state = {};
  }
  return EOF;
}

/// libedit asks with `index` 0, 1 and so on, until it gets null, and frees what it gets.
char* completion(const char* start, int index) {
  for (const std::string& name : Debugger::command_names())
    if (name.starts_with(start) && index-- == 0) return ::strdup(name.c_str());
  return nullptr;
}

class Keyboard {
 public:
  Keyboard() {
    std::setlocale(LC_CTYPE, "");
    rl_readline_name = "hp3k";
    rl_completion_entry_function = completion;
    rl_getc_function = next_character;
    catch_interrupts();
    write_output("'help' lists the commands. RETURN alone repeats a step, and control-C stops one.\n");
  }

  std::optional<std::string> read_line() {
    const std::unique_ptr<char, void (*)(void*)> line(::readline("(hp3k) "), std::free);
    if (line == nullptr) {
      write_output("\n");
      return interrupted != 0 ? std::optional("") : std::nullopt;
    }
    if (*line == '\0') return Debugger::is_repeatable(last_) ? last_ : "";
    ::add_history(line.get());
    return last_ = line.get();
  }

 private:
  std::string last_;
};

std::optional<std::string> read_piped_line() {
  std::string line;
  return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

}  // namespace

bool interrupt_was_pressed() { return interrupted != 0; }

void converse(Debugger& debugger) {
  std::optional<Keyboard> keyboard;
  if (::isatty(STDIN_FILENO) != 0) keyboard.emplace();
  for (;;) {
    interrupted = 0;
    const std::optional<std::string> line = keyboard ? keyboard->read_line() : read_piped_line();
    try {
      if (!line || !debugger.obey(*line)) return;
    } catch (const Error& error) {
      note(error.what());
    }
  }
}

}  // namespace hp3k::debugger
