#include "frontend/host/streams.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "frontend/host/error.h"
#include "frontend/host/signals.h"

namespace hp3k {

bool try_to_write(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    const bool is_full = count < 0 && errno == EAGAIN;
    if (count < 0 && errno != EINTR && !is_full) return false;
    if (count > 0) bytes.remove_prefix(count);
    // A pipe that nobody reads must not keep the process from ending.
    if (!bytes.empty() && stop_requested()) {
      errno = EINTR;
      return false;
    }
    // The wait is bounded because a signal may have come just before it.
    constexpr int longest_wait_ms = 250;
    pollfd output{.fd = descriptor, .events = POLLOUT};
    if (is_full) ::poll(&output, 1, longest_wait_ms);
  }
  return true;
}

void write_all(int descriptor, std::string_view bytes, std::string_view name) {
  if (!try_to_write(descriptor, bytes)) throw file_error(name, "write");
}

void write_output(std::string_view text) { write_all(STDOUT_FILENO, text, "standard output"); }

void write_errors(std::string_view text) { try_to_write(STDERR_FILENO, text); }

}  // namespace hp3k
