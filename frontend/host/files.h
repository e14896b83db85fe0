#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "frontend/host/descriptor.h"

// The host's files. Every failure is an `Error` that names the file and the cause.
namespace hp3k {

/// More than a full reel of tape holds.
inline constexpr std::size_t largest_file = std::size_t{256} << 20;

/// The whole of a file, which is refused if it has more than `limit` bytes.
std::string read_file(const std::string& path, std::size_t limit = largest_file);

/// The same, where the limit depends on how the file starts.
std::string read_file(const std::string& path, const std::function<std::size_t(std::string_view start)>& limit_for);

// An `OutputGuard` must have passed a path that the user gave, before any of these writes to it.

/// Makes or replaces a file in one step: whatever happens, it is the old file or the whole new one. A device or a pipe
/// is simply written to.
void write_file(const std::string& path, std::string_view bytes);

/// Like `write_file`, but gives false and changes nothing if anything has that name already, be it only a link.
bool write_new_file(const std::string& path, std::string_view bytes);

/// Like `write_file`, but a link is replaced and not followed, so nothing is written outside the folder of `path`.
void replace_entry(const std::string& path, std::string_view bytes);

/// Makes a file, or empties it, for output that comes bit by bit. A locked file is not emptied under the program that
/// has it open: a new file takes its name.
Descriptor open_for_writing(const std::string& path);

/// Removes the regular file that `path` leads to, if there is one.
void remove_file(const std::string& path);

/// Waits until the name of a file that was just made or renamed would outlast a power cut.
void sync_folder_of(const std::string& path);

/// Whether another process holds a lock on the file.
bool is_locked(const std::string& path);

/// The absolute path, with its links followed as far as they lead.
std::string real_path(const std::string& path);

bool file_exists(const std::string& path);

/// Makes a folder and those above it, where they are missing.
void make_folder(const std::string& path);

/// hp3k's folder among the user's data, made if absent.
std::string data_folder();

/// The last part of a path.
std::string base_name(const std::string& path);

}  // namespace hp3k
