#include "frontend/cli/spl_command.h"

#include "basic_rt/own_programs/own_programs.h"
#include "basic_rt/system.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/machine_options.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"

namespace hp3k::cli {
namespace {

constexpr std::size_t largest_spl_file = std::size_t{4} << 20;

Status compile_to_tape(const Arguments& arguments) {
  const CompiledProgram program = compile_operand(arguments);
  const std::optional<std::string> tape = arguments.value("output"), listing = arguments.value("listing");
  OutputGuard guard(program.files_read, arguments.has("replace"));
  if (tape) guard.claim(*tape);
  if (listing && *listing != "-") guard.claim(*listing);
  if (tape) write_file(*tape, program.tape.bytes());
  if (!listing) return Status::success;
  const std::string text = spl::listing(program.image, !arguments.has("system"));
  if (*listing == "-")
    write_output(text);
  else
    write_file(*listing, text);
  return Status::success;
}

}  // namespace

CompiledProgram compile_operand(const Arguments& arguments) {
  const runtime::Job job = new_job(arguments, runtime::Job::Mode::batch);
  CompiledProgram compiled;
  const auto read = [&](const std::string& path) {
    compiled.files_read.push_back(path);
    return read_file(path, largest_spl_file);
  };
  const std::string& path = arguments.operands.front();
  runtime::OwnProgram program{{path, read(path)}, arguments.has("system")};
  program.reader = [&](const std::string& name) {
    return file_exists(name) ? std::optional(read(name)) : std::nullopt;
  };
  for (const auto& [name, folder] : arguments.options)
    if (name == "include") program.include_folders.push_back(folder);
  try {
    compiled.image = runtime::compile_own(program);
    compiled.tape = program.is_system ? cold_load_tape(compiled.image) : runtime::make_tape(job, compiled.image);
  } catch (const spl::CompileError& error) {
    throw Error(error.what(), Status::program_error);
  }
  return compiled;
}

Commands spl_commands() {
  return {{.name = "spl",
           .operands = "PROG.spl",
           .summary = "Compile an SPL program to a bootable tape.",
           .details = "The program runs under the executive, and '$INCLUDE console.spl' gives it procedures for the "
                      "terminal. With no output it is only checked.",
           .example = "hp3k spl hello.spl -o hello.tap\nhp3k boot hello.tap",
           .options = {{"output", "T.tap", "The tape to write.", 'o'},
                       {"listing", "FILE", "Write the program's code under its lines. - is standard output."},
                       replace_option,
                       system_option,
                       include_option,
                       date_option},
           .run = compile_to_tape}};
}

}  // namespace hp3k::cli
