#include "tapes/store_layout.h"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "tapes/format_error.h"
#include "tapes/tape_labels.h"

namespace hp3k {
namespace {

constexpr std::size_t most_stored_files = 100'000;

bool is_header_or_trailer(const TapeObject& record) {
  return record.data.starts_with(store_label) && record.data.size() >= 2 * store_header::size;
}

/// Old data on a tape of another kind may include a trailer.
bool is_trailer(const TapeObject& record) {
  const std::vector<Word> words = record.words();
  return words[store_header::last_file_complete] != 0 || words[store_header::last_reel] != 0;
}

/// Sorts the records after a STORE header into the directory and the files. A tape mark normally parts two files. But
/// damage can destroy a mark or fake one, so near damage a file begins only at a label that the directory expects.
class LayoutFinder {
 public:
  explicit LayoutFinder(const TapeObject& header) { layout_.header = header.words(); }

  void take_mark() { ++marks_; }

  /// Gives false after the trailer.
  bool take_record(const TapeObject& record) {
    const bool is_bad = record.kind == TapeObject::Kind::bad_record;
    const bool follows_break = marks_ > 0 || follows_bad_record_;
    if (follows_break && is_header_or_trailer(record)) {
      layout_.trailer = record.words();
      layout_.end = record.end;
      return false;
    }
    if (follows_break) choose_section(record, is_bad);
    if (section_ != nullptr) {
      section_->bytes += record.data;
      section_->end = record.end;
      // A bad record with no data may be a damaged mark. If it is a lost block, the file's own counts show that.
      section_->has_bad_record |= is_bad && !record.data.empty();
    }
    marks_ = 0;
    follows_bad_record_ = is_bad;
    return true;
  }

  StoreLayout finish(std::size_t image_size) && {
    if (layout_.trailer.empty()) layout_.end = image_size;
    read_directory();
    for (const std::string& entry : expected_) layout_.missing.push_back(file_name_in(entry));
    return std::move(layout_);
  }

 private:
  void choose_section(const TapeObject& record, bool is_bad) {
    if (!has_directory_) {
      has_directory_ = true;
      section_ = &directory_;
      return;
    }
    if (marks_ > 0) read_directory();
    const auto entry = expected_.find(std::string(record.data.substr(0, directory_entry_bytes)));
    const bool is_expected = entry != expected_.end();
    const bool is_in_order = marks_ == 1 && !is_bad && !follows_bad_record_;
    const bool has_sound_label = directory_.has_bad_record && unpack_file(record.data).label_is_sound;
    if (is_expected) expected_.erase(entry);
    if (is_expected || is_in_order || has_sound_label) {
      if (layout_.files.size() == most_stored_files)
        throw FormatError(fmt::format("too many files: the limit is {}", most_stored_files));
      section_ = &layout_.files.emplace_back(StoreSection{.begin = record.begin});
    } else if (marks_ > 0) {
      section_ = nullptr;
    }
  }

  void read_directory() {
    if (directory_.has_bad_record) return;
    const std::string entries = std::exchange(directory_.bytes, {});
    for (std::size_t at = 0; at + directory_entry_bytes <= entries.size() && expected_.size() < most_stored_files;
         at += directory_entry_bytes) {
      if (entries[at] >= 'A' && entries[at] <= 'Z') expected_.insert(entries.substr(at, directory_entry_bytes));
    }
  }

  StoreLayout layout_;
  StoreSection directory_;
  StoreSection* section_ = nullptr;      ///< Where records go. They are dropped if they belong to no known file.
  std::multiset<std::string> expected_;  ///< The directory's entries whose files have not come yet.
  std::size_t marks_ = 0;                ///< Since the last record.
  bool has_directory_ = false, follows_bad_record_ = false;
};

}  // namespace

std::optional<TapeObject> find_store_header(const TapeImage& image) {
  bool is_first_record = true, follows_mark = false;
  for (const TapeObject& object : image.objects()) {
    if (is_header_or_trailer(object) && (is_first_record || (follows_mark && !is_trailer(object)))) return object;
    if (object.data.starts_with(job_label)) break;
    follows_mark = !object.is_record();
    is_first_record &= follows_mark;
  }
  return std::nullopt;
}

StoreLayout store_layout(const TapeImage& image) {
  const std::optional<TapeObject> header = find_store_header(image);
  if (!header) throw FormatError("not a STORE tape: it has no STORE label of MPE's");
  LayoutFinder finder(*header);
  for (const TapeObject& object : image.objects()) {
    if (object.begin < header->end) continue;
    if (!object.is_record()) {
      finder.take_mark();
    } else if (!finder.take_record(object)) {
      break;
    }
  }
  return std::move(finder).finish(image.bytes().size());
}

}  // namespace hp3k
