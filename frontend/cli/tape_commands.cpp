#include <fmt/core.h>

#include <algorithm>

#include "basic_rt/system.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/jobs.h"
#include "frontend/cli/machine_options.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "frontend/host/tape_loading.h"
#include "frontend/host/transfer.h"
#include "tapes/tape_report.h"

namespace hp3k::cli {
namespace {

constexpr Option tape_output = {"output", "T.tap", "The tape to write.", 'o', true};

Status write_boot_tape(const Arguments& arguments, const runtime::Job& job) {
  const std::string path = arguments.value("output").value_or("");
  OutputGuard(arguments.operands, arguments.has("replace")).check(path);
  write_file(path, runtime::make_tape(job).bytes());
  return Status::success;
}

Status write_job_tape(const Arguments& arguments) {
  return write_boot_tape(arguments, batch_job(arguments, arguments.operands.front()));
}

Status write_system_tape(const Arguments& arguments) { return write_boot_tape(arguments, session_job(arguments)); }

Status create_tape(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  const std::vector<std::string> inputs(arguments.operands.begin() + 1, arguments.operands.end());
  const TapeImage image = tape_of_files(inputs);
  // A forgotten tape name would otherwise put the tape in place of the first program.
  if (arguments.has("replace")) {
    OutputGuard(inputs, true).check(path);
    write_file(path, image.bytes());
  } else if (!write_new_file(path, image.bytes())) {
    throw Error(fmt::format("{}: already exists, and was kept; --replace would overwrite it", path));
  }
  write_output(describe_tape(image));
  return Status::success;
}

Status list_tape(const Arguments& arguments) {
  const LoadedTape tape = load_tape(arguments.operands.front());
  write_output(describe_tape(tape.image));
  // A list of records includes those of the old data, and would puzzle without a word on where that begins.
  const auto old_data = std::ranges::find_if(tape.flaws, &TapeFlaw::is_old_data);
  if (!tape.store && old_data != tape.flaws.end()) note(fmt::format("{}: {}", tape.path, old_data->message));
  return tape.cut_position() ? Status::bad_input : Status::success;
}

Status extract_tape(const Arguments& arguments) {
  const LoadedTape tape = load_tape(arguments.operands.front());
  const StoreTape& store = stored_files(tape);
  const bool wants_all = arguments.operands.size() == 1;
  std::vector<StoredFile> files = wants_all ? store.files : std::vector<StoredFile>();
  for (auto name = arguments.operands.begin() + 1; name != arguments.operands.end(); ++name)
    files.push_back(file_on_tape(tape, *name));
  const bool exported =
      export_files(files, tape.path, arguments.value("output").value_or("."), arguments.has("replace"));
  return exported && (!wants_all || store.missing.empty()) ? Status::success : Status::bad_input;
}

}  // namespace

Commands tape_commands() {
  return {
      {.name = "tape job",
       .operands = "PROG.bas",
       .summary = "Write a tape that cold-loads, runs a program and halts.",
       .details = "It is the tape that 'hp3k run' boots. It needs only the console, and ends in HALT 0 for success.",
       .example = "hp3k tape job hello.bas -o hello.tap",
       .options = {tape_output, replace_option, date_option},
       .run = write_job_tape},
      {.name = "tape system",
       .summary = "Write the tape that cold-loads to BASIC's prompt.",
       .example = "hp3k tape system -o system.tap",
       .options = {tape_output, replace_option, date_option},
       .run = write_system_tape},
      {.name = "tape create",
       .operands = "T.tap FILE...",
       .summary = "Put programs and other text files on a new STORE tape.",
       .details = "On the tape a file has the first 8 letters and digits of its name. The tape's list is printed.",
       .example = "hp3k tape create games.tap hello.bas words.txt",
       .options = {{"replace", "", "Overwrite the tape if it exists."}},
       .run = create_tape},
      {.name = "tape list",
       .operands = "T.tap",
       .summary = "Show the files on a STORE tape, or the records on any other.",
       .example = "hp3k tape list games.tap",
       .run = list_tape},
      {.name = "tape extract",
       .operands = "T.tap [NAME...]",
       .summary = "Copy the files of a STORE tape into a folder, as text.",
       .details = "Programs become NAME.bas, also those saved by HP's own interpreter. BASIC's data files become "
                  "NAME.dat, and other text NAME.txt. A binary file becomes NAME.bin, as it is.",
       .example = "hp3k tape extract games.tap -o games",
       .options = {{"output", "DIR", "The folder, made if absent. The default is the current one.", 'o'},
                   {"replace", "", "Overwrite the files that exist. Otherwise they are kept."}},
       .run = extract_tape},
  };
}

}  // namespace hp3k::cli
