// Tapes and listings in the states in which they reach people.

#include <algorithm>

#include "frontend/host/tape_loading.h"
#include "frontend/host/transfer.h"
#include "tapes/format_error.h"
#include "tapes/program_text.h"
#include "tapes/tape_formats.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/packing.h"
#include "tests/support/tape_states.h"

namespace hp3k::fuzz {
namespace {

TapeImage small_store_tape() { return write_store_tape({.files = {ascii_file("A", {"10 END"})}}); }

bool read_tape_file(std::string_view input) {
  is_tape(input);
  return unless_refused<FormatError>([&] {
    const TapeImage image = read_tape(input).image;
    TapeObject object = image.after(0);
    while (object.end != object.begin) object = image.after(object.end);
    require(object.begin == image.bytes().size(), "a drive can walk the whole of a tape that was read");
  });
}

Inputs tape_file_seeds() {
  Inputs seeds = {test::simh_record("ODD") + test::marker(2) + "AB" + test::marker(3) + "junk" +
                  small_store_tape().bytes()};
  for (const NamedFile& state : test::sound_states(small_store_tape()))
    if (!packing_of(state.bytes)) seeds.push_back(state.bytes);
  return seeds;
}

bool read_packed_file(std::string_view input) {
  bool accepted = false;
  for (WantedFile wanted : {wanted_tape, wanted_listing}) {
    wanted.limit = std::size_t{1} << 20;
    accepted |= unless_refused<FormatError>([&] {
      require(unpack({"f", std::string(input)}, wanted).bytes.size() <= std::max(wanted.limit, input.size()),
              "what is unpacked keeps to the limit");
    });
  }
  return accepted;
}

Inputs packed_file_seeds() {
  Inputs seeds = {test::packed(Packing::zip, {{"a.bas", "10 END\n"}, {"b.txt", "20 END\n"}})};
  for (const NamedFile& state : test::sound_states(small_store_tape()))
    if (packing_of(state.bytes)) seeds.push_back(state.bytes);
  return seeds;
}

bool read_captured_listing(std::string_view input) {
  has_statements(input);
  return unless_refused<FormatError>([&] {
    for (const std::string& line : read_program_text(input).lines)
      require(line.size() <= longest_typed_line, "each line can be typed");
  });
}

Inputs captured_listing_seeds() {
  using namespace std::string_literals;
  return {
      "\0\0\0"s +
          "10 PRINT \"A\"\x13\r\n\x7F"
          "20 END\x13\r\n\0\0"s,
      "\xB2\x30\xA0\xC5\x4E\x44\x8D\x0A", "# P\n```basic\n10 PRINT 1&\n+2\n```\nOutput\n```\n3\n```\n",
      "23 MATCHES\n10 A=1\n\f3/5/79 PAGE 2\nPRINT A\n10\n$ hp3k run p\n1 2\n",
      ":BASIC\n>10 PRNT\nERROR@2\n>10 X=1\b2&\n>>+1\n>RUN\n 3\nDONE\n>RENUMBER\n>LIST\n10 X=2+1\n>SCRATCH\n>5 END\n"};
}

}  // namespace

Targets found_targets() {
  return {{"tape-file", read_tape_file, tape_file_seeds},
          {"packed-file", read_packed_file, packed_file_seeds},
          {"captured-listing", read_captured_listing, captured_listing_seeds}};
}

}  // namespace hp3k::fuzz
