#pragma once

#include <memory>
#include <vector>

#include "frontend/console/setup.h"
#include "frontend/machine/image_file.h"
#include "frontend/machine/machine.h"

namespace hp3k::console {

/// Puts a setup's tapes and disc in a machine's drives, and watches the host's files behind them.
class Drives {
 public:
  Drives(const Setup& setup, Machine& machine);

  /// Mounts a reel on the first free unit, and gives that.
  int mount(const ReelSetup& reel);

  /// Waits until the new tapes would outlast a power cut. A disc needs no such care, since each write waits.
  void flush();

  /// Throws the first failure of a file, if there has been one.
  void check() const;

 private:
  std::shared_ptr<DiscMedium> open_disc(const Setup& setup);

  Machine& machine_;
  std::vector<std::shared_ptr<ImageFile>> files_;
  std::vector<std::shared_ptr<ImageFile>> new_tapes_;
};

/// After a start that failed, its blank tapes would stand in the way of the next.
void remove_unused_reels(const Setup& setup);

/// A tape for a drive to read. HP's saved programs on a STORE tape become listings, which is how our BASIC reads them.
/// `path` is for the notes on those that cannot be listed.
TapeImage tape_for_basic(const std::string& path, const TapeImage& image);

}  // namespace hp3k::console
