#include "frontend/host/transfer.h"

#include <fmt/core.h>

#include <chrono>
#include <map>
#include <set>

#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "tapes/conversion.h"
#include "tapes/format_error.h"
#include "tapes/program_text.h"
#include "tapes/tape_formats.h"

namespace hp3k {
namespace {

int listing_likeness(std::string_view name, std::string_view start) {
  if (name.ends_with(".BAS")) return 2;
  return !is_tape(start) && has_statements(start) ? 1 : 0;
}

const WantedFile wanted_text = {"listings", largest_text_file, listing_likeness};

void refuse_tape(const std::string& path, std::string_view bytes) {
  if (!is_tape(bytes)) return;
  if (!is_store_tape(about_file(path, [&] { return read_tape(bytes).image; })))
    throw Error(fmt::format("{0}: a tape, not a program's text; 'hp3k boot {0}' cold-loads it", path));
  throw Error(
      fmt::format("{0}: a STORE tape, not a program's text; 'hp3k tape list {0}' shows what is on it, "
                  "and 'hp3k run {0} NAME' runs one of its programs",
                  path));
}

/// Gives each file of a tape a name of its own, though several groups may use the same one.
class HostNames {
 public:
  std::string next(const StoredFile& file, const std::string& extension) {
    std::string name = file.name + extension;
    if (taken_.insert(name).second) return name;
    name = fmt::format("{}.{}.{}", file.name, file.group, file.account);
    const int times = ++qualified_[name];
    return times == 1 ? name + extension : fmt::format("{}.{}{}", name, times, extension);
  }

 private:
  std::set<std::string> taken_;
  std::map<std::string, int> qualified_;
};

}  // namespace

const WantedFile wanted_listing = {"listings", largest_program_file, listing_likeness};

LoadedProgram load_program(const std::string& path) {
  const NamedFile file = read_unpacked(path, wanted_listing);
  refuse_tape(path, file.bytes);
  MachineText text = about_file(path, [&] { return read_program_text(file.bytes); });
  for (std::string& remark : text.notes) remark = fmt::format("{}: {}", path, remark);
  return {machine_name_for(file.name), std::move(text)};
}

TapeImage tape_of_files(const std::vector<std::string>& paths) {
  const Word date = mpe_date(std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()));
  std::vector<StoredFile> files;
  std::map<std::string, std::string> origins;
  for (const std::string& path : paths) {
    const NamedFile file = read_unpacked(path, wanted_text);
    Imported imported = about_file(path, [&] { return import_file(file.name, file.bytes); });
    const auto [origin, is_new] = origins.emplace(imported.file.name, path);
    if (!is_new) {
      throw Error(
          fmt::format("{} and {} would both be called {} on the machine, where a name is up to 8 letters and "
                      "digits; rename one",
                      origin->second, path, origin->first));
    }
    for (const std::string& remark : imported.notes) note(fmt::format("{}: {}", path, remark));
    imported.file.created = date;
    files.push_back(std::move(imported.file));
  }
  return write_store_tape({date, files});
}

bool export_files(const std::vector<StoredFile>& files, const std::string& source, const std::string& folder,
                  bool replace) {
  make_folder(folder);
  HostNames names;
  bool complete = true;
  for (const StoredFile& file : files) {
    const auto report = [&](std::string_view what) { note(fmt::format("{}: {}: {}", source, file.name, what)); };
    if (!file.label_is_sound) report("its label's checksum is wrong");
    try {
      const Exported exported = export_file(file);
      for (const std::string& fault : exported.faults) report(fault);
      complete &= exported.faults.empty();
      const std::string path = folder + (folder.ends_with('/') ? "" : "/") + names.next(file, exported.extension);
      if (replace) {
        OutputGuard({source}, true).check(path);
        replace_entry(path, exported.bytes);
      } else if (!write_new_file(path, exported.bytes)) {
        note(fmt::format("{}: already exists, and was kept; --replace would overwrite it", path));
        continue;
      }
      write_output(path + '\n');
    } catch (const FormatError& error) {
      report(fmt::format("left out: {}", error.what()));
      complete = false;
    }
  }
  return complete;
}

}  // namespace hp3k
