#include <regex>
#include <sstream>

#include "frontend/host/files.h"
#include "tests/frontend/cli/command_test.h"

namespace hp3k::test {
namespace {

struct Example {
  std::string command, output;
};

/// From the blocks marked "console": each line after "$ ", and what it prints.
std::vector<Example> examples_of(const std::string& page) {
  std::istringstream lines(page);
  std::vector<Example> examples;
  bool is_inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      is_inside = line == "```console";
    } else if (is_inside && line.starts_with("$ ")) {
      examples.push_back({line.substr(2)});
    } else if (is_inside) {
      examples.back().output += line + '\n';
    }
  }
  return examples;
}

std::string without_trailing_blanks(const std::string& text) {
  std::istringstream lines(text);
  std::string result;
  for (std::string line; std::getline(lines, line);) result += line.substr(0, line.find_last_not_of(" \r") + 1) + '\n';
  return result;
}

std::string read_page(const std::string& name) { return read_file(HP3K_SOURCE_DIR "/" + name); }

/// From the first `opening` up to the next `closing`, without either.
std::string between(const std::string& text, const std::string& opening, const std::string& closing) {
  const std::size_t at = text.find(opening);
  if (at == std::string::npos) return "";
  const std::size_t begin = at + opening.size();
  return text.substr(begin, text.find(closing, begin) - begin);
}

std::string replaced(const std::string& text, const char* pattern, const char* replacement) {
  return std::regex_replace(text, std::regex(pattern), replacement);
}

class Manual : public CommandTest, public testing::WithParamInterface<const char*> {
 protected:
  Manual() { folder.write("hello.spl", between(read_page("docs/spl.md"), "```spl\n", "```")); }
};

/// An example that shows no output need only succeed, and one that ends in "..." shows the beginning.
TEST_P(Manual, ShowsWhatItsCommandsPrint) {
  const std::string page = read_page(GetParam()), more = "...\n";
  shell("ln -s \"${0%/*}\" build; ln -s '" HP3K_SOURCE_DIR "/tapes' tapes");
  const bool has_plotter = shell("command -v gnuplot").status == 0;

  const std::vector<Example> examples = examples_of(page);
  EXPECT_FALSE(examples.empty());
  for (const auto& [command, output] : examples) {
    if (!has_plotter && command.find("--plot") != std::string::npos) continue;
    const ProcessResult result = shell("exec 2>&1\n" + command);
    const std::string printed = without_trailing_blanks(result.output);
    if (output.empty())
      EXPECT_EQ(result.status, 0) << command << '\n' << printed;
    else if (output.ends_with(more))
      EXPECT_THAT(printed, StartsWith(output.substr(0, output.size() - more.size())));
    else
      EXPECT_EQ(printed, output) << command;
  }
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual,
                         testing::Values("README.md", "docs/commands.md", "docs/programs.md", "docs/floating-point.md",
                                         "docs/models.md", "docs/spl.md"));

TEST_F(Manual, TheDebuggingSessionDiffersOnlyInClocksAndAddresses) {
  std::istringstream lines(between(read_page("docs/debugger.md"), "$ hp3k debug hello.spl\n", "```"));
  const std::string prompt = "(hp3k) ";
  std::string commands, answers;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(prompt))
      commands += line.substr(prompt.size()) + '\n';
    else
      answers += line + '\n';
  }
  const char* const long_numbers = "[0-9]{5,}|:[0-9]+ +";
  EXPECT_EQ(replaced(output_of({"debug", "hello.spl"}, commands), long_numbers, "#"),
            replaced(answers, long_numbers, "#"));
}

TEST_F(Manual, TheTracesInTheProseRun) {
  const std::string page = read_page("docs/floating-point.md");
  const std::regex example("`(hp3k study )?(trace [^`]+)`");
  const std::vector<std::string> traces(std::sregex_token_iterator(page.begin(), page.end(), example, 2), {});
  EXPECT_FALSE(traces.empty());
  for (const std::string& trace : traces) EXPECT_EQ(shell("hp3k study " + trace).status, 0) << trace;
}

TEST_F(Manual, TheParallelSweepRunsOnANarrowRange) {
  if (shell("command -v parallel").status != 0) GTEST_SKIP() << "install the package parallel";
  std::string script = between(read_page("docs/floating-point.md"), "With GNU Parallel:\n\n", "\n\n");
  script = replaced(replaced(script, "--all", "--all --range 1:1.03125"), "64", "4");
  const ProcessResult result = shell("set -e\n" + script);
  EXPECT_EQ(result.status, 0) << result.errors;
  EXPECT_THAT(result.output, HasSubstr("131,073 of 131,073 results"));  // 2^22 / 32, and the upper end
}

}  // namespace
}  // namespace hp3k::test
