#include "frontend/console/session.h"

#include <fmt/core.h>

#include <utility>

#include "firmware/assembler/user_firmware.h"
#include "frontend/console/drives.h"
#include "frontend/console/paper_file.h"
#include "frontend/console/timekeeper.h"
#include "frontend/console/transcript.h"
#include "frontend/host/files.h"
#include "frontend/host/streams.h"
#include "frontend/host/tape_loading.h"
#include "tapes/roman8.h"
#include "tapes/text_file.h"

namespace hp3k::console {

// In this order, all that can be refused comes before the log and the paper are emptied.
struct Session::Parts {
  explicit Parts(const Setup& setup)
      : firmware(setup.microcode.empty() ? nullptr : std::make_unique<UserFirmware>(setup.microcode)),
        machine(firmware ? firmware->engine() : engine(setup.engine)),
        drives(setup, machine),
        timekeeper(setup, machine),
        paper_file(setup.printer),
        log_path(setup.log),
        log(log_path.empty() ? Descriptor() : open_for_writing(log_path)) {}

  void print(std::string_view lines) {
    const std::string text = roman8::to_utf8(lines);
    paper_file.write(text);
    paper += text;
  }

  void write_files() {
    const std::string bytes = timekeeper.take_output();
    output += bytes;
    if (log) write_all(log.get(), transcript.convert(bytes), log_path);
    print(machine.printout().take());
    drives.check();
  }

  std::unique_ptr<UserFirmware> firmware;
  Machine machine;
  Drives drives;
  Timekeeper timekeeper;
  PaperFile paper_file;
  std::string log_path;
  Descriptor log;
  Transcript transcript;
  std::string output, paper;
};

Session::Session(const Setup& setup) {
  try {
    parts_ = std::make_unique<Parts>(setup);
  } catch (const std::exception&) {
    remove_unused_reels(setup);
    throw;
  }
  machine().cold_load(setup.switches);
}

Session::~Session() = default;

Session::Progress Session::advance() {
  const Progress progress = parts_->timekeeper.advance();
  parts_->write_files();
  return progress;
}

void Session::finish() {
  parts_->drives.flush();
  parts_->write_files();
  parts_->print(machine().printout().tear_off());
  if (const std::string path = parts_->paper_file.chosen_path(); !path.empty())
    note(fmt::format("the printer's paper is in {}; --printer FILE chooses the place", path));
}

std::string Session::take_output() { return std::exchange(parts_->output, {}); }
std::string Session::take_paper() { return std::exchange(parts_->paper, {}); }

void Session::type(std::string_view keys) { parts_->timekeeper.type(keys); }
void Session::type_lines(std::string_view keys) { parts_->timekeeper.type_lines(keys); }
void Session::press_break() { parts_->timekeeper.press_break(); }
void Session::end_input() { parts_->timekeeper.end_input(); }
bool Session::is_asked() const { return parts_->timekeeper.is_asked(); }
bool Session::was_prompted() const { return parts_->timekeeper.was_prompted(); }

int Session::mount_tape(const std::string& path) {
  return parts_->drives.mount({path, tape_for_basic(path, load_tape(path).image)});
}

Speed Session::speed() const { return parts_->timekeeper.speed(); }
void Session::set_speed(Speed speed) { parts_->timekeeper.set_speed(speed); }
void Session::watch(Observer observer) { parts_->timekeeper.watch(std::move(observer)); }

Machine& Session::machine() { return parts_->machine; }

std::string keys_for(std::string_view host_text) {
  constexpr char32_t byte_order_mark = 0xFEFF;
  std::string keys;
  char32_t previous = 0;
  int lost = 0;
  for (const char32_t character : decode_bytes(host_text)) {
    if (character == '\n') {
      if (previous != '\r') keys += '\r';
    } else if (character < 0x80 && character != '\t') {
      keys += char(character);
    } else if (character != byte_order_mark) {
      keys += to_machine_characters({&character, 1}, lost);
    }
    previous = character;
  }
  return keys;
}

}  // namespace hp3k::console
