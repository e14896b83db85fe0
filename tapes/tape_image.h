#pragma once

#include <cstddef>
#include <iterator>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "memory/word.h"

namespace hp3k {

/// One thing on a tape. It takes up the bytes [begin, end) of the image, its markers included.
struct TapeObject {
  enum class Kind {
    record,
    bad_record,  ///< Could not be read without error. Its data is doubtful, and may be empty.
    mark,
    gap,      ///< A run of erased tape.
    end,      ///< Nothing lies this way: the end of the medium or, going backwards, the load point.
    damaged,  ///< What lies here is no object.
  };

  Kind kind = Kind::end;
  std::size_t begin = 0, end = 0;
  std::string_view data;  ///< A record's bytes, valid until the image changes.

  bool is_record() const { return kind == Kind::record || kind == Kind::bad_record; }
  /// The data as the machine sees it: left byte first, and an odd last byte filled out with zero.
  std::vector<Word> words() const;
};

class TapeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A magnetic tape in SIMH's format (.tap), held in memory. A position is a byte offset, and 0 is the load point.
/// Any bytes may be held and walked safely, but a user's file should come through `read_tape`, which knows the other
/// formats and mends damage. An image with no bytes is a blank tape.
class TapeImage {
 public:
  static constexpr std::size_t longest_record = 0xFF'FFFF;

  /// The records and marks of an image, for a range-based loop. They are found one at a time, since a large file of
  /// zeros has many millions of them.
  class Objects {
   public:
    explicit Objects(const TapeImage& image) : image_(&image) { ++*this; }

    Objects begin() const { return *this; }
    static std::default_sentinel_t end() { return {}; }
    bool empty() const { return object_.begin == object_.end; }

    const TapeObject& operator*() const { return object_; }
    Objects& operator++();
    bool operator==(std::default_sentinel_t /*end*/) const { return empty(); }

   private:
    const TapeImage* image_;
    TapeObject object_;
  };

  TapeImage() = default;
  explicit TapeImage(std::string bytes) : bytes_(std::move(bytes)) {}

  const std::string& bytes() const { return bytes_; }

  /// These append to the tape. A record has 1 to `longest_record` bytes; any other length throws TapeError.
  void add_record(std::string_view data);
  void add_record(std::span<const Word> words);
  void add_bad_record(std::string_view data);  ///< It may be empty. Only `longest_record` bytes are kept.
  void add_mark();
  void add_gap(std::size_t bytes);

  /// Drops all from `position` on, as writing there does on a real tape.
  void cut(std::size_t position);

  /// The object that begins, or ends, at `position`.
  TapeObject after(std::size_t position) const;
  TapeObject before(std::size_t position) const;

  /// From the load point to the end of the medium, or to the first place that is no object.
  Objects objects() const { return Objects(*this); }

  bool operator==(const TapeImage&) const = default;

 private:
  std::string bytes_;
};

}  // namespace hp3k
