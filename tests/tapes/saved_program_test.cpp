#include "tapes/saved_program.h"

#include <gmock/gmock.h>

#include <boost/crc.hpp>
#include <map>

#include "frontend/host/tape_loading.h"
#include "tapes/conversion.h"
#include "tapes/format_error.h"
#include "tests/support/saved_programs.h"

namespace hp3k {
namespace {

using test::token;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(SavedProgram, TokensAreListedInTheirOrder) {
  const struct {
    const char* text;
    std::vector<Word> tokens;
  } cases[] = {
      {"X=Y9=Z*12", {token(6, 565), token(28, 586), token(27, 587), token(8, 1017), 12}},
      {"A[1]=-(0)",
       {token(6, 598), token(31, 1022), token(32, 1023), token(27, 1023), token(26, 1023), token(29, 1021),
        token(23, 1023)}},
      {"IF A OR B THEN 70", {token(27, 4), token(0, 312), token(21, 2), token(0, 323), token(40, 1014), 70}},
      {"PRINT '34\"OK\";A0$", {token(43, 1016), 3, 0x224F, 0x4BEE, token(35, 1)}},
      {"PRINT \"\"", {token(43, 1016), 0}},
      {"PRINT", {token(43, 1023)}},
      {"REM a\"", {token(50, 1015), 3, 0x2061, 0x22EE}},
      {"FOR A=1 TO .75", {token(5, 1023), 0, token(0, 312), token(27, 1022), token(42, 1018), 0x3FE0, 0}},
      {"DEF FNA$(A)=A$",
       {token(57, 1023), 0xFFFE, 5, 256, token(0, 286), token(29, 312), token(23, 1023), token(27, 0)}},
  };
  for (const auto& c : cases) EXPECT_EQ(list_statement(c.tokens), c.text);
}

TEST(SavedProgram, NothingUnknownIsGuessed) {
  const struct {
    const char* message;
    std::vector<Word> tokens;
  } cases[] = {
      {"UNKNOWN STATEMENT CODE 29", {token(29, 312)}},
      {"UNKNOWN OPERATOR 16", {token(43, 312), token(16, 312)}},
      {"UNKNOWN OPERAND 884", {token(43, 884)}},
      {"UNKNOWN OPERAND 1023 AFTER THEN", {token(27, 2), token(0, 312), token(40, 1023)}},
      {"UNKNOWN FORM OF COM", {token(12, 1), 0, token(0, 312)}},
      {"UNKNOWN FORM OF DEF", {token(57, 1023), 0, 0, 256, token(0, 286)}},
      {"UNKNOWN FORM OF CONSTANT 32768", {token(43, 1017), 32768}},
      {"CUT SHORT", {token(43, 1016), 3, 0x4142}},
  };
  for (const auto& c : cases)
    EXPECT_THAT([&] { list_statement(c.tokens); }, ThrowsMessage<FormatError>(HasSubstr(c.message)));
}

TEST(SavedProgram, AFaultSpoilsOnlyItsOwnLine) {
  const Exported exported = export_file(
      test::saved_program("P", {{10, {token(52, 1023)}}, {40, {token(29, 0), 1, 2}}, {50, {token(20, 1023)}}}));
  EXPECT_EQ(exported.bytes, "10 RETURN\n40 ?? UNKNOWN STATEMENT CODE 29\n50 END\n");
  EXPECT_THAT(exported.faults, ElementsAre("LINE 40: UNKNOWN STATEMENT CODE 29"));
}

TEST(SavedProgram, RefusesAFileThatItCannotTrust) {
  const struct {
    const char* message;
    void (*damage)(StoredFile&);
  } cases[] = {
      {"SAVE FAST", [](StoredFile& file) { file.code = 1027; }},
      {"its header", [](StoredFile& file) { file.records[0][0] = 0; }},
      {"not where its header says", [](StoredFile& file) { file.records.pop_back(); }},
      {"out of order at line 5", [](StoredFile& file) { file.records[1][9] = 5; }},
  };
  for (const auto& c : cases) {
    StoredFile file = test::saved_program("P", {{10, {token(54, 1023)}}, {20, {token(20, 1023)}}});
    c.damage(file);
    EXPECT_THAT([&] { export_file(file); }, ThrowsMessage<FormatError>(HasSubstr(c.message)));
  }
}

TEST(SavedProgram, TheGenuineTapeDecodesToItsCheckValues) {
  SKIP_WITHOUT_STORE_TAPE();
  const std::map<std::string, std::uint32_t> expected = {
      {"ADVENT", 0x443CFFA6},   {"ADVEN2", 0x5E1573E0}, {"ADREAD", 0xF7561B81},   {"MKCMNDS", 0x32E70B54},
      {"MKDESCRP", 0x3163D083}, {"MKHELP", 0xE983C1CD}, {"MKMATRIX", 0xE9637E5A}, {"MKNOTE", 0xD77E360A},
      {"MKOBJECT", 0xF89F0F2D}, {"MKREAD", 0x691015AE}, {"MKSHORT", 0xC9169B8B},  {"MKTHINGS", 0xAFC88863}};
  const StoreTape tape = stored_files(load_tape(test::store_tape_path()));
  EXPECT_EQ(tape.files.size(), 23);
  std::map<std::string, std::uint32_t> found;
  for (const StoredFile& file : tape.files) {
    EXPECT_TRUE(file.label_is_sound) << file.name;
    const Exported exported = export_file(file);
    boost::crc_32_type check;
    check.process_bytes(exported.bytes.data(), exported.bytes.size());
    if (exported.extension == ".bas") found[file.name] = check.checksum();
  }
  EXPECT_EQ(found, expected);
}

}  // namespace
}  // namespace hp3k
