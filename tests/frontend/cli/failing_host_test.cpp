#include <fcntl.h>

#include <fmt/core.h>
#include <unistd.h>
#include <array>

#include <csignal>

#include "frontend/host/descriptor.h"
#include "tests/frontend/cli/command_test.h"
#include "tests/support/pseudo_terminal.h"

namespace hp3k::test {
namespace {

using FailingHost = CommandTest;

constexpr std::string_view chatter = "10 PRINT \"MORE\"\n20 GOTO 10\n";

TEST_F(FailingHost, AFullOutputIsReported) {
  output_of({"disc", "put", "d.disc", "hello.bas"});
  program("10 FILES LP\n20 PRINT #1;\"PAPER\"\n");
  for (const std::string command :
       {"run hello.bas >/dev/full", "--help >/dev/full", "disc list d.disc >/dev/full", "console >/dev/full",
        "run hello.bas --log /dev/full", "run p.bas --printer /dev/full", "tape system -o /dev/full",
        R"(step >/dev/full <<<'{"name":"NOP","initial":{}}')"}) {
    const ProcessResult result = shell("hp3k " + command);
    EXPECT_EQ(result.status, 2) << command;
    EXPECT_THAT(result.errors, HasSubstr("cannot write: No space left on device")) << command;
  }
}

TEST_F(FailingHost, AFileThatCannotGrowLeavesTheOldOneAndNoPart) {
  folder.write("t.tap", "older");
  const ProcessResult result = shell("ulimit -f 8; hp3k tape system -o t.tap");
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("t.tap: cannot write: File too large"));
  EXPECT_EQ(folder.read("t.tap"), "older");
  EXPECT_THAT(folder.files(), ElementsAre("hello.bas", "t.tap"));
}

TEST_F(FailingHost, ADiscThatCannotGrowKeepsItsFiles) {
  output_of({"disc", "put", "d.disc", "hello.bas"});
  std::string text;
  for (int line = 0; line < 20'000; ++line) text += fmt::format("line {}\n", line);
  folder.write("big.txt", text);
  const std::size_t blocks = folder.read("d.disc").size() / 1024 + 20;
  const ProcessResult result = shell(fmt::format("ulimit -f {}; hp3k disc put d.disc big.txt", blocks));
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("d.disc: cannot write: File too large"));
  EXPECT_EQ(output_of({"disc", "get", "d.disc", "-o", "out"}), "out/HELLO.bas\n");
  EXPECT_EQ(output_of({"disc", "put", "d.disc", "big.txt"}), "BIG\n");
}

TEST_F(FailingHost, AFolderThatTakesNoFileIsReported) {
  // Root may write to a folder of any mode, but nobody can make a file in /proc.
  for (const std::string option : {"--disc", "--log", "--printer", "--new-tape"})
    expect_failure({"run", "hello.bas", option, "/proc/hp3k"}, 2, "/proc/hp3k: cannot");
  expect_failure({"tape", "job", "hello.bas", "-o", "/proc/hp3k"}, 2, "/proc/hp3k: cannot write");
  EXPECT_THAT(shell("XDG_DATA_HOME=/proc hp3k console").errors, HasSubstr("/proc/hp3k: cannot make the folder"));

  program("10 FILES LP\n20 PRINT #1;\"PAPER\"\n");
  EXPECT_THAT(shell("cd /proc; hp3k run ~/p.bas").errors, HasSubstr(".local/share/hp3k/hp3k-paper-1.txt"));
}

TEST_F(FailingHost, AnOutputIsNeverAlsoAnInput) {
  const std::string text = folder.read("hello.bas");
  ASSERT_EQ(::symlink("hello.bas", folder.path("link").c_str()), 0);
  for (const std::string name : {"hello.bas", "./hello.bas", "link"}) {
    for (const std::string option : {"--disc", "--log", "--printer"})
      expect_failure({"run", "hello.bas", option, name}, 2, "also uses that file");
    expect_failure({"tape", "job", "hello.bas", "-o", name}, 2, "also uses that file");
  }
  expect_failure({"console", "--disc", "x", "--log", "x"}, 2, "also uses that file");
  EXPECT_THAT(shell("hp3k console --log hello.bas <hello.bas").errors, HasSubstr("also uses that file"));
  EXPECT_EQ(folder.read("hello.bas"), text);
}

TEST_F(FailingHost, AClosedPipeEndsTheRunQuietly) {
  const ProcessResult result = shell("hp3k run " + program(chatter) + " | head -n 1; echo ${PIPESTATUS[0]}");
  EXPECT_EQ(result.output, "MORE\n141\n");
  EXPECT_EQ(result.errors, "");
}

TEST_F(FailingHost, ANonBlockingOutputLosesNothing) {
  program("10 FOR I=1 TO 2000\n20 PRINT \"123456789\"\n30 NEXT I\n");
  std::array<int, 2> ends{};
  ASSERT_EQ(::pipe2(ends.data(), O_CLOEXEC), 0);
  const Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);
  ::fcntl(writing.get(), F_SETFL, O_NONBLOCK);
  ::fcntl(writing.get(), F_SETPIPE_SZ, 4096);
  std::size_t unread = 0;
  while (::write(writing.get(), "x", 1) == 1) ++unread;

  Process process(hp3k_command({"run", "p.bas"}), folder, STDIN_FILENO, writing.get(), STDERR_FILENO);
  writing = Descriptor();
  std::size_t count = 0;
  for (char byte = 0; ::read(reading.get(), &byte, 1) == 1;) ++count;
  EXPECT_EQ(process.wait(), 0);
  EXPECT_EQ(count, unread + 20'000);
}

TEST_F(FailingHost, AClosedStreamDoesNotBecomeTheDisc) {
  output_of({"disc", "put", "d.disc", "hello.bas"});
  const std::string disc = folder.read("d.disc");
  shell("hp3k run hello.bas --disc d.disc --stats >&-; hp3k run hello.bas --disc d.disc --stats 2>&-");
  EXPECT_THAT(shell("hp3k console --disc d.disc <&-").output, EndsWith(")\n>"));
  EXPECT_TRUE(folder.read("d.disc") == disc);
}

TEST_F(FailingHost, ASignalEndsTheRunWithItsFilesComplete) {
  program("10 FILES LP\n20 PRINT #1;\"PAPER\"\n30 INPUT A\n");
  for (const int number : {SIGHUP, SIGINT, SIGTERM}) {
    PseudoTerminal terminal(hp3k_command({"run", "p.bas", "--printer", "paper", "--log", "log"}), folder);
    ASSERT_TRUE(terminal.await("?"));
    terminal.process().signal(number);
    EXPECT_EQ(terminal.process().wait(), 128 + number);
    EXPECT_THAT(folder.read("paper"), StartsWith("PAPER"));
    EXPECT_EQ(folder.read("log"), "?");
  }
}

}  // namespace
}  // namespace hp3k::test
