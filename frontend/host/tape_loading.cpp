#include "frontend/host/tape_loading.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "tapes/tape_formats.h"
#include "tapes/text_file.h"

namespace hp3k {
namespace {

bool has_tape_ending(std::string_view upper_case_name) {
  return upper_case_name.ends_with(".TAP") || upper_case_name.ends_with(".TPC");
}

int tape_likeness(std::string_view name, std::string_view start) { return has_tape_ending(name) || is_tape(start); }

/// A tape that is damaged throughout would otherwise fill the screen.
void note_first_few(const std::string& path, const std::vector<std::string>& remarks, std::string_view kind) {
  constexpr std::size_t most_shown = 10;
  for (std::size_t i = 0; i < std::min(remarks.size(), most_shown); ++i) note(fmt::format("{}: {}", path, remarks[i]));
  if (remarks.size() > most_shown) note(fmt::format("{}: and {} more {}", path, remarks.size() - most_shown, kind));
}

void note_damage(const LoadedTape& tape) {
  std::vector<std::string> flaws, files;
  for (const TapeFlaw& flaw : tape.flaws)
    if (!flaw.is_old_data) flaws.push_back(flaw.message);
  note_first_few(tape.path, flaws, "damaged places");
  if (!tape.store) return;
  for (const StoredFile& file : tape.store->files)
    if (file.is_damaged()) files.push_back(fmt::format("{} is not whole: {}", file.name, file.problem));
  for (const std::string& name : tape.store->missing)
    files.push_back(fmt::format("{} is in the tape's directory, but was not found", name));
  note_first_few(tape.path, files, "files are damaged or missing");
  if (!tape.store->problem.empty()) note(fmt::format("{}: {}", tape.path, tape.store->problem));
}

}  // namespace

const WantedFile wanted_tape = {"tapes", largest_file, tape_likeness};

bool LoadedTape::is_damaged() const { return !std::ranges::all_of(flaws, &TapeFlaw::is_old_data); }

std::optional<std::size_t> LoadedTape::cut_position() const {
  const auto cut = std::ranges::find_if(flaws, [](const TapeFlaw& flaw) { return flaw.is_cut && !flaw.is_old_data; });
  return cut == flaws.end() ? std::nullopt : std::optional(cut->position);
}

LoadedTape load_tape(const std::string& path) {
  TapeReading reading = about_file(path, [&] { return read_tape(read_unpacked(path, wanted_tape).bytes); });
  LoadedTape tape{.path = path, .image = std::move(reading.image), .flaws = std::move(reading.flaws)};
  if (is_store_tape(tape.image)) {
    tape.store = about_file(path, [&] { return read_store_tape(tape.image); });
    std::erase_if(tape.flaws, [end = tape.store->end, has_trailer = tape.store->problem.empty()](const TapeFlaw& flaw) {
      return has_trailer && flaw.position >= end;
    });
  }
  note_damage(tape);
  return tape;
}

bool holds_tape(const std::string& path) {
  if (has_tape_ending(upper_case(path))) return true;
  // A pipe can be read only once.
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return false;
  try {
    const NamedFile file = read_unpacked(path, wanted_tape);
    return tape_likeness(upper_case(file.name), file.bytes) > 0;
  } catch (const Error&) {
    return false;
  }
}

const StoreTape& stored_files(const LoadedTape& tape) {
  if (!tape.store) throw Error(tape.path + ": not a STORE tape: it has no STORE label of MPE's");
  return *tape.store;
}

const StoredFile& file_on_tape(const LoadedTape& tape, const std::string& name) {
  const StoreTape& store = stored_files(tape);
  for (const StoredFile& file : store.files)
    if (fmt::format("{}.{}.{}.", file.name, file.group, file.account).starts_with(upper_case(name) + '.')) return file;
  if (std::ranges::count(store.missing, upper_case(name.substr(0, name.find('.')))) > 0)
    throw Error(fmt::format("{}: the part of the tape that held {} is lost", tape.path, name));
  throw Error(fmt::format("{0}: has no file called {1}; 'hp3k tape list {0}' shows what it has", tape.path, name));
}

void require_loadable(const LoadedTape& tape, std::string_view command) {
  if (tape.image.objects().empty()) throw Error(tape.path + ": the tape is blank, so there is nothing to load");
  if (begins_with_store_header(tape.image)) {
    throw Error(fmt::format("{0}: a STORE tape cannot be cold-loaded; 'hp3k {1} {0} NAME' starts a program on it",
                            tape.path, command));
  }
}

}  // namespace hp3k
