// Our BASIC, on the machine. It is given the expression as it was typed; the shared parser only finds the parts that
// BASIC is asked about for an explanation, and the place of a fault.

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "basic_rt/system.h"
#include "firmware/firmware.h"
#include "frontend/machine/machine.h"
#include "frontend/machine/memory_disc.h"
#include "frontend/machine/reel.h"
#include "frontend/study/models/model.h"
#include "frontend/study/models/parser.h"
#include "tapes/data_file.h"
#include "tapes/store_tape.h"

namespace hp3k::study {
namespace {

constexpr std::size_t longest_basic_expression = 1000;
constexpr Clocks longest_job = std::chrono::duration_cast<Clocks>(std::chrono::minutes(10));

struct BasicRun {
  std::vector<std::string> lines;  ///< That it printed.
  bool succeeded;
  TapeImage stored;  ///< What it wrote with STORE.
};

BasicRun run_basic(const std::vector<std::string>& program) {
  const runtime::Job job{.mode = runtime::Job::Mode::batch, .program = program};
  Machine machine(engine(EngineKind::fast));
  machine.mount_tape(0, std::make_shared<Reel>(runtime::make_tape(job)));
  const auto blank_reel = std::make_shared<Reel>(TapeImage(), Reel::Ring::in);
  machine.mount_tape(1, blank_reel);
  machine.mount_disc(0, std::make_shared<MemoryDisc>());
  machine.cold_load(switches::from_tape | switches::keep_memory);
  const bool halted = machine.run(longest_job) == Machine::Stop::halted;
  const auto halt = runtime::Halt(machine.processor().halt_code);
  if (!halted || machine.processor().state != RunState::halted || halt > runtime::Halt::program_error)
    throw Error("BASIC did not finish with the expression", Status::machine_failed);

  BasicRun run{{}, halt == runtime::Halt::success, blank_reel->image()};
  std::string output = machine.take_output();
  std::erase_if(output, [](unsigned char byte) { return byte < ' ' && byte != '\n'; });
  std::istringstream stream(output);
  for (std::string line; std::getline(stream, line);)
    if (!trimmed(line).empty()) run.lines.emplace_back(trimmed(line));
  return run;
}

std::optional<Node> basic_tree(std::string_view source) {
  try {
    return Parser::whole_expression(source, basic_grammar());
  } catch (const TextError&) {
    return std::nullopt;
  }
}

/// A message of the run says where it arose, and one about syntax does not.
constexpr std::string_view run_time_ending = " IN LINE 10";

std::string without_line_number(std::string_view message) {
  if (message.ends_with(run_time_ending)) message.remove_suffix(run_time_ending.size());
  return std::string(message);
}

[[noreturn]] void pass_on_refusal(std::string_view source, const BasicRun& run) {
  const std::string said = run.lines.empty() ? "nothing" : run.lines.back();
  const std::string message = "BASIC says: " + without_line_number(said);
  // The shared parser knows neither strings nor COMPLEX constants, and would point at those.
  const bool can_point = !said.ends_with(run_time_ending) && source.find_first_of("\"'$,") == std::string_view::npos;
  try {
    if (can_point) Parser::whole_expression(source, basic_grammar());
  } catch (const TextError& fault) {
    throw TextError(fault.position(), message);
  }
  throw Error(message, Status::program_error);
}

void take_printed(const BasicRun& run, Evaluation& evaluation) {
  constexpr std::string_view warning_mark = "WARNING: ";
  for (const std::string_view line : run.lines) {
    if (line.starts_with(warning_mark) && line.ends_with(run_time_ending)) {
      evaluation.warnings.push_back(without_line_number(line.substr(warning_mark.size())));
    } else {
      evaluation.text += fmt::format("{}{}", evaluation.text.empty() ? "" : "\n", line);
    }
  }
}

void list_parts(const Node& node, std::vector<Span>& parts) {
  for (const Node& operand : node.operands) list_parts(operand, parts);
  parts.push_back(node.span);
}

/// PRINT rounds a number, but a data file gets its type and all its bits. STORE brings that file out of the machine.
std::optional<DataItem> stored_value(std::string_view expression) {
  const BasicRun run =
      run_basic({"10 FILES *", R"(20 CREATE S,"VALUE",1,319)", R"(30 ASSIGN "VALUE",1,S)",
                 fmt::format("40 PRINT #1;({})", expression), "50 ASSIGN *,1", R"(60 SYSTEM S,"STORE VALUE")"});
  if (!run.succeeded) return std::nullopt;
  return items_in_record(read_store_tape(run.stored).files.at(0).records.at(0)).at(0);
}

std::optional<Step> ask_about(std::string_view source, Span part) {
  using Tag = DataItem::Tag;
  const std::optional<DataItem> item = stored_value(part.in(source));
  if (!item) return std::nullopt;
  const Bits bits = bits_of(item->words);
  if (item->tag == Tag::integer) return Step{part, "INTEGER", std::to_string(std::int16_t(bits)), std::int16_t(bits)};
  if (item->tag == Tag::real || item->tag == Tag::long_real) {
    const FloatFormat& format = item->tag == Tag::real ? hp32 : hp64;
    return Step{part, item->tag == Tag::real ? "REAL" : "LONG", exact_text(format, bits),
                rational_of(format.value_of(bits))};
  }
  const BasicRun run = run_basic({fmt::format("10 PRINT ({})", part.in(source))});
  if (run.lines.empty()) return std::nullopt;
  return Step{part, item->tag == Tag::complex ? "COMPLEX" : "string", run.lines.back()};
}

}  // namespace

void evaluate_hp3000(std::string_view source, const ModelOptions& options, Evaluation& evaluation) {
  if (source.size() > longest_basic_expression)
    throw TextError(longest_basic_expression,
                    fmt::format("BASIC is given at most {} characters", with_commas(longest_basic_expression)));
  const auto strange = std::ranges::find_if(source, [](unsigned char byte) { return byte < ' ' || byte > '~'; });
  if (strange != source.end()) throw TextError(strange - source.begin(), "this character has no meaning here");

  const BasicRun run = run_basic({fmt::format("10 PRINT {}", source)});
  if (!run.succeeded) pass_on_refusal(source, run);
  // PRINT also takes a list, or nothing at all. Only one expression can stand in parentheses.
  if (const BasicRun check = run_basic({fmt::format("10 PRINT ({})", source)}); !check.succeeded)
    pass_on_refusal(source, check);
  take_printed(run, evaluation);
  if (!options.keep_steps) return;

  std::vector<Span> parts;
  const std::optional<Node> tree = basic_tree(source);
  tree ? list_parts(*tree, parts) : parts.push_back({0, source.size()});
  for (const Span part : parts)
    if (const std::optional<Step> step = ask_about(source, part)) evaluation.steps.push_back(*step);
}

}  // namespace hp3k::study
