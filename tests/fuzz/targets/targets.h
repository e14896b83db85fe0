#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hp3k::fuzz {

using Inputs = std::vector<std::string>;

/// One parser, with what is done to its result.
struct Target {
  std::string_view name;
  /// Says whether the input was accepted. It catches only the refusal that the parser documents, and touches no file.
  bool (*read)(std::string_view input);
  Inputs (*seeds)();
};
using Targets = std::vector<Target>;

// Each is defined in the file of its name.
Targets file_targets();
Targets found_targets();
Targets language_targets();
Targets typed_targets();

Targets all_targets();

/// The contents of the files with that ending, in a folder of the source tree.
Inputs files_in(const std::string& folder, std::string_view ending);

/// Runs `read`, and says whether it ended without one of the refusals.
template <typename Refusal, typename... Others>
bool unless_refused(const auto& read) {
  try {
    if constexpr (sizeof...(Others) > 0) return unless_refused<Others...>(read);
    read();
    return true;
  } catch (const Refusal&) {
    return false;
  }
}

/// A property that must hold whatever the input. Its failure is a finding.
void require(bool holds, const char* property);

}  // namespace hp3k::fuzz
