#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "frontend/host/descriptor.h"
#include "frontend/host/error.h"

namespace hp3k {

/// The host's file behind a tape or a disc. Once it is open nothing throws: a failure gives false, which the machine
/// sees as a fault of the drive, and the first one is kept for the front end to report.
class ImageFile {
 public:
  const std::string& path() const { return path_; }
  const std::optional<Error>& failure() const { return failure_; }

  /// Waits until all that was written would outlast a power cut.
  bool flush();

 protected:
  /// `flags` are those of open(2). Throws `Error` unless the result is a regular file.
  ImageFile(std::string path, int flags);

  std::size_t size() const;
  /// Takes the file for this process alone, until it is closed. False means that another has it.
  bool lock();

  /// What lies past the end of the file is left as it is in `bytes`.
  bool read_at(std::size_t offset, std::span<char> bytes);
  bool write_at(std::size_t offset, std::string_view bytes);
  bool cut_at(std::size_t offset);

 private:
  bool fail(std::string_view action);

  std::string path_;
  Descriptor file_;
  std::optional<Error> failure_;
};

}  // namespace hp3k
