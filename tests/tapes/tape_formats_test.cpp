#include "tapes/tape_formats.h"

#include <gmock/gmock.h>

#include "tapes/format_error.h"
#include "tests/support/tape_states.h"

namespace hp3k {
namespace {

using namespace std::literals;
using test::marker;
using test::simh_record;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;
using testing::ThrowsMessage;

/// The records' data, with '|' for a mark and '!' for a bad record.
std::string outline(const TapeImage& image) {
  std::string text;
  for (const TapeObject& object : image.objects())
    text += object.kind == TapeObject::Kind::record ? std::string(object.data) : object.is_record() ? "!" : "|";
  return text;
}

const std::string tape_mark = marker(0), record_a = simh_record("AAA"), record_b = simh_record("BB");

TEST(TapeFormats, GiveTheSameImage) {
  const TapeImage image(record_a + record_b + tape_mark + record_a + tape_mark + tape_mark);
  for (const std::string& file : {image.bytes(), test::as_e11(image), test::as_tpc(image)}) {
    EXPECT_EQ(read_tape(file).image, image);
    EXPECT_THAT(read_tape(file).flaws, IsEmpty());
  }
}

TEST(TapeFormats, DamageBecomesABadRecordAtItsPlace) {
  const std::string rest = tape_mark + record_b + tape_mark + tape_mark;
  const struct {
    const char* why;
    std::string file;
    const char *outline, *flaw;
  } cases[] = {
      {"a wrong second marker", record_a + marker(2) + "XX" + marker(9) + rest, "AAAXX|BB||", "the tape is damaged"},
      {"a wrong first marker", record_a + marker(4) + "XX" + marker(2) + rest, "AAA!|BB||", "the tape is damaged"},
      {"a length past the end", record_a + marker(999) + "XX" + marker(2) + rest, "AAA!|BB||", "the tape is damaged"},
      {"an odd amount of junk", record_a + "garbage" + rest, "AAA!|BB||",
       "the tape is damaged: byte 12 begins neither"},
      {"junk to the end", record_a + "10 PRINT 1\n", "AAA!", "the tape is damaged"},
      {"half a record", record_a + record_b.substr(0, 5), "AAA!",
       "the tape is cut short: the record of 2 bytes at byte 12"},
      {"half a marker", record_a + "\2\0"s, "AAA", "the tape is cut short"},
      {"old data", record_a + tape_mark + tape_mark + "left over", "AAA||", "there is old data"},
  };
  for (const auto& c : cases) {
    const TapeReading reading = read_tape(c.file);
    EXPECT_EQ(outline(reading.image), c.outline) << c.why;
    EXPECT_THAT(reading.flaws, ElementsAre(testing::Field(&TapeFlaw::message, StartsWith(c.flaw)))) << c.why;
  }
}

TEST(TapeFormats, KeepWhatADriveWouldShow) {
  const std::string file = record_a + simh_record("", 8) + marker(0xFFFF'FFFE) + simh_record("bad", 8) + tape_mark;
  EXPECT_EQ(read_tape(file).image.bytes(), file);
  EXPECT_EQ(read_tape("").image, TapeImage());
}

TEST(TapeFormats, RefuseWhatIsNoTapeFromItsStart) {
  const std::string files[] = {"10 PRINT 1\n", tape_mark + "10 PRINT 1\n", "10 print", "x",
                               "junk" + record_a + tape_mark};
  for (const std::string& file : files)
    EXPECT_THAT([&] { read_tape(file); }, ThrowsMessage<FormatError>(StartsWith("not a SIMH tape image"))) << file;
  EXPECT_THAT([&] { read_tape(record_a.substr(0, 6)); },
              ThrowsMessage<FormatError>(StartsWith("the tape is cut short")));
}

}  // namespace
}  // namespace hp3k
