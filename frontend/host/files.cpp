#include "frontend/host/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "frontend/host/error.h"
#include "frontend/host/streams.h"

namespace hp3k {
namespace {

namespace fs = std::filesystem;

/// A finished file beside `path`, under a name of its own. While it exists the signals that end a process are held
/// back, so that none is left behind.
class Draft {
 public:
  explicit Draft(const std::string& path)
      : path_(path), name_(fs::path(path).replace_filename(fmt::format(".hp3k-{}.part", ::getpid()))) {
    sigset_t held;
    sigemptyset(&held);
    for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) sigaddset(&held, number);
    ::pthread_sigmask(SIG_BLOCK, &held, &signals_before_);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    ::unlink(name_.c_str());
    ::pthread_sigmask(SIG_SETMASK, &signals_before_, nullptr);
  }

  void write(std::string_view bytes) const {
    ::unlink(name_.c_str());
    const Descriptor file(::open(name_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file) throw file_error(path_, "write");
    write_all(file.get(), bytes, path_);
    if (::fsync(file.get()) != 0) throw file_error(path_, "write");
  }
  void put_in_place() const {
    if (::rename(name_.c_str(), path_.c_str()) != 0) throw file_error(path_, "write");
    sync_folder_of(path_);
  }
  const char* name() const { return name_.c_str(); }

 private:
  std::string path_, name_;
  sigset_t signals_before_{};
};

}  // namespace

std::string read_file(const std::string& path, std::size_t limit) {
  return read_file(path, [&](std::string_view /*start*/) { return limit; });
}

std::string read_file(const std::string& path, const std::function<std::size_t(std::string_view start)>& limit_for) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat facts {};
  if (!file || ::fstat(file.get(), &facts) != 0) throw file_error(path, "read");

  std::string bytes;
  std::array<char, 65536> piece{};
  while (const ssize_t count = ::read(file.get(), piece.data(), piece.size())) {
    if (count < 0) throw file_error(path, "read");
    const std::size_t limit = limit_for(bytes.empty() ? std::string_view(piece.data(), count) : bytes);
    if (std::max<std::size_t>(facts.st_size, bytes.size() + count) > limit)
      throw Error(fmt::format("{}: too large: the limit is {} KB", path, limit >> 10));
    bytes.reserve(facts.st_size);
    bytes.append(piece.data(), count);
  }
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes) {
  struct stat old {};
  const bool replacing = ::stat(path.c_str(), &old) == 0;
  if (replacing) {
    // Opening it also protects a read-only file, which a rename would not.
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file) throw file_error(path, "write");
    if (!S_ISREG(old.st_mode)) return write_all(file.get(), bytes, path);
  }
  const std::string target = replacing ? real_path(path) : path;
  const Draft draft(target);
  draft.write(bytes);
  if (replacing) ::chmod(draft.name(), old.st_mode & 0777);
  draft.put_in_place();
}

bool write_new_file(const std::string& path, std::string_view bytes) {
  if (file_exists(path)) return false;
  const Draft draft(path);
  draft.write(bytes);
  if (::link(draft.name(), path.c_str()) == 0) {
    sync_folder_of(path);
    return true;
  }
  if (errno == EEXIST) return false;
  // Some file systems have no hard links.
  draft.put_in_place();
  return true;
}

void replace_entry(const std::string& path, std::string_view bytes) {
  const Draft draft(path);
  draft.write(bytes);
  draft.put_in_place();
}

Descriptor open_for_writing(const std::string& path) {
  const std::string target = is_locked(path) ? real_path(path) : path;
  if (is_locked(target)) remove_file(target);
  const bool is_new = !file_exists(target);
  Descriptor file(::open(target.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (!file) throw file_error(path, "write");
  if (is_new) sync_folder_of(target);
  return file;
}

void remove_file(const std::string& path) {
  std::error_code ignored;
  if (fs::is_regular_file(path, ignored) && ::unlink(real_path(path).c_str()) != 0) throw file_error(path, "replace");
}

// Some file systems cannot sync a folder. The file itself is whole all the same, so a failure is not reported.
void sync_folder_of(const std::string& path) {
  const fs::path folder = fs::path(path).parent_path();
  const Descriptor file(::open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (file) ::fsync(file.get());
}

// Linux has two kinds of lock, which do not see each other. hp3k takes the kind of flock(2).
bool is_locked(const std::string& path) {
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) return false;
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) return false;
  if (::flock(file.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) return true;
  struct flock region = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
  return ::fcntl(file.get(), F_GETLK, &region) == 0 && region.l_type != F_UNLCK;
}

std::string real_path(const std::string& path) {
  std::error_code failed;
  const fs::path result = fs::weakly_canonical(fs::absolute(path, failed), failed);
  return failed ? path : result.string();
}

bool file_exists(const std::string& path) {
  struct stat facts {};
  return ::lstat(path.c_str(), &facts) == 0;
}

void make_folder(const std::string& path) {
  std::error_code failed;
  if (fs::create_directories(path, failed)) sync_folder_of(real_path(path));
  if (failed) throw Error(fmt::format("{}: cannot make the folder: {}", path, failed.message()));
}

std::string data_folder() {
  const char* const data = std::getenv("XDG_DATA_HOME");
  const char* const home = std::getenv("HOME");
  const bool has_data = data != nullptr && *data == '/';
  if (!has_data && (home == nullptr || *home == '\0'))
    throw Error("cannot find your data folder: neither XDG_DATA_HOME nor HOME is set");
  std::string folder = has_data ? fmt::format("{}/hp3k", data) : fmt::format("{}/.local/share/hp3k", home);
  make_folder(folder);
  return folder;
}

std::string base_name(const std::string& path) { return fs::path(path).filename(); }

}  // namespace hp3k
