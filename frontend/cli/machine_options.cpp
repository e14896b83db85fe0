#include "frontend/cli/machine_options.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <ctime>
#include <random>

#include "frontend/console/drives.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/signals.h"
#include "frontend/host/streams.h"
#include "frontend/host/tape_loading.h"
#include "frontend/machine/halt_reason.h"

namespace hp3k::cli {
namespace {

constexpr double slowest_speed = 1e-7, fastest_speed = 1e6;
constexpr int first_year = 1901, last_year = 2099;

console::Speed speed_of(const Arguments& arguments) {
  const std::string text = arguments.value("speed").value_or("max");
  if (text == "max") return std::nullopt;
  if (text == "real") return 1;
  double factor = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, factor).ptr == end && factor >= slowest_speed && factor <= fastest_speed)
    return factor;
  throw arguments.bad_value("speed", "max, real or a factor from 0.0000001 to 1000000");
}

runtime::DateTime local_time() {
  timespec now{};
  std::timespec_get(&now, TIME_UTC);
  std::tm local{};
  ::localtime_r(&now.tv_sec, &local);
  return {local.tm_year + 1900,
          local.tm_mon + 1,
          local.tm_mday,
          local.tm_hour,
          local.tm_min,
          std::min(local.tm_sec, 59),
          int(now.tv_nsec / 1'000'000)};
}

std::optional<runtime::DateTime> parse_date(std::string text) {
  const std::string_view form = "0000-00-00T00:00:00";
  if (text.size() == form.find('T') || text.size() == form.rfind(':')) text += form.substr(text.size());
  const auto fits = [](char given, char wanted) {
    return wanted == '0' ? given >= '0' && given <= '9' : given == wanted;
  };
  if (!std::ranges::equal(text, form, fits)) return std::nullopt;
  const auto number_at = [&](std::size_t place) { return std::stoi(text.substr(place)); };
  const runtime::DateTime date{number_at(0), number_at(5), number_at(8), number_at(11), number_at(14), number_at(17)};
  const bool is_real = (std::chrono::year(date.year) / date.month / date.day).ok() && date.hour < 24 &&
                       date.minute < 60 && date.second < 60;
  if (!is_real || date.year < first_year || date.year > last_year) return std::nullopt;
  return date;
}

void check_outputs(const Arguments& arguments, const std::string& default_disc) {
  std::vector<std::string> inputs = {"/dev/stdin"};
  if (!arguments.operands.empty()) inputs.push_back(arguments.operands.front());
  for (const auto& [name, path] : arguments.options)
    if (name == "tape") inputs.push_back(path);
  OutputGuard guard(inputs, arguments.has("replace"));
  const std::string disc = arguments.value("disc").value_or(default_disc);
  if (!disc.empty()) guard.claim_disc(disc);
  for (const auto& [name, path] : arguments.options) {
    if (name != "new-tape" && name != "disc" && name != "printer" && name != "log") continue;
    if (path.empty()) throw arguments.bad_value(name, "a file's name");
    if (name == "new-tape" && file_exists(path) && !arguments.has("replace"))
      throw Error(fmt::format("{}: already exists, and was kept; --new-tape needs a new name, or --replace", path));
    if (name != "disc") guard.claim(path);
  }
}

std::vector<console::ReelSetup> reels_of(const Arguments& arguments, bool any_software) {
  std::vector<console::ReelSetup> reels;
  for (const auto& [name, path] : arguments.options) {
    if (name == "tape") {
      TapeImage image = load_tape(path).image;
      reels.push_back({path, any_software ? std::move(image) : console::tape_for_basic(path, image)});
    }
    if (name == "new-tape") reels.push_back({.path = path, .replaces_file = file_exists(path)});
  }
  return reels;
}

}  // namespace

std::string own_disc() { return data_folder() + "/hp3k.disc"; }

Status attempt(const std::function<Status()>& work) {
  try {
    return work();
  } catch (const Error& error) {
    if (!stop_requested()) note(error.what());
    return error.status();
  }
}

