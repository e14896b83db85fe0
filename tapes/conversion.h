#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tapes/store_tape.h"

// Between the host's files and the machine's.
namespace hp3k {

/// A machine's file in the form that suits the host.
struct Exported {
  std::string extension;  ///< ".bas" for a program, ".dat" for BASIC data, ".txt" for other text, or ".bin".
  std::string bytes;
  std::vector<std::string> faults;  ///< The lines of a saved program that could not be decoded.
};

/// Throws FormatError if the file is damaged, or of a kind that cannot be converted.
Exported export_file(const StoredFile& file);

struct Imported {
  StoredFile file;
  std::vector<std::string> notes;
};

/// Converts a host's text file: a program if its name, which has no folder, ends in ".bas"; BASIC data if it has
/// that heading; and otherwise plain text. Throws FormatError.
Imported import_file(std::string_view host_name, std::string_view bytes);

/// The nearest thing to a host file's name that the machine allows: "star-trek.bas" gives "STARTREK".
std::string machine_name_for(std::string_view host_name);

/// A few words on what the file is: "program", "BASIC data".
std::string kind_of(const StoredFile& file);

/// A tape made ready for our BASIC, which reads programs as text.
struct ConvertedTape {
  struct Refusal {
    std::string name, cause;
  };
  TapeImage image;
  std::vector<Refusal> refusals;  ///< Of the programs that had to be left as they were.
};

/// Replaces each of HP's saved programs on a STORE tape by its listing, unless it is damaged.
ConvertedTape with_programs_listed(const TapeImage& store_tape);

}  // namespace hp3k
