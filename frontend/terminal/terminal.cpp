#include "frontend/terminal/terminal.h"

namespace hp3k::terminal {

Terminal::Terminal(const SoftKeys& power_on_keys) : power_on_keys_(power_on_keys), user_keys_(power_on_keys) {
  modes_.set(Mode::remote, true);
}

void Terminal::hard_reset() {
  Terminal fresh(power_on_keys_);
  fresh.answers_ = take_answers();  // These are already on the line.
  fresh.typed_ = take_typed();
  fresh.computer_reads_ = computer_reads_;
  fresh.playing_key_ = playing_key_;
  *this = std::move(fresh);
}

void Terminal::receive(std::string_view bytes, EighthBit eighth_bit) {
  for (const char byte : bytes) {
    const char seven_bits = char(byte & 0x7F);
    const char code = eighth_bit == EighthBit::roman8 && !ascii::is_control(seven_bits) ? byte : seven_bits;
    // The handshakes belong to the line, so they work even in the middle of a sequence.
    if (code == ascii::enq) {
      answers_ += ascii::ack;
    } else if (code == ascii::dc1) {
      release_reply();
    } else {
      interpret(code, line_parser_);
    }
  }
}

void Terminal::interpret(char code, SequenceParser& parser) {
  if (display_functions_) return show_function(code);
  switch (parser.take(code)) {
    case SequenceParser::Result::text: return ascii::is_control(code) ? obey_control(code) : show(code);
    case SequenceParser::Result::complete: return obey(Sequence(parser.sequence()));  // Obeying may reset the parser.
    case SequenceParser::Result::consumed: return;
  }
}

void Terminal::obey_control(char code) {
  switch (code) {
    case ascii::bell: bell_ = true; break;
    case '\b': memory_.move_to_column(memory_.cursor().column - 1); break;
    case '\t': memory_.tab(); break;
    case '\n': memory_.line_feed(); break;
    case '\r': memory_.carriage_return(); break;
    case ascii::shift_out: memory_.mark(alternate_set_); break;
    case ascii::shift_in: memory_.mark(CharacterSet::base); break;
    default: break;
  }
}

void Terminal::show(char code) {
  if (inserting_) {
    memory_.insert(code, *inserting_);
  } else if (code != ' ' || !straps_[Strap::blanks_skip]) {
    memory_.write(code);
  }
  memory_.advance(straps_[Strap::no_wrap] ? DisplayMemory::Wrap::no : DisplayMemory::Wrap::yes);
}

void Terminal::show_function(char code) {
  show(code);
  if (code == '\n') {
    memory_.carriage_return();
    memory_.line_feed();
  }
  if (showed_escape_ && code == 'Z') display_functions_ = false;
  showed_escape_ = code == ascii::escape;
}

}  // namespace hp3k::terminal
