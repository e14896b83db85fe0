#include "frontend/host/overwriting.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <initializer_list>

#include "frontend/host/archive_reader.h"
#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "tapes/store_tape.h"
#include "tapes/tape_formats.h"
#include "tapes/text_file.h"

namespace hp3k {
namespace {

/// By the name that was given, or by that of the file to which it links.
bool has_ending(const std::string& path, std::initializer_list<std::string_view> endings) {
  const std::string given = upper_case(path), real = upper_case(real_path(path));
  return std::ranges::any_of(endings,
                             [&](std::string_view end) { return given.ends_with(end) || real.ends_with(end); });
}

std::string start_of_file(const std::string& path) {
  std::string start(4096, '\0');
  std::ifstream file(path, std::ios::binary);
  start.resize(file.read(start.data(), std::streamsize(start.size())).gcount());
  return start;
}

bool is_binary(std::string_view start) { return start.find('\0') != start.npos; }

/// Other systems' discs have no label that we know, so their size or their name must tell.
bool is_disc_image(const std::string& path, std::string_view start, std::uintmax_t size) {
  constexpr std::string_view our_label = "PHK3IDCS";  // "HP3KDISC": a disc image holds each word's right byte first.
  constexpr std::uintmax_t sector_bytes = 256;
  constexpr std::array<std::uintmax_t, 4> sectors_of_7905_7906_7920_7925 = {59'184, 78'912, 197'520, 474'048};
  if (start.starts_with(our_label)) return true;
  if (size % sector_bytes != 0) return false;
  return std::ranges::count(sectors_of_7905_7906_7920_7925, size / sector_bytes) > 0 ||
         (is_binary(start) && !is_tape(start) && has_ending(path, {".DISC", ".DISK", ".DSK"}));
}

bool has_store_section(const std::string& path, std::string_view start, std::uintmax_t size) {
  if (!is_binary(start)) return false;
  if (size > largest_file) return is_tape(start);
  try {
    return is_store_tape(read_tape(read_file(path)).image);
  } catch (const FormatError&) {
    return false;
  }
}

}  // namespace

std::optional<ProtectedKind> protected_kind(const std::string& path) {
  std::error_code no_regular_file;
  const std::uintmax_t size = std::filesystem::file_size(path, no_regular_file);
  if (no_regular_file || size == 0) return std::nullopt;
  const std::string start = start_of_file(path);
  if (packing_of(start)) return ProtectedKind::archive;
  if (is_disc_image(path, start, size)) return ProtectedKind::disc;
  if (has_store_section(path, start, size)) return ProtectedKind::store_tape;
  if (has_ending(path, {".BAS", ".SPL", ".MIC"})) return ProtectedKind::source;
  return std::nullopt;
}

std::string_view name_of(ProtectedKind kind) {
  switch (kind) {
    case ProtectedKind::disc: return "a disc image";
    case ProtectedKind::store_tape: return "a STORE tape";
    case ProtectedKind::archive: return "a compressed file or an archive";
    case ProtectedKind::source: break;
  }
  return "a program's source";
}

void OutputGuard::check(const std::string& path) const {
  refuse_if_used(path);
  if (replace_) return;
  const auto refusal = [&](std::string_view what) {
    return Error(fmt::format("{}: it is {}, and was kept; --replace would overwrite it", path, what));
  };
  const std::optional<ProtectedKind> kind = protected_kind(path);
  if (is_locked(path))
    throw refusal(fmt::format("{} that another program has locked", kind ? name_of(*kind) : "a file"));
  if (kind) throw refusal(name_of(*kind));
}

void OutputGuard::claim(const std::string& path) {
  check(path);
  used_.push_back(path);
}

void OutputGuard::claim_disc(const std::string& path) {
  refuse_if_used(path);
  used_.push_back(path);
}

void OutputGuard::refuse_if_used(const std::string& path) const {
  std::error_code ignored;
  if (std::filesystem::is_other(path, ignored)) return;
  for (const std::string& other : used_)
    if (std::filesystem::equivalent(path, other, ignored) || real_path(path) == real_path(other))
      throw Error(fmt::format("{}: cannot write: this command also uses that file, as {}", path, other));
}

}  // namespace hp3k
