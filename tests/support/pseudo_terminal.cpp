#include "tests/support/pseudo_terminal.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>

#include <array>
#include <cstdlib>

#include "frontend/host/error.h"
#include "frontend/host/streams.h"

namespace hp3k::test {

PseudoTerminal::PseudoTerminal(const Words& command, const TemporaryFolder& folder)
    : near_end_(::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)) {
  if (!near_end_ || ::grantpt(near_end_.get()) != 0 || ::unlockpt(near_end_.get()) != 0)
    throw file_error("a pseudo-terminal", "open");
  far_end_ = Descriptor(::open(::ptsname(near_end_.get()), O_RDWR | O_NOCTTY | O_CLOEXEC));
  const winsize size = {.ws_row = 30, .ws_col = 80};
  ::ioctl(far_end_.get(), TIOCSWINSZ, &size);
  modes_before_ = modes();
  process_ = std::make_unique<Process>(command, folder, far_end_.get(), far_end_.get(), far_end_.get());
}

void PseudoTerminal::type(std::string_view keys) const { write_all(near_end_.get(), keys, "the pseudo-terminal"); }

bool PseudoTerminal::await(std::string_view text) {
  constexpr int patience_ms = 20'000;
  while (output_.find(text, awaited_) == std::string::npos) {
    pollfd waiting = {.fd = near_end_.get(), .events = POLLIN};
    std::array<char, 4096> piece{};
    const ssize_t count = ::poll(&waiting, 1, patience_ms) > 0 ? ::read(waiting.fd, piece.data(), piece.size()) : 0;
    if (count <= 0) return false;
    output_.append(piece.data(), count);
  }
  awaited_ = output_.find(text, awaited_) + text.size();
  return true;
}

bool PseudoTerminal::is_as_it_was() const { return modes() == modes_before_; }

std::string PseudoTerminal::modes() const {
  termios now{};
  if (::tcgetattr(near_end_.get(), &now) != 0) throw file_error("the pseudo-terminal", "read the modes");
  return fmt::format("{} {} {} {} ", now.c_iflag, now.c_oflag, now.c_cflag, now.c_lflag) +
         std::string(std::begin(now.c_cc), std::end(now.c_cc));
}

}  // namespace hp3k::test
