#include "tapes/stored_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "tapes/format_error.h"
#include "tapes/word_bytes.h"

namespace hp3k {
namespace {

namespace chrono = std::chrono;

constexpr std::size_t sector_words = 128, sector_bytes = 2 * sector_words;
constexpr Word end_of_block = 0xFFFF;
constexpr std::size_t sequence_digits = 8;  // With which MPE's editor ends each record

/// The places of the label's words.
namespace label {
constexpr int access = 20, created = 23, used = 24, changed = 25, code = 26, lock = 28, limit = 30, checksum = 34,
              cold_load = 35, options = 36, record_size = 37, block_words = 38, layout = 39, last_extent = 40,
              extent = 41, records = 42, device_class = 124;
constexpr Field special{2, 3}, carriage_control{7, 1}, format{8, 2}, ascii{13, 1}, permanent{15, 1};  // of `options`
constexpr Field first_sector{0, 8};                                                                   // of `layout`
}  // namespace label

constexpr Field date_year{0, 7}, date_day{7, 9};

std::size_t units_for(std::size_t size, std::size_t unit) { return (size + unit - 1) / unit; }

Word label_checksum(std::span<const Word> words) {
  Word sum = 0xFFFF;
  for (const Word word : words) sum ^= word;
  return sum ^ words[label::lock] ^ words[label::checksum] ^ words[label::cold_load];
}

std::string label_name(std::string_view bytes, std::size_t part) {
  std::string name(bytes.substr(std::min(part * file_name_size, bytes.size()), file_name_size));
  name.erase(name.find_last_not_of(' ') + 1);
  std::ranges::replace_if(
      name, [](char c) { return !is_name_character(c) && (c < 'a' || c > 'z'); }, '_');
  return name.empty() ? "_" : name;
}

/// These add the records of one block, up to `count` in all. The block may be cut short.
void unblock_fixed(std::string_view block, std::size_t count, StoredFile& file) {
  const std::size_t size = file.record_bytes, stride = size + size % 2;
  for (std::size_t at = 0; at + size <= block.size() && file.records.size() < count; at += stride)
    file.records.emplace_back(block.substr(at, size));
}

void unblock_variable(std::string_view block, std::size_t count, StoredFile& file) {
  for (std::size_t at = 0; at + 2 <= block.size() && file.records.size() < count;) {
    const std::size_t size = words_from_bytes(block.substr(at, 2)).front();
    if (size == end_of_block) return;
    if (at + 2 + size > block.size()) {
      file.problem = fmt::format("record {} runs past the end of its block", file.records.size() + 1);
      return;
    }
    file.records.emplace_back(block.substr(at + 2, size));
    at += 2 + size + size % 2;
  }
}

void unblock(std::string_view bytes, std::span<const Word> words, StoredFile& file) {
  const std::size_t count = std::size_t{words[label::records]} << 16 | words[label::records + 1];
  const std::size_t block_bytes = 2 * words[label::block_words];
  const std::size_t first = label::first_sector.of(words[label::layout]) * sector_bytes;
  const bool variable = file.format == StoredFile::Format::variable;
  if (first == 0 || file.record_bytes == 0 || block_bytes < std::size_t(variable ? 2 : file.record_bytes)) {
    file.problem = "its label gives impossible sizes";
    return;
  }
  const std::size_t stride = units_for(block_bytes, sector_bytes) * sector_bytes;
  for (std::size_t at = first; at < bytes.size() && file.problem.empty(); at += stride)
    (variable ? unblock_variable : unblock_fixed)(bytes.substr(at, block_bytes), count, file);
  if (file.problem.empty() && file.records.size() < count)
    file.problem = fmt::format("only {} of its {} records are there", file.records.size(), count);
}

/// A fixed record has a block to itself. Variable ones need room for a length in front and for the block's end.
std::size_t block_words_for(const StoredFile& file) {
  const std::size_t words = units_for(file.record_bytes, 2);
  if (file.format != StoredFile::Format::variable) return words;
  return units_for(words + 2, sector_words) * sector_words;
}

std::string blocked_records(const StoredFile& file) {
  const std::size_t block_bytes = units_for(block_words_for(file), sector_words) * sector_bytes;
  std::string bytes, block;
  const auto close_block = [&] {
    block.resize(block_bytes, file.format == StoredFile::Format::variable ? '\xFF' : file.ascii ? ' ' : '\0');
    bytes += std::exchange(block, {});
  };
  for (const std::string& record : file.records) {
    if (file.format == StoredFile::Format::variable) {
      if (block.size() + 2 + record.size() + 2 > block_bytes) close_block();
      block += bytes_from_words({{static_cast<Word>(record.size())}}) + record + std::string(record.size() % 2, ' ');
    } else {
      block = record;
      close_block();
    }
  }
  if (!block.empty()) close_block();
  return bytes;
}

bool has_sequence_number(std::string_view record) {
  return record.size() > sequence_digits &&
         record.substr(record.size() - sequence_digits).find_first_not_of("0123456789") == record.npos;
}

}  // namespace

std::string padded_names(const StoredFile& file) {
  return fmt::format("{:8.8}{:8.8}{:8.8}", file.name, file.group, file.account);
}

std::string file_name_in(std::string_view padded_names) { return label_name(padded_names, 0); }

Word mpe_date(chrono::sys_days day) {
  const chrono::year year = chrono::year_month_day(day).year();
  if (year < chrono::year(1900) || year > chrono::year(2027)) return 0;
  return date_year.holding(int{year} - 1900) | date_day.holding((day - chrono::sys_days(year / 1 / 0)).count());
}

std::optional<chrono::sys_days> from_mpe_date(Word date) {
  if (date_day.of(date) == 0 || date_day.of(date) > 366) return std::nullopt;
  return chrono::sys_days(chrono::year(1900 + date_year.of(date)) / 1 / 1) + chrono::days(date_day.of(date) - 1);
}

StoredFile ascii_file(std::string name, std::vector<std::string> lines) {
  constexpr std::size_t longest = 255;
  const auto too_long = std::ranges::find_if(lines, [](const std::string& line) { return line.size() > longest; });
  if (too_long != lines.end()) {
    throw FormatError(fmt::format("line {} has {} characters, and the limit is {}", too_long - lines.begin() + 1,
                                  too_long->size(), longest));
  }
  const auto count = static_cast<std::uint32_t>(lines.size());
  return {.name = std::move(name),
          .ascii = true,
          .format = StoredFile::Format::variable,
          .record_bytes = longest,
          .limit = std::max(count, 1U),
          .records = std::move(lines)};
}

std::vector<std::string> text_lines(const StoredFile& file) {
  std::vector<std::string> lines = file.records;
  const bool padded = file.format != StoredFile::Format::variable;
  const bool numbered = padded && std::ranges::all_of(lines, has_sequence_number);
  for (std::string& line : lines) {
    if (numbered) line.resize(line.size() - sequence_digits);
    if (file.carriage_control) line.erase(0, 1);
    if (padded) line.erase(line.find_last_not_of(' ') + 1);
  }
  return lines;
}

StoredFile unpack_file(std::string_view bytes) {
  StoredFile file{.name = label_name(bytes, 0), .group = label_name(bytes, 1), .account = label_name(bytes, 2)};
  if (bytes.size() < sector_bytes) {
    file.problem = "its label is cut short";
    return file;
  }
  const std::vector<Word> words = words_from_bytes(bytes.substr(0, sector_bytes));
  const Word options = words[label::options];
  const int record_size = static_cast<std::int16_t>(words[label::record_size]);
  file.code = static_cast<std::int16_t>(words[label::code]);
  file.ascii = label::ascii.of(options);
  file.format = StoredFile::Format(std::min<int>(label::format.of(options), 2));
  file.carriage_control = label::carriage_control.of(options);
  file.record_bytes = record_size < 0 ? -record_size : 2 * record_size;
  file.limit = std::uint32_t{words[label::limit]} << 16 | words[label::limit + 1];
  file.created = words[label::created];
  file.label_is_sound = words[label::checksum] == label_checksum(words);
  if (label::special.of(options) != 0 || file.code < 0) {
    file.problem = "it is a special or privileged file of MPE's";
    file.is_special = true;
  } else {
    unblock(bytes, words, file);
  }
  return file;
}

std::string pack_file(const StoredFile& file) {
  const std::string records = blocked_records(file);
  const std::size_t block_sectors = units_for(block_words_for(file), sector_words);
  const std::size_t sectors = 1 + std::max(records.size() / sector_bytes, file.limit * block_sectors);

  // After the names come those of the creator and of the lockword.
  std::vector<Word> words = words_from_bytes(padded_names(file) + "MANAGER " + std::string(file_name_size, ' '));
  words.resize(sector_words);
  const auto put = [&](int place, const std::vector<Word>& values) { std::ranges::copy(values, &words[place]); };
  const auto put_double = [&](int place, std::size_t value) { put(place, {Word(value >> 16), Word(value)}); };
  put(label::access, {0x2082, 0x0820, 0x0001});  // Open to all, as a new file is.
  words[label::created] = words[label::used] = words[label::changed] = file.created;
  words[label::code] = file.code;
  put_double(label::limit, file.limit);
  words[label::options] = label::permanent.mask() | label::ascii.holding(file.ascii) |
                          label::format.holding(static_cast<unsigned>(file.format)) |
                          label::carriage_control.holding(file.carriage_control);
  words[label::record_size] = -file.record_bytes;
  words[label::block_words] = block_words_for(file);
  words[label::layout] = label::first_sector.holding(1);
  words[label::last_extent] = words[label::extent] = std::min<std::size_t>(sectors, 0xFFFF);
  put_double(label::records, file.records.size());
  put(label::device_class, words_from_bytes("DISC    "));
  words[label::checksum] = label_checksum(words);
  return bytes_from_words(words) + records;
}

}  // namespace hp3k
