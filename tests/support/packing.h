#pragma once

#include <string>
#include <vector>

#include "frontend/host/archive_reader.h"
#include "frontend/host/unpacking.h"

namespace hp3k::test {

/// A compressed stream of one file, or an archive of any number.
std::string packed(Packing packing, const std::vector<NamedFile>& files);

}  // namespace hp3k::test
