// Tapes, and the files on them and on the host.

#include <algorithm>

#include "tapes/conversion.h"
#include "tapes/format_error.h"
#include "tapes/program_text.h"
#include "tapes/saved_program.h"
#include "tapes/store_tape.h"
#include "tapes/tape_formats.h"
#include "tapes/tape_report.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/saved_programs.h"

namespace hp3k::fuzz {
namespace {

using test::token;

constexpr std::string_view data_text =
    "BASIC DATA FILE, 3 RECORDS OF 16 WORDS\n1: \"A\"'7, 2.5, 7%, 2.5L+00, (1,-1)\n2: \"THE LAST\", END\n";

StoredFile saved_sample() {
  return test::saved_program(
      "SAVED", {{10, {token(6, 565), token(28, 586), token(27, 587), token(8, 1017), 12}},
                {20, {token(27, 4), token(0, 312), token(21, 2), token(0, 323), token(40, 1014), 70}},
                {30, {token(43, 1016), 3, 0x224F, 0x4BEE, token(35, 1)}},
                {40, {token(5, 1023), 0, token(0, 312), token(27, 1022), token(42, 1018), 0x3FE0, 0}},
                {50, {token(57, 1023), 0xFFFE, 5, 256, token(0, 286), token(29, 312), token(23, 1023), token(27, 0)}}});
}

std::vector<StoredFile> sample_files() {
  return {saved_sample(), import_file("a.bas", "10 PRINT 1\n20 END\n").file, import_file("b.dat", data_text).file};
}

bool read_tape_image(std::string_view input) {
  const TapeImage image{std::string(input)};
  unless_refused<FormatError>([&] { describe_tape(image); });
  for (const TapeObject& object : image.objects())
    require(image.before(object.end).begin == object.begin, "an object is the same from either side");
  // A drive may be at any place when its reel is changed.
  for (std::size_t position = 0; position <= std::min<std::size_t>(input.size(), 64); ++position) {
    image.after(position).words();
    image.before(position).words();
  }
  return !image.objects().empty();
}

Inputs tape_image_seeds() {
  TapeImage image;
  image.add_record("ODD");
  image.add_gap(12);
  image.add_record("EVEN");
  image.add_mark();
  return {image.bytes()};
}

bool read_store(std::string_view input) {
  return unless_refused<FormatError>([&] {
    const TapeImage image = read_tape(input).image;
    describe_tape(image);
    for (const StoredFile& file : read_store_tape(image).files) unless_refused<FormatError>([&] { export_file(file); });
    read_store_tape(with_programs_listed(image).image);
    read_store_tape(without_damage(image));
  });
}

Inputs store_seeds() {
  Inputs seeds;
  for (const StoredFile& file : sample_files()) seeds.push_back(write_store_tape({.files = {file}}).bytes());
  seeds.push_back(write_store_tape({.files = sample_files()}).bytes());
  return seeds;
}

bool read_stored_file(std::string_view input) {
  return unless_refused<FormatError>([&] { export_file(unpack_file(input)); });
}

Inputs stored_file_seeds() {
  Inputs seeds;
  for (const StoredFile& file : sample_files()) seeds.push_back(pack_file(file));
  return seeds;
}

bool read_saved_program(std::string_view input) {
  const std::vector<Word> words = TapeObject{.data = input}.words();
  unless_refused<FormatError>([&] { list_statement(words); });
  return unless_refused<FormatError>([&] { break_long_lines(list_saved_program(words).lines); });
}

Inputs saved_program_seeds() {
  std::string joined;
  for (const std::string& record : saved_sample().records) joined += record;
  return {joined};
}

bool read_host_text(std::string_view input) {
  unless_refused<FormatError>([&] { break_long_lines(read_program_text(input).lines); });
  bool accepted = false;
  for (const char* name : {"a.bas", "a.txt"}) {
    accepted |= unless_refused<FormatError>([&] {
      const StoredFile file = import_file(name, input).file;
      require(unpack_file(pack_file(file)).records == file.records, "a file's records survive the tape");
      export_file(file);
    });
  }
  return accepted;
}

Inputs host_text_seeds() {
  using namespace std::string_literals;
  Inputs seeds = files_in("tapes/library", ".bas");
  seeds.insert(seeds.end(), {std::string(data_text), "TITLE\r\n10 PRINT “é”&\r\n;1\x1A",
                             "\xFF\xFE"
                             "1\0 \0E\0N\0D\0"s});
  return seeds;
}

}  // namespace

Targets file_targets() {
  return {{"tape-image", read_tape_image, tape_image_seeds},
          {"store", read_store, store_seeds},
          {"stored-file", read_stored_file, stored_file_seeds},
          {"saved-program", read_saved_program, saved_program_seeds},
          {"program-text", read_host_text, host_text_seeds}};
}

}  // namespace hp3k::fuzz
