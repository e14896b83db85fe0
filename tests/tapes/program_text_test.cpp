#include "tapes/program_text.h"

#include <gmock/gmock.h>

#include "tapes/format_error.h"

namespace hp3k {
namespace {

using namespace std::literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) bytes += {char(big_endian ? unit >> 8 : unit), char(big_endian ? unit : unit >> 8)};
  return bytes;
}

TEST(ProgramText, EveryWayOfSavingGivesTheSameProgram) {
  const struct {
    const char* why;
    std::string file;
  } cases[] = {
      {"plain UTF-8", "10 PRINT \"é\"\n20 END\n"},
      {"no last line end", "10 PRINT \"é\"\n20 END"},
      {"Windows", "10 PRINT \"é\"\r\n20 END\r\n"},
      {"old Macintosh", "10 PRINT \"é\"\r20 END\r"},
      {"converted for Windows twice", "10 PRINT \"é\"\r\r\n20 END\r\r\n"},
      {"byte-order mark", "\uFEFF10 PRINT \"é\"\n20 END\n"},
      {"two marked files joined", "\uFEFF10 PRINT \"é\"\n\uFEFF20 END\n"},
      {"Latin-1", "10 PRINT \"\xE9\"\n20 END\n"},
      {"Windows' own curly quotes", "10 PRINT \x93\xE9\x94\n20 END\n"},
      {"UTF-16 from Notepad", as_utf16(u"\uFEFF10 PRINT \"é\"\r\n20 END\r\n", false)},
      {"UTF-16, big-endian", as_utf16(u"\uFEFF10 PRINT \"é\"\n20 END\n", true)},
      {"UTF-16 with no mark", as_utf16(u"10 PRINT \"é\"\n20 END\n", false)},
      {"big-endian with no mark", as_utf16(u"10 PRINT \"é\"\n20 END\n", true)},
      {"closing control-Z", "10 PRINT \"é\"\r\n20 END\r\n\x1A"},
      {"a sector filled out", "10 PRINT \"é\"\n20 END\x1A\x1A\0\0"s},
      {"tabs", "\t10\tPRINT\t\"é\"\t\n20\tEND\n"},
      {"no-break spaces", "\u00A010\u00A0PRINT\u00A0\"é\"\n20 END\n"},
      {"curly quotes", "10 PRINT “é”\n20 END\n"},
      {"empty lines and a page break", "\n\n10 PRINT \"é\"\n   \n\f20 END\n\n"},
  };
  for (const auto& c : cases) {
    const MachineText text = read_program_text(c.file);
    EXPECT_THAT(text.lines, ElementsAre("10 PRINT \"\xC5\"", "20 END")) << c.why;
    EXPECT_THAT(text.notes, IsEmpty()) << c.why;
  }
}

TEST(ProgramText, ChangesOnlyWhatBasicCouldNotRead) {
  const struct {
    const char *why, *file;
    std::vector<std::string> lines;
  } cases[] = {
      {"order and case are BASIC's affair", "20 end\n10 print", {"20 end", "10 print"}},
      {"so is a faulty statement", "10 PRNT 1\n20 END\n30 \"A\"", {"10 PRNT 1", "20 END", "30 \"A\""}},
      {"a terminal's controls in a string",
       "10 PRINT \"ON\x11 AND OFF\x13 AGAIN, AND THEN RUB IT OUT\x7F\"",
       {"10 PRINT \"ON\x11 AND OFF\x13 AGAIN, AND THEN RUB IT OUT\x7F\""}},
      {"a continued string keeps its blanks", "10 PRINT \"A& \n  B\"", {"10 PRINT \"A&", "  B\""}},
      {"a tab or a bell in a string",
       "10 PRINT\t\"A\tB\a\" + \"and some more\"",
       {"10 PRINT \"A\tB\a\" + \"and some more\""}},
      {"a quotation in a string", "10 PRINT \"SAY “HI”.\"", {"10 PRINT \"SAY \"'34\"HI\"'34\".\""}},
      {"one quote of a pair curled", "10 PRINT \"A”;“B\"", {"10 PRINT \"A\";\"B\""}},
      {"apostrophes", "10 PRINT “IT’S”‘7", {"10 PRINT \"IT'S\"'7"}},
      {"typeset operators", "10 IF A≤2×B−1 THEN 10", {"10 IF A<=2*B-1 THEN 10"}},
  };
  for (const auto& c : cases) EXPECT_EQ(read_program_text(c.file).lines, c.lines) << c.why;
}

TEST(ProgramText, SkipsATitleAndSaysSo) {
  const MachineText text = read_program_text("\nHunt the Wumpus\n====\n\n10 END\n");
  EXPECT_THAT(text.lines, ElementsAre("10 END"));
  EXPECT_THAT(text.notes, ElementsAre(HasSubstr("title above the first numbered line: Hunt the Wumpus (and 1 more)")));
}

TEST(ProgramText, PointsAtACharacterThatTheMachineLacks) {
  const MachineText text = read_program_text("10 END\n20 REM ☃");
  EXPECT_EQ(text.lines.back(), "20 REM ?");
  EXPECT_THAT(text.notes, ElementsAre(HasSubstr("line 2 of the file")));
}

TEST(ProgramText, ContinuesALineThatIsTooLongToType) {
  const std::string longest = "10 REM" + std::string(249, 'X');
  EXPECT_THAT(read_program_text(longest).lines, ElementsAre(longest));
  EXPECT_THAT(read_program_text(longest + 'Y').lines, ElementsAre(longest.substr(0, 254) + '&', "XY"));
}

TEST(ProgramText, RefusesWhatIsNoProgram) {
  const struct {
    const char* why;
    std::string file;
    const char* message;
  } cases[] = {
      {"empty", "", "the file is empty"},
      {"prose", "Dear Sir,\n", "no line begins with a line number"},
      {"an executable", "\177ELF\2\1\1\0\0\0\0\3\0>"s, "not a text file"},
      {"a picture, with an early control-Z", "\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s, "not a text file"},
      {"all zeros", std::string(512, '\0'), "not a text file"},
      {"half a pair in UTF-16", as_utf16(u"\uFEFF10 REM \xD800 X", false), "not a text file"},
  };
  for (const auto& c : cases)
    EXPECT_THAT([&] { read_program_text(c.file); }, ThrowsMessage<FormatError>(HasSubstr(c.message))) << c.why;
}

}  // namespace
}  // namespace hp3k
