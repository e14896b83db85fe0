#include "frontend/study/sweep/sweep.h"

#include <fmt/core.h>

#include <iterator>
#include <sstream>

#include "frontend/study/numbers/decimal.h"
#include "frontend/study/sweep/cases.h"
#include "frontend/study/sweep/plot.h"
#include "frontend/study/sweep/report.h"
#include "tests/frontend/study/study_support.h"

namespace hp3k::study {
namespace {

Plan plan_for(std::string_view name, Choice choice, std::uint64_t count) {
  Plan plan{find_subject(name), choice, count};
  plan.axis = plan.natural_axis();
  return plan;
}

Rational power_of_two(long exponent) { return Rational(1) << 1000 >> (1000 - exponent); }

/// What the machine's addition rounds: the smaller operand is dropped if it is more than p + 1 places down, and is
/// otherwise cut to a multiple of 2^-55 of the larger one's exponent.
Rational sum_before_rounding(const FloatFormat& format, Rational x, Rational y) {
  if (x == 0 || y == 0) return x + y;
  if (binary_of(x).exponent() < binary_of(y).exponent()) std::swap(x, y);
  const long exponent = binary_of(x).exponent();
  if (exponent - binary_of(y).exponent() > format.fraction_bits + 1) return x;
  const Rational unit = power_of_two(exponent - 55);
  return x + truncated(y / unit) * unit;
}

/// Checks each case of a sweep against the rules, bit for bit, and counts those that are not correctly rounded.
std::uint64_t predicted_misses(const Plan& plan) {
  const FloatFormat& format = *plan.subject->operand_type->format;
  const char sign = plan.subject->truth->name[0];
  const auto runner = SubjectRunner::make(*plan.subject, engine(EngineKind::fast));
  const Cases cases(plan);
  std::uint64_t misses = 0;
  for (std::uint64_t number = 0; number < plan.count; ++number) {
    const Operands operands = cases[number];
    const Rational u = rational_of(format.value_of(operands[0]));
    const Rational v = rational_of(format.value_of(operands[1])) * (sign == '-' ? -1 : 1);
    if (sign == '/' && v == 0) continue;
    const Rational truth = sign == '*' ? Rational(u * v) : (sign == '/' ? Rational(u / v) : Rational(u + v));
    const Rounded predicted =
        format.round(binary_of(sign == '+' || sign == '-' ? sum_before_rounding(format, u, v) : truth));
    const Outcome outcome = runner->run(operands);
    if (outcome.result != predicted.bits || (outcome.trap == Trap::none) != (predicted.range == Range::fits))
      ADD_FAILURE() << plan.subject->trace_command(operands);
    misses += predicted.bits != format.round(binary_of(truth)).bits;
  }
  return misses;
}

TEST(Sweep, FindsWhatTheRulesOfArithmeticPredictAndNothingElse) {
  for (const std::string_view name : {"FADD", "FSUB", "FMPY", "FDIV", "EADD", "ESUB", "EMPY", "EDIV"})
    for (const Choice choice : {Choice::random, Choice::edges}) {
      const Plan plan = plan_for(name, choice, 10'000);
      SCOPED_TRACE(plan.text());
      const Tally total = sweep(plan, {}).findings.total();
      const std::uint64_t misses = predicted_misses(plan);
      EXPECT_EQ(total.count(Verdict::one_too_large) + total.count(Verdict::wrongly_trapped), misses);
      EXPECT_EQ(total.count(Verdict::one_too_small) + total.count(Verdict::further_off), 0);
      const bool adds = plan.axis == Axis::distance;
      EXPECT_EQ(misses > 0, adds && (name[0] == 'E' || choice == Choice::edges));
    }
}

TEST(Sweep, FindsTheConversionsExact) {
  for (const std::string_view name : {"FLT", "DFLT", "FIXR", "FIXT"}) {
    const Tally total = sweep(plan_for(name, Choice::edges, 5000), {}).findings.total();
    EXPECT_EQ(total.count(Verdict::correctly_rounded) + total.count(Verdict::rightly_trapped), 5000) << name;
  }
}

TEST(Sweep, FindsBasicsFunctionsWithinTheirBounds) {
  for (const Subject& subject : subjects()) {
    // BASIC defines MOD by a formula that rounds three times.
    if (subject.is_instruction() || subject.name == "MOD") continue;
    const Tally total = sweep({&subject, Choice::random, 1000}, {}).findings.total();
    EXPECT_LE(total.largest_error(), subject.name == "SQR" ? 0.5 : (subject.is_long_function() ? 2 : 1))
        << subject.title();
    EXPECT_EQ(total.count(Verdict::wrongly_trapped), 0) << subject.title();
  }
}

TEST(Yardstick, JudgesAsMpfrAloneWould) {
  for (const Subject& subject : subjects()) {
    if (subject.result_type != &number_type::real) continue;
    Yardstick yardstick(subject);
    for (const Choice choice : {Choice::random, Choice::edges}) {
      const Plan plan{&subject, choice};
      const Cases cases(plan);
      for (int number = 0; number < 600; ++number) {
        const Yardstick::Due due = yardstick.due(cases[number]);
        const Trap trap = number % 7 == 0 ? Trap(number / 7 % trap_names.size()) : due.trap;
        const Outcome outcome{(due.result + number % 3 - 1) & 0xFFFF'FFFF, trap};
        const Judgement quick = yardstick.judge(cases[number], outcome);
        const Judgement sure = yardstick.judge_by_mpfr(cases[number], outcome);
        ASSERT_EQ(quick.verdict, sure.verdict) << subject.trace_command(cases[number]);
        ASSERT_NEAR(quick.error, sure.error, 1e-7) << subject.trace_command(cases[number]);
      }
    }
  }
}

TEST(Cases, CoverARangeAndStayInIt) {
  const NumberType& real = number_type::real;
  Plan plan{.subject = find_subject("SIN"), .range = {{real.read("-1"), real.read("3")}}};
  const Cases cases(plan);
  int negative = 0;
  for (int number = 0; number < 4000; ++number) {
    const double x = real.to_double(cases[number][0]);
    ASSERT_TRUE(x >= -1 && x <= 3) << x;
    negative += x < 0;
  }
  EXPECT_NEAR(negative, 1000, 100);

  plan = {.subject = plan.subject, .choice = Choice::all};
  EXPECT_EQ(plan.count_of_all(), std::uint64_t{1} << 32);
  plan.range = {real.read("1"), real.read("2")};
  EXPECT_EQ(plan.count_of_all(), (1 << 22) + 1);
  EXPECT_EQ(Cases(plan)[1 << 22][0], real.read("2"));
}

TEST(Sweep, IsTheSameForAnyThreadsAndEitherEngine) {
  const Plan plan = plan_for("ESUB", Choice::edges, 5001);
  const std::string whole = json_report(sweep(plan, {}));
  EXPECT_EQ(json_report(sweep(plan, {.threads = 5})), whole);
  EXPECT_EQ(json_report(sweep(plan, {.threads = 2, .engine = EngineKind::micro})), whole);
}

class Shards : public testing::Test {
 protected:
  std::string run(test::Words options) const {
    options.insert(options.begin(), {"sweep", "EADD", "--edges", "--count", "3000"});
    return study_output(options, folder_);
  }
  void SetUp() override {
    for (const std::string number : {"1", "2", "3"}) run({"--shard", number + "/3", "-o", number});
  }
  std::string refusal(test::Words files) const {
    files.insert(files.begin(), "merge");
    return study_failure(2, files, folder_);
  }

  TemporaryFolder folder_;
};

TEST_F(Shards, MergeIntoTheWhole) {
  for (const std::string format : {"table", "csv", "json"})
    EXPECT_EQ(study_output({"merge", "3", "1", "2", "--format", format}, folder_), run({"--format", format}));
}

TEST_F(Shards, AreRefusedIfMissingRepeatedForeignOrDamaged) {
  run({"--shard", "3/3", "--seed", "2", "-o", "other"});
  run({"--shard", "3/4", "-o", "quarter"});
  folder_.write("cut", folder_.read("3").substr(0, 900));
  EXPECT_THAT(refusal({"1", "3"}), HasSubstr("1 of the 3 shards is missing: 2"));
  EXPECT_THAT(refusal({"1", "2", "3", "2"}), HasSubstr("shard 2/3 is repeated"));
  EXPECT_THAT(refusal({"1", "2", "other"}), HasSubstr("other: this is another sweep"));
  EXPECT_THAT(refusal({"1", "2", "quarter"}), HasSubstr("one of 4 shards"));
  EXPECT_THAT(refusal({"1", "2", "cut"}), HasSubstr("cut: not the JSON of a sweep"));
}

TEST(Sweep, GivesTheCommandThatShowsItsWorstCase) {
  const SweepResult result = sweep(plan_for("EADD", Choice::random, 500), {});
  const auto& worst = result.findings.largest_errors.cases.at(0);
  EXPECT_EQ(std::abs(worst.error), result.findings.total().largest_error());
  const std::string report = table_report(result);
  const std::size_t begin = report.find("trace EADD");
  std::istringstream command(report.substr(begin, report.find('\n', begin) - begin));
  const test::Words words{std::istream_iterator<std::string>(command), {}};
  EXPECT_THAT(study_output(words), HasSubstr(fmt::format(" {:.9g} ulp", worst.error)));
}

TEST(Sweep, RefusesOptionsThatDoNotFit) {
  EXPECT_THAT(study_failure(2, {"sweep", "FADD", "--all"}), HasSubstr("--all needs --with"));
  EXPECT_THAT(study_failure(2, {"sweep", "SIN", "--long", "--all"}), HasSubstr("at most 2^40"));
  EXPECT_THAT(study_failure(2, {"sweep", "SIN", "--range", "2:1"}), HasSubstr("below its start"));
  EXPECT_THAT(study_failure(2, {"sweep", "SIN", "--range", "0:1x"}), HasSubstr("  0:1x\n     ^"));
  EXPECT_THAT(study_failure(2, {"sweep", "SIN", "--shard", "0/4"}), HasSubstr("I from 1 to N"));
}

TEST(Plot, KeepsATitleAsText) {
  const std::string title = "a'b\"c `echo d` @e \\n <f> &#x ]]> x_1^2";
  const std::string script = plot_script(sweep(plan_for("FADD", Choice::random, 100), {}), PictureFormat::svg, title);
  EXPECT_THAT(script, Not(HasSubstr("echo")));
  const TemporaryFolder folder;
  if (test::run_process({"/bin/sh", "-c", "command -v gnuplot"}, folder).status != 0)
    GTEST_SKIP() << "install the package gnuplot-nox";
  EXPECT_THAT(run_plotter(script), HasSubstr("a'b\"c `echo d` @e \\n &lt;f&#x3E; &#x26;#x ]]&#x3E; x_1^2"));
  study_output({"sweep", "FMPY", "--count", "100", "--plot", "a'`.png"}, folder);
  EXPECT_TRUE(folder.read("a'`.png").starts_with("\x89PNG"));
}

TEST(Plot, IsAllThatAMissingPlotterCosts) {
  const TemporaryFolder folder;
  test::Words command = test::hp3k_command({"study", "sweep", "FMPY", "--count", "100", "--plot", "a.svg"});
  command.insert(command.begin(), {"/usr/bin/env", "PATH=" + folder.path()});
  const test::ProcessResult result = test::run_process(command, folder);
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.output, HasSubstr("largest error"));
  EXPECT_THAT(result.errors, HasSubstr("cannot run gnuplot"));
  EXPECT_TRUE(folder.files().empty());
}

}  // namespace
}  // namespace hp3k::study
