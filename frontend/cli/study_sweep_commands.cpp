#include <fmt/core.h>
#include <unistd.h>

#include <chrono>

#include "frontend/cli/commands.h"
#include "frontend/cli/machine_options.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "frontend/study/numbers/text.h"
#include "frontend/study/sweep/plot.h"
#include "frontend/study/sweep/report.h"
#include "frontend/study/sweep/sweep.h"

namespace hp3k::cli {
namespace {

const study::Subject& sweep_subject(const Arguments& arguments) {
  const std::string name = study::upper_case(arguments.operands[0]);
  if (const study::Subject* subject = study::find_subject(name, arguments.has("long"))) return *subject;
  if (study::find_subject(name) != nullptr) throw Error("--long is for BASIC's functions");
  throw Error(fmt::format("'{}' cannot be swept\nInstructions: {}\nFunctions: {}",
                          study::abridged(arguments.operands[0], 40), study::subject_names(true),
                          study::subject_names(false)));
}

std::array<study::Bits, 2> read_sweep_range(std::string_view text, const study::NumberType& type) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) throw study::TextError(text.size(), "a range is LOW:HIGH");
  const study::Bits low = type.read(text.substr(0, colon));
  try {
    return {low, type.read(text.substr(colon + 1))};
  } catch (const study::TextError& error) {
    throw study::TextError(colon + 1 + error.position(), error.what());
  }
}

study::Plan sweep_plan(const Arguments& arguments) {
  study::Plan plan{&sweep_subject(arguments)};
  const study::NumberType& type = *plan.subject->operand_type;
  if (const auto range = arguments.value("range"))
    plan.range = study::read_or_point(*range, [&](std::string_view text) { return read_sweep_range(text, type); });
  if (const auto second = arguments.value("with"))
    plan.second = study::read_or_point(*second, [&](std::string_view text) { return type.read(text); });
  if (arguments.has("edges")) plan.choice = study::Choice::edges;
  plan.count = arguments.number("count", 1, study::Plan::most_cases).value_or(plan.count);
  plan.seed = arguments.number("seed").value_or(plan.seed);
  if (arguments.has("all")) {
    for (const std::string_view other : {"edges", "count", "seed"})
      if (arguments.has(other)) throw Error(fmt::format("--all does not go with --{}", other));
    plan.choice = study::Choice::all;
    plan.count = plan.count_of_all();
  }
  plan.axis = plan.natural_axis();
  if (const auto name = arguments.value("by")) {
    const auto* const axis = std::ranges::find(study::axis_names, *name);
    if (axis == study::axis_names.end()) throw arguments.bad_value("by", "exponent, value or distance");
    plan.axis = study::Axis(axis - study::axis_names.begin());
  }
  return plan;
}

/// Where a sweep's findings go. It checks its options at once, since a sweep may take hours.
class SweepOutput {
 public:
  SweepOutput(const Arguments& arguments, std::vector<std::string> inputs)
      : output_(arguments.value("output")), plot_(arguments.value("plot")), title_(arguments.value("title")) {
    const std::string format = arguments.value("format").value_or(arguments.has("shard") ? "json" : "table");
    if (format != "table" && format != "csv" && format != "json")
      throw arguments.bad_value("format", "table, csv or json");
    report_ = format == "table" ? study::table_report : (format == "csv" ? study::csv_report : study::json_report);
    OutputGuard guard(std::move(inputs), arguments.has("replace"));
    if (output_) guard.claim(*output_);
    if (title_ && !plot_) throw Error("--title needs --plot");
    if (!plot_) return;
    const auto picture = study::picture_format(*plot_);
    if (!picture) throw arguments.bad_value("plot", "a name that ends in .svg or .png");
    picture_ = *picture;
    guard.claim(*plot_);
  }

  void write(const study::SweepResult& result) const {
    const std::string report = report_(result);
    try {
      if (output_) write_file(*output_, report);
    } catch (const Error& error) {
      write_output(report);
      throw Error(fmt::format("{}; the findings went to standard output", error.what()));
    }
    if (!output_) write_output(report);
    if (!plot_) return;
    const std::string script = study::plot_script(result, picture_, title_.value_or(result.plan.text()));
    write_file(*plot_, study::run_plotter(script));
  }

 private:
  std::optional<std::string> output_, plot_, title_;
  std::string (*report_)(const study::SweepResult&);
  study::PictureFormat picture_ = study::PictureFormat::svg;
};

/// One line on a terminal, which is rewritten; elsewhere a line now and then.
class SweepProgress {
 public:
  SweepProgress() = default;
  SweepProgress(const SweepProgress&) = delete;
  SweepProgress& operator=(const SweepProgress&) = delete;
  ~SweepProgress() {
    if (on_terminal_ && seconds_ > 0) write_errors("\r\033[K");
  }

