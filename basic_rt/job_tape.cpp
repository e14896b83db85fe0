// Writes the records that executive/job.spl reads. docs/formats.md gives their layout.

#include <string_view>
#include <vector>

#include "basic_rt/system.h"
#include "basic_rt/toolchain/image.h"
#include "tapes/tape_labels.h"

namespace hp3k::embedded {
std::string_view basic_tape();
}

namespace hp3k::runtime {
namespace {

constexpr Word job_version = 2;
constexpr std::size_t longest_name = 8, record_words = 1024;
constexpr Word record_ends = 0xFFFF, text_ends = 0xFFFE;

void append_bytes(std::vector<Word>& words, std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    const unsigned char left = bytes[at], right = at + 1 < bytes.size() ? bytes[at + 1] : ' ';
    words.push_back(Word(left << 8 | right));
  }
}

std::vector<Word> job_header(const Job& job, int library_marks) {
  const DateTime& date = job.date;
  std::string name = job.name.substr(0, longest_name);
  std::vector<Word> words;
  append_bytes(words, job_label);
  words.insert(words.end(), {job_version, Word(job.mode), Word(date.year), Word(date.month), Word(date.day),
                             Word(date.hour * 60 + date.minute), Word(date.second * 1000 + date.millisecond / 10 * 10),
                             Word(library_marks), Word(job.salt >> 16), Word(job.salt), 0, Word(name.size())});
  name.resize(longest_name, ' ');
  append_bytes(words, name);
  return words;
}

void add_texts(TapeImage& tape, const Job& job) {
  std::vector<Word> record;
  const auto add = [&](Word heading, std::string_view bytes) {
    if (record.size() + 1 + (bytes.size() + 1) / 2 >= record_words) {
      record.push_back(record_ends);
      tape.add_record(record);
      record.clear();
    }
    record.push_back(heading);
    append_bytes(record, bytes);
  };
  for (const auto* text : {&job.commands, &job.program}) {
    for (const std::string_view line : *text) {
      const std::string_view kept = line.substr(0, longest_job_line);
      add(Word(kept.size()), kept);
    }
    add(text_ends, {});
  }
  record.push_back(record_ends);
  tape.add_record(record);
}

TapeImage with_job(TapeImage tape, const Job& job) {
  // The executive passes over the library by counting its marks, so it must end in one.
  std::vector<TapeObject> library;
  for (const TapeObject& object : job.library.objects()) library.push_back(object);
  while (!library.empty() && library.back().is_record()) library.pop_back();
  int marks = 0;
  for (const TapeObject& object : library) marks += object.is_record() ? 0 : 1;

  tape.add_record(job_header(job, marks));
  for (const TapeObject& object : library) {
    if (object.is_record())
      tape.add_record(object.data);
    else
      tape.add_mark();
  }
  add_texts(tape, job);
  tape.add_mark();
  tape.add_mark();
  return tape;
}

}  // namespace

TapeImage make_tape(const Job& job, const spl::Image& system) { return with_job(spl::cold_load_tape(system), job); }

TapeImage make_tape(const Job& job) { return with_job(TapeImage(std::string(embedded::basic_tape())), job); }

}  // namespace hp3k::runtime
