#include "frontend/machine/image_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

#include "frontend/host/files.h"

namespace hp3k {

// Without O_NONBLOCK, opening a named pipe would wait for its other end.
ImageFile::ImageFile(std::string path, int flags)
    : path_(std::move(path)), file_(::open(path_.c_str(), flags | O_CLOEXEC | O_NONBLOCK, 0666)) {
  struct stat facts {};
  if (!file_ || ::fstat(file_.get(), &facts) != 0) {
    throw file_error(path_, (flags & O_EXCL) ? "create" : (flags & O_RDWR) ? "write" : "read");
  }
  if (!S_ISREG(facts.st_mode)) throw Error(path_ + ": not a regular file");
  if ((flags & O_CREAT) != 0 && facts.st_size == 0) sync_folder_of(path_);
}

std::size_t ImageFile::size() const { return ::lseek(file_.get(), 0, SEEK_END); }

// A file system that has no locks is no reason to refuse the file.
bool ImageFile::lock() { return ::flock(file_.get(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK; }

bool ImageFile::read_at(std::size_t offset, std::span<char> bytes) {
  return ::pread(file_.get(), bytes.data(), bytes.size(), offset) >= 0 || fail("read");
}

bool ImageFile::write_at(std::size_t offset, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::pwrite(file_.get(), bytes.data(), bytes.size(), offset);
    if (written < 0) return fail("write");
    bytes.remove_prefix(written);
    offset += written;
  }
  return true;
}

bool ImageFile::cut_at(std::size_t offset) { return ::ftruncate(file_.get(), offset) == 0 || fail("write"); }

bool ImageFile::flush() { return ::fdatasync(file_.get()) == 0 || fail("write"); }

bool ImageFile::fail(std::string_view action) {
  if (!failure_) failure_ = file_error(path_, action);
  return false;
}

}  // namespace hp3k
