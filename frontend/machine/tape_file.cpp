#include "frontend/machine/tape_file.h"

#include <fcntl.h>

namespace hp3k {

TapeFile::TapeFile(const std::string& path) : Reel({}, Ring::in), ImageFile(path, O_WRONLY | O_CREAT | O_EXCL) {
  lock();
}

bool TapeFile::keep_from(std::size_t position) {
  if (!cut_at(position)) return false;
  if (write_at(position, std::string_view(image().bytes()).substr(position)))
    return image().after(position).kind != TapeObject::Kind::mark || flush();
  cut_at(position);  // Half a record would spoil the image.
  return false;
}

}  // namespace hp3k
