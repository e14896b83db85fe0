// How the tape controller carries out a command that it has accepted: start, pass or move the data, stop.

#include "devices/tape_controller.h"
#include "devices/tape_drive.h"

namespace hp3k {
namespace {

using namespace tape_drive;

constexpr Nanoseconds time_to_pass(std::size_t bytes) { return std::int64_t(bytes) * byte_time; }
constexpr std::size_t bytes_between(std::size_t a, std::size_t b) { return a < b ? b - a : a - b; }

}  // namespace

void TapeController::on_event(CardCage& cage) {
  switch (phase_) {
    case Phase::starting: return at_speed(cage);
    case Phase::reading: return read_words(cage);
    case Phase::writing: return write_words(cage);
    default: return finish_command(cage);
  }
}

void TapeController::enter(Phase phase, Nanoseconds delay, CardCage& cage) {
  phase_ = phase;
  due_ += delay;
  cage.at(Event::tape, due_);
}

void TapeController::stop_after(std::size_t bytes, CardCage& cage) {
  enter(Phase::stopping, time_to_pass(bytes) + stop_time, cage);
}

void TapeController::start_motion(CardCage& cage) {
  due_ = cage.now;
  const bool at_load_point = drive().position == 0;
  const bool backward = command() == Command::backspace_record || command() == Command::backspace_file;
  if (at_load_point && backward) return enter(Phase::stopping, overhead, cage);
  enter(Phase::starting, overhead + (at_load_point ? start_time_at_load_point : start_time), cage);
}

void TapeController::start_rewind(CardCage& cage) {
  Drive& rewound = drive();
  rewound.online = command() == Command::rewind;
  if (rewound.position == 0) return enter(Phase::stopping, overhead, cage);
  rewound.rewinding = true;
  rewound.rewind_start = cage.now;
  const Nanoseconds travel = std::int64_t(rewound.position) * rewind_inch_time / std::int64_t(bytes_per_inch);
  cage.after(for_unit(Event::rewind_end, unit_), rewind_start_time + travel + rewind_stop_time);
  enter(Phase::stopping, rewind_start_time, cage);
}

void TapeController::at_speed(CardCage& cage) {
  TapeMedium& reel = *cage.media.tape(unit_);
  std::size_t& position = drive().position;
  if (command_writes() && position >= reel_end) return stop_after_write(false, 0, cage);

  switch (command()) {
    case Command::write_record:
    case Command::write_record_without_parity: phase_ = Phase::writing; return write_words(cage);
    case Command::write_mark: saw_mark_ = reel.write_mark(position); return stop_after_write(saw_mark_, 1, cage);
    case Command::write_gap: return stop_after_write(reel.write_gap(position, erased_gap), erased_gap, cage);
    case Command::backspace_record:
    case Command::backspace_file: return pass_block(Heading::backward, cage);
    default: return pass_block(Heading::forward, cage);
  }
}

/// Meets the next record or mark, for a read or a spacing command.
void TapeController::pass_block(Heading heading, CardCage& cage) {
  using enum TapeBlock::Kind;
  const TapeMedium& reel = *cage.media.tape(unit_);
  std::size_t& position = drive().position;

  TapeBlock block = reel.next(position, heading);
  const std::size_t erased = block.kind == gap ? bytes_between(position, block.beyond) : 0;
  if (erased > 0) {
    position = block.beyond;
    block = reel.next(position, heading);
  }
  const bool off_the_end = block.kind == end && heading == Heading::forward;
  if (erased >= runaway_gap || (erased > 0 && off_the_end)) {
    outcome_ = Outcome::runaway;
    return stop_after(runaway_gap, cage);
  }
  position = block.beyond;

  if (block.kind != record && block.kind != bad_record) {
    // Images often lack their closing marks, so, as on SIMH, the end of one reads as a mark.
    saw_mark_ = block.kind == mark || off_the_end;
    if (block.kind == unreadable) outcome_ = Outcome::tape_error;
    return stop_after(erased, cage);
  }
  switch (command()) {
    case Command::forward_space_record:
    case Command::backspace_record: return stop_after(erased + block.data.size(), cage);
    case Command::forward_space_file:
    case Command::backspace_file:
      return enter(Phase::starting, time_to_pass(erased + block.data.size()) + start_time, cage);
    default:
      if (block.kind == bad_record) outcome_ = Outcome::tape_error;
      if (block.data.empty()) return stop_after(erased, cage);
      record_ = block.data;
      bytes_read_ = 0;
      return enter(Phase::reading, time_to_pass(erased + 2), cage);
  }
}

void TapeController::read_words(CardCage& cage) {
  const auto byte = [this](std::size_t index) { return static_cast<unsigned char>(record_[index]); };
  while (channel_.more(cage)) {
    // An odd record's last word takes its right byte from the string's closing zero.
    channel_.store(byte(bytes_read_) << 8 | byte(bytes_read_ + 1), cage);
    bytes_read_ += 2;
    if (bytes_read_ >= record_.size()) {
      odd_length_ = bytes_read_ > record_.size();
      return stop_after(0, cage);
    }
    if (!cage.reach(Event::tape, due_ += time_to_pass(2))) return;
  }
  stop_after(record_.size() - bytes_read_, cage);
}

void TapeController::write_words(CardCage& cage) {
  while (channel_.more(cage)) {
    if (record_.size() == longest_written_record) return stop_after_write(false, 0, cage);
    const Word word = channel_.fetch(cage);
    record_ += {char(word >> 8), char(word)};
    if (!cage.reach(Event::tape, due_ += time_to_pass(2))) return;
  }
  stop_after_write(cage.media.tape(unit_)->write_record(drive().position, record_), 0, cage);
}

void TapeController::stop_after_write(bool written, std::size_t bytes, CardCage& cage) {
  if (!written) outcome_ = Outcome::tape_error;
  stop_after(bytes, cage);
}

}  // namespace hp3k
