#include "tapes/store_tape.h"

#include "tapes/store_layout.h"
#include "tapes/tape_labels.h"
#include "tapes/word_bytes.h"

namespace hp3k {
namespace {

constexpr std::size_t default_block_words = 1024, our_block_words = 4096;

std::vector<StoredFile> files_in(const StoreLayout& layout) {
  std::vector<StoredFile> files;
  for (const StoreSection& section : layout.files) {
    StoredFile& file = files.emplace_back(unpack_file(section.bytes));
    if (!section.has_bad_record) continue;
    file.problem = "one of its blocks cannot be read";
    file.is_special = false;
  }
  if (!files.empty() && !layout.trailer.empty() && layout.trailer[store_header::last_file_complete] == 0)
    files.back().problem = "it is continued on another reel";
  return files;
}

bool is_one_of_several_reels(const StoreLayout& layout) {
  return layout.header[store_header::reel] > 1 ||
         (!layout.trailer.empty() && layout.trailer[store_header::last_reel] == 0);
}

void add_blocks(TapeImage& image, std::string_view bytes, std::size_t block_bytes) {
  for (std::size_t at = 0; at < bytes.size(); at += block_bytes) image.add_record(bytes.substr(at, block_bytes));
}

/// Each of `packed_files` begins with its label.
TapeImage tape_of_packed_files(Word date, const std::vector<std::string>& packed_files) {
  std::vector<Word> label = words_from_bytes(std::string(store_label) + "VIIB");
  label.resize(store_header::size);
  label[store_header::reel] = 1;
  label[store_header::date] = date;
  label[store_header::block_words] = our_block_words;
  constexpr std::size_t block_bytes = 2 * our_block_words;

  TapeImage image;
  image.add_mark();
  image.add_mark();
  image.add_record(label);
  image.add_mark();
  std::string directory;
  for (const std::string& file : packed_files) directory += file.substr(0, directory_entry_bytes);
  add_blocks(image, directory, block_bytes - block_bytes % directory_entry_bytes);
  image.add_mark();
  for (const std::string& file : packed_files) {
    add_blocks(image, file, block_bytes);
    image.add_mark();
  }
  label[store_header::last_file_complete] = label[store_header::last_reel] = 1;
  image.add_record(label);
  image.add_mark();
  image.add_mark();
  return image;
}

}  // namespace

bool is_store_tape(const TapeImage& image) { return find_store_header(image).has_value(); }

bool begins_with_store_header(const TapeImage& image) {
  for (const TapeObject& object : image.objects())
    if (object.is_record()) return object.data.starts_with(store_label);
  return false;
}

StoreTape read_store_tape(const TapeImage& image) {
  const StoreLayout layout = store_layout(image);
  StoreTape tape{.date = layout.header[store_header::date], .files = files_in(layout), .end = layout.end};
  if (!is_one_of_several_reels(layout)) tape.missing = layout.missing;
  if (layout.trailer.empty()) {
    tape.problem = "the tape is cut short: its STORE trailer is missing";
    if (!tape.files.empty()) tape.problem += ", after the file " + tape.files.back().name;
  }
  return tape;
}

TapeImage write_store_tape(const StoreTape& tape) {
  std::vector<std::string> packed_files;
  packed_files.reserve(tape.files.size());
  for (const StoredFile& file : tape.files) packed_files.push_back(pack_file(file));
  return tape_of_packed_files(tape.date, packed_files);
}

TapeImage without_damage(const TapeImage& image) {
  const StoreLayout layout = store_layout(image);
  const std::vector<StoredFile> files = files_in(layout);
  std::vector<std::string> packed_files;
  for (std::size_t i = 0; i < files.size(); ++i)
    if (!files[i].is_damaged()) packed_files.push_back(layout.files[i].bytes);
  return tape_of_packed_files(layout.header[store_header::date], packed_files);
}

TapeImage replace_files(const TapeImage& image,
                        const std::function<std::optional<StoredFile>(const StoredFile&)>& replacement) {
  const StoreLayout layout = store_layout(image);
  const std::vector<StoredFile> files = files_in(layout);
  const Word stated_words = layout.header[store_header::block_words];
  const std::size_t block_bytes = 2 * (stated_words ? stated_words : default_block_words);
  std::string bytes;
  std::size_t copied = 0;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::optional<StoredFile> file = replacement(files[i]);
    if (!file) continue;
    TapeImage blocks;
    add_blocks(blocks, pack_file(*file), block_bytes);
    bytes += image.bytes().substr(copied, layout.files[i].begin - copied) + blocks.bytes();
    copied = layout.files[i].end;
  }
  return TapeImage(bytes + image.bytes().substr(copied));
}

}  // namespace hp3k
