#pragma once

#include <cstdint>
#include <string>

#include "devices/media.h"
#include "frontend/machine/image_file.h"

namespace hp3k {

/// A 7925 pack in a file of SIMH's format. The file is sparse, and only as long as its last written sector needs.
/// Each write command is on the host's own disc before the next begins.
class DiscFile final : public DiscMedium, public ImageFile {
 public:
  enum class Access : std::uint8_t {
    read_write,  ///< The file is made if it is absent, and locked against a second writer.
    read_only,   ///< The machine sees a protected pack.
  };

  /// Throws `Error` if the file cannot be opened, has a writer already, or is no disc image.
  explicit DiscFile(const std::string& path, Access access = Access::read_write);

  bool is_protected() const override { return access_ == Access::read_only; }
  bool read(std::uint32_t number, Sector& sector) override;
  bool write(std::uint32_t number, const Sector& sector) override;
  bool commit() override;

 private:
  Access access_;
  bool changed_ = false;
};

}  // namespace hp3k
