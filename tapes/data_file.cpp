#include "tapes/data_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <span>
#include <utility>

#include "tapes/format_error.h"
#include "tapes/program_text.h"
#include "tapes/real_text.h"
#include "tapes/word_bytes.h"

namespace hp3k {
namespace {

constexpr std::string_view data_heading = "BASIC DATA FILE,";
constexpr int most_data_records = 32767, fewest_data_words = 4, most_data_words = 319;

using Tag = DataItem::Tag;
constexpr std::size_t tags_per_word = 5;

Field tag_field(std::size_t item) { return {1 + 3 * static_cast<int>(item % tags_per_word), 3}; }
std::size_t record_words_for(std::size_t data_words) { return data_words + data_words / tags_per_word + 1; }

std::size_t data_words_in(std::size_t record_words) {
  std::size_t words = record_words * tags_per_word / (tags_per_word + 1);
  while (words > 0 && record_words_for(words) > record_words) --words;
  return words;
}

/// How many words the item at the front of `data` takes.
std::size_t item_size(Tag tag, std::span<const Word> data) {
  switch (tag) {
    case Tag::end_of_file: return 0;
    case Tag::string: return 1 + (data.empty() ? 0 : (data.front() + 1) / 2);
    case Tag::integer: return 1;
    case Tag::real: return 2;
    case Tag::long_real:
    case Tag::complex: return 4;
    default: throw FormatError(fmt::format("it has an item of the unknown type {}", static_cast<int>(tag)));
  }
}

std::string item_text(const DataItem& item) {
  const std::span<const Word> words = item.words;
  switch (item.tag) {
    case Tag::string: return string_constant(bytes_from_words(words.subspan(1)).substr(0, words.front()));
    case Tag::integer: return fmt::format("{}%", static_cast<std::int16_t>(words.front()));
    case Tag::real:
    case Tag::long_real: return real_to_text(words);
    case Tag::complex: return fmt::format("({},{})", real_to_text(words.first(2)), real_to_text(words.last(2)));
    default: return "END";
  }
}

std::string record_text(std::string_view record) {
  std::string text;
  for (const DataItem& item : items_in_record(record)) text += (text.empty() ? " " : ", ") + item_text(item);
  return text;
}

/// Reads one line of the text form.
class DataLineReader {
 public:
  DataLineReader(std::string_view line, std::size_t number) : line_(line), rest_(line), number_(number) {}

  void expect(std::string_view text) {
    if (!accept(text)) throw fault(fmt::format("'{}' should come here", text));
  }

  void expect_end(std::string_view last_word) {
    if (!at_end()) throw fault(fmt::format("nothing may follow {}", last_word));
  }

  int whole_number(int least, int most) {
    skip_blanks();
    int value = 0;
    const auto [end, failure] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (failure != std::errc{} || value < least || value > most)
      throw fault(fmt::format("a whole number from {} to {} should come here", least, most));
    rest_.remove_prefix(end - rest_.data());
    return value;
  }

  bool at_end() {
    skip_blanks();
    return rest_.empty();
  }

  /// The rest of the line, as a record.
  std::vector<Word> record(std::size_t data_words) {
    std::vector<Word> data, tags(record_words_for(data_words) - data_words);
    Tag tag = Tag::end_of_record;
    for (std::size_t count = 0; count == 0 || tag > Tag::end_of_record; ++count) {
      if (count > 0 && !at_end()) expect(",");
      tag = at_end() ? Tag::end_of_record : item(data);
      if (data.size() > data_words) throw fault(fmt::format("the items take more than {} words", data_words));
      tags[count / tags_per_word] |= tag_field(count).holding(static_cast<unsigned>(tag));
    }
    expect_end("END");
    data.resize(data_words);
    append(data, tags);
    return data;
  }

 private:
  static void append(std::vector<Word>& data, const std::vector<Word>& more) {
    data.insert(data.end(), more.begin(), more.end());
  }

  FormatError fault(std::string_view cause) const {
    return FormatError(fmt::format("line {}, column {}: {}", number_, line_.size() - rest_.size() + 1, cause));
  }

