#include <fmt/format.h>

#include <optional>

#include "basic_rt/system.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/jobs.h"
#include "frontend/cli/machine_options.h"
#include "frontend/console/plain_console.h"
#include "frontend/console/transcript.h"
#include "frontend/host/streams.h"
#include "frontend/profile/profile.h"
#include "frontend/terminal/tty/screen_translator.h"

namespace hp3k::cli {
namespace {

Status attend_job(console::Session& session, const runtime::Job& job) {
  using Cause = console::PlainEnding::Cause;
  const auto translator = terminal::translator_for_output();
  const auto [cause, preamble] =
      console::run_plain(session, {.holds_preamble = !job.commands.empty(), .translator = translator.get()});
  const RestoreReport report(console::lines_of(preamble));
  if (!report.kept.empty())
    note(fmt::format("kept as the disc has them, and not restored from the tape: {}", fmt::join(report.kept, " ")));
  for (const std::string& line : report.other_lines) note(line);
  if (cause == Cause::expired) throw clocks_ran_out(session);
  if (cause == Cause::input_ended)
    throw Error("the program asks for input, but standard input has ended", Status::program_error);
  return cause == Cause::halted ? status_of_halt(session) : Status::success;
}

Status attend_profiled_job(console::Session& session, const runtime::Job& job) {
  Profile profile(runtime::basic_system());
  session.watch([&](const Machine& machine) { return profile.sample(machine); });
  // A run that had to be stopped is the one that most needs its profile.
  const Status status = attempt([&] { return attend_job(session, job); });
  write_errors(profile.report(session.machine(), job.program));
  session.watch({});
  return status;
}

Status run_program(const Arguments& arguments) {
  console::Setup setup = machine_setup(arguments);
  const runtime::Job job = arguments.operands.size() == 1 ? batch_job(arguments, arguments.operands.front())
                                                          : job_from_tape(arguments, setup);
  setup.boot_tape = runtime::make_tape(job);
  const auto attend = arguments.has("profile") ? attend_profiled_job : attend_job;
  return run_session(arguments, setup, [&](console::Session& session) { return attend(session, job); });
}

}  // namespace

Commands run_commands() {
  return {{.name = "run",
           .operands = "PROG.bas|TAPE.tap [NAME]",
           .summary = "Run a BASIC program from a text file, or by its name from a STORE tape.",
           .details = "Standard output is what the program puts on the terminal, and INPUT reads standard input. The "
                      "files of a tape are restored first. Without --disc, files last until the program ends.",
           .example = "hp3k run hello.bas\nhp3k run games.tap HELLO",
           .options = with_machine_options(
               {{"profile", "", "Show on standard error where the clocks went, by SPL procedure and BASIC line."}}),
           .run = run_program}};
}

}  // namespace hp3k::cli
