// Tapes and listings in the states in which they reach people.

#include <filesystem>

#include "frontend/host/files.h"
#include "tapes/store_tape.h"
#include "tests/frontend/cli/command_test.h"
#include "tests/support/packing.h"
#include "tests/support/saved_programs.h"
#include "tests/support/tape_states.h"

namespace hp3k::test {
namespace {

class FoundFiles : public CommandTest {
 protected:
  /// Gives the file's name, which says nothing of its content.
  std::string found(std::string_view bytes) const {
    folder.write("found", bytes);
    return "found";
  }

  std::string restored_at_the_prompt(const std::string& tape) const {
    std::filesystem::remove(folder.path("d.disc"));
    return hp3k({"console", "--tape", tape, "--disc", "d.disc"}, "SYSTEM\nRESTORE\n").output;
  }

  const TapeImage three_programs =
      write_store_tape({.files = {ascii_file("FIRST", {"10 PRINT \"1ST\""}), ascii_file("SECOND", {"10 PRINT \"2ND\""}),
                                  ascii_file("THIRD", {"10 PRINT \"3RD\""})}});
};

/// The tape with the record that begins with `start` flagged as read with an error.
std::string with_bad_record(const TapeImage& image, std::string_view start) {
  std::string bytes;
  for (const TapeObject& object : image.objects())
    bytes += object.is_record() ? simh_record(object.data, object.data.starts_with(start) ? 8 : 0) : marker(0);
  return bytes;
}

std::string without_trailer(const TapeImage& image) {
  return image.bytes().substr(0, image.bytes().rfind("STORE/") - 4);
}

std::string as_system_dump(const TapeImage& image) {
  return simh_record(std::string(9001, 'x')) + marker(0) + simh_record("TABLES") + marker(0) + image.bytes();
}

TEST_F(FoundFiles, EveryCommandTakesASoundStoreTapeInAnyState) {
  const std::string list = output_of({"tape", "list", found(three_programs.bytes())});
  std::vector<NamedFile> states = sound_states(three_programs);
  states.push_back({"a system dump", as_system_dump(three_programs)});
  for (const auto& [state, bytes] : states) {
    SCOPED_TRACE(state);
    EXPECT_EQ(output_of({"tape", "list", found(bytes)}), list);
    EXPECT_EQ(output_of({"run", "found", "THIRD"}), "3RD\n");
    EXPECT_EQ(output_of({"tape", "extract", "found", "THIRD", "--replace"}), "./THIRD.bas\n");
    EXPECT_THAT(restored_at_the_prompt("found"), HasSubstr("THIRD RESTORED"));
  }
}

TEST_F(FoundFiles, ABootableTapeBootsInAnyState) {
  output_of({"tape", "job", "hello.bas", "-o", "job.tap"});
  for (const auto& [state, bytes] : sound_states(TapeImage(folder.read("job.tap")))) {
    const ProcessResult result = hp3k({"boot", found(bytes)});
    EXPECT_EQ(result.output, "HELLO\r\n") << state;
    EXPECT_EQ(result.errors, "HALT 0\n") << state;
  }
  EXPECT_THAT(output_of({"debug", "found"}, "continue\n"), HasSubstr("HELLO"));
}

TEST_F(FoundFiles, ABadBlockCostsOnlyItsFile) {
  const ProcessResult run = hp3k({"run", found(with_bad_record(three_programs, "SECOND  PUB     SYS     M")), "THIRD"});
  EXPECT_EQ(run.status, 0);
  EXPECT_EQ(run.output, "3RD\n");
  EXPECT_EQ(run.errors, "hp3k: found: SECOND is not whole: one of its blocks cannot be read\n");
  expect_failure({"run", "found", "SECOND"}, 2, "SECOND cannot be run");
  expect_failure({"tape", "list", "found"}, 0, "SECOND is not whole");
  expect_failure({"tape", "extract", "found", "-o", "out"}, 2, "SECOND");
  EXPECT_THAT(folder.files(), ElementsAre("found", "hello.bas", "out/FIRST.bas", "out/THIRD.bas"));
  EXPECT_THAT(restored_at_the_prompt("found"), ContainsRegex("FIRST RESTORED.*CANNOT BE READ.*THIRD RESTORED"));
}

TEST_F(FoundFiles, AMissingTrailerIsOnlyANote) {
  found(without_trailer(three_programs));
  for (const Words& command : {Words{"run", "found", "THIRD"}, {"tape", "list", "found"}, {"tape", "extract", "found"}})
    expect_failure(command, 0, "found: the tape is cut short: its STORE trailer is missing, after the file THIRD");
  EXPECT_THAT(restored_at_the_prompt("found"), HasSubstr("THIRD RESTORED"));
}

TEST_F(FoundFiles, ATapeCutInsideARecordRunsWhatIsBeforeTheCut) {
  found(three_programs.bytes().substr(0, three_programs.bytes().find("2ND")));
  expect_failure({"tape", "list", "found"}, 2, "runs past the end of the file");
  EXPECT_EQ(hp3k({"run", "found", "FIRST"}).output, "1ST\n");
  expect_failure({"run", "found", "THIRD"}, 2, "the part of the tape that held THIRD is lost");
}

TEST_F(FoundFiles, AnArchiveOfSeveralTapesListsThem) {
  found(packed(Packing::zip,
               {{"a.tap", three_programs.bytes()}, {"notes", "Two"}, {"b\033[2J", three_programs.bytes()}}));
  expect_failure({"run", "found", "FIRST"}, 2,
                 "found: the archive has 2 tapes; unpack the one that you want: a.tap, b [2J");
  found(packed(Packing::zip, {{"notes", "None"}, {"more", "notes"}}));
  expect_failure({"tape", "list", "found"}, 2, "has no tapes, only: notes, more");
}

TEST_F(FoundFiles, AListingMayBePacked) {
  const NamedFile listing = {"games/star-trek.bas", "10 PRINT \"WARP\"\n"};
  for (const Packing packing : {Packing::gzip, Packing::bzip2, Packing::xz, Packing::zip, Packing::tar})
    EXPECT_EQ(output_of({"run", found(packed(packing, {listing}))}), "WARP\n");
  found(packed(Packing::zip, {{"manual.txt", "10 PRINT is a statement\n" + std::string(2 << 20, ' ')}, listing}));
  EXPECT_EQ(output_of({"disc", "put", "d.disc", "found"}), "STARTREK\n");
}

TEST_F(FoundFiles, TheLimitsCountWhatIsUnpacked) {
  const std::string megabyte = packed(Packing::gzip, {{"zeros", std::string(1 << 20, '\0')}});
  std::string four_gigabytes;
  for (int i = 0; i < 4096; ++i) four_gigabytes += megabyte;
  expect_failure({"run", found(four_gigabytes)}, 2, "found: too large when unpacked: the limit is 1024 KB");
  expect_failure({"tape", "list", "found"}, 2, "too large when unpacked");

  std::string layers = folder.read("hello.bas");
  for (int i = 0; i < 5; ++i) layers = packed(Packing::gzip, {{"inner", layers}});
  expect_failure({"run", found(layers)}, 2, "packed more than 4 times");
}

TEST_F(FoundFiles, DamagedPackingIsNamed) {
  for (const Packing packing : {Packing::gzip, Packing::bzip2, Packing::xz, Packing::zip}) {
    const std::string bytes = packed(packing, {{"t.tap", three_programs.bytes()}});
    expect_failure({"tape", "list", found(bytes.substr(0, bytes.size() / 2))}, 2, "file is damaged or cut short");
  }
  std::string bytes = packed(Packing::gzip, {{"t.tap", three_programs.bytes()}});
  bytes[bytes.size() - 6] ^= 1;
  expect_failure({"tape", "list", found(bytes)}, 2, "its checksum is wrong");
}

TEST_F(FoundFiles, TheGenuineAdventureStartsInAnyState) {
  SKIP_WITHOUT_STORE_TAPE();
  const TapeImage genuine(read_file(store_tape_path()));
  std::vector<NamedFile> states = sound_states(genuine);
  states.insert(states.end(), {{"a system dump", as_system_dump(genuine)},
                               {"no trailer", without_trailer(genuine)},
                               {"a bad block", with_bad_record(genuine, "MKHELP  ")}});
  for (const auto& [state, bytes] : states) {
    const ProcessResult result = hp3k({"run", found(bytes), "ADVENT", "--date", "1979-01-01"}, "NO\nQUIT\nYES\n");
    EXPECT_THAT(result.output, HasSubstr("vast meadow")) << state << result.errors;
    EXPECT_EQ(result.status, 0) << state;
  }
}

}  // namespace
}  // namespace hp3k::test
