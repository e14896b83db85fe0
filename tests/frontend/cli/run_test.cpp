#include <fmt/core.h>

#include "tests/frontend/cli/command_test.h"
#include "tests/support/pseudo_terminal.h"

namespace hp3k::test {
namespace {

using Running = CommandTest;

constexpr std::string_view greeter = "10 DIM N$[20]\n20 INPUT N$\n30 PRINT \"HI \";N$\n";

TEST_F(Running, PrintsOnlyTheProgramsOutputAndLeavesNoFile) {
  EXPECT_EQ(output_of({"run", "hello.bas"}), "HELLO\n");
  EXPECT_THAT(folder.files(), ElementsAre("hello.bas"));
}

TEST_F(Running, EchoesInputWhateverItsLineEnds) {
  for (const char* input : {"ADA\n", "ADA\r\n", "ADA\r", "ADA", "\uFEFFADA\nUNUSED\n"})
    EXPECT_EQ(output_of({"run", program(greeter)}, input), "?ADA\nHI ADA\n");
  EXPECT_EQ(output_of({"run", "p.bas"}, "Zoë\n"), "?Zoë\nHI Zoë\n");
  expect_failure({"run", "p.bas"}, 2, "UTF-16",
                 std::string_view("\xFF\xFE"
                                  "A\0\n\0",
                                  6));
  expect_failure({"run", "p.bas"}, 2, "line 1 has more than", std::string(100'000, 'A'));
}

TEST_F(Running, LeavesStandardInputAloneUnlessAsked) {
  EXPECT_EQ(shell("echo rest | { hp3k run hello.bas; cat; }").output, "HELLO\nrest\n");
}

TEST_F(Running, AtATerminalShowsATypedLineOnce) {
  PseudoTerminal terminal(hp3k_command({"run", program(greeter)}), folder);
  ASSERT_TRUE(terminal.await("?"));
  terminal.type("ADA\r");
  ASSERT_TRUE(terminal.await("HI ADA\r\n"));
  EXPECT_EQ(terminal.output(), "?ADA\r\nHI ADA\r\n");
}

TEST_F(Running, EndsAtControlCWithTheTerminalAsItWas) {
  PseudoTerminal terminal(hp3k_command({"run", program("10 PRINT \"GO\"\n20 GOTO 20\n")}), folder);
  ASSERT_TRUE(terminal.await("GO"));
  terminal.type("\x03");
  EXPECT_EQ(terminal.process().wait(), 130);
  EXPECT_TRUE(terminal.is_as_it_was());
}

TEST_F(Running, ReportsEverySyntaxErrorAndRunsNothing) {
  const ProcessResult result = hp3k({"run", program("10 PRINT \"RAN\"\n20 PRNT 2\n30 GOTO\n")});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.output, AllOf(HasSubstr("20 PRNT 2\n"), HasSubstr("30 GOTO\n"), Not(HasSubstr("RAN"))));
}

TEST_F(Running, FailsWithTheProgram) {
  const ProcessResult wrong = hp3k({"run", program("10 DIM A[2]\n20 A[3]=1\n")});
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.output, HasSubstr("IN LINE 20"));
  const ProcessResult starved = hp3k({"run", program(greeter)});
  EXPECT_EQ(starved.status, 1);
  EXPECT_THAT(starved.output, HasSubstr("END OF INPUT"));
}

TEST_F(Running, StopsWhenTheClocksRunOutAndStillGivesItsStats) {
  const ProcessResult result = hp3k({"run", program("10 GOTO 10\n"), "--max-clocks", "30000000", "--stats"});
  EXPECT_EQ(result.status, 3);
  EXPECT_THAT(result.errors, ContainsRegex("--max-clocks ran out.*\ninstructions=[0-9]+ clocks=30000[0-9]{3}\n$"));
}

TEST_F(Running, TakesTheSameClocksOnEitherEngineAtAnyPaceAndUnderTheProfile) {
  const Words command = {"run", program(greeter), "--date", "1979-03-05", "--stats"};
  const std::string stats = hp3k(command, "ADA\n").errors;
  ASSERT_THAT(stats, StartsWith("instructions="));
  for (Words more : {Words{"--engine", "micro"}, Words{"--speed", "30"}, Words{"--profile"}}) {
    more.insert(more.begin(), command.begin(), command.end());
    EXPECT_THAT(hp3k(more, "ADA\n").errors, EndsWith(stats)) << more.back();
  }
}

TEST_F(Running, TheDateSetsTheCalendarAndRnd) {
  program("10 PRINT DAT$(1,27)\n20 PRINT RND(0)\n");
  const std::string output = output_of({"run", "p.bas", "--date", "1979-03-05T21:07"});
  EXPECT_THAT(output, StartsWith("MON, MAR  5, 1979,  9:07 PM\n"));
  EXPECT_EQ(output_of({"run", "p.bas", "--date", "1979-03-05T21:07:00"}), output);
}

TEST_F(Running, RndFollowsTheDateAndTheRunsButNotTheClocks) {
  const std::string draw = "10 PRINT RND(0);RND(0)\n";
  const Words run = {"run", "p.bas", "--date", "1979-01-01"};
  program(draw);
  const std::string first = output_of(run);
  for (int line = 20; line < 300; ++line) program(folder.read("p.bas") + std::to_string(line) + " REM\n");
  EXPECT_EQ(output_of(run), first);
  EXPECT_NE(output_of({"run", "p.bas", "--date", "1979-01-02"}), first);
  const std::string session = output_of({"console", "--date", "1979-01-01"}, draw + "RUN\nRUN\n");
  EXPECT_THAT(session, HasSubstr(first));
  EXPECT_EQ(session.find(first), session.rfind(first));
}

TEST_F(Running, WithoutADateEachRunHasItsOwnRnd) {
  program("10 PRINT RND(0);RND(0)\n");
  EXPECT_EQ(shell("for i in {1..30}; do hp3k run p.bas & done | sort -u | wc -l").output, "30\n");
}

TEST_F(Running, AtATerminalTranslatesHpSequencesAndAnswersThem) {
  program(
      "10 DIM A$[20]\n20 PRINT '27\"&a5y10C\"'27\"&dBé\"'27\"a\";\n30 LINPUT A$\n40 PRINT LEN(A$)\n50 INPUT N\n60 "
      "PRINT N*2\n");
  PseudoTerminal tty(hp3k_command({"run", "p.bas"}), folder);
  EXPECT_TRUE(tty.await("\033[6;11H\033[0;7mé")) << tty.output();
  EXPECT_TRUE(tty.await(" 11")) << tty.output();
  ASSERT_TRUE(tty.await("?"));
  tty.type("21\r");
  EXPECT_TRUE(tty.await(" 42"));
  EXPECT_EQ(tty.process().wait(), 0);
  EXPECT_THAT(tty.output(), Not(HasSubstr("\033&")));
  EXPECT_TRUE(tty.is_as_it_was());
}

TEST_F(Running, LeavesSequencesAloneInAPipeAndAnsiOnesAtATerminal) {
  EXPECT_EQ(output_of({"run", program("10 PRINT '27\"&dBA\"\n")}), "\033&dBA\n");
  PseudoTerminal tty(hp3k_command({"run", program("10 PRINT '27\"[1mA\"\n")}), folder);
  EXPECT_TRUE(tty.await("\n"));
  EXPECT_EQ(tty.output(), "\033[1mA\r\n");
}

TEST_F(Running, TheProfileFindsTheHotLine) {
  const ProcessResult result =
      hp3k({"run", program("10 FOR I=1 TO 5000\n20 A=SIN(I)+LOG(I)\n30 NEXT I\n"), "--profile"});
  EXPECT_THAT(result.errors, ContainsRegex("BASIC line\n +[0-9]+ +[89][0-9]\\.[0-9]  20 A=SIN"));
  EXPECT_THAT(result.errors, ContainsRegex("SPL procedure\n.*LOG.*SPL line\n.*\\.spl:[0-9]+"));
}

TEST_F(Running, KeepsALogAndThePaper) {
  program("10 FILES LP\n20 PRINT #1;\"PAPER\"\n30 PRINT \"SCREEN\"\n");
  EXPECT_EQ(output_of({"run", "p.bas", "--printer", "paper", "--log", "log"}), "SCREEN\n");
  EXPECT_EQ(folder.read("log"), "SCREEN\n");
  EXPECT_THAT(folder.read("paper"), StartsWith("PAPER"));

  folder.write("hp3k-paper-1.txt", "older");
  EXPECT_THAT(hp3k({"run", "p.bas"}).errors, HasSubstr("paper is in hp3k-paper-2.txt"));
  EXPECT_EQ(folder.read("hp3k-paper-2.txt"), folder.read("paper"));
  EXPECT_EQ(folder.read("hp3k-paper-1.txt"), "older");
}

TEST_F(Running, TakesAProgramAsPeopleSaveIt) {
  const ProcessResult result =
      hp3k({"run", program("\xEF\xBB\xBFMy title\r\n\r\n20\tprint “b”\r\n10 PRINT \"a\"\r\n\x1A")});
  EXPECT_EQ(result.output, "a\nb\n");
  EXPECT_THAT(result.errors, AllOf(StartsWith("hp3k: p.bas: "), HasSubstr("title")));
  EXPECT_EQ(result.status, 0);
}

TEST_F(Running, TakesAThousandLines) {
  std::string text = "1 A=0\n9999 PRINT A\n";
  for (int line = 2; line <= 1001; ++line) text += fmt::format("{} A=A+1\n", line);
  EXPECT_THAT(output_of({"run", program(text)}), StartsWith(" 1000"));
}

TEST_F(Running, RefusesWhatIsNoProgramByName) {
  expect_failure({"run", "absent.bas"}, 2, "absent.bas: cannot read: No such file");
  expect_failure({"run", "."}, 2, "Is a directory");
  expect_failure({"run", program("")}, 2, "p.bas: no BASIC program");
  expect_failure({"run", program("\x7F"
                                 "ELF\x02\x01\x01")},
                 2, "p.bas: not a text file");
  expect_failure({"run", "/dev/zero"}, 2, "the limit is 1024 KB");
  output_of({"tape", "job", "hello.bas", "-o", "job.tap"});
  expect_failure({"run", "job.tap"}, 2, "hp3k boot job.tap");
}

}  // namespace
}  // namespace hp3k::test
