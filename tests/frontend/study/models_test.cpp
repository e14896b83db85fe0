#include "frontend/study/models/compare.h"
#include "frontend/study/numbers/text.h"
#include "tests/frontend/study/study_support.h"

namespace hp3k::study {
namespace {

using Examples = std::initializer_list<std::pair<const char*, const char*>>;

/// The value, with " (warned)" if there was a warning; or "refused: " and the reason.
std::string evaluated(std::string_view model, const std::string& source, const ModelOptions& options = {}) {
  Evaluation evaluation;
  try {
    find_model(model)->evaluate(source, options, evaluation);
  } catch (const std::runtime_error& refusal) {
    return std::string("refused: ") + refusal.what();
  }
  return evaluation.text + (evaluation.warnings.empty() ? "" : " (warned)");
}

void expect_values(std::string_view model, Examples examples, const ModelOptions& options = {}) {
  for (const auto& [source, value] : examples) EXPECT_EQ(evaluated(model, source, options), value) << source;
}

void expect_refusals(std::string_view model, Examples examples, const ModelOptions& options = {}) {
  for (const auto& [source, reason] : examples) {
    const std::string result = evaluated(model, source, options);
    EXPECT_TRUE(result.starts_with("refused: ") && result.find(reason) != std::string::npos)
        << source << ": " << result;
  }
}

std::string last_type(std::string_view model, const char* source, ModelOptions options = {}) {
  options.keep_steps = true;
  Evaluation evaluation;
  find_model(model)->evaluate(source, options, evaluation);
  return evaluation.steps.back().type;
}

TEST(Hp3000Model, PrintsWhatBasicPrints) {
  expect_values("hp3000", {{"1/3", ".333333"},
                           {"-2**2", "-4"},
                           {"1L0/8", "1.250000000000000L-01"},
                           {"1+1E-7-1", "0"},
                           {"1/0", "1.15792E+77 (warned)"}});
  expect_refusals("hp3000", {{"SQR(-1)", "BASIC says"}, {"1;2", "BASIC says"}, {"1\n2", "no meaning"}});
  EXPECT_EQ(last_type("hp3000", "1+1L0"), "LONG");
  EXPECT_THAT(study_failure(1, {"eval", "--model", "hp3000", "1+*2"}), HasSubstr("\n  1+*2\n    ^"));
}

TEST(IeeeModels, RoundEachStepToNearestEven) {
  expect_values("ieee64", {{".1+.2", "0.30000000000000004"},
                           {"2**53+1", "9007199254740992"},
                           {"SIN(PIX(1))", "1.2246467991473532E-16"},
                           {"-1/0", "-inf (warned)"},
                           {"0/0=0/0", "0 (warned)"},
                           {"9**9**9**9", "inf (warned)"},
                           {"-7 MOD 3", "2"}});
  expect_values("ieee32", {{"16777217", "16777216"}, {"1/3", "0.33333334"}, {"1E-46", "0 (warned)"}});
}

TEST(ExactModel, GivesTheTrueValue) {
  expect_values("exact", {{".1+.2", "0.3"},
                          {"1/3+1/2", "5/6"},
                          {"2**100", "1267650600228229401496703205376"},
                          {"2**3**2", "512"},
                          {"(8/27)^(-2/3)", "2.25"},
                          {"SQR(.01)", "0.1"},
                          {"(-1)**(10**50+1)", "-1"},
                          {"SQR(2)", "1.41421356237309504880168872420969807857 (warned)"},
                          {"SIN(PIX(1))", "0 (warned)"},
                          {"INT(SQR(2)**2)", "2 (warned)"},
                          {"COS(1E-200)-1", "-5E-401 (warned)"},
                          {"0 AND 1/0", "0"}});
  expect_refusals("exact", {{"1/0", "division by zero"}, {"LOG(0)", "no value"}, {"(-8)^.5", "negative"}});
}

TEST(Models, RefuseWhatIsPastTheirLimits) {
  for (const char* source : {"9**9**9**9", "EXP(1E50)", "EXP(-1E50)", "1E99999*1E99999", "1E999999"})
    EXPECT_THAT(evaluated("exact", source), testing::StartsWith("refused")) << source;
  std::string chain = "1";
  for (int term = 0; term < 5000; ++term) chain += "+1";
  for (const Model& model : models()) {
    if (model.name == "hp3000") continue;
    EXPECT_THAT(evaluated(model.name, std::string(50'000, '(')), HasSubstr("nesting may be at most 200"));
    EXPECT_THAT(evaluated(model.name, std::string(50'000, '-')), HasSubstr("nesting may be at most 200"));
    EXPECT_THAT(evaluated(model.name, chain), HasSubstr("at most 2,000 operands"));
    EXPECT_THAT(evaluated(model.name, "9**(9**9)"), testing::AnyOf(HasSubstr("refused"), HasSubstr("inf")));
  }
}

TEST(PickModel, TruncatesConstantsAndRoundsResults) {
  expect_values("pick", {{"99999/100000", "1"},
                         {"precision 0; print 99999/100000", "0"},
                         {"precision 6\nprint 9999999/10000000", "1"},
                         {"precision 2; 2/3", "0.67"},
                         {"1.99999", "1.9999"},
                         {"-2/3", "-0.6667"},
                         {"1/3*3", "0.9999"},
                         {"-7.5 \\ 2", "-1.5"},
                         {"2^.5", "1.4142"},
                         {".5^1000000", "0"},
                         {"INT(-2.5)", "-2"},
                         {"'x'+1", "1 (warned)"},
                         {"1/0", "0 (warned)"}});
  expect_values("pick", {{"1/3", "0.333333333"}}, {.precision = 9});
  expect_refusals("pick", {{"precision 10; 1", "0 to 9"}, {"1; precision 2", "one PRECISION"}});
}

TEST(PickModel, GoesPast48BitsAsEachReleaseDoes) {
  expect_values("pick", {{"99999999*99999999", "9999999800000001"}, {"10^20/3*3", "100000000000000000000"}});
  EXPECT_EQ(last_type("pick", "14073748835.5327*1"), "48-bit, precision 4");
  EXPECT_EQ(last_type("pick", "7036874417.7664*2"), "extended");

  const ModelOptions r83{.release = ModelOptions::Release::r83};
  expect_values("pick", {{"14073748835.5327", "14073748835.5327"}, {"7036874417.7664*2", "-14073748835.5328 (warned)"}},
                r83);
  EXPECT_THAT(evaluated("pick", "30000000*1000", r83), testing::StartsWith("-"));
  expect_refusals("pick", {{"precision 7; 1", "at most 6"}}, r83);
}

TEST(UniverseModel, FollowsItsOrderOfOperatorsAndItsRulesForStrings) {
  expect_values("universe", {{"(14 * 8) + 12 / 2 + 2", "120"},
                             {"14 * (8 + 12) / (2 + 2)", "70"},
                             {"-2^2", "4"},
                             {"2**3**2", "64"},
                             {"A = @NULL\nB = 3 + A", "@NULL"},
                             {"-@NULL", "@NULL"},
                             {"55 + \"22\"", "77"},
                             {"\"5XYZ\" + 85", "85 (warned)"},
                             {"1/3*3", "1"},
                             {"1.50+'-.25'", "1.25"}});
}

TEST(UniverseModel, TakesMultivaluesByFlavorOrOption) {
  using enum ModelOptions::Flavor;
  const char* const example = "C = (23:@VM:46) * REUSE(2)";
  for (const auto flavor : {information, piopen})
    expect_values("universe", {{example, "46:@VM:92"}}, {.flavor = flavor});
  for (const auto flavor : {ideal, pick, reality, in2}) {
    expect_values("universe", {{example, "0 (warned)"}, {"3*REUSE(2)", "6"}}, {.flavor = flavor});
    expect_values("universe", {{example, "46:@VM:92"}}, {.flavor = flavor, .vec_math = true});
  }
  expect_values("universe", {{"$OPTIONS VEC.MATH; (23:@VM:46)*2", "46:@VM:0"}});
  expect_values("universe",
                {{"(8:@VM:6)/2", "4:@VM:6"},
                 {"-(1:@VM:2)", "-1:@VM:-2"},
                 {"(1:@FM:2:@VM:3)+REUSE(10)", "11:@FM:12:@VM:13"},
                 {"(8:@FM:6:@VM:4)/2", "4:@FM:6:@VM:4"}},
                {.vec_math = true});
}

TEST(BusinessBasicModel, FollowsItsPrecedence) {
  expect_values("business-basic", {{"4+7*2", "18"},
                                   {"(4+7)*2", "22"},
                                   {"3-2+1", "2"},
                                   {"3-(2+1)", "0"},
                                   {"A=0; B=76; C=1; D=0; NOT A**3 MOD 12 + 75 = B AND C OR D", "1"},
                                   {"A=2; B=76; C=1; D=0; NOT A**3 MOD 12 + 75 = B AND C OR D", "0"},
                                   {"NOT 0**3 MOD 12 + 75", "76"},
                                   {"1 OR 0 AND 0", "1"},
                                   {"-2**2", "-4"},
                                   {"3/2", "1.5"},
                                   {"3 DIV 2", "1"},
                                   {"13 MOD -2", "-1"},
                                   {"5 MOD 0", "5"}});
}

TEST(BusinessBasicModel, GivesEachOperationItsType) {
  const ModelOptions decimal{.default_type = ModelOptions::DefaultType::decimal};
  const Examples types = {{"SINTEGER(1)+SINTEGER(1)", "INTEGER"},
                          {"SREAL(1)*SREAL(1)", "SHORT REAL"},
                          {"SDECIMAL(1)/SDECIMAL(3)", "SHORT DECIMAL"},
                          {"REAL(1)-REAL(1)", "REAL"},
                          {"DECIMAL(2)**2", "REAL"},
                          {"SREAL(1)+1", "DECIMAL"},
                          {"INTEGER A,B; A+B", "INTEGER"},
                          {"INTEGER A,B; REAL C; C=A+B", "REAL"}};
  for (const auto& [source, type] : types) EXPECT_EQ(last_type("business-basic", source, decimal), type) << source;
  EXPECT_EQ(last_type("business-basic", "DECIMAL(1)+1"), "REAL");
  expect_values("business-basic", {{"2/3", "0.666666666667"}, {".1+.2", "0.3"}}, decimal);
  expect_values("business-basic", {{"32767+1", "32768"}, {"SHORT DECIMAL X; X=2/3", "0.666667"}});
  expect_refusals("business-basic", {{"INTEGER A; REAL C; A=2147483647; C=A+A", "range of INTEGER"},
                                     {"SHORT INTEGER S; S=32767+1", "range of SHORT INTEGER"},
                                     {"SREAL(1E39)", "range of SHORT REAL"},
                                     {"1/0", "division by zero"}});
}

TEST(VmsPascalModel, ReadsBothRadixNotations) {
  expect_values("vms-pascal", {{"2#10000011", "131"},
                               {"2#'1000 0011'", "131"},
                               {"32#1J", "51"},
                               {"-16#'7FFF FFFF'", "-2147483647"},
                               {"%b'1000 0011'", "131"},
                               {"%O'7712'", "4042"},
                               {"-%x'DEC'", "-3564"},
                               {"16#80000000", "2147483648"},
                               {"16#'8000 0000'", "2147483648"},
                               {"16#'FFFF FFFF'", "4294967295"},
                               {"%x'8000 0000'", "2147483648"},
                               {"%x'FFFF FFFF'", "4294967295"},
                               {"36#z", "35"}});
  expect_refusals("vms-pascal", {{"37#1", "2 to 36"},
                                 {"8#8", "no digit in base 8"},
                                 {"2#1000 0011", "operator"},
                                 {"-16#80000000", "overflow"},
                                 {"16#10000000000000000", "overflow"}});
}

TEST(VmsPascalModel, KeepsIntegersWithinTheirTypes) {
  expect_values("vms-pascal", {{"MAXINT", "2147483647"},
                               {"MAXINT64", "9223372036854775807"},
                               {"MAXUNSIGNED", "4294967295"},
                               {"MAXUNSIGNED64", "18446744073709551615"},
                               {"-2147483648", "-2147483648"},
                               {"-9223372036854775808", "-9223372036854775808"},
                               {"INT64(MAXINT)+1", "2147483648"},
                               {"INTEGER8(127)+INTEGER8(1)", "128"},
                               {"INTEGER16(-32768)", "-32768"},
                               {"CARDINAL16(16#FFFF)", "65535"},
                               {"-7 MOD 3", "-1"},
                               {"(-7) MOD 3", "2"},
                               {"(-7) REM 3", "-1"},
                               {"TYPE INTEGER8=[BYTE]-128..127;{ 16#80..16#7F} INTEGER8(-128)", "-128"},
                               {"TYPE UNSIGNED8 = [BYTE]UINT(0)..UINT(255); UNSIGNED8(16#FF)", "255"},
                               {"TYPE $BIT43=[BIT(43)]0..8796093022208; $BIT43(8796093022208)", "8796093022208"}});
  expect_refusals("vms-pascal", {{"MAXINT+1", "overflow"},
                                 {"MAXUNSIGNED+1", "overflow"},
                                 {"MAXINT64+1", "overflow"},
                                 {"MAXUNSIGNED64+1", "overflow"},
                                 {"UINT(0)-1", "overflow"},
                                 {"INTEGER8(128)", "-128..127"},
                                 {"UNSIGNED8(256)", "0..255"},
                                 {"INTEGER_ADDRESS(MAXUNSIGNED)", "INTEGER32"},
                                 {"TYPE T=[BYTE]0..256; 1", "8 bits"}});
}

TEST(VmsPascalModel, HasCharactersBooleansEnumerationsAndSubranges) {
  expect_values("vms-pascal",
                {{"'A'", "A"},
                 {"ORD('0')", "48"},
                 {"''''", "'"},
                 {"'?'", "?"},
                 {"''(7) = CHR(7)", "TRUE"},
                 {"ORD(''(7))", "7"},
                 {"ORD(MAXCHAR)", "255"},
                 {"ORD(FALSE)", "0"},
                 {"ORD(TRUE)", "1"},
                 {"X : ( Spring, Summer, Fall, Winter ); ORD(Winter)", "3"},
                 {"VAR X : (Spring, Summer, Fall); X := Summer; (Spring < Fall) AND (X < Fall)", "TRUE"}});
  const std::string types =
      "TYPE Day = (Mon, Tues, Wed, Thurs, Fri, Sat, Sun); Weekday = Mon..Fri; Late = Wed..Sun; Digit = '0'..'9';"
      "Month = 1 .. 31;";
  EXPECT_EQ(evaluated("vms-pascal", types + "ORD(Late(Wed))"), "2");
  EXPECT_EQ(evaluated("vms-pascal", types + "SUCC(Weekday(Fri))"), "SAT");
  EXPECT_EQ(evaluated("vms-pascal", types + "Month(31)+1"), "32");
  EXPECT_EQ(evaluated("vms-pascal", types + "Mon = Tues"), "FALSE");
  EXPECT_THAT(evaluated("vms-pascal", types + "Weekday(Sat)"), HasSubstr("SAT is outside WEEKDAY"));
  EXPECT_THAT(evaluated("vms-pascal", types + "Digit('A')"), HasSubstr("outside DIGIT"));
  expect_refusals("vms-pascal", {{"TYPE A=(X,Y); B=(Y,Z); 1", "declared already"},
                                 {"TYPE A=2..1; 1", "below the lower"},
                                 {"'A'+1", "do not go together"},
                                 {"SUCC(TRUE)", "outside BOOLEAN"},
                                 {"CHR(256)", "outside CHAR"}});
}

TEST(VmsPascalModel, Allows65535Identifiers) {
  std::string list = "TYPE T=(A0";
  for (int number = 1; number < 65'535; ++number) list += ",A" + std::to_string(number);
  EXPECT_EQ(evaluated("vms-pascal", list + "); ORD(A65534)"), "65534");
  EXPECT_THAT(evaluated("vms-pascal", list + ",B); 1"), HasSubstr("at most 65,535"));
}

TEST(Eval, PrintsTheValueAloneAndAllElseOnStandardError) {
  const auto warned = run_hp3k({"study", "eval", "--model", "universe", "--", "\"5XYZ\" + 85"});
  EXPECT_EQ(warned.status, 0);
  EXPECT_EQ(warned.output, "85\n");
  EXPECT_THAT(warned.errors, HasSubstr("nonnumeric"));
  EXPECT_EQ(study_output({"eval", "--model", "vms-pascal", "--explain", "-"}, {}, "ORD('A')\n"),
            "'A'       CHAR     A\nORD('A')  INTEGER  65\n65\n");
  EXPECT_THAT(study_failure(1, {"eval", "--model", "pick", "--", "(1+2"}), HasSubstr("\n  (1+2\n      ^"));
  EXPECT_THAT(study_failure(2, {"eval", "--model", "exact", "--precision", "2", "1"}), HasSubstr("for the model pick"));
}

TEST(Compare, JudgesByAllTheBits) {
  const auto error_of = [](const char* source) { return compare_models(source, {}).at(1).relative_error; };
  // A LONG has 55 bits. The nearest to 1/3 is (2^56 - 1)/3 over 2^56, which is too small by one part in 2^56.
  EXPECT_EQ(error_of("1L0/3"), "-1.4E-17");
  EXPECT_EQ(error_of("COS(1E-30)"), "5E-61");
  EXPECT_EQ(error_of("1L0/2**30"), "0");
  EXPECT_EQ(error_of("SQR(2)/SQR(2)"), "0");
}

TEST(Compare, SaysWhereEachModelParts) {
  std::map<std::string_view, std::string> remarks;
  for (const Comparison& row : compare_models("-2^2+1/32", {})) remarks[row.model] = row.remark;
  EXPECT_EQ(remarks["hp3000"], "nowhere");
  EXPECT_EQ(remarks["ieee32"], "nowhere");
  EXPECT_EQ(remarks["universe"], "takes -2 as one step");
  EXPECT_THAT(remarks["pick"], HasSubstr("1/32 is 0.0313"));
  expect_parts(study_output({"compare", "--format", "csv", "--", "@NULL"}), {R"("'@NULL",universe,0,"'@NULL")"});
  EXPECT_THAT(study_failure(1, {"compare", "1+"}), HasSubstr("\n  1+\n    ^"));
}

}  // namespace
}  // namespace hp3k::study
