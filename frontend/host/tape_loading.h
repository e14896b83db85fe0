#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontend/host/unpacking.h"
#include "tapes/store_tape.h"
#include "tapes/tape_reading.h"

// Tapes from the host's files. Every command reads them here, so that all accept the same. A failure is an `Error`.
namespace hp3k {

extern const WantedFile wanted_tape;

struct LoadedTape {
  std::string path;
  TapeImage image;
  std::optional<StoreTape> store;  ///< If it has a STORE section.
  std::vector<TapeFlaw> flaws;     ///< Without those that lie behind a STORE trailer.

  /// Whether it has a flaw that is more than old data.
  bool is_damaged() const;
  /// Where in `image` the file ends inside a record, if it does so before the tape's closing marks.
  std::optional<std::size_t> cut_position() const;
};

/// Reads a tape in any format and packing. Notes on standard error tell of damage, and name the files that it touches.
LoadedTape load_tape(const std::string& path);

/// Whether the user means a tape by this file, going by its name or else its content.
bool holds_tape(const std::string& path);

/// Throws unless the tape has a STORE section.
const StoreTape& stored_files(const LoadedTape& tape);

/// The file that the user means by NAME or NAME.GROUP.ACCOUNT, in either case.
const StoredFile& file_on_tape(const LoadedTape& tape, const std::string& name);

/// Throws if a cold load from this tape cannot work. `command` is the one that takes a STORE tape and a name instead.
void require_loadable(const LoadedTape& tape, std::string_view command);

}  // namespace hp3k
