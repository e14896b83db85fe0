#pragma once

#include <string_view>

// Writing to files that are already open. Nothing is buffered, so the two standard streams stay in order.
namespace hp3k {

/// Writes all of `bytes`, and waits for room if the file is non-blocking. A failure is an `Error` that gives `name`.
void write_all(int descriptor, std::string_view bytes, std::string_view name);

/// Like `write_all`, but a failure gives false. It may be called from a signal's handler.
bool try_to_write(int descriptor, std::string_view bytes);

/// To standard output. A failure is an `Error`.
void write_output(std::string_view text);

/// To standard error. A failure is ignored, since there is nowhere to report it.
void write_errors(std::string_view text);

}  // namespace hp3k