  void show(std::uint64_t done, std::uint64_t of) {
    constexpr int seconds_between_lines = 10;
    ++seconds_;
    if (done == 0 || (!on_terminal_ && seconds_ % seconds_between_lines != 2)) return;
    const double share = double(done) / double(of);
    write_errors(fmt::format("{}{:.1f}% of {} cases, about {:.0f} s to go{}", on_terminal_ ? "\r" : "", 100 * share,
                             study::with_commas(of), seconds_ / share - seconds_, on_terminal_ ? "\033[K" : "\n"));
  }

 private:
  bool on_terminal_ = ::isatty(STDERR_FILENO) != 0;
  int seconds_ = 0;
};

study::SweepResult run_sweep(const Arguments& arguments) {
  constexpr int most_threads = 1024;
  const std::optional<study::Shard> shard = study::Shard::named(arguments.value("shard").value_or("1/1"));
  if (!shard) throw arguments.bad_value("shard", "I/N, with I from 1 to N and N at most a million");
  const EngineKind kind = engine_kind(arguments);

  SweepProgress progress;
  study::SweepSettings settings{
      *shard, unsigned(arguments.number("threads", 1, most_threads).value_or(study::core_count())), kind};
  if (!arguments.has("quiet"))
    settings.progress = [&](std::uint64_t done, std::uint64_t of) { progress.show(done, of); };
  return study::sweep(sweep_plan(arguments), settings);
}

Status study_sweep(const Arguments& arguments) {
  const SweepOutput output(arguments, {});
  output.write(run_sweep(arguments));
  return Status::success;
}

Status study_merge(const Arguments& arguments) {
  constexpr std::size_t largest_shard = 4 << 20;
  const SweepOutput output(arguments, arguments.operands);
  study::ShardMerger merger;
  for (const std::string& path : arguments.operands)
    merger.add(study::read_json_report(read_file(path, largest_shard), path), path);
  output.write(merger.whole());
  return Status::success;
}

std::vector<Option> with_report_options(std::vector<Option> options) {
  options.insert(options.end(), {{"format", "NAME", "table, csv or json."},
                                 {"output", "FILE", "Write the findings here.", 'o'},
                                 {"plot", "FILE", "Plot errors and clocks with gnuplot, as .svg or .png."},
                                 {"title", "TEXT", "The plot's title."},
                                 replace_option});
  return options;
}

}  // namespace

Commands study_sweep_commands() {
  return {{.name = "study sweep",
           .operands = "SUBJECT",
           .summary = "Measure the errors and clocks of an instruction or a BASIC function.",
           .details = "SUBJECT is FADD, FSUB, FMPY, FDIV, EADD, ESUB, EMPY, EDIV, FLT, DFLT, FIXR or FIXT; or INT, "
                      "CEI, SQR, EXP, LOG, SIN, COS, TAN, ATN, SNH, CSH, TNH, PIX, MOD or POWER. The operands are "
                      "random unless --edges or --all is given.",
           .example = "hp3k study sweep FADD --edges\n"
                      "hp3k study sweep SIN --long --range 0:6.3 --plot sin.svg\n"
                      "hp3k study sweep SQR --all --shard 3/64 -o 3.json",
           .options = with_report_options({{"long", "", "Take the function's LONG form."},
                                           {"count", "N", "The number of cases; 100000 by default."},
                                           {"seed", "N", "Chooses the cases; 1 by default."},
                                           {"edges", "", "Sparse and dense fractions, and extreme exponents."},
                                           {"all", "", "Every operand of the range, or of the type."},
                                           {"range", "LOW:HIGH", "Keep the operands within these ends."},
                                           {"with", "VALUE", "Fix the second operand."},
                                           {"by", "AXIS", "Group the cases by exponent, value or distance."},
                                           {"shard", "I/N", "Do the Ith of N parts, and write JSON for study merge."},
                                           {"threads", "N", "One for each core by default."},
                                           {"engine", "NAME", "fast (the default) or micro."},
                                           {"quiet", "", "Show no progress."}}),
           .run = study_sweep},
          {.name = "study merge",
           .operands = "SHARD.json...",
           .summary = "Join the shards of a sweep, and report the whole.",
           .details = "Every shard must be given, and once. The JSON of a whole sweep counts as its only shard.",
           .example = "hp3k study merge shards/*.json --plot sqr.png",
           .options = with_report_options({}),
           .run = study_merge}};
}

}  // namespace hp3k::cli
