#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The one rule for which existing files an output may replace.
namespace hp3k {

/// The kinds of file that hold a user's work, and that no command writes as its ordinary output.
enum class ProtectedKind : std::uint8_t { disc, store_tape, archive, source };

/// What an existing file is, if it is one of those. A source is known by its name, and the others by their content.
std::optional<ProtectedKind> protected_kind(const std::string& path);

/// With its article: "a disc image".
std::string_view name_of(ProtectedKind kind);

/// Checks the outputs of one command, before any of them is opened.
class OutputGuard {
 public:
  OutputGuard() = default;
  /// `inputs` are the files that the command reads. `replace` is whether --replace was given.
  OutputGuard(std::vector<std::string> inputs, bool replace) : used_(std::move(inputs)), replace_(replace) {}

  /// Throws `Error` if `path` is a file that the command uses already. Without --replace, it also throws if the file
  /// is locked or of a protected kind.
  void check(const std::string& path) const;

  /// Checks `path`, and keeps the command's other outputs off it.
  void claim(const std::string& path);

  /// For a disc, which is changed and not replaced: throws only if the command uses the file already.
  void claim_disc(const std::string& path);

 private:
  void refuse_if_used(const std::string& path) const;

  std::vector<std::string> used_;
  bool replace_ = false;
};

}  // namespace hp3k
