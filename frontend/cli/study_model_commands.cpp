#include <fmt/format.h>

#include <algorithm>

#include "frontend/cli/commands.h"
#include "frontend/host/files.h"
#include "frontend/host/streams.h"
#include "frontend/study/models/compare.h"
#include "frontend/study/models/parser.h"

namespace hp3k::cli {
namespace {

/// An option that only one model has.
struct ModelOption {
  std::string_view model;
  Option option;
};

constexpr ModelOption model_options[] = {
    {"pick", {"precision", "N", "pick: the decimal places, 0 to 9; 4 by default."}},
    {"pick", {"release", "NAME", "pick: ap (the default) or r83."}},
    {"universe", {"flavor", "NAME", "universe: ideal (the default), information, pick, piopen, reality or in2."}},
    {"universe", {"vec-math", "", "universe: arithmetic on multivalues, in any flavor."}},
    {"business-basic", {"default-type", "NAME", "business-basic: real (the default) or decimal."}}};

std::vector<Option> with_model_options(std::vector<Option> options) {
  for (const ModelOption& entry : model_options) options.push_back(entry.option);
  return options;
}

/// The place of the option's value among `names`. The first is the default.
template <class Enum>
Enum chosen_name(const Arguments& arguments, std::string_view option, const std::vector<std::string_view>& names) {
  const std::string given = study::upper_case(arguments.value(option).value_or(std::string(names.front())));
  std::string list;
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (study::upper_case(names[at]) == given) return Enum(at);
    list += fmt::format("{}{}", at == 0 ? "" : (at + 1 == names.size() ? " or " : ", "), names[at]);
  }
  throw arguments.bad_value(option, list);
}

study::ModelOptions wanted_model_options(const Arguments& arguments) {
  using Options = study::ModelOptions;
  return {.precision = int(arguments.number("precision", 0, 9).value_or(Options{}.precision)),
          .release = chosen_name<Options::Release>(arguments, "release", {"ap", "r83"}),
          .flavor = chosen_name<Options::Flavor>(arguments, "flavor",
                                                 {"ideal", "information", "pick", "piopen", "reality", "in2"}),
          .vec_math = arguments.has("vec-math"),
          .default_type = chosen_name<Options::DefaultType>(arguments, "default-type", {"real", "decimal"}),
          .keep_steps = arguments.has("explain")};
}

const study::Model& wanted_model(const Arguments& arguments) {
  std::vector<std::string_view> names;
  for (const study::Model& model : study::models()) names.push_back(model.name);
  const study::Model& model = study::models()[chosen_name<std::size_t>(arguments, "model", names)];
  for (const auto& [owner, option] : model_options)
    if (arguments.has(option.name) && owner != model.name)
      throw Error(fmt::format("--{} is for the model {}", option.name, owner));
  return model;
}

std::string expression_source(const Arguments& arguments) {
  std::string source = fmt::to_string(fmt::join(arguments.operands, " "));
  if (source == "-") source = read_file("/dev/stdin", study::Parser::longest_source);
  return std::string(study::trimmed(source));
}

Status study_eval(const Arguments& arguments) {
  const study::Model& model = wanted_model(arguments);
  const study::ModelOptions options = wanted_model_options(arguments);
  const std::string source = expression_source(arguments);
  study::Evaluation evaluation;
  const auto report = [&] {
    write_output(study::explanation(source, evaluation));
    for (const std::string& warning : evaluation.warnings) note("warning: " + warning);
  };
  try {
    model.evaluate(source, options, evaluation);
  } catch (const study::TextError& refusal) {
    report();
    throw Error(refusal.pointing_at(source), Status::program_error);
  }
  report();
  write_output(evaluation.text + '\n');
  return Status::success;
}

Status study_compare(const Arguments& arguments) {
  const bool csv = chosen_name<bool>(arguments, "format", {"table", "csv"});
  const std::string source = expression_source(arguments);
  const std::vector<study::Comparison> comparisons = study::compare_models(source, wanted_model_options(arguments));
  write_output(csv ? study::comparison_csv(source, comparisons) : study::comparison_table(comparisons));
  for (const study::Comparison& comparison : comparisons)
    for (const std::string& warning : comparison.warnings) note(fmt::format("{}: {}", comparison.model, warning));
  if (!std::ranges::all_of(comparisons, &study::Comparison::refused)) return Status::success;

  const auto parse = [](std::string_view text) { study::Parser::whole_expression(text, study::basic_grammar()); };
  study::read_or_point(source, parse, Status::program_error);
  throw Error("every model refuses the expression", Status::program_error);
}

}  // namespace

Commands study_model_commands() {
  return {{.name = "study eval",
           .operands = "EXPRESSION...",
           .summary = "Evaluate an expression as one system would.",
           .details = "MODEL is hp3000, ieee32, ieee64, exact, pick, universe, business-basic or vms-pascal. What the "
                      "system would refuse gives a message and status 1. An EXPRESSION of - is read from standard "
                      "input.",
           .example = "hp3k study eval --model pick --precision 2 -- '2/3'\n"
                      "hp3k study eval --model vms-pascal --explain -- \"-16#'7FFF FFFF'\"",
           .options = with_model_options({{"model", "MODEL", "The system.", 0, true},
                                          {"explain", "", "Show each step, with its type, before the value."}}),
           .run = study_eval},
          {.name = "study compare",
           .operands = "EXPRESSION...",
           .summary = "Evaluate an expression under every model, and show where they part.",
           .example = "hp3k study compare -- '1/3*3-1'",
           .options = with_model_options({{"format", "NAME", "table (the default) or csv."}}),
           .run = study_compare}};
}

}  // namespace hp3k::cli
