#include "frontend/host/files.h"
#include "tests/frontend/cli/command_test.h"
#include "tests/support/simh.h"

namespace hp3k::test {
namespace {

using Booting = CommandTest;

const std::string probes = HP3K_SOURCE_DIR "/tests/frontend/machine/probes/";

TEST_F(Booting, TypesToSoftwareThatWaitsInALoopWithoutADc1) {
  const ProcessResult result = hp3k({"boot", probes + "console.tap"}, "HELLO, SERIES III (1978)\n");
  EXPECT_EQ(result.output, read_file(probes + "console.console"));
  EXPECT_EQ(result.errors, "HALT 1\n");
  EXPECT_EQ(result.status, 0);
  expect_failure({"boot", probes + "console.tap"}, 1, "standard input has ended");
}

TEST_F(Booting, DoesNotTakeAWaitForTheClockForAQuestion) {
  const ProcessResult result = hp3k({"boot", probes + "clock.tap"});
  EXPECT_EQ(result.output, read_file(probes + "clock.console"));
  EXPECT_EQ(result.errors, "HALT 5\n");
}

TEST_F(Booting, GivesThePrintersPaperAsItIs) {
  EXPECT_EQ(hp3k({"boot", probes + "printer.tap", "--printer", "paper"}).errors, "HALT 2\n");
  EXPECT_EQ(folder.read("paper"), read_file(probes + "printer.printer"));
}

TEST_F(Booting, RunsOurOwnTapes) {
  output_of({"tape", "job", program("10 INPUT A\n20 PRINT \"OK\"\n"), "-o", "job.tap"});
  const ProcessResult job = hp3k({"boot", "job.tap"}, "1\n");
  EXPECT_EQ(job.output, "?1\r\nOK\r\n");
  EXPECT_EQ(job.errors, "HALT 0\n");
  EXPECT_EQ(hp3k({"boot", "job.tap"}).errors, "HALT 1\n");

  output_of({"tape", "system", "-o", "system.tap"});
  EXPECT_THAT(hp3k({"boot", "system.tap"}, "10 PRINT 6*7\nRUN\n").output, HasSubstr(" 42"));
}

TEST_F(Booting, RunsJobTapesOfEachVersion) {
  // Each was made from 10 PRINT "JOB";RND(0), with the date 1979-01-01. The seed of version 2 must never change.
  for (const char* name : {"job-version1.tap.xz", "job-version2.tap.xz"})
    EXPECT_EQ(hp3k({"boot", HP3K_SOURCE_DIR "/tests/basic_rt/executive/fixtures/" + std::string(name)}).errors,
              "HALT 0\n");
  program("10 PRINT \"JOB\";RND(0)\n");
  EXPECT_THAT(hp3k({"boot", HP3K_SOURCE_DIR "/tests/basic_rt/executive/fixtures/job-version2.tap.xz"}).output,
              StartsWith(output_of({"run", "p.bas", "--date", "1979-01-01"}).substr(0, 11)));
}

TEST_F(Booting, NamesWhatIsWrongWithATape) {
  expect_failure({"boot", "absent.tap"}, 2, "absent.tap: cannot read");
  expect_failure({"boot", "hello.bas"}, 2, "hello.bas: not a SIMH tape image");
  folder.write("blank.tap", "");
  expect_failure({"boot", "blank.tap"}, 2, "blank");
  output_of({"tape", "create", "store.tap", "hello.bas"});
  expect_failure({"boot", "store.tap"}, 2, "hp3k run store.tap NAME");

  output_of({"tape", "job", "hello.bas", "-o", "job.tap"});
  const TapeImage job(folder.read("job.tap"));
  folder.write("cut.tap", job.bytes().substr(0, job.after(0).end + 11));
  expect_failure({"boot", "cut.tap"}, 2, "cut.tap: the tape is cut short");
  folder.write("cut.tap", job.bytes().substr(0, job.after(0).end));
  expect_failure({"boot", "cut.tap"}, 2, "may be cut short");
  expect_failure({"boot", "job.tap", "--switches", "77"}, 3, "system halt 6");
}

TEST_F(Booting, FailsForACutOnlyIfTheMachineReadsIt) {
  output_of({"tape", "job", program("10 PRINT \"OK\"\n"), "-o", "job.tap"});
  const TapeImage job(folder.read("job.tap"));
  const std::size_t closing_marks = job.bytes().size() - 8;
  const TapeObject program_text = job.before(closing_marks);
  for (const std::size_t size : {program_text.begin + 1, program_text.begin + 9}) {
    folder.write("cut.tap", job.bytes().substr(0, size));
    expect_failure({"boot", "cut.tap"}, 2, "cut.tap: the tape is cut short");
  }
  folder.write("cut.tap", job.bytes().substr(0, closing_marks + 2));
  const ProcessResult result = hp3k({"boot", "cut.tap"});
  EXPECT_EQ(result.output, "OK\r\n");
  EXPECT_EQ(result.status, 0);
}

TEST_F(Booting, AJobTapePrintsTheSameOnSimh) {
  SKIP_WITHOUT_SIMH();
  // SIMH's FIXR makes 0 of .5, which as a subscript must be 1.
  program("10 LONG L\n20 COMPLEX Z\n30 L=1L0/3,Z=(1,2)*(3,4),H=.5,A[H]=2\n40 PRINT L,Z,SQR(A[1]),\"END\"\n");
  output_of({"tape", "job", "p.bas", "-o", "job.tap"});
  const SimhResult result = run_on_simh(TapeImage(folder.read("job.tap")));
  EXPECT_EQ(result.halt, 0) << result.log;
  EXPECT_THAT(result.console, HasSubstr("1.41421"));
  EXPECT_EQ(result.console, output_of({"run", "p.bas"}));
}

TEST_F(Booting, TheSystemTapeSavesAndListsOnSimhAndItsDiscOpensHere) {
  SKIP_WITHOUT_SIMH();
  output_of({"tape", "system", "-o", "system.tap"});
  SimhSetup setup{.disc = folder.path("simh.disc")};
  for (const char* line : {"10 PRINT 6*7", "SAVE ANSWER", "SCRATCH", "GET ANSWER", "LIST,OUT=LP", "RUN", "EXIT"})
    setup.dialogue.push_back({">", line});
  setup.dialogue.push_back({":", "BYE"});
  const SimhResult result = run_on_simh(TapeImage(folder.read("system.tap")), setup);
  EXPECT_EQ(result.halt, 0) << result.log;
  EXPECT_THAT(result.console, HasSubstr("\n 42"));
  EXPECT_THAT(result.paper, HasSubstr("10 PRINT 6*7"));
  EXPECT_THAT(output_of({"console", "--disc", "simh.disc"}, "RUN ANSWER\n"), HasSubstr("\n 42"));
}

}  // namespace
}  // namespace hp3k::test
