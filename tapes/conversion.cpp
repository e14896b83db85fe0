#include "tapes/conversion.h"

#include "tapes/data_file.h"
#include "tapes/format_error.h"
#include "tapes/program_text.h"
#include "tapes/saved_program.h"
#include "tapes/word_bytes.h"

namespace hp3k {
namespace {

std::string joined_records(const StoredFile& file) {
  std::string bytes;
  for (const std::string& record : file.records) bytes += record;
  return bytes;
}

bool is_saved_by_hp(const StoredFile& file) {
  return file.code == file_code::saved_program || file.code == file_code::fast_saved_program;
}

Listing listing_of(const StoredFile& file) {
  if (!file.problem.empty()) throw FormatError(file.problem);
  if (file.code == file_code::fast_saved_program)
    throw FormatError("it was saved with SAVE FAST (file code 1027), and that form is not known");
  return list_saved_program(words_from_bytes(joined_records(file)));
}

std::string letters_and_digits(std::string_view text) {
  std::string result = upper_case(text);
  std::erase_if(result, [](char c) { return !is_name_character(c); });
  return result;
}

}  // namespace

Exported export_file(const StoredFile& file) {
  if (is_saved_by_hp(file)) {
    const Listing listing = listing_of(file);
    return {".bas", to_host_text(listing.lines), listing.faults};
  }
  if (!file.problem.empty()) throw FormatError(file.problem);
  if (file.code == file_code::basic_data) return {".dat", to_host_text(data_file_to_text(file))};
  if (!file.ascii) return {".bin", joined_records(file)};
  const std::vector<std::string> lines = text_lines(file);
  return {is_listing(lines) ? ".bas" : ".txt", to_host_text(lines)};
}

Imported import_file(std::string_view host_name, std::string_view bytes) {
  const std::size_t dot = host_name.rfind('.');
  const bool is_program = dot != host_name.npos && letters_and_digits(host_name.substr(dot)) == "BAS";
  const MachineText text = is_program ? read_program_text(bytes) : to_machine_text(decode_lines(bytes));
  const std::string name = machine_name_for(host_name);
  return {is_data_file_text(text.lines) ? data_file_from_text(name, text.lines) : ascii_file(name, text.lines),
          text.notes};
}

std::string machine_name_for(std::string_view host_name) {
  std::string name = letters_and_digits(host_name.substr(0, host_name.find('.', 1)));
  if (name.empty() || name.front() < 'A') name.insert(0, "P");
  return name.substr(0, file_name_size);
}

std::string kind_of(const StoredFile& file) {
  switch (file.code) {
    case file_code::basic_data: return "BASIC data";
    case file_code::saved_program: return "saved program";
    case file_code::fast_saved_program: return "fast-saved program";
    default: return !file.ascii ? "binary" : is_listing(text_lines(file)) ? "program" : "text";
  }
}

ConvertedTape with_programs_listed(const TapeImage& store_tape) {
  ConvertedTape result;
  result.image = replace_files(store_tape, [&](const StoredFile& file) -> std::optional<StoredFile> {
    if (!is_saved_by_hp(file) || file.is_damaged()) return std::nullopt;
    try {
      const Listing listing = listing_of(file);
      for (const std::string& fault : listing.faults) result.refusals.push_back({file.name, fault});
      if (!listing.faults.empty()) return std::nullopt;
      StoredFile text = ascii_file(file.name, break_long_lines(listing.lines));
      text.group = file.group;
      text.account = file.account;
      text.created = file.created;
      return text;
    } catch (const FormatError& error) {
      result.refusals.push_back({file.name, error.what()});
      return std::nullopt;
    }
  });
  return result;
}

}  // namespace hp3k
