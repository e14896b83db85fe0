#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/host/unpacking.h"
#include "tapes/tape_image.h"

// The files that one tape becomes on its way from one person to another.
namespace hp3k::test {

/// The four bytes of a SIMH marker.
std::string marker(std::uint32_t value);

/// A record of SIMH's format, of any class.
std::string simh_record(std::string_view data, std::uint32_t record_class = 0);

std::string as_e11(const TapeImage& image);
std::string as_tpc(const TapeImage& image);

/// The tape in each state that loses nothing and is no fault. The names say which.
std::vector<NamedFile> sound_states(const TapeImage& image);

}  // namespace hp3k::test
