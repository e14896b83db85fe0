#include "frontend/host/error.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstring>

#include "frontend/host/streams.h"

namespace hp3k {

Error file_error(std::string_view path, std::string_view action) {
  const char* const reason = std::strerror(errno);
  return Error(fmt::format("{}: cannot {}: {}", path, action, reason));
}

void note(std::string_view message) { write_errors(fmt::format("hp3k: {}\n", message)); }

}  // namespace hp3k
