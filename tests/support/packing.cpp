#include "tests/support/packing.h"

#include <archive.h>
#include <archive_entry.h>

namespace hp3k::test {

std::string packed(Packing packing, const std::vector<NamedFile>& files) {
  archive* const writer = archive_write_new();
  switch (packing) {
    case Packing::gzip: archive_write_add_filter_gzip(writer); break;
    case Packing::bzip2: archive_write_add_filter_bzip2(writer); break;
    case Packing::xz: archive_write_add_filter_xz(writer); break;
    case Packing::zip: archive_write_set_format_zip(writer); break;
    case Packing::tar: archive_write_set_format_ustar(writer); break;
  }
  if (!has_members(packing)) archive_write_set_format_raw(writer);
  archive_write_set_bytes_in_last_block(writer, 1);

  std::string bytes;
  const auto append = [](archive* /*writer*/, void* target, const void* data, std::size_t size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    return la_ssize_t(size);
  };
  archive_write_open(writer, &bytes, nullptr, append, nullptr);
  for (const NamedFile& file : files) {
    archive_entry* const entry = archive_entry_new();
    archive_entry_set_pathname(entry, file.name.c_str());
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, la_int64_t(file.bytes.size()));
    archive_write_header(writer, entry);
    archive_write_data(writer, file.bytes.data(), file.bytes.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return bytes;
}

}  // namespace hp3k::test
