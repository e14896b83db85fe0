#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <new>

#include "frontend/cli/commands.h"
#include "frontend/host/signals.h"

namespace {

using namespace hp3k;

Status fail(std::string_view message, Status status = Status::bad_input) {
  if (!stop_requested()) note(message);
  return status;
}

/// Otherwise the first file to be opened, the disc perhaps, would take the number of a closed stream, and its output.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", O_RDONLY);
}

Status carry_out(int argc, char** argv) {
  try {
    return cli::dispatch(cli::all_commands(), {argv + 1, argv + argc});
  } catch (const Error& error) {
    return fail(error.what(), error.status());
  } catch (const std::bad_alloc&) {
    return fail("out of memory");
  } catch (const std::exception& error) {
    return fail(error.what());
  }
}

}  // namespace

int main(int argc, char** argv) {
  // A file that outgrows its limit should give a message, like a full disc.
  std::signal(SIGXFSZ, SIG_IGN);
  fill_closed_streams();
  const Status status = carry_out(argc, argv);
  obey_stop_request();
  return static_cast<int>(status);
}
