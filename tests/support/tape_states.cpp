#include "tests/support/tape_states.h"

#include "tests/support/packing.h"

namespace hp3k::test {

std::string marker(std::uint32_t value) {
  return {char(value), char(value >> 8), char(value >> 16), char(value >> 24)};
}

std::string simh_record(std::string_view data, std::uint32_t record_class) {
  const std::string length = marker(record_class << 28 | data.size());
  return length + std::string(data) + std::string(data.size() % 2, '\0') + length;
}

std::string as_e11(const TapeImage& image) {
  std::string bytes;
  for (const TapeObject& object : image.objects()) {
    bytes += marker(object.data.size());
    if (object.is_record()) bytes += std::string(object.data) + marker(object.data.size());
  }
  return bytes;
}

std::string as_tpc(const TapeImage& image) {
  std::string bytes;
  for (const TapeObject& object : image.objects())
    bytes +=
        marker(object.data.size()).substr(0, 2) + std::string(object.data) + std::string(object.data.size() % 2, '\0');
  return bytes;
}

std::vector<NamedFile> sound_states(const TapeImage& image) {
  const std::string& bytes = image.bytes();
  std::string with_private_records = simh_record("Read on an HP 7970E", 0xE);
  for (const TapeObject& object : image.objects())
    with_private_records +=
        bytes.substr(object.begin, object.end - object.begin) + simh_record("own", 3) + marker(0x7000'0001);
  const std::string gzipped = packed(Packing::gzip, {{"t.tap", bytes}});
  return {{"one byte more", bytes + 'x'},
          {"padded with control-Z", bytes + std::string(127, '\x1A')},
          {"padded with nulls", bytes + std::string(1001, '\0')},
          {"an end-of-medium marker and junk", bytes + marker(0xFFFF'FFFF) + "junk"},
          {"over a longer tape", bytes + bytes.substr(bytes.size() / 3)},
          {"over a tape that was cut", bytes + marker(4096) + "half a record"},
          {"private and description records", with_private_records},
          {"E11", as_e11(image)},
          {"TPC", as_tpc(image)},
          {"TPC and padded", as_tpc(image) + std::string(77, '\x1A')},
          {"gzip", gzipped},
          {"gzip and padded", gzipped + std::string(50, '\x1A')},
          {"bzip2", packed(Packing::bzip2, {{"t.tap", bytes}})},
          {"xz and padded", packed(Packing::xz, {{"t.tap", bytes}}) + "\x1A\x1A"},
          {"zip", packed(Packing::zip, {{"README", "A tape"}, {"kit/image", bytes}, {"__MACOSX/kit/._t.tap", "x"}})},
          {"gzip in a zip", packed(Packing::zip, {{"README", "A tape"}, {"t.tap.gz", gzipped}})},
          {"tar in a gzip", packed(Packing::gzip, {{"t.tar", packed(Packing::tar, {{"t.tpc", as_tpc(image)}})}})}};
}

}  // namespace hp3k::test
