// Listings with the marks of how they were captured.

#include <gmock/gmock.h>

#include <bit>

#include "tapes/program_text.h"

namespace hp3k {
namespace {

using namespace std::literals;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const std::string listing = "10 PRINT \"A\"\n20 END\n";

/// `parity` is 0 for even, 1 for odd, or 2 for a bit that is always set.
std::string with_parity(std::string text, int parity) {
  for (char& c : text)
    if (parity == 2 || std::popcount(std::uint8_t(c)) % 2 != parity) c = char(c | 0x80);
  return text;
}

TEST(CapturedListing, GivesTheProgramAndSaysWhatWasSkipped) {
  const std::string punched = std::string(80, '\0') +
                              "10 PRINT \"\x7F"
                              "A\"\x13\r\n\x7F\x7F"
                              "20 E\x7FND\x13\r\0\n"s +
                              std::string(80, '\0');
  const struct {
    const char* why;
    std::string file;
    const char* note;
  } cases[] = {
      {"paper tape", punched, "leader"},
      {"a leader of all holes", "\xFF\xFF\xFF" + listing, "leader"},
      {"even parity", with_parity(punched, 0), "parity"},
      {"odd parity", with_parity(punched, 1), "parity"},
      {"mark parity", with_parity("TITLE\n" + listing, 2), "parity"},
      {"a session",
       ":BASIC\nBASIC 01.0\n>GET P\n>LIST\nP\n   10 PRINT \"A\"\n   20 END\n>RUN\nP\n30 STOP\n 1  2\n>EXIT\n:BYE\n",
       ">RUN"},
      {"typed lines", ">10 PRINT \"B\b \bA\"\n>15 PRNT\nERROR@2\n>20 END\n>RUN\nA\n", "15 PRNT"},
      {"a run before the listing", ">RUN\n5 LET US PLAY\n> 7\n>LIST\n" + listing, ">RUN"},
      {"another program first", ">5 STOP\n>SCRATCH\n>10 PRINT \"A\"\n>20 END\n", "begins anew on line 3"},
      {"renumbering", ">1 PRINT \"A\"\n>2 END\n>RENUMBER\n>LIST\n" + listing, "begins anew"},
      {"what a command prints", ">LIST\n" + listing + ">LENGTH\n12 WORDS\n>CAT\n3 FILES\n", ">LENGTH"},
      {"the HP 2000", "GET-P\nLIST\nP\n\n" + listing + "\nRUN\nP\n\n99 BOTTLES\n\nDONE\n", "RUN"},
      {"a shell", "$ cat p.bas\n" + listing + "$ hp3k run p.bas\n1 STOP\n", "$ hp3k run"},
      {"page headings", "03/05/79  P  PAGE 1\n10 PRINT \"A\"\n\f5 MAR 79  9:07\nPAGE 2\n20 END\n", "lines 3 to 4"},
      {"page numbers", "10 PRINT \"A\"\n" + std::string(35, ' ') + "10\n\f\n20 END\n3\n", "line 2"},
      {"a numbered title on each page", "23 MATCHES\n10 PRINT \"A\"\n23 MATCHES\n20 END\n", "23 MATCHES"},
      {"a title that is a command", "RUN RABBIT\n~~~~~~~~~~\n" + listing, "RUN RABBIT"},
      {"Markdown", "# P\n1. Type it\n```basic\n" + listing + "```\n2 lines print:\n```\n1 A\n```\n", "lines 6 to 10"},
  };
  for (const auto& c : cases) {
    const MachineText text = read_program_text(c.file);
    EXPECT_THAT(text.lines, ElementsAre("10 PRINT \"A\"", "20 END")) << c.why;
    EXPECT_THAT(text.notes, Contains(HasSubstr(c.note))) << c.why;
  }
}

TEST(CapturedListing, TakesAContinuationFromBehindItsPrompt) {
  EXPECT_THAT(read_program_text(">10 PRINT \"A&\n>> B\"\n").lines, ElementsAre("10 PRINT \"A&", " B\""));
}

TEST(CapturedListing, LeavesANumberedRemarkOfAnotherDialectForBasicToRefuse) {
  for (const char* remark : {"1 ' NAME: DEMO", "5000 !START HERE"})
    EXPECT_THAT(read_program_text(remark + "\n\n"s + listing).lines, Contains(remark));
}

TEST(CapturedListing, ReportsAStatementThatHasLostItsNumber) {
  for (const char* lost : {"PRINT \"B\"", "a$(1)=\"B\"", "GOTO 10"}) {
    EXPECT_THAT(read_program_text("10 REM\n"s + lost + "\n30 END").notes,
                ElementsAre(AllOf(HasSubstr("line 2 of the file"), HasSubstr("lost its number"), HasSubstr(lost))));
  }
  EXPECT_THAT(read_program_text(listing + "If it fails, write to us").notes, ElementsAre(Not(HasSubstr("lost"))));
}

TEST(CapturedListing, ReportsALineNumberThatIsUsedTwice) {
  const MachineText text = read_program_text(listing + "10 PRINT \"B\"\n20\n");
  EXPECT_THAT(text.lines, ElementsAre("10 PRINT \"A\"", "20 END", "10 PRINT \"B\"", "20"));
  EXPECT_THAT(text.notes, ElementsAre("line number 10 is used twice, on lines 1 and 3 of the file; the later wins",
                                      HasSubstr("the later deletes it")));
  EXPECT_THAT(read_program_text(">10 a(1)=2\n>LIST\n 10 A[1]=2\n").notes, Not(Contains(HasSubstr("twice"))));
}

TEST(CapturedListing, ReportsWhatItCannotFollow) {
  EXPECT_THAT(read_program_text(listing + ">DELETE 10\n").notes, Contains(HasSubstr("not carried out: >DELETE 10")));
  std::string misread = with_parity(listing, 0);
  misread[misread.size() - 2] ^= 1;
  EXPECT_THAT(read_program_text(misread).notes, Contains(HasSubstr("line 2 of the file has a parity error")));
}

TEST(CapturedListing, KeepsItsNotesFew) {
  std::string file;
  for (int i = 0; i < 1000; ++i) file += "10 END\nnoise\n";
  EXPECT_LT(read_program_text(file).notes.size(), 70);
}

}  // namespace
}  // namespace hp3k
