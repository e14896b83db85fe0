#include "tests/fuzz/targets/targets.h"

#include <filesystem>
#include <set>
#include <stdexcept>

#include "frontend/host/files.h"

namespace hp3k::fuzz {

Targets all_targets() {
  Targets all;
  for (const Targets& family : {file_targets(), found_targets(), language_targets(), typed_targets()})
    all.insert(all.end(), family.begin(), family.end());
  return all;
}

Inputs files_in(const std::string& folder, std::string_view ending) {
  std::error_code if_absent;
  std::set<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator(HP3K_SOURCE_DIR "/" + folder, if_absent))
    if (entry.path().string().ends_with(ending)) paths.insert(entry.path().string());
  Inputs contents;
  for (const std::string& path : paths) contents.push_back(read_file(path));
  return contents;
}

void require(bool holds, const char* property) {
  if (!holds) throw std::logic_error(std::string("this does not hold: ") + property);
}

}  // namespace hp3k::fuzz
