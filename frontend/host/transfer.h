#pragma once

#include <string>
#include <vector>

#include "frontend/host/unpacking.h"
#include "tapes/store_tape.h"
#include "tapes/text_file.h"

// Programs and data on their way between the host's files and the machine. A failure is an `Error`.
namespace hp3k {

/// No program that fits the machine comes near this, in any encoding.
inline constexpr std::size_t largest_program_file = std::size_t{1} << 20;
inline constexpr std::size_t largest_text_file = std::size_t{32} << 20;

extern const WantedFile wanted_listing;

struct LoadedProgram {
  std::string name;  ///< For the machine.
  MachineText text;  ///< The notes begin with the file's name.
};

LoadedProgram load_program(const std::string& path);

/// A STORE tape of host files, converted for the machine with notes on standard error. No two may come to one name.
TapeImage tape_of_files(const std::vector<std::string>& paths);

/// Writes the host's form of each file into `folder`, and its path on standard output. An existing file is kept, with
/// a note, unless `replace` is set. Gives false if some could not be converted; those are named as parts of `source`.
bool export_files(const std::vector<StoredFile>& files, const std::string& source, const std::string& folder,
                  bool replace);

}  // namespace hp3k
