#include "tapes/store_tape.h"

#include <gmock/gmock.h>

#include <random>

#include "tapes/conversion.h"
#include "tapes/format_error.h"
#include "tapes/tape_formats.h"
#include "tapes/tape_report.h"
#include "tapes/word_bytes.h"
#include "tests/support/saved_programs.h"

namespace hp3k {
namespace {

using namespace std::chrono;
using test::token;
using testing::ElementsAre;
using testing::HasSubstr;

StoreTape sample_store_tape() {
  const std::vector<std::string> long_text(300, std::string(77, 'x'));
  return {mpe_date(1995y / August / 1),
          {ascii_file("HELLO", {"10 PRINT \"HI\"", "20 END"}), ascii_file("LONG", long_text), ascii_file("EMPTY", {}),
           ascii_file("EDGES", {"", std::string(255, 'y'), "trailing "}),
           import_file("d.dat", "BASIC DATA FILE, 5 RECORDS OF 106 WORDS\n1: 1, END\n").file,
           test::saved_program("OLD", {{10, {token(20, 1023)}}})}};
}

TEST(StoreTape, FilesSurviveTheTrip) {
  const StoreTape tape = read_store_tape(write_store_tape(sample_store_tape()));
  EXPECT_EQ(tape.files, sample_store_tape().files);
  EXPECT_EQ(tape.date, 95 * 512 + 213);
  EXPECT_EQ(tape.problem, "");
}

TEST(StoreTape, IsLaidOutAsMpeDoes) {
  const TapeImage image = write_store_tape({0, {ascii_file("A", {"ODD"})}});
  std::vector<TapeObject> objects;
  for (const TapeObject& object : image.objects()) objects.push_back(object);
  std::vector<std::size_t> sizes;
  sizes.reserve(objects.size());
  for (const TapeObject& object : objects) sizes.push_back(object.data.size());
  ASSERT_THAT(sizes, ElementsAre(0, 0, 80, 0, 24, 0, 768, 0, 80, 0, 0));
  EXPECT_TRUE(objects[2].data.starts_with("STORE/RESTORE LABEL-HP/3000.VIIB"));
  EXPECT_EQ(objects[4].data, "A       PUB     SYS     ");

  const std::vector<Word> file = objects[6].words();
  EXPECT_THAT(std::span(file).subspan(36, 4), ElementsAre(0x45, Word(-255), 256, 0x100));
  EXPECT_THAT(std::span(file).subspan(128, 4), ElementsAre(3, 0x4F44, 0x4420, 0xFFFF));
  Word checksum = 0;
  for (int i = 0; i < 128; ++i) checksum ^= file[i];
  EXPECT_EQ(checksum, 0xFFFF);
}

TEST(StoreTape, ReadsTheEditorsBlockedAndNumberedRecords) {
  std::vector<Word> label = words_from_bytes("NOTES   PUB     SYS     ");
  label.resize(256);  // With a user label, so that the data starts at sector 2.
  label[36] = 0x0005;
  label[37] = -15;
  label[38] = 16;
  label[39] = 0x0200;
  label[43] = 3;
  std::string first_block = "ONE    00001000?TWO    00002000?";
  first_block.resize(256, '?');
  const StoredFile file = unpack_file(bytes_from_words(label) + first_block + "THREE  00003000?RUBBISH RUBBISH ");
  EXPECT_THAT(text_lines(file), ElementsAre("ONE", "TWO", "THREE"));
  EXPECT_EQ(file.problem, "");
  EXPECT_FALSE(file.label_is_sound);
}

TEST(StoreTape, ATapeCutShortKeepsItsWholeFiles) {
  const std::string bytes = write_store_tape(sample_store_tape()).bytes();
  const StoreTape tape = read_store_tape(read_tape(bytes.substr(0, 10'000)).image);
  EXPECT_THAT(tape.problem, HasSubstr("trailer is missing, after the file LONG"));
  EXPECT_THAT(tape.missing, testing::UnorderedElementsAre("EMPTY", "EDGES", "D", "OLD"));
  ASSERT_EQ(tape.files.size(), 2);
  EXPECT_EQ(tape.files[0], sample_store_tape().files[0]);
  EXPECT_THAT(tape.files[1].problem, HasSubstr("cannot be read"));
}

TEST(StoreTape, ADamagedMarkerCostsAtMostItsOwnFile) {
  const StoreTape sound = sample_store_tape();
  const TapeImage image = write_store_tape(sound);
  const std::size_t after_header = image.bytes().find("HELLO") - 4;
  for (const TapeObject& object : image.objects()) {
    if (object.begin < after_header) continue;
    for (const char* damage : {"\xAA\xAA\xAA\xAA", "\x11\0\0\0", "\0\0\0\0"}) {
      const std::string bytes = std::string(image.bytes()).replace(object.begin, 4, damage, 4);
      const StoreTape read = read_store_tape(without_damage(read_tape(bytes).image));
      EXPECT_THAT(read.files, testing::IsSubsetOf(sound.files)) << object.begin;
      EXPECT_GE(read.files.size() + 1, sound.files.size()) << object.begin << testing::PrintToString(damage);
    }
  }
}

TEST(StoreTape, IsFoundBehindOtherFilesButNotByAnOldTrailer) {
  TapeImage dump;
  dump.add_record("SYSTEM");
  dump.add_mark();
  const std::string stored = write_store_tape(sample_store_tape()).bytes();
  EXPECT_EQ(read_store_tape(TapeImage(dump.bytes() + stored)).files, sample_store_tape().files);
  EXPECT_FALSE(is_store_tape(TapeImage(dump.bytes() + stored.substr(stored.rfind("STORE/") - 4))));
}

TEST(StoreTape, OnlySavedProgramsAreConvertedForTheMachine) {
  StoreTape tape = sample_store_tape();
  tape.files.push_back(test::saved_program("ODD", {{40, {token(29, 0)}}}));
  const ConvertedTape converted = with_programs_listed(write_store_tape(tape));
  tape.files[5] = ascii_file("OLD", {"10 END"});
  EXPECT_EQ(converted.image, write_store_tape(tape));
  EXPECT_THAT(converted.refusals, ElementsAre(testing::FieldsAre("ODD", "LINE 40: UNKNOWN STATEMENT CODE 29")));
}

TEST(StoreTape, NoDamageGivesMoreThanAMessage) {
  StoreTape tape = sample_store_tape();
  tape.files.erase(tape.files.begin() + 1);
  const std::string sound = write_store_tape(tape).bytes();
  std::mt19937 random(1026);
  int refused = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::string bytes = sound;
    for (int i = 0; i < 6; ++i) bytes[random() % bytes.size()] = static_cast<char>(random());
    try {
      const TapeImage image = read_tape(bytes).image;
      EXPECT_NE(describe_tape(image), "");
      for (const StoredFile& file : read_store_tape(with_programs_listed(image).image).files) export_file(file);
    } catch (const FormatError&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 0);
}

TEST(StoreTape, HostNamesBecomeMachineNames) {
  const struct {
    const char *host, *machine;
  } cases[] = {{"hello.bas", "HELLO"}, {"star-trek_2.v1.BAS", "STARTREK"}, {"3d.bas", "P3D"}, {"☃", "P"}};
  for (const auto& c : cases) EXPECT_EQ(machine_name_for(c.host), c.machine);
}

TEST(TapeReport, DescribesAnyTape) {
  TapeImage image;
  EXPECT_EQ(describe_tape(image), "Blank tape\n");
  image.add_record("ABC");
  image.add_record("DEFGH");
  image.add_mark();
  image.add_mark();
  image.add_record("I");
  EXPECT_EQ(describe_tape(image),
            "Tape without a STORE label, 3 records, 2 tape marks\n"
            "file 1: 2 records of 3 to 5 bytes, 8 in all, then a tape mark\n"
            "file 2: empty, then a tape mark\n"
            "file 3: 1 record of 1 byte\n");
  EXPECT_THAT(describe_tape(TapeImage(image.bytes() + std::string(400, '\0'))),
              testing::EndsWith("then a tape mark\nfiles 4 to 102: empty, each then a tape mark\n"));
}

}  // namespace
}  // namespace hp3k
