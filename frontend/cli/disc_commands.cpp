#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "basic_rt/system.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/jobs.h"
#include "frontend/cli/machine_options.h"
#include "frontend/console/errand.h"
#include "frontend/host/files.h"
#include "frontend/host/transfer.h"

#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "frontend/machine/reel.h"
#include "tapes/library/library.h"

// The file system is the executive's alone. Each command here cold-loads it, and moves files on a STORE tape.
namespace hp3k::cli {
namespace {

struct DiscRequest {
  std::string disc;
  bool is_own;  ///< It is the console's disc.
  std::vector<std::string> words;
};

DiscRequest disc_request(const Arguments& arguments) {
  std::vector<std::string> words = arguments.operands;
  if (const std::optional<std::string> disc = arguments.value("disc")) {
    if (disc->empty()) throw arguments.bad_value("disc", "a file's name");
    return {*disc, false, words};
  }
  if (words.empty() || !upper_case(words.front()).ends_with(".DISC")) return {own_disc(), true, words};
  return {words.front(), false, {words.begin() + 1, words.end()}};
}

/// A ":" command with these names as its file set.
std::string command_for(std::string_view verb, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    const auto is_allowed = [](char c) { return c == '@' || is_name_character(c); };
    if (name.empty() || name.size() > file_name_size || !std::ranges::all_of(upper_case(name), is_allowed)) {
      throw Error(
          fmt::format("'{}' is no name on the machine, which has up to 8 letters and digits, with @ for any; "
                      "if it is the disc, put --disc before it",
                      name));
    }
  }
  std::string command = fmt::format("{} {}", verb, fmt::join(names, ","));
  if (command.size() > runtime::longest_job_line) throw Error("too many names; @ stands for any characters");
  return command;
}

/// Gives what the job printed. If it was refused, that is the error.
std::vector<std::string> visit_disc(console::Setup setup, runtime::Job job) {
  job.mode = runtime::Job::Mode::commands;

  setup.boot_tape = runtime::make_tape(job);
  console::Session session(setup);

  std::vector<std::string> lines = console::run_errand(session);
  if (status_of_halt(session) != Status::success)
    throw Error(fmt::format("{}: {}", setup.disc, fmt::join(lines, "\n")));
  return lines;
}

std::vector<std::string> read_disc(const DiscRequest& request, std::string_view verb,
                                   const std::shared_ptr<Reel>& reel = nullptr) {
  const std::string command = command_for(verb, request.words);
  if (request.is_own && !file_exists(request.disc))
    throw Error(fmt::format("{}: you have no disc yet; 'hp3k console' makes it", request.disc));
  return visit_disc({.callers_reel = reel, .disc = request.disc, .disc_is_only_read = true},
                    {.date = machine_date({}), .commands = {command}});
}

Status list_disc(const Arguments& arguments) {
  for (const std::string& line : read_disc(disc_request(arguments), "LISTF")) write_output(line + '\n');
  return Status::success;
}

Status get_from_disc(const Arguments& arguments) {
  const DiscRequest request = disc_request(arguments);
  const auto reel = std::make_shared<Reel>(TapeImage(), Reel::Ring::in);
  read_disc(request, "STORE", reel);
  const bool complete = export_files(read_store_tape(reel->image()).files, request.disc,
                                     arguments.value("output").value_or("."), arguments.has("replace"));
  return complete ? Status::success : Status::bad_input;
}

Status put_on_disc(const Arguments& arguments) {
  const DiscRequest request = disc_request(arguments);
  if (request.words.empty()) throw Error("FILE is missing: name the files to put on " + request.disc);
  OutputGuard(request.words, false).claim_disc(request.disc);
  const auto reel = std::make_shared<Reel>(tape_of_files(request.words));
  runtime::Job job{.date = machine_date({}), .commands = {arguments.has("replace") ? "RESTORE;REPLACE" : "RESTORE"}};
  if (request.is_own) job.library = library_tape();
  const RestoreReport report(visit_disc({.callers_reel = reel, .disc = request.disc}, job));
  for (const std::string& name : report.restored) write_output(name + '\n');
  for (const std::string& name : report.kept)
    note(fmt::format("{}: {} already exists, and was kept; --replace would overwrite it", request.disc, name));
  for (const std::string& line : report.other_lines) note(fmt::format("{}: {}", request.disc, line));
  return Status::success;
}

}  // namespace

Commands disc_commands() {
  constexpr Option disc = {"disc", "D.disc",
                           "The disc, whatever its name. Without one, the disc is that of 'hp3k console'."};
  constexpr Option replace = {"replace", "", "Overwrite the files that exist. Otherwise they are kept."};
  return {
      {.name = "disc list",
       .operands = "[D.disc] [NAME...]",
       .summary = "Show the files on a disc.",
       .details = "In a name, @ stands for any characters.",
       .example = "hp3k disc list work.disc",
       .options = {disc},
       .run = list_disc},
      {.name = "disc get",
       .operands = "[D.disc] [NAME...]",
       .summary = "Copy the named files of a disc, or all, into a folder as text.",
       .details = "Programs become NAME.bas, BASIC's data files NAME.dat, and other text NAME.txt. In a name, @ stands "
                  "for any characters.",
       .example = "hp3k disc get work.disc HELLO -o programs",
       .options = {{"output", "DIR", "The folder, made if absent. The default is the current one.", 'o'},
                   replace,
                   disc},
       .run = get_from_disc},
      {.name = "disc put",
       .operands = "[D.disc] [FILE...]",
       .summary = "Copy programs and other text files to a disc, which is made if absent.",
       .details = "On the disc a file has the first 8 letters and digits of its name. Those names are printed.",
       .example = "hp3k disc put work.disc hello.bas",
       .options = {replace, disc},
       .run = put_on_disc},
  };
}

}  // namespace hp3k::cli
