// `hp3k console --tty`, on a pseudo-terminal.

#include <gmock/gmock.h>

#include <csignal>

#include "frontend/terminal/tty/ansi_screen.h"
#include "tests/support/pseudo_terminal.h"

namespace hp3k::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Tty : public testing::Test {
 protected:
  void SetUp() override { ASSERT_TRUE(tty.await(">")) << tty.output(); }

  void expect_end(int status) {
    EXPECT_TRUE(tty.await(terminal::AnsiScreen::restore_modes));
    EXPECT_EQ(tty.process().wait(), status);
    EXPECT_TRUE(tty.is_as_it_was());
  }

  TemporaryFolder folder;
  PseudoTerminal tty{hp3k_command({"console", "--tty", "--log", "log"}), folder};
};

TEST_F(Tty, TurnsHpSequencesIntoAnsiOnes) {
  tty.type("10 PRINT '27\"&a15y40C\"'27\"&dB\";6*7\r\033OS");  // F4 is RUN.
  EXPECT_TRUE(tty.await("\033[16;41H\033[0;7m 42")) << tty.output();
  EXPECT_THAT(tty.output(), Not(HasSubstr("\033&")));
  EXPECT_THAT(tty.output(), Not(HasSubstr("\021")));
  EXPECT_THAT(tty.output(), HasSubstr("To leave, press Ctrl+]"));
  tty.type("\035");
  expect_end(0);
}

TEST_F(Tty, ControlYAndControlCStopAProgram) {
  tty.type("5 PRINT 6*7\r10 GOTO 10\r");
  for (const char* key : {"\031", "\003"}) {
    tty.type("RUN\r");
    ASSERT_TRUE(tty.await(" 42"));
    tty.type(key);
    EXPECT_TRUE(tty.await("*BREAK 10"));
  }
}

TEST_F(Tty, BreakLeadsToTheColonPromptAndByeEnds) {
  tty.type("5 PRINT 6*7\r10 GOTO 10\rRUN\r");
  ASSERT_TRUE(tty.await(" 42"));
  tty.type("\002");
  ASSERT_TRUE(tty.await(":"));
  tty.type("BYE\r");
  expect_end(0);
}

TEST_F(Tty, ByeEndsAtBasicsPrompt) {
  tty.type("BYE\r");
  expect_end(0);
}

TEST_F(Tty, APasteOfAThousandLinesArrivesWhole) {
  std::string program = "1 S=1\n";
  for (int line = 2; line <= 1000; ++line) program += std::to_string(line) + " S=S+" + std::to_string(line) + '\n';
  tty.type("\033[200~" + program + "\033[201~1001 PRINT S\rRUN\r");
  EXPECT_TRUE(tty.await(" 500500"));
}

TEST_F(Tty, IsRestoredAfterSigterm) {
  tty.process().signal(SIGTERM);
  expect_end(128 + SIGTERM);
  EXPECT_THAT(folder.read("log"), HasSubstr(">"));
}

TEST_F(Tty, IsRestoredAfterASignalThatAllowsNoTidying) {
  tty.process().signal(SIGUSR1);
  expect_end(128 + SIGUSR1);
}

TEST(NoDisplay, TheConsoleUsesTheTerminal) {
  const TemporaryFolder folder;
  PseudoTerminal tty(hp3k_command({}), folder);
  EXPECT_TRUE(tty.await("To leave, press Ctrl+]"));
}

TEST(Piped, OutputStaysAPlainTranscript) {
  const ProcessResult result = run_hp3k({"console", "--tty"}, "10 PRINT 6*7\nRUN\n");
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.output, HasSubstr(">RUN\n 42"));
  EXPECT_THAT(result.output, Not(HasSubstr("\033")));
}

}  // namespace
}  // namespace hp3k::test
