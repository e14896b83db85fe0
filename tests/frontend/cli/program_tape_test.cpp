#include "frontend/host/files.h"
#include "tapes/store_tape.h"
#include "tests/frontend/cli/command_test.h"
#include "tests/support/saved_programs.h"

namespace hp3k::test {
namespace {

using ProgramTape = CommandTest;

TEST_F(ProgramTape, IsMadeListedRunAndExtracted) {
  folder.write("words.txt", "from the tape\n");
  program("10 FILES WORDS\n20 DIM A$[20]\n30 LINPUT #1;A$\n40 PRINT A$\n50 CHAIN \"HELLO\"\n");
  output_of({"tape", "create", "t.tap", "hello.bas", "p.bas", "words.txt"});
  EXPECT_THAT(output_of({"tape", "list", "t.tap"}), AllOf(HasSubstr("HELLO"), HasSubstr("WORDS")));
  EXPECT_EQ(output_of({"run", "t.tap", "p"}), "from the tape\nHELLO\n");
  EXPECT_EQ(output_of({"tape", "extract", "t.tap", "-o", "out"}), "out/HELLO.bas\nout/P.bas\nout/WORDS.txt\n");
  EXPECT_EQ(folder.read("out/P.bas"), folder.read("p.bas"));
  expect_failure({"run", "t.tap", "GOODBYE"}, 2, "t.tap: has no file called GOODBYE");
  expect_failure({"run", "t.tap"}, 2, "hp3k run t.tap NAME");
}

TEST_F(ProgramTape, OverwritesNothingUnasked) {
  output_of({"tape", "create", "t.tap", "hello.bas"});
  expect_failure({"tape", "create", "hello.bas", program("10 END\n")}, 2, "already exists");

  folder.write("HELLO.bas", "10 PRINT \"MINE\"\n");
  EXPECT_THAT(hp3k({"tape", "extract", "t.tap"}).errors, HasSubstr("was kept"));
  output_of({"disc", "put", "d.disc", "HELLO.bas"});
  const ProcessResult result = hp3k({"run", "t.tap", "HELLO", "--disc", "d.disc"});
  EXPECT_EQ(result.output, "MINE\n");
  EXPECT_THAT(result.errors, ContainsRegex("kept.*HELLO"));
}

TEST_F(ProgramTape, IsExtractedOnlyInsideTheFolder) {
  folder.write("t.tap", write_store_tape({.files = {ascii_file("../UP", {"text"})}}).bytes());
  hp3k({"tape", "extract", "t.tap", "-o", "out"});
  EXPECT_THAT(folder.files(), ElementsAre("hello.bas", StartsWith("out/"), "t.tap"));
}

TEST_F(ProgramTape, ThatIsCutInsideTheProgramIsNotRun) {
  output_of({"tape", "create", "t.tap", "hello.bas"});
  const std::string tape = folder.read("t.tap");
  folder.write("t.tap", tape.substr(0, tape.size() / 2));
  expect_failure({"run", "t.tap", "HELLO"}, 2, "cut short");
}

TEST_F(ProgramTape, TheGenuineAdventurePlaysSavesAndLoads) {
  SKIP_WITHOUT_STORE_TAPE();
  folder.write("advent.tap", read_file(store_tape_path()));
  const Words command = {"run", "advent.tap", "ADVENT", "--disc", "d.disc", "--date", "1979-01-01"};
  EXPECT_THAT(output_of(command, "NO\nW\nSAVE\nMYGAME\nYES\nQUIT\nYES\n"),
              ContainsRegex("vast meadow.*large oak tree.*The game is saved!"));
  const ProcessResult next_day = hp3k(command, "NO\nLOAD\nMYGAME\nQUIT\nYES\n");
  EXPECT_THAT(next_day.output, ContainsRegex("vast meadow.*as it was when you saved it.*large oak tree"));
  EXPECT_EQ(next_day.status, 0);
}

TEST_F(ProgramTape, TheGenuineMakersWriteWhatItsDataFilesHold) {
  SKIP_WITHOUT_STORE_TAPE();
  folder.write("advent.tap", read_file(store_tape_path()));
  output_of({"tape", "extract", "advent.tap", "-o", "tape"});
  for (const std::string& file : folder.files())
    if (file.starts_with("tape/MK")) output_of({"run", file, "--disc", "d.disc"});
  output_of({"disc", "get", "d.disc", "-o", "made"});
  int compared = 0;
  for (const std::string& file : folder.files()) {
    if (!file.starts_with("made/")) continue;
    EXPECT_EQ(folder.read(file), folder.read("tape" + file.substr(file.find('/')))) << file;
    ++compared;
  }
  EXPECT_EQ(compared, 9);
}

}  // namespace
}  // namespace hp3k::test
