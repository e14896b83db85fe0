#include "frontend/host/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "frontend/host/error.h"
#include "frontend/host/signals.h"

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
  const char* name() const { return name_.c_str(); }

 private:
  std::string path_, name_;
  sigset_t signals_before_{};
};

/// The path with its links followed as far as they lead.
fs::path resolved(const std::string& path) {
  std::error_code failed;
  const fs::path result = fs::weakly_canonical(fs::absolute(path, failed), failed);
  return failed ? fs::path(path) : result;
}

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

void write_file(const std::string& path, std::string_view bytes, const std::vector<std::string>& inputs) {
  refuse_to_overwrite(path, inputs);
  struct stat old {};
  const bool replacing = ::stat(path.c_str(), &old) == 0;
  if (replacing) {
    // Opening it also protects a read-only file, which a rename would not.
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file) throw file_error(path, "write");
    if (!S_ISREG(old.st_mode)) return write_all(file.get(), bytes, path);
  }
  const std::string target = replacing ? resolved(path).string() : path;
  const Draft draft(target);
  draft.write(bytes);
  if (replacing) ::chmod(draft.name(), old.st_mode & 0777);
  if (::rename(draft.name(), target.c_str()) != 0) throw file_error(path, "write");
}

bool write_new_file(const std::string& path, std::string_view bytes) {
  if (file_exists(path)) return false;
  const Draft draft(path);
  draft.write(bytes);
  if (::link(draft.name(), path.c_str()) == 0) return true;
  if (errno == EEXIST) return false;
  // Some file systems have no hard links.
  if (::rename(draft.name(), path.c_str()) != 0) throw file_error(path, "write");
  return true;
}

void replace_entry(const std::string& path, std::string_view bytes) {
  const Draft draft(path);
  draft.write(bytes);
  if (::rename(draft.name(), path.c_str()) != 0) throw file_error(path, "write");
}

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs) {
  std::error_code ignored;
  if (fs::is_other(output, ignored)) return;
  for (const std::string& input : inputs)
    if (fs::equivalent(output, input, ignored) || resolved(output) == resolved(input))
      throw Error(fmt::format("{}: cannot write: this command also uses that file, as {}", output, input));
}

Descriptor open_for_writing(const std::string& path) {
  Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (!file) throw file_error(path, "write");
  return file;
}

void write_all(int descriptor, std::string_view bytes, std::string_view name) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw file_error(name, "write");
    if (count > 0) bytes.remove_prefix(count);
    // A pipe that nobody reads must not keep the process from ending.
    if (!bytes.empty() && stop_requested()) throw Error(fmt::format("{}: cannot write: interrupted", name));
  }
}

bool file_exists(const std::string& path) {
  struct stat facts {};
  return ::lstat(path.c_str(), &facts) == 0;
}

void make_folder(const std::string& path) {
  std::error_code failed;
  fs::create_directories(path, failed);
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
