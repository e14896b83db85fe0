#include "frontend/cli/jobs.h"

#include <fmt/core.h>

#include <utility>

#include "frontend/cli/machine_options.h"
#include "frontend/console/drives.h"
#include "frontend/host/tape_loading.h"
#include "frontend/host/transfer.h"
#include "tapes/conversion.h"
#include "tapes/library/library.h"

namespace hp3k::cli {
namespace {

void add_program(runtime::Job& job, const std::string& path) {
  LoadedProgram program = load_program(path);
  for (const std::string& remark : program.text.notes) note(remark);
  job.program = std::move(program.text.lines);
  job.name = program.name;
}

}  // namespace

runtime::Job batch_job(const Arguments& arguments, const std::string& program_path) {
  runtime::Job job = new_job(arguments, runtime::Job::Mode::batch);
  add_program(job, program_path);
  return job;
}

runtime::Job job_from_tape(const Arguments& arguments, console::Setup& setup) {
  const std::string& path = arguments.operands.front();
  const LoadedTape tape = load_tape(path);
  const StoredFile& file = file_on_tape(tape, arguments.operands.back());
  if (file.is_damaged()) throw Error(fmt::format("{}: {} cannot be run, since it is not whole", path, file.name));
  if (file.code == file_code::basic_data)
    throw Error(fmt::format("{}: {} is {}, not a program", path, file.name, kind_of(file)));
  setup.reels.insert(setup.reels.begin(), {path, console::tape_for_basic(path, without_damage(tape.image))});
  runtime::Job job = new_job(arguments, runtime::Job::Mode::batch);
  job.commands = {"RESTORE;UNIT=1"};
  job.name = file.name;
  return job;
}

runtime::Job session_job(const Arguments& arguments) {
  runtime::Job job = new_job(arguments, runtime::Job::Mode::session);
  job.library = library_tape();
  if (!arguments.operands.empty()) add_program(job, arguments.operands.front());
  return job;
}

RestoreReport::RestoreReport(const std::vector<std::string>& lines) {
  for (const std::string& line : lines) {
    const std::string name = line.substr(0, line.find(' '));
    if (line == name + " RESTORED") {
      restored.push_back(name);
    } else if (line.starts_with(name + " KEPT:")) {
      kept.push_back(name);
    } else {
      other_lines.push_back(line);
    }
  }
}

}  // namespace hp3k::cli
