#include "frontend/cli/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "frontend/cli/help.h"
#include "frontend/host/streams.h"

namespace hp3k::cli {
namespace {

/// Whether the word comes before any `--`, where it would be an operand.
bool has_word(const std::vector<std::string>& words, std::string_view word) {
  return std::ranges::find(words, word) < std::ranges::find(words, "--");
}

Status show(const std::string& text) {
  write_output(text);
  return Status::success;
}

Commands members_of(const Commands& commands, const std::string& group) {
  Commands members;
  std::ranges::copy_if(commands, std::back_inserter(members),
                       [&](const Command& command) { return command.name.starts_with(group + ' '); });
  return members;
}

Error unknown_command(const std::string& name) {
  const bool is_file = name.find_first_of("./") != std::string::npos && name.find(' ') == std::string::npos;
  return Error(
      fmt::format("unknown command '{}'\n{}", name,
                  is_file ? fmt::format("To run that file: hp3k run {}", name) : "'hp3k --help' lists the commands."));
}

}  // namespace

Commands all_commands() {
  const std::vector<Commands> families = {
      // clang-format off
      console_commands(),
      run_commands(),
      boot_commands(),
      tape_commands(),
      disc_commands(),
      spl_commands(),
      debug_commands(),
      step_commands(),
      study_commands(),
      study_sweep_commands(),
      study_model_commands(),
      // clang-format on
  };
  Commands all;
  for (const Commands& family : families) all.insert(all.end(), family.begin(), family.end());
  return all;
}

Status dispatch(const Commands& commands, std::vector<std::string> words) {
  if (has_word(words, "--version")) return show("hp3k " HP3K_VERSION "\n");
  if (!words.empty() && words.front() == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const bool wants_help = has_word(words, "--help") || has_word(words, "-h");
  const auto take_name = [&]() -> std::string {
    if (words.empty() || words.front().starts_with('-')) return "";
    std::string word = words.front();
    words.erase(words.begin());
    return word;
  };

  std::string name = take_name();
  if (name.empty() && wants_help) return show(overview(commands));
  if (name.empty()) name = "console";
  if (const Commands members = members_of(commands, name); !members.empty()) {
    const std::string member = take_name();
    if (member.empty() && wants_help) return show(overview(members, name));
    if (member.empty()) throw Error(fmt::format("'{}' needs a second word\n{}", name, overview(members, name)));
    name += ' ' + member;
  }

  const auto command = std::ranges::find(commands, name, &Command::name);
  if (command == commands.end()) throw unknown_command(name);
  return wants_help ? show(command_help(*command)) : command->run(parse_arguments(*command, words));
}

}  // namespace hp3k::cli
