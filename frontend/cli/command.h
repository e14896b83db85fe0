#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/host/error.h"

namespace hp3k::cli {

struct Option {
  std::string_view name;   ///< Without its dashes: "engine".
  std::string_view value;  ///< How the help shows its value: "FILE". Empty for an option that takes none.
  std::string_view help;
  char letter = 0;  ///< The short form, if it has one.
  bool required = false;
  bool repeatable = false;
};

inline constexpr Option replace_option = {
    "replace", "", "Let an output overwrite a disc, a STORE tape, an archive, a program's source or a locked file."};

/// A command line that has been checked against its `Command`.
struct Arguments {
  struct Given {
    std::string name, value;
  };
  std::vector<std::string> operands;
  std::vector<Given> options;  ///< In the order of the command line.

  bool has(std::string_view option) const { return value(option).has_value(); }
  std::optional<std::string> value(std::string_view option) const;
  /// The option's value as a whole number; anything else, or one out of range, is an `Error`.
  std::optional<std::int64_t> number(std::string_view option, std::int64_t least = 0,
                                     std::int64_t most = std::numeric_limits<std::int64_t>::max(), int base = 10) const;
  /// The error for an option whose value is not what it should be: `expected` is like "max, real or a number".
  Error bad_value(std::string_view option, std::string_view expected) const;
};

struct Command {
  std::string_view name;      ///< One word, or two for a member of a group: "tape job".
  std::string_view operands;  ///< Shown in the help, and their number is checked: "TAPE [NAME]", "TAPE FILE...".
  std::string_view summary;   ///< One short line, for the list of commands.
  std::string_view details;   ///< More for the command's own help, if there is more to say.
  std::string_view example;   ///< One or more lines.
  std::vector<Option> options;
  Status (*run)(const Arguments&);  ///< Reports a failure by throwing `Error`.
};

using Commands = std::vector<Command>;

/// Checks the words that follow the command's name. A negative number is an operand, as is everything after `--`.
Arguments parse_arguments(const Command& command, const std::vector<std::string>& words);

}  // namespace hp3k::cli
