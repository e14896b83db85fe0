#include <sstream>

#include "basic_rt/toolchain/source.h"
#include "tests/basic_rt/executive/discs.h"
#include "tests/support/saved_programs.h"
#include "tests/support/simh.h"
#include "tests/support/temporary_folder.h"

namespace hp3k::test {
namespace {

using namespace std::chrono_literals;
using testing::EndsWith;
using testing::HasSubstr;

StoredFile data_file(const std::string& name, int record_bytes, int records) {
  StoredFile file{.name = name, .code = file_code::basic_data, .record_bytes = record_bytes, .limit = 60};
  for (int number = 0; number < records; ++number) file.records.emplace_back(record_bytes, char('A' + number));
  return file;
}

StoredFile fixed_text(const std::string& name, Records lines) {
  return {.name = name, .ascii = true, .record_bytes = int(lines.front().size()), .limit = 9, .records = lines};
}

TEST(Prompt, StartsResumesAndEnds) {
  Rig rig(system_with("i := i + 1; show(i); suspend; show(i + 1);"), {.date = {1979, 3, 5, 9, 7}});
  EXPECT_EQ(rig.run(), "1 \n:");
  EXPECT_EQ(rig.type(" showtime\r"), " showtime\nMON, MAR  5, 1979,  9:07 AM\n:");
  EXPECT_EQ(rig.type("\rFLY\r"), "\n:FLY\nUNKNOWN COMMAND; TYPE HELP FOR A LIST\n:");
  EXPECT_EQ(rig.type("RESUME\r"), "RESUME\n2 \n:");
  EXPECT_EQ(rig.type("RESUME\r"), "RESUME\nNOTHING TO RESUME; TYPE BASIC\n:");
  EXPECT_EQ(rig.type("BASIC\rBASIC\r"), "BASIC\n1 \n:BASIC\n1 \n:");
  const std::string help = rig.type("HELP\r");
  for (const std::string name : {"BASIC", "RESUME", "LISTF", "PURGE", "RENAME", "STORE", "RESTORE", "SHOWTIME", "BYE"})
    EXPECT_THAT(help, HasSubstr("\n" + name + " "));
  rig.type("BYE\r");
  EXPECT_EQ(rig.halt(), 0);
}

TEST(Break, SuspendsAReadALoopOrPrinting) {
  Rig rig(system_with(R"(
    read'line(line, 9);
    watch'break(i, 1);
    tos := 77; while i = 0 do; show(tos);
    while i = 1 do say("X");)"),
          {});
  const auto press_break = [&] {
    rig.machine().press_break();
    return rig.run_for(3s);
  };
  rig.run();
  EXPECT_EQ(press_break(), "\n:");
  EXPECT_EQ(rig.type("RESUME\r"), "RESUME\nREAD PENDING\n");
  rig.machine().type("\r");
  rig.run_for(1s);
  EXPECT_EQ(press_break(), ":");
  rig.machine().type("RESUME\r");
  rig.run_for(1s);
  rig.machine().type("\x19");
  EXPECT_THAT(rig.run_for(1s), testing::StartsWith("77 X\nX\n"));
  EXPECT_THAT(press_break(), EndsWith("X\n:"));
}

TEST(Commands, FromAProgramFailSilently) {
  EXPECT_EQ(output_of(R"(
    show(system'command("PURGE NONE", 10) > 0); show(system'command("BYE", 3) > 0);
    show(system'command("LISTF NONE", 10) > 0); show(system'command("listf", 5));)"),
            "-1 -1 -1 NO FILES\n0 ");
}

TEST(Commands, OfAJobStopAtTheFirstFailure) {
  EXPECT_EQ(obey({"LISTF", "PURGE", "LISTF"}, nullptr),
            (Outcome{"NO FILES\nWRONG PARAMETERS; TYPE HELP FOR THEIR FORM\n", 2}));
  EXPECT_EQ(Rig(system_with("show(1);"), {.mode = Job::Mode::batch, .commands = {"LISTF"}}).run(),
            "NO FILES\n\x14"
            "1 ");
}

TEST(Commands, StayWithinTheStackRoomThatIsPromised) {
  Rig rig(system_with(R"(
    integer pointer top;
    define paint = for i := 1 until 400 do tos := -7; assemble(subs 200; subs 200) #,
           measure = assemble(adds 200; adds 200); i := 400; while top(i) = -7 do i := i - 1;
                     assemble(subs 200; subs 200); show(i) #;
    push(s); @top := tos;
    paint; write'line(line, 300); measure;
    paint; system'command("RESTORE", 7); system'command("STORE", 5); system'command("PURGE A", 7); measure;)"),
          batch_job(), blank_disc());
  rig.mount(1, tape_of({ascii_file("A", Records(9000, std::string(255, 'x')))}));
  rig.mount(2, {}, Reel::Ring::in);
  std::istringstream output(rig.run());
  std::string skipped;
  int writing = 0, other = 0;
  output >> skipped >> writing >> skipped >> skipped >> other;
  EXPECT_THAT(writing, testing::AllOf(testing::Gt(10), testing::Le(40)));
  EXPECT_THAT(other, testing::AllOf(testing::Gt(100), testing::Le(240)));
}

TEST(Listf, ShowsEachKind) {
  const Disc disc = disc_with({ascii_file("NOTES", {"10 20"}),
                               ascii_file("GAME", {"10 PRINT &", "1", "20 END"}),
                               data_file("SCORES", 256, 2),
                               {.name = "BITS", .record_bytes = 6, .limit = 5}});
  const std::string heading = "FILENAME  KIND      CODE   SIZE  RECORDS   LIMIT\n";
  const std::string game = "GAME      PROGRAM   1026    255        3   32767\n";
  EXPECT_EQ(obey({"LISTF"}, disc).output, heading + "BITS      BINARY       0      3        0       5\n" + game +
                                              "NOTES     TEXT         0    255        1   32767\n"
                                              "SCORES    DATA      1025    128        2      60\n");
  EXPECT_EQ(obey({"listf @m@.pub.sys,2"}, disc).output, heading + game);
}

TEST(Store, GivesBackWhatWasRestored) {
  const std::vector<StoredFile> files = {ascii_file("A", numbered_lines("10 REM", 2000)), data_file("B", 256, 50),
                                         data_file("C", 766, 3), ascii_file("D", {"", std::string(255, 'x'), ""}),
                                         data_file("E", 2, 0)};
  StoreTape tape = stored_from(disc_with(files));
  EXPECT_EQ(tape.problem, "");
  EXPECT_EQ(tape.date, 79 * 512 + 1);
  for (StoredFile& file : tape.files) file.created = 0;
  EXPECT_TRUE(tape.files == files);
}

TEST(Store, NeedsEveryNameAndABlankTape) {
  Rig rig(bare_system(), {}, disc_with({ascii_file("A", {}), ascii_file("B", {})}));
  rig.run();
  const std::string no_tape = "NO BLANK TAPE WITH A WRITE RING IS MOUNTED\n:";
  EXPECT_THAT(rig.type("STORE\r"), EndsWith(no_tape));
  const auto reel = rig.mount(3, {}, Reel::Ring::in);
  EXPECT_THAT(rig.type("STORE A,C\r"), HasSubstr("\nC: FILE NOT FOUND\n"));
  EXPECT_EQ(reel->image(), TapeImage());
  EXPECT_THAT(rig.type("STORE @;*T;SHOW\r"), EndsWith("\nA STORED\nB STORED\n:"));
  EXPECT_THAT(rig.type("STORE B\r"), EndsWith(no_tape));
  EXPECT_THAT(rig.type("STORE B;REPLACE\r"), EndsWith("\nB STORED\n:"));
  EXPECT_THAT(rig.type("PURGE B\rRESTORE *T;@;KEEP\r"), EndsWith("\nB RESTORED\n:"));
}

TEST(Restore, KeepsAndSkips) {
  const Disc disc = disc_with({ascii_file("A", {"old"})});
  const TapeImage tape = tape_of({ascii_file("A", {"new"}),
                                  data_file("WIDE", 800, 1),
                                  ascii_file("../\a", {}),
                                  {.name = "PRIV", .code = -400},
                                  ascii_file("Z", {"z"})});
  EXPECT_EQ(obey({"RESTORE"}, disc, tape), (Outcome{"A KEPT: THE DISC HAS A FILE OF THAT NAME\n"
                                                    "WIDE SKIPPED: THE DISC CANNOT HOLD A FILE OF ITS KIND OR SIZE\n"
                                                    "../? SKIPPED: ILLEGAL FILE NAME\n"
                                                    "PRIV SKIPPED: THE DISC CANNOT HOLD A FILE OF ITS KIND OR SIZE\n"
                                                    "Z RESTORED\n",
                                                    0}));
  EXPECT_EQ(contents_of(disc), (Contents{{"A", {"old"}}, {"Z", {"z"}}}));
  EXPECT_EQ(obey({"RESTORE Q"}, disc, tape), (Outcome{"Q: FILE NOT FOUND\nNOT ALL THE FILES WERE FOUND\n", 2}));
  EXPECT_EQ(obey({"RESTORE;UNIT=2"}, disc, tape), (Outcome{"NO STORE TAPE IS MOUNTED\n", 2}));
}

TEST(Restore, TrimsTheEditorsFiles) {
  StoredFile spooled = fixed_text("C", {"1top  ", " next "});
  spooled.carriage_control = true;
  EXPECT_EQ(contents_of(disc_with({fixed_text("A", {"one  00001000", "two  00002000"}),
                                   fixed_text("B", {"one  12345678", "two          "}), spooled})),
            (Contents{{"A", {"one", "two"}}, {"B", {"one  12345678", "two"}}, {"C", {"top", "next"}}}));
}

TEST(Restore, TakesTheWholeFilesOfATapeCutAnywhere) {
  const Contents all = {{"A", numbered_lines("A", 2000)}, {"B", {"b"}}};
  const TapeImage whole = tape_of({ascii_file("A", all.at("A")), ascii_file("B", all.at("B"))});
  std::vector<TapeObject> objects;
  for (const TapeObject& object : whole.objects()) objects.push_back(object);
  objects.resize(objects.size() - 2);  // The trailer's marks are not needed.
  for (const TapeObject& object : objects) {
    TapeImage tape = whole;
    tape.cut(object.begin);
    const Disc disc = blank_disc();
    EXPECT_EQ(obey({"RESTORE"}, disc, tape).halt, 2) << object.begin;
    EXPECT_THAT(contents_of(disc), testing::IsSubsetOf(all));
  }
}

TEST(Restore, SurvivesAnyWordOfALabel) {
  for (const StoredFile& file : {ascii_file("A", {"one", "two"}), data_file("A", 256, 2)}) {
    const std::string bytes = tape_of({file, ascii_file("B", {})}).bytes();
    const std::size_t label = bytes.find("MANAGER") - 24;
    for (const int word : {26, 30, 31, 36, 37, 38, 39, 42, 43, 128}) {
      for (const char* value : {"\0\0", "\x7F\xFF", "\x80\0", "\xFF\xFF"}) {
        const TapeImage tape(std::string(bytes).replace(label + 2 * word, 2, value, 2));
        const Disc disc = blank_disc();
        EXPECT_THAT(obey({"RESTORE"}, disc, tape).output, HasSubstr("B RESTORED\n")) << word;
        EXPECT_EQ(obey({"LISTF"}, disc).halt, 0) << word;
      }
    }
  }
}

TEST(Restore, ReadsTheGenuineTape) {
  SKIP_WITHOUT_STORE_TAPE();
  const TapeImage tape(spl::read_host_file(store_tape_path()).value_or(""));
  Contents expected;
  for (const StoredFile& file : read_store_tape(tape).files) expected[file.name] = file.records;
  const Disc disc = blank_disc();
  EXPECT_EQ(obey({"RESTORE"}, disc, tape).halt, 0);
  EXPECT_EQ(expected.size(), 23);
  EXPECT_TRUE(contents_of(disc) == expected);
}

TEST(Library, GoesOnlyOnANewDisc) {
  Job job = commands_job({"PURGE A"});
  job.library = tape_of({ascii_file("A", {"a"}), ascii_file("B", {"b"})});
  const Disc disc = blank_disc();
  EXPECT_EQ(Rig(bare_system(), job, disc).run(), "");
  EXPECT_EQ(Rig(bare_system(), job, disc).run(), "FILE NOT FOUND\n");
  EXPECT_EQ(contents_of(disc), (Contents{{"B", {"b"}}}));
}

TEST(Simh, StoresAndRestoresWithNoDisc) {
  SKIP_WITHOUT_SIMH();
  const TemporaryFolder folder;
  Job job = commands_job({"STORE", "PURGE A", "RESTORE", "LISTF"});
  job.library = tape_of({ascii_file("A", numbered_lines("A", 2000))});
  const SimhResult result =
      run_on_simh(runtime::make_tape(job, bare_system()), {.commands = {"attach -n ms1 " + folder.path("new.tap")}});
  EXPECT_THAT(result.console, testing::MatchesRegex("A STORED\nA RESTORED\nFILENAME.*\nA  .* 2000  .*")) << result.log;
}

}  // namespace
}  // namespace hp3k::test
