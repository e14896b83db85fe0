#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/study/models/lexer.h"
#include "frontend/study/numbers/decimal.h"

namespace hp3k::study {

struct ModelOptions {
  enum class Release : std::uint8_t { ap, r83 };
  enum class Flavor : std::uint8_t { ideal, information, pick, piopen, reality, in2 };
  enum class DefaultType : std::uint8_t { real, decimal };

  int precision = 4;  // pick
  Release release = Release::ap;
  Flavor flavor = Flavor::ideal;  // universe
  bool vec_math = false;
  DefaultType default_type = DefaultType::real;  // business-basic

  bool keep_steps = false;
};

/// The value of one part of an expression.
struct Step {
  Span span;
  std::string type, text;
  std::optional<Rational> number;  ///< If the value is one
  Rational uncertainty;            ///< How far the value may lie from `number`
};

/// What a model makes of an expression.
struct Evaluation {
  std::string text;  ///< The value, as the system prints it
  std::vector<std::string> warnings;
  std::vector<Step> steps;  ///< In the order of evaluation, if they are kept
};

struct Model {
  std::string_view name;
  /// What the system would refuse is a `TextError`, or an `Error` if no place is known.
  void (*evaluate)(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
};

std::span<const Model> models();
/// Null if there is none of that name.
const Model* find_model(std::string_view name);

// Each is defined in the file of its name.
void evaluate_hp3000(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_ieee32(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_ieee64(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_exact(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_pick(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_universe(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_business_basic(std::string_view source, const ModelOptions& options, Evaluation& evaluation);
void evaluate_vms_pascal(std::string_view source, const ModelOptions& options, Evaluation& evaluation);

/// A line for each step, with its type and value.
std::string explanation(std::string_view source, const Evaluation& evaluation);

}  // namespace hp3k::study