  void skip_blanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size())); }

  bool accept(std::string_view text) {
    skip_blanks();
    if (!rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  std::string_view next_number() {
    skip_blanks();
    return rest_.substr(0, rest_.find_first_of(",) \t"));
  }

  Tag item(std::vector<Word>& data) {
    if (accept("END")) return Tag::end_of_file;
    if (rest_.starts_with('"') || rest_.starts_with('\'')) {
      const std::string bytes = string();
      data.push_back(bytes.size());
      append(data, words_from_bytes(bytes));
      return Tag::string;
    }
    if (accept("(")) {
      append(data, real(2));
      expect(",");
      append(data, real(2));
      expect(")");
      return Tag::complex;
    }
    if (next_number().ends_with('%')) {
      data.push_back(whole_number(-32768, 32767));
      expect("%");
      return Tag::integer;
    }
    const bool is_long = next_number().find('L') != std::string_view::npos;
    append(data, real(is_long ? 4 : 2));
    return is_long ? Tag::long_real : Tag::real;
  }

  std::vector<Word> real(int word_count) {
    const std::string_view text = next_number();
    const std::optional<std::vector<Word>> words = real_from_text(text, word_count);
    if (!words) throw fault("a string, or a number within the machine's range, should come here");
    rest_.remove_prefix(text.size());
    return *words;
  }

  std::string string() {
    std::string bytes;
    while (true) {
      if (accept("'")) {
        bytes += static_cast<char>(whole_number(0, 255));
      } else if (accept("\"")) {
        const std::string_view piece = rest_.substr(0, rest_.find('"'));
        bytes += piece;
        rest_.remove_prefix(piece.size());
        expect("\"");
      } else {
        return bytes;
      }
    }
  }

  std::string_view line_, rest_;
  std::size_t number_;
};

}  // namespace

std::vector<DataItem> items_in_record(std::string_view record) {
  const std::vector<Word> words = words_from_bytes(record);
  if (words.empty()) throw FormatError("it is empty");
  std::span<const Word> data = std::span(words).first(data_words_in(words.size()));
  const std::span<const Word> tags = std::span(words).subspan(data.size());
  std::vector<DataItem> items;
  // Every item takes a word, so the data runs out before the tags do.
  while (items.empty() || items.back().tag != Tag::end_of_file) {
    const auto tag = static_cast<Tag>(tag_field(items.size()).of(tags[items.size() / tags_per_word]));
    if (tag == Tag::end_of_record) break;
    const std::size_t size = item_size(tag, data);
    if (size > data.size()) throw FormatError("its items do not fit in it");
    items.push_back({tag, {data.begin(), data.begin() + std::ptrdiff_t(size)}});
    data = data.subspan(size);
  }
  return items;
}

std::vector<std::string> data_file_to_text(const StoredFile& file) {
  const std::size_t record_words = file.record_bytes / 2;
  if (file.format != StoredFile::Format::fixed || data_words_in(record_words) < fewest_data_words)
    throw FormatError("its records are not those of a BASIC data file");
  std::vector<std::string> lines = {
      fmt::format("{} {} RECORDS OF {} WORDS", data_heading, file.limit, data_words_in(record_words))};
  for (std::size_t i = 0; i < file.records.size(); ++i) {
    try {
      const std::string items = record_text(file.records[i].substr(0, 2 * record_words));
      if (items != " END") lines.push_back(fmt::format("{}:{}", i + 1, items));
    } catch (const FormatError& error) {
      throw FormatError(fmt::format("record {} is damaged: {}", i + 1, error.what()));
    }
  }
  return lines;
}

bool is_data_file_text(const std::vector<std::string>& lines) {
  return !lines.empty() && lines.front().starts_with(data_heading);
}

StoredFile data_file_from_text(std::string name, const std::vector<std::string>& lines) {
  DataLineReader heading(lines.at(0), 1);
  heading.expect(data_heading);
  const int limit = heading.whole_number(1, most_data_records);
  heading.expect("RECORDS OF");
  const int data_words = heading.whole_number(fewest_data_words, most_data_words);
  heading.expect("WORDS");
  heading.expect_end("WORDS");

  StoredFile file{.name = std::move(name),
                  .code = file_code::basic_data,
                  .record_bytes = 2 * static_cast<int>(record_words_for(data_words)),
                  .limit = static_cast<std::uint32_t>(limit)};
  for (std::size_t i = 1; i < lines.size(); ++i) {
    DataLineReader line(lines[i], i + 1);
    if (line.at_end()) continue;
    const int number = line.whole_number(static_cast<int>(file.records.size()) + 1, limit);
    line.expect(":");
    // The records passed over are all zeros, and so begin with the end-of-file mark.
    file.records.resize(number, std::string(file.record_bytes, '\0'));
    file.records.back() = bytes_from_words(line.record(data_words));
  }
  return file;
}

}  // namespace hp3k
