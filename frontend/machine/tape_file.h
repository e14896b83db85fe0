#pragma once

#include <string>

#include "frontend/machine/image_file.h"
#include "frontend/machine/reel.h"

namespace hp3k {

/// A blank reel with its ring in, kept in a new file. Each record reaches the file as it is written, so the file is a
/// sound tape image whenever the run ends. Each tape mark also waits for the host's disc. The file is locked.
class TapeFile final : public Reel, public ImageFile {
 public:
  /// Throws `Error` if the file exists already, or cannot be made.
  explicit TapeFile(const std::string& path);

 private:
  bool keep_from(std::size_t position) override;
};

}  // namespace hp3k
