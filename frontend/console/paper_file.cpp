#include "frontend/console/paper_file.h"

#include <fcntl.h>
#include <fmt/core.h>

#include <cerrno>
#include <utility>

#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "frontend/host/streams.h"

namespace hp3k::console {

PaperFile::PaperFile(std::string path) : path_(std::move(path)) {
  if (!path_.empty()) file_ = open_for_writing(path_);
}

void PaperFile::write(std::string_view text) {
  if (text.empty()) return;
  if (!file_) choose();
  write_all(file_.get(), text, path_);
}

void PaperFile::choose() {
  if (!make_in("") && !make_in(data_folder() + '/')) throw file_error(path_, "write");
  sync_folder_of(path_);
  chosen_ = true;
}

bool PaperFile::make_in(const std::string& folder) {
  for (int number = 1;; ++number) {
    path_ = fmt::format("{}hp3k-paper-{}.txt", folder, number);
    file_ = Descriptor(::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file_ || errno != EEXIST) return bool(file_);
  }
}

}  // namespace hp3k::console
