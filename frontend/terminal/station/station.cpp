#include "frontend/terminal/station/station.h"

#include <utility>

#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "frontend/host/transfer.h"
#include "frontend/terminal/viewport.h"

namespace hp3k::terminal {

using State = console::Session::State;

console::Session::Progress Station::advance() {
  console::Session::Progress progress = session_.advance();
  state_ = progress.state;
  terminal_.receive(session_.take_output());
  send_typed();  // The computer can press a soft key.
  if (const std::string answers = terminal_.take_answers(); !answers.empty()) {
    session_.type(answers);
    progress.rest = {};
  }
  return progress;
}

void Station::press(const Keystroke& key) {
  if (state_ == State::halted) return;
  if (key == Keystroke(ascii::control_y)) {
    session_.type({&ascii::control_y, 1});  // Even if a program has locked the keyboard.
  } else if (const auto* code = std::get_if<char>(&key)) {
    terminal_.type({code, 1});
  } else if (const auto* editing_key = std::get_if<Key>(&key)) {
    terminal_.press(*editing_key);
  } else if (const auto* function_key = std::get_if<FunctionKey>(&key)) {
    terminal_.press_soft_key(function_key->number - 1);
  } else {
    session_.type_lines(console::keys_for(std::get<Paste>(key).text));
  }
  send_typed();
}

void Station::send_typed() {
  if (const std::string typed = terminal_.take_typed(); !typed.empty()) session_.type_lines(typed);
}

std::string Station::enter_program(const std::string& path) {
  const LoadedProgram program = load_program(path);
  const DisplayMemory& memory = terminal_.memory();
  const std::string prompt = text_of(memory.shown(memory.top() + memory.cursor().row));
  if (state_ != State::waiting || !prompt.starts_with('>')) {
    throw Error(base_name(path) + ": a program can be loaded only at BASIC's > prompt. Ctrl+Y stops one that runs.");
  }
  for (const std::string& remark : program.text.notes) note(remark);
  std::string keys = (prompt == ">" ? "" : std::string{ascii::cancel}) + "SCRATCH\r";
  for (const std::string& line : program.text.lines) keys += line + '\r';
  session_.type_lines(keys + "NAME " + program.name + '\r');
  return program.name;
}

}  // namespace hp3k::terminal
