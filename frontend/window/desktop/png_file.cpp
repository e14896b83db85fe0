#include "frontend/window/desktop/png_file.h"

#include <png.h>

#include "frontend/host/error.h"
#include "frontend/host/shared_library.h"

namespace hp3k::window {

std::string to_png(const Canvas& canvas) {
  static const auto encode =
      SharedLibrary("libpng16.so.16").function<decltype(png_image_write_to_memory)>("png_image_write_to_memory");
  const Rect bounds = canvas.bounds();
  std::string rgb;
  for (int y = 0; y < bounds.height; ++y) {
    for (int x = 0; x < bounds.width; ++x) {
      for (const int shift : {16, 8, 0}) rgb += char(canvas.row(y)[x] >> shift);
    }
  }
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = png_uint_32(bounds.width),
                  .height = png_uint_32(bounds.height),
                  .format = PNG_FORMAT_RGB};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string file(size, '\0');
  if (encode(&image, file.data(), &size, 0, rgb.data(), 0, nullptr) == 0) {
    throw Error(std::string("cannot make a PNG file: ") + image.message);
  }
  file.resize(size);
  return file;
}

}  // namespace hp3k::window
