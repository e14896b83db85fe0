#include "tapes/tape_image.h"

#include <fmt/core.h>

#include <algorithm>

#include "tapes/tape_marker.h"
#include "tapes/word_bytes.h"

namespace hp3k {
namespace {

using tape_marker::Marker;

constexpr std::size_t bytes_with_markers(Marker marker) {
  return 2 * tape_marker::size + (tape_marker::data_bytes(marker) + 1) / 2 * 2;
}

void append_marker(std::string& bytes, Marker marker) {
  for (std::size_t i = 0; i < tape_marker::size; ++i) bytes += static_cast<char>(marker >> 8 * i);
}

void append_record(std::string& bytes, tape_marker::Class kind, std::string_view data) {
  const Marker marker = tape_marker::for_record(kind, data.size());
  append_marker(bytes, marker);
  bytes += data;
  bytes.append(data.size() % 2, '\0');
  append_marker(bytes, marker);
}

}  // namespace

std::vector<Word> TapeObject::words() const { return words_from_bytes(data); }

TapeImage::Objects& TapeImage::Objects::operator++() {
  object_ = image_->after(object_.end);
  if (object_.kind == TapeObject::Kind::gap) object_ = image_->after(object_.end);
  return *this;
}

void TapeImage::add_record(std::string_view data) {
  if (data.empty() || data.size() > longest_record) {
    throw TapeError(fmt::format("a tape record holds 1 to {} bytes, not {}", longest_record, data.size()));
  }
  append_record(bytes_, tape_marker::Class::good_record, data);
}

void TapeImage::add_record(std::span<const Word> words) { add_record(bytes_from_words(words)); }

void TapeImage::add_bad_record(std::string_view data) {
  append_record(bytes_, tape_marker::Class::bad_record, data.substr(0, longest_record));
}

void TapeImage::add_mark() { append_marker(bytes_, tape_marker::mark); }

void TapeImage::add_gap(std::size_t bytes) {
  for (std::size_t erased = 0; erased < bytes; erased += tape_marker::size) append_marker(bytes_, tape_marker::gap);
}

void TapeImage::cut(std::size_t position) { bytes_.resize(std::min(position, bytes_.size())); }

TapeObject TapeImage::after(std::size_t position) const {
  using Kind = TapeObject::Kind;
  if (position >= bytes_.size()) return {Kind::end, position, position};
  if (const std::size_t end = tape_marker::end_of_gap(bytes_, position); end != position)
    return {Kind::gap, position, end};

  const TapeObject damaged{Kind::damaged, position, position};
  if (bytes_.size() - position < tape_marker::size) return damaged;
  const Marker marker = tape_marker::at(bytes_, position);
  if (marker == tape_marker::end_of_medium) return {Kind::end, position, position};
  if (marker == tape_marker::mark) return {Kind::mark, position, position + tape_marker::size};

  const bool is_bad = tape_marker::class_of(marker) == tape_marker::Class::bad_record;
  if (!is_bad && tape_marker::class_of(marker) != tape_marker::Class::good_record) return damaged;
  const std::size_t end = position + bytes_with_markers(marker);
  if (end > bytes_.size() || tape_marker::at(bytes_, end - tape_marker::size) != marker) return damaged;
  return {is_bad ? Kind::bad_record : Kind::record, position, end,
          std::string_view(bytes_).substr(position + tape_marker::size, tape_marker::data_bytes(marker))};
}

TapeObject TapeImage::before(std::size_t position) const {
  using Kind = TapeObject::Kind;
  if (position == 0) return {Kind::end, 0, 0};
  const TapeObject damaged{Kind::damaged, position, position};
  if (position < tape_marker::size || position > bytes_.size()) return damaged;
  if (const std::size_t begin = tape_marker::start_of_gap(bytes_, position); begin != position)
    return {Kind::gap, begin, position};

  const Marker marker = tape_marker::at(bytes_, position - tape_marker::size);
  const std::size_t length = marker == tape_marker::mark ? tape_marker::size : bytes_with_markers(marker);
  if (length > position) return damaged;
  const TapeObject object = after(position - length);
  return object.end == position ? object : damaged;
}

}  // namespace hp3k
