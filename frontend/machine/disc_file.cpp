#include "frontend/machine/disc_file.h"

#include <fcntl.h>
#include <fmt/core.h>

#include <array>
#include <utility>

#include "devices/disc_drive.h"
#include "frontend/host/overwriting.h"

namespace hp3k {
namespace {

constexpr std::size_t sector_bytes = sizeof(Sector), pack_bytes = sector_bytes * DiscDrive::sector_count;

/// In the file each word has its right byte first.
using SectorBytes = std::array<char, sector_bytes>;

}  // namespace

DiscFile::DiscFile(const std::string& path, Access access)
    : ImageFile(path, access == Access::read_only ? O_RDONLY : O_RDWR | O_CREAT), access_(access) {
  if (access == Access::read_write && !lock()) throw Error(path + ": the disc is in use by another running hp3k");
  if (size() > pack_bytes) {
    throw Error(fmt::format("{}: not a disc image: it has {} bytes, and a 7925 holds {}", path, size(), pack_bytes));
  }
  if (size() % sector_bytes != 0) {
    throw Error(fmt::format("{}: not a disc image, or a damaged one: its {} bytes are no whole number of sectors", path,
                            size()));
  }
  if (const std::optional<ProtectedKind> kind = protected_kind(path); kind && kind != ProtectedKind::disc)
    throw Error(fmt::format("{}: not a disc image: it is {}", path, name_of(*kind)));
}

bool DiscFile::read(std::uint32_t number, Sector& sector) {
  SectorBytes bytes{};
  if (!read_at(number * sector_bytes, bytes)) return false;
  for (std::size_t i = 0; i < sector.size(); ++i) {
    sector[i] = std::uint8_t(bytes[2 * i]) | std::uint8_t(bytes[2 * i + 1]) << 8;
  }
  return true;
}

bool DiscFile::write(std::uint32_t number, const Sector& sector) {
  // Writing what is there already would fill the file's holes, and cost a wait for the host's disc.
  if (Sector present; read(number, present) && present == sector) return true;
  SectorBytes bytes;
  for (std::size_t i = 0; i < sector.size(); ++i) {
    bytes[2 * i] = char(sector[i]);
    bytes[2 * i + 1] = char(sector[i] >> 8);
  }
  changed_ = true;
  return write_at(number * sector_bytes, {bytes.data(), bytes.size()});
}

bool DiscFile::commit() { return !std::exchange(changed_, false) || flush(); }

}  // namespace hp3k
