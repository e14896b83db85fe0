#include <fmt/core.h>

#include <iostream>
#include <optional>

#include "firmware/assembler/user_firmware.h"
#include "firmware/firmware.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/machine_options.h"
#include "frontend/host/streams.h"
#include "frontend/step/step_protocol.h"
#include "frontend/step/timing_table.h"

namespace hp3k::cli {
namespace {

/// The engine that --engine and --microcode ask for.
class ChosenEngine {
 public:
  explicit ChosenEngine(const Arguments& arguments) : kind_(engine_kind(arguments)) {
    if (const auto folder = arguments.value("microcode")) firmware_.emplace(*folder);
  }
  const Engine& get() const { return firmware_ ? firmware_->engine() : engine(kind_); }

 private:
  EngineKind kind_;
  std::optional<UserFirmware> firmware_;
};

Status print_timing(const Arguments& arguments) {
  write_output(timing_table(ChosenEngine(arguments).get()));
  return Status::success;
}

Status step_states(const Arguments& arguments) {
  const ChosenEngine chosen(arguments);
  StepProtocol protocol(chosen.get());
  std::string line;
  for (long number = 1; std::getline(std::cin, line); ++number) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    try {
      // Unbuffered: the other side may wait for this answer before it asks again.
      write_output(protocol.answer(line) + '\n');
    } catch (const BadState& error) {
      throw Error(fmt::format("standard input, line {}: {}", number, error.what()));
    } catch (const EndlessStep& error) {
      throw Error(fmt::format("standard input, line {}: {}", number, error.what()), Status::machine_failed);
    }
  }
  return Status::success;
}

}  // namespace

Commands step_commands() {
  return {{.name = "step",
           .summary = "Execute one instruction from each machine state on standard input.",
           .details = "A state is a line of JSON, and so is its answer, which also counts the clocks. "
                      "What a state leaves out is zero.",
           .example = R"(echo '{"name":"LDI 5","initial":{"Z":99,"S":9,"ram":[[0,8709]]}}' | hp3k step)",
           .options = {engine_option, microcode_option},
           .run = step_states},
          {.name = "timing",
           .summary = "Run each instruction, and print a table of the clocks that it took.",
           .details = "The columns are for 0 to 4 words in the top-of-stack registers. A clock is 175 ns.",
           .example = "hp3k timing | grep FADD",
           .options = {engine_option, microcode_option},
           .run = print_timing}};
}

}  // namespace hp3k::cli
