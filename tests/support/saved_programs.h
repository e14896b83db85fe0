#pragma once

#include <string>
#include <vector>

#include "tapes/stored_file.h"

/// Begins a test that needs the genuine tape of Alex Guma's Adventure, whose path is in the variable STORE_TAPE.
#define SKIP_WITHOUT_STORE_TAPE()            \
  if (hp3k::test::store_tape_path().empty()) \
  GTEST_SKIP() << "set STORE_TAPE to the genuine STORE tape: see CONTRIBUTING.md"

// Programs in the form in which HP's interpreter saved them.
namespace hp3k::test {

std::string store_tape_path();

constexpr Word token(int code, int operand) { return Word(code << 10 | operand); }

struct SavedLine {
  Word number;
  std::vector<Word> tokens;
};

StoredFile saved_program(std::string name, const std::vector<SavedLine>& lines);

}  // namespace hp3k::test
