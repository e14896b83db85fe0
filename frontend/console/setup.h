#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "devices/media.h"
#include "firmware/firmware.h"
#include "frontend/machine/switches.h"
#include "memory/clocks.h"
#include "tapes/tape_image.h"

namespace hp3k::console {

/// A multiple of the real machine's speed, or nothing for as fast as the host can go.
using Speed = std::optional<double>;

/// A reel for one of the units 1 to 3.
struct ReelSetup {
  std::string path;
  /// What is mounted read-only. Without it the reel is blank, and `path` is made.
  std::optional<TapeImage> image;
  bool replaces_file = false;  ///< For a blank reel: a file of that name exists, and is given up.
};

/// All that the command line says about a machine. An empty path stands for an option that was not given.
struct Setup {
  TapeImage boot_tape;  ///< For unit 0.
  Word switches = switches::from_tape | switches::keep_memory;
  std::shared_ptr<TapeMedium> callers_reel;  ///< One that has no file. It comes before `reels`.
  std::vector<ReelSetup> reels;
  std::string disc;                ///< Without one the drive holds an empty scratch pack.
  bool disc_is_only_read = false;  ///< What the machine writes is then lost at the end.
  std::string printer, log;
  bool any_software = false;  ///< The tape may not be ours, and may not keep to our executive's handshake.

  EngineKind engine = EngineKind::fast;
  std::string microcode;  ///< A folder, whose microprogram runs on `micro` in place of the standard one.
  Speed speed;
  Clocks max_clocks = never;
};

}  // namespace hp3k::console
