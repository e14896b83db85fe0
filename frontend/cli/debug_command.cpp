#include <memory>

#include "basic_rt/system.h"
#include "firmware/assembler/user_firmware.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/jobs.h"
#include "frontend/cli/machine_options.h"
#include "frontend/cli/spl_command.h"
#include "frontend/debugger/prompt.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "frontend/host/tape_loading.h"
#include "frontend/machine/disc_file.h"
#include "tapes/text_file.h"

namespace hp3k::cli {
namespace {

/// A tape that `hp3k tape` wrote has the names of the built-in system, and any other has none.
CompiledProgram tape_operand(const std::string& path) {
  const LoadedTape tape = load_tape(path);
  require_loadable(tape, "debug");
  CompiledProgram loaded{.tape = tape.image};
  const TapeImage system = cold_load_tape(runtime::basic_system());
  if (loaded.tape.bytes().starts_with(system.bytes())) loaded.image = runtime::basic_system();
  return loaded;
}

CompiledProgram what_to_load(const Arguments& arguments, console::Setup& setup) {
  const auto& operands = arguments.operands;
  if (operands.size() == 1 && upper_case(operands.front()).ends_with(".SPL")) return compile_operand(arguments);
  if (setup.any_software) return tape_operand(operands.front());
  const runtime::Job job = operands.empty()       ? session_job(arguments)
                           : operands.size() == 1 ? batch_job(arguments, operands.front())
                                                  : job_from_tape(arguments, setup);
  return {runtime::basic_system(), runtime::make_tape(job)};
}

debugger::Equipment equipment_for(const Arguments& arguments, const console::Setup& setup, const TapeImage& tape) {
  debugger::Equipment equipment{tape};
  equipment.switches = Word(arguments.number("switches", 0, UINT16_MAX, 8).value_or(equipment.switches));
  for (const console::ReelSetup& reel : setup.reels) equipment.reels.push_back(reel.image);
  if (arguments.has("blank-tape")) equipment.reels.emplace_back();
  if (equipment.reels.size() >= Media::tape_units)
    throw Error("there are only three tape units beside that of the load");
  if (!setup.disc.empty()) equipment.disc = std::make_shared<DiscFile>(setup.disc, DiscFile::Access::read_only);
  return equipment;
}

Status debug(const Arguments& arguments) {
  const bool boots_tape = arguments.operands.size() == 1 && holds_tape(arguments.operands.front());
  console::Setup setup = machine_setup(arguments, boots_tape);
  const CompiledProgram program = what_to_load(arguments, setup);
  std::vector<std::string> inputs = program.files_read;
  inputs.insert(inputs.end(), arguments.operands.begin(), arguments.operands.end());
  for (const auto& [name, path] : arguments.options)
    if (name == "tape" || name == "disc") inputs.push_back(path);
  const debugger::Debugger::Options options{setup.max_clocks, OutputGuard(inputs, arguments.has("replace"))};

  const auto firmware = setup.microcode.empty() ? nullptr : std::make_unique<UserFirmware>(setup.microcode);
  debugger::Timeline timeline(firmware ? firmware->engine() : engine(setup.engine),
                              equipment_for(arguments, setup, program.tape), debugger::interrupt_was_pressed);
  debugger::Debugger debugger(timeline, program.image, write_output, options);
  debugger.obey("where");
  debugger::converse(debugger);
  return Status::success;
}

std::vector<Option> debug_options() {
  std::vector<Option> options = {{"disc", "D.disc", "The disc. It is only read: what is written stays in memory."},
                                 {"blank-tape", "", "Mount a blank tape, in memory, after the others."},
                                 {"switches", "OCTAL", "The switch register: 3206 (the default) loads from tape."},
                                 system_option,
                                 include_option};
  for (const Option& option : with_machine_options({}))
    for (const std::string_view name : {"tape", "replace", "date", "max-clocks", "engine", "microcode"})
      if (option.name == name) options.push_back(option);
  return options;
}

}  // namespace

Commands debug_commands() {
  return {{.name = "debug",
           .operands = "[PROG.bas|PROG.spl|TAPE.tap] [NAME]",
           .summary = "Step a machine by clock, instruction or SPL line, forwards and backwards.",
           .details = "It loads a program, a bootable tape, a program by its name from a STORE tape, or else the "
                      "interactive system, and stops before the first clock. Commands come from standard input: "
                      "'help' lists them.",
           .example = "hp3k debug hello.spl\nprintf 'break micro fadd\\ncontinue\\nclock 20\\n' | hp3k debug hello.bas",
           .options = debug_options(),
           .run = debug}};
}

}  // namespace hp3k::cli
