#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "tapes/format_error.h"

namespace hp3k {

/// The exit statuses of `hp3k`.
enum class Status {
  success = 0,
  program_error = 1,   ///< The user's program or expression was wrong.
  bad_input = 2,       ///< Bad usage, or a file that cannot be read or written.
  machine_failed = 3,  ///< A system halt, or the clocks ran out.
};

/// Ends a command. The message names the file, the place in it and the cause, and has no line end.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message, Status status = Status::bad_input)
      : std::runtime_error(message), status_(status) {}
  Status status() const { return status_; }

 private:
  Status status_;
};

/// The error "PATH: cannot ACTION: REASON", for a system call that has just failed and set `errno`.
Error file_error(std::string_view path, std::string_view action);

/// Does `work`, and puts the file's name in front of any complaint about its content.
template <typename Work>
auto about_file(const std::string& path, Work work) {
  try {
    return work();
  } catch (const FormatError& error) {
    throw Error(path + ": " + error.what());
  }
}

/// Writes "hp3k: MESSAGE" on standard error.
void note(std::string_view message);

}  // namespace hp3k
