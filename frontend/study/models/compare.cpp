#include "frontend/study/models/compare.h"

#include <fmt/core.h>

#include <algorithm>

#include "frontend/study/numbers/text.h"

namespace hp3k::study {
namespace {

bool same_value(const Step& a, const Step& b) {
  if (!a.number || !b.number) return false;
  return abs(*a.number - *b.number) <= a.uncertainty + b.uncertainty;
}

std::string parting(std::string_view source, const Evaluation& own, const Evaluation& truth) {
  for (const Step& step : own.steps) {
    const std::string part = abridged(step.span.in(source), 24);
    const auto true_step = std::ranges::find(truth.steps, step.span, &Step::span);
    if (true_step == truth.steps.end()) return fmt::format("takes {} as one step", part);
    if (!same_value(step, *true_step)) return fmt::format("{} is {} ({})", part, abridged(step.text, 32), step.type);
  }
  return "nowhere";
}

std::string relative_error(const Step& own, const Step& truth) {
  if (same_value(own, truth)) return "0";
  if (!own.number || !truth.number || *truth.number == 0) return "";
  return Decimal::near((*own.number - *truth.number) / *truth.number, 2).scientific();
}

}  // namespace

std::vector<Comparison> compare_models(std::string_view source, ModelOptions options) {
  options.keep_steps = true;
  std::vector<Comparison> comparisons;
  std::optional<Evaluation> truth;
  for (const Model& model : models()) {
    Comparison& comparison = comparisons.emplace_back(Comparison{model.name});
    Evaluation evaluation;
    try {
      model.evaluate(source, options, evaluation);
    } catch (const std::runtime_error& refusal) {
      const std::string_view reason = refusal.what();
      comparison.refused = true;
      comparison.remark = reason.substr(0, reason.find('\n'));
      continue;
    }
    comparison.value = evaluation.text;
    comparison.warnings = evaluation.warnings;
    if (model.name == "exact") {
      truth = evaluation;
    } else if (truth && !evaluation.steps.empty()) {
      comparison.relative_error = relative_error(evaluation.steps.back(), truth->steps.back());
      comparison.remark = parting(source, evaluation, *truth);
    }
  }
  return comparisons;
}

std::string comparison_table(const std::vector<Comparison>& comparisons) {
  Rows rows = {{"model", "value", "relative error", "where it parts from exact"}};
  for (const Comparison& comparison : comparisons)
    rows.push_back({std::string(comparison.model), comparison.refused ? "(refused)" : abridged(comparison.value, 48),
                    comparison.relative_error, comparison.remark});
  return aligned(rows);
}

std::string comparison_csv(std::string_view source, const std::vector<Comparison>& comparisons) {
  const auto field = [](const std::string& text) {
    try {
      Decimal::read(text);
      return text;
    } catch (const TextError&) {
      return text.empty() ? text : csv_text(text);
    }
  };
  std::string text = "expression,model,refused,value,relative_error,remark\n";
  for (const Comparison& comparison : comparisons)
    text += fmt::format("{},{},{:d},{},{},{}\n", csv_text(source), comparison.model, comparison.refused,
                        field(comparison.value), comparison.relative_error, field(comparison.remark));
  return text;
}

}  // namespace hp3k::study
