// The true value. Rationals are exact; anything else is worked out twice, to see which digits hold.

#include <fmt/core.h>

#include "frontend/study/models/arithmetic.h"
#include "frontend/study/models/model.h"

namespace hp3k::study {
namespace {

constexpr long least_bits = 1024, most_rough_bits = 16'384, refinement = 4;
constexpr int printed_digits = 40;

/// One value, at both precisions.
struct TrueValue {
  Rational rough, fine;
  bool exact = true;

  std::string text() const {
    if (!exact) return Decimal::near(fine, printed_digits).text();
    const std::optional<Decimal> decimal = Decimal::exactly(fine);
    return decimal ? decimal->plain() : fine.get_str();
  }
};

/// The two precisions disagree, and more bits may help.
struct Unsettled : TextError {
  using TextError::TextError;
};

TrueValue exactly(const Rational& number) { return {number, number}; }

class ExactModel {
 public:
  ExactModel(long bits, const ModelOptions& options, Evaluation& evaluation)
      : rough_bits_(bits), fine_bits_(refinement * bits), options_(options), evaluation_(evaluation) {}

  TrueValue value_of(const Node& node) {
    TrueValue value = work_out(node);
    if (value.exact) check_size(node, value.fine);
    if (!value.exact) settle(node, value);
    if (options_.keep_steps)
      evaluation_.steps.push_back({node.span, value.exact ? (is_whole(value.fine) ? "integer" : "rational") : "real",
                                   value.text(), value.fine, uncertainty_of(value)});
    return value;
  }

 private:
  /// The fine value's error is smaller than the rough one's by the extra bits. Half of them are kept as a margin.
  Rational uncertainty_of(const TrueValue& value) const {
    if (value.exact) return 0;
    const Rational rough_error = abs(value.fine - value.rough) + (abs(value.fine) >> rough_bits_);
    return rough_error >> ((fine_bits_ - rough_bits_) / 2);
  }

  TrueValue work_out(const Node& node) {
    if (node.token.kind == Token::Kind::number) return exactly(Decimal::read(node.text()).value());
    if (node.is_name()) throw unknown_name(node);
    if (node.is_call()) return call(node, value_of(node.argument()));
    const TrueValue left = value_of(node.operands[0]);
    if (node.operands.size() == 1) {
      if (node.text() == "NOT") return exactly(left.fine == 0);
      return node.text() == "-" ? TrueValue{-left.rough, -left.fine, left.exact} : left;
    }
    if (node.text() == "AND") return exactly(left.fine != 0 && value_of(node.operands[1]).fine != 0);
    if (node.text() == "OR") return exactly(left.fine != 0 || value_of(node.operands[1]).fine != 0);
    return combine(node, left, value_of(node.operands[1]));
  }

  TrueValue call(const Node& node, TrueValue x) {
    const bool gives_whole = node.text() == "INT" || node.text() == "CEI" || node.text() == "SGN";
    if (gives_whole && !x.exact) x = whole_if_near(node, x);
    const Approximation fine = function_value(node, node.text(), x.fine, fine_bits_);
    if (fine.too_small) throw too_many_digits(node);
    const Rational rough = function_value(node, node.text(), x.rough, rough_bits_).value;
    return {rough, fine.value, gives_whole ? rough == fine.value : x.exact && fine.exact};
  }

  TrueValue combine(const Node& node, const TrueValue& left, const TrueValue& right) {
    const bool exact = left.exact && right.exact;
    if (relation_holds(node.text(), 0).has_value())
      return exactly(relation_holds(node.text(), sgn(difference(node, left, right).fine)).value_or(false));
    if (node.text() != "**" && node.text() != "^")
      return {exact_operation(node, left.rough, right.rough), exact_operation(node, left.fine, right.fine), exact};
    const Approximation fine = power(node, left.fine, right.fine, fine_bits_);
    if (fine.too_small) throw too_many_digits(node);
    return {power(node, left.rough, right.rough, rough_bits_).value, fine.value, exact && fine.exact};
  }

  TrueValue difference(const Node& node, const TrueValue& left, const TrueValue& right) {
    TrueValue gap{left.rough - right.rough, left.fine - right.fine, left.exact && right.exact};
    if (!gap.exact) settle(node, gap);
    return gap;
  }

  /// The square of SQR(2) comes out a shade under 2, which must not cost INT a unit.
  TrueValue whole_if_near(const Node& node, const TrueValue& x) {
    const TrueValue whole = exactly(nearest_whole(x.fine));
    return difference(node, x, whole).fine == 0 ? whole : x;
  }

  /// A value that shrinks as the precision grows is nothing but rounding error.
  void settle(const Node& node, TrueValue& value) {
    constexpr long slack = 64;
    const Rational noise = value.rough != 0 ? Rational(abs(value.rough)) : Rational(Rational(1) >> rough_bits_);
    if (abs(value.fine) <= noise >> (fine_bits_ - rough_bits_ - slack)) {
      value.rough = value.fine = 0;
      const std::string warning = fmt::format("a value that vanishes at {} bits is taken to be 0", fine_bits_);
      if (evaluation_.warnings.empty()) evaluation_.warnings.push_back(warning);
    } else if (abs(value.fine - value.rough) * power_of_ten(printed_digits + 10) > abs(value.fine)) {
      throw Unsettled(node.token.span.begin,
                      fmt::format("{} bits do not give {} digits of this", rough_bits_, printed_digits));
    }
    value.rough = rational_of(binary_of(value.rough, rough_bits_));
    value.fine = rational_of(binary_of(value.fine, fine_bits_));
    check_size(node, truncated(value.fine));
    if (value.fine != 0) check_size(node, truncated(1 / value.fine));
  }

  long rough_bits_, fine_bits_;
  const ModelOptions& options_;
  Evaluation& evaluation_;
};

TrueValue settled_value(const Node& tree, const ModelOptions& options, Evaluation& evaluation) {
  for (long bits = least_bits;; bits *= refinement) {
    try {
      return ExactModel(bits, options, evaluation).value_of(tree);
    } catch (const Unsettled&) {
      if (bits == most_rough_bits) throw;
      evaluation = {};
    }
  }
}

}  // namespace

void evaluate_exact(std::string_view source, const ModelOptions& options, Evaluation& evaluation) {
  const TrueValue value = settled_value(Parser::whole_expression(source, modern_grammar()), options, evaluation);
  if (!value.exact && value.fine != 0)
    evaluation.warnings.push_back(fmt::format("the value is rounded to {} digits", printed_digits));
  evaluation.text = value.text();
}

}  // namespace hp3k::study
