#include <fmt/core.h>

#include <filesystem>

#include "frontend/cli/commands.h"
#include "frontend/cli/machine_options.h"
#include "frontend/console/plain_console.h"
#include "frontend/host/streams.h"
#include "frontend/host/tape_loading.h"
#include "frontend/machine/halt_reason.h"
#include "frontend/machine/machine.h"

namespace hp3k::cli {
namespace {

/// A tape that was cut between two records has no flaw. Only what the machine makes of it shows that.
std::string_view doubt_about(const LoadedTape& tape) {
  const bool is_closed = !tape.image.before(tape.image.bytes().size()).is_record();
  return is_closed || tape.cut_position() ? "" : "; the tape has no closing mark, and may be cut short";
}

/// A drive does not move when it reads at the very end of a file, so there only a halt other than 0 shows a failure.
bool has_read_cut(const Machine& machine, const LoadedTape& tape) {
  const std::optional<std::size_t> cut = tape.cut_position();
  const std::size_t position = machine.tape_activity(0).position;
  return cut && (position > *cut || (position == *cut && machine.processor().halt_code != 0));
}

Status attend_boot(console::Session& session, const std::string& source, const LoadedTape& tape) {
  using Cause = console::PlainEnding::Cause;
  const Cause cause = console::run_plain(session, {.keeps_returns = true}).cause;
  if (cause == Cause::expired) throw clocks_ran_out(session);
  if (cause == Cause::signal) return Status::success;

  const Processor& processor = session.machine().processor();
  const auto failure = [&](std::string_view what, Status status) {
    return Error(fmt::format("{}: {}{}", source, what, doubt_about(tape)),
                 tape.is_damaged() ? Status::bad_input : status);
  };
  if (cause == Cause::input_ended && processor.instructions == 0)
    throw failure("the cold load found no whole program to load", Status::bad_input);
  if (cause == Cause::input_ended)
    throw failure("the machine waits for the console, but standard input has ended", Status::program_error);
  if (processor.state != RunState::halted) throw failure(halt_reason(processor), Status::machine_failed);
  write_errors(halt_reason(processor) + '\n');
  return has_read_cut(session.machine(), tape) ? Status::bad_input : Status::success;
}

Status boot(const Arguments& arguments) {
  console::Setup setup = machine_setup(arguments, true);
  machine_date(arguments);  // A tape carries its own date, but a wrong option is still wrong.
  setup.switches = arguments.number("switches", 0, 0'177'777, 8).value_or(switches::from_tape);
  const bool has_tape = !arguments.operands.empty();
  if (!has_tape && !(arguments.has("switches") && arguments.has("disc")))
    throw Error("TAPE.tap is missing; only with --switches and --disc can 'hp3k boot' do without one");
  const bool loads_from_disc = !has_tape || switches::load_device(setup.switches) == switches::disc_device;
  if (loads_from_disc && !setup.disc.empty() && !std::filesystem::exists(setup.disc))
    throw Error(setup.disc + ": there is no such disc to load from");
  const std::string source = has_tape ? arguments.operands.front() : setup.disc;
  const LoadedTape tape = has_tape ? load_tape(source) : LoadedTape();
  if (has_tape && switches::load_device(setup.switches) == switches::tape_device) require_loadable(tape, "run");
  setup.boot_tape = tape.image;
  return run_session(arguments, setup, [&](console::Session& session) { return attend_boot(session, source, tape); });
}

}  // namespace

Commands boot_commands() {
  return {{.name = "boot",
           .operands = "[TAPE.tap]",
           .summary = "Cold-load any tape, and run it until it halts.",
           .details = "The console is on standard input and output. A line is typed after a DC1 or, if the software "
                      "sends none, when the machine has nothing else to do. The halt goes to standard error.",
           .example = "hp3k tape job hello.bas -o hello.tap\nhp3k boot hello.tap",
           .options = with_machine_options(
               {{"switches", "OCTAL", "The switch register: 3006 (the default) loads from tape, and 4 from --disc."}}),
           .run = boot}};
}

}  // namespace hp3k::cli
