#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tapes/tape_image.h"

/// Begins a test that needs SIMH's HP 3000, whose executable is named by the variable SIMH_HP3000.
#define SKIP_WITHOUT_SIMH() \
  if (!hp3k::test::have_simh()) GTEST_SKIP() << "set SIMH_HP3000 to the hp3000 program of SIMH: see CONTRIBUTING.md"

namespace hp3k::test {

bool have_simh();

struct SimhSetup {
  struct Reply {
    std::string prompt, line;  ///< The line is typed, with a carriage return, once the prompt has been printed.
  };
  std::vector<Reply> dialogue;
  std::string disc;                   ///< The path of a 7925's image, made if absent.
  std::vector<std::string> commands;  ///< More for SIMH before the cold load, like "set ms realtime".
};

struct SimhResult {
  std::optional<int> halt;  ///< The number in the HALT instruction, if one was reached.
  std::string console;      ///< With "\n" line ends, and without the handshake bytes.
  std::string paper;        ///< Likewise.
  std::string log;          ///< All that SIMH said, to show when a test fails.
};

/// Cold-loads the tape and runs it until it halts.
SimhResult run_on_simh(const TapeImage& tape, const SimhSetup& setup = {});

}  // namespace hp3k::test
