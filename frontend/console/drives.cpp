#include "frontend/console/drives.h"

#include <fmt/core.h>

#include <filesystem>

#include "frontend/host/files.h"
#include "frontend/machine/disc_file.h"
#include "frontend/machine/memory_disc.h"
#include "frontend/machine/tape_file.h"
#include "tapes/conversion.h"

namespace hp3k::console {

Drives::Drives(const Setup& setup, Machine& machine) : machine_(machine) {
  machine_.mount_disc(0, open_disc(setup));
  machine_.mount_tape(0, std::make_shared<Reel>(setup.boot_tape));
  if (setup.callers_reel) machine_.mount_tape(1, setup.callers_reel);
  for (const ReelSetup& reel : setup.reels) mount(reel);
}

std::shared_ptr<DiscMedium> Drives::open_disc(const Setup& setup) {
  if (setup.disc.empty()) return std::make_shared<MemoryDisc>();
  const auto access = setup.disc_is_only_read ? DiscFile::Access::read_only : DiscFile::Access::read_write;
  const auto file = std::make_shared<DiscFile>(setup.disc, access);
  files_.push_back(file);
  if (setup.disc_is_only_read) return std::make_shared<MemoryDisc>(file);
  return file;
}

int Drives::mount(const ReelSetup& reel) {
  int unit = 1;
  while (unit < Media::tape_units && machine_.has_tape(unit)) ++unit;
  if (unit == Media::tape_units) throw Error(fmt::format("{}: cannot mount: tape units 1 to 3 are in use", reel.path));
  if (reel.image) {
    machine_.mount_tape(unit, std::make_shared<Reel>(*reel.image));
  } else {
    const std::string path = reel.replaces_file ? real_path(reel.path) : reel.path;
    if (reel.replaces_file) remove_file(path);
    const auto file = std::make_shared<TapeFile>(path);
    new_tapes_.push_back(file);
    files_.push_back(file);
    machine_.mount_tape(unit, file);
  }
  return unit;
}

void Drives::flush() {
  for (const auto& tape : new_tapes_) tape->flush();
}

void Drives::check() const {
  for (const auto& file : files_)
    if (const std::optional<Error>& failure = file->failure()) throw Error(*failure);
}

void remove_unused_reels(const Setup& setup) {
  std::error_code ignored;
  for (const ReelSetup& reel : setup.reels)
    if (!reel.image && std::filesystem::is_empty(reel.path, ignored)) std::filesystem::remove(reel.path, ignored);
}

TapeImage tape_for_basic(const std::string& path, const TapeImage& image) {
  if (!is_store_tape(image)) return image;
  const ConvertedTape converted = with_programs_listed(image);
  for (const auto& [name, cause] : converted.refusals) note(fmt::format("{}: {}: {}", path, name, cause));
  return converted.image;
}

}  // namespace hp3k::console
