#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>

#include "basic_rt/system.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/jobs.h"
#include "frontend/cli/machine_options.h"
#include "frontend/console/plain_console.h"
#include "frontend/machine/machine.h"
#include "frontend/terminal/tty/raw_terminal.h"
#include "frontend/terminal/tty/screen_translator.h"
#include "frontend/terminal/tty/tty_console.h"
#include "frontend/window/window_console.h"

namespace hp3k::cli {
namespace {

Status attend_plainly(console::Session& session) {
  using Cause = console::PlainEnding::Cause;
  const auto translator = terminal::translator_for_output();
  const Cause cause = console::run_plain(session, {.ends_with_input = true, .translator = translator.get()}).cause;
  if (cause == Cause::expired) throw clocks_ran_out(session);
  return cause == Cause::halted ? status_of_halt(session) : Status::success;
}

Status status_after(console::Session& session, console::Session::State last) {
  if (last == console::Session::State::expired) throw clocks_ran_out(session);
  const RunState state = session.machine().processor().state;
  return state == RunState::halted || state == RunState::system_halt ? status_of_halt(session) : Status::success;
}

Status attend_in_tty(console::Session& session) { return status_after(session, terminal::run_in_tty(session)); }

bool has_screen_terminal() { return ::isatty(STDIN_FILENO) != 0 && terminal::output_is_screen(); }

/// A desktop's launcher gives /dev/null for input, and who knows what for output: that is no pipeline.
bool is_in_pipeline() {
  struct stat input {};
  if (::isatty(STDIN_FILENO) != 0) return ::isatty(STDOUT_FILENO) == 0;
  return ::fstat(STDIN_FILENO, &input) == 0 && !S_ISCHR(input.st_mode);
}

/// Gives none if the console is to be elsewhere.
std::unique_ptr<window::HostWindow> choose_window(const Arguments& arguments) {
  const bool is_demanded = arguments.has("window");
  if (is_demanded && arguments.has("tty")) throw Error("--window and --tty cannot both be given");
  const bool has_display = std::getenv("DISPLAY") != nullptr || std::getenv("WAYLAND_DISPLAY") != nullptr;
  if (is_demanded && !has_display) throw Error("cannot open a window: neither DISPLAY nor WAYLAND_DISPLAY is set");
  if (!is_demanded && (arguments.has("tty") || !has_display || is_in_pipeline())) return nullptr;
  try {
    return std::make_unique<window::HostWindow>();
  } catch (const Error& error) {
    const std::string message = std::string("cannot open a window: ") + error.what();
    if (is_demanded) throw Error(message);
    note(message + "; using this terminal");
    return nullptr;
  }
}

Status open_console(const Arguments& arguments) {
  console::Setup setup = machine_setup(arguments, false, arguments.has("disc") ? "" : own_disc());
  setup.boot_tape = runtime::make_tape(session_job(arguments));
  const std::unique_ptr<window::HostWindow> window = choose_window(arguments);
  if (!window) return run_session(arguments, setup, has_screen_terminal() ? attend_in_tty : attend_plainly);
  return run_session(arguments, setup, [&](console::Session& session) {
    return status_after(session, window::run_in_window(session, *window));
  });
}

}  // namespace

Commands console_commands() {
  return {{.name = "console",
           .operands = "[PROG.bas]",
           .summary = "Cold-load the system, and stop at BASIC's prompt.",
           .details = "With PROG.bas, that program is loaded. Without --disc, your files are on hp3k.disc in "
                      "$XDG_DATA_HOME/hp3k or ~/.local/share/hp3k. Piped input is typed a line at a time, as the "
                      "machine asks for it.",
           .example = "hp3k console\nprintf '10 PRINT 2**10\\nRUN\\n' | hp3k console",
           .options = with_machine_options(
               {{"window", "", "Open a window: the default where there is a display. F12 lists its keys."},
                {"tty", "", "Use this terminal. Ctrl+Y stops a program, Ctrl+B is BREAK, and Ctrl+] leaves."}}),
           .run = open_console}};
}

}  // namespace hp3k::cli