std::vector<Option> with_machine_options(std::vector<Option> own) {
  own.insert(own.end(),
             {
                 {"tape", "T.tap", "Mount a tape, read-only. Tapes take units 1 to 3 in order.", 0, false, true},
                 {"new-tape", "T.tap", "Mount a blank tape, kept in this new file.", 0, false, true},
                 {"disc", "D.disc", "The disc, made if absent."},
                 {"printer", "FILE", "Where the printer's paper goes, as text."},
                 {"log", "FILE", "Keep a transcript of the console."},
                 replace_option,
                 {"speed", "SPEED", "max (the default), real, or a multiple of the real machine's speed."},
                 date_option,
                 {"max-clocks", "N", "Give up after N clocks of 175 ns."},
                 {"stats", "", "End standard error with the counts of instructions and clocks."},
                 engine_option,
                 microcode_option,
             });
  return own;
}

EngineKind engine_kind(const Arguments& arguments) {
  if (arguments.has("microcode") && arguments.value("engine") == "fast")
    throw Error("--microcode needs the micro engine: fast is translated from the standard microcode during the build");
  const std::string name = arguments.value("engine").value_or("fast");
  for (const EngineKind kind : all_engines)
    if (name == name_of(kind)) return kind;
  throw arguments.bad_value("engine", "fast or micro");
}

runtime::DateTime machine_date(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.value("date");
  if (!text) return local_time();
  if (const std::optional<runtime::DateTime> date = parse_date(*text)) return *date;
  throw arguments.bad_value("date",
                            fmt::format("a date from {} to {}, as YYYY-MM-DD[THH:MM[:SS]]", first_year, last_year));
}

runtime::Job new_job(const Arguments& arguments, runtime::Job::Mode mode) {
  return {.mode = mode, .date = machine_date(arguments), .salt = arguments.has("date") ? 0 : std::random_device()()};
}

console::Setup machine_setup(const Arguments& arguments, bool any_software, const std::string& default_disc) {
  console::Setup setup;
  setup.any_software = any_software;
  setup.engine = engine_kind(arguments);
  setup.microcode = arguments.value("microcode").value_or("");
  setup.speed = speed_of(arguments);
  setup.max_clocks = std::min(Clocks(arguments.number("max-clocks").value_or(never.count())), never);
  check_outputs(arguments, default_disc);
  setup.reels = reels_of(arguments, any_software);
  setup.disc = arguments.value("disc").value_or(default_disc);
  setup.printer = arguments.value("printer").value_or("");
  setup.log = arguments.value("log").value_or("");
  return setup;
}

Status run_session(const Arguments& arguments, const console::Setup& setup,
                   const std::function<Status(console::Session&)>& front_end) {
  console::Session session(setup);
  put_off_stop_signals();
  const Status status = attempt([&] { return front_end(session); });
  const Status closing = attempt([&] {
    session.finish();
    return Status::success;
  });
  if (arguments.has("stats")) {
    const Processor& processor = session.machine().processor();
    write_errors(fmt::format("instructions={} clocks={}\n", processor.instructions, processor.clock.count()));
  }
  return std::max(status, closing);
}

Error clocks_ran_out(console::Session& session) {
  return Error(fmt::format("--max-clocks ran out: stopped after {} clocks", session.machine().now().count()),
               Status::machine_failed);
}

Status status_of_halt(console::Session& session) {
  const Processor& processor = session.machine().processor();
  if (processor.state == RunState::halted) {
    switch (runtime::Halt(processor.halt_code)) {
      case runtime::Halt::success: return Status::success;
      case runtime::Halt::program_error: return Status::program_error;
      case runtime::Halt::refused: return Status::bad_input;
      case runtime::Halt::fault: break;
    }
  }
  throw Error("the machine failed: " + halt_reason(processor), Status::machine_failed);
}

}  // namespace hp3k::cli
