#pragma once

#include <bitset>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "frontend/terminal/display_memory.h"
#include "frontend/terminal/sequence_parser.h"
#include "frontend/terminal/soft_keys.h"

namespace hp3k::terminal {

/// The cursor, roll and editing keys. Each has the letter of the sequence that it stands for.
enum class Key : char {
  up = 'A',
  down = 'B',
  right = 'C',
  left = 'D',
  home = 'h',
  home_down = 'F',
  back_tab = 'i',
  roll_up = 'S',
  roll_down = 'T',
  next_page = 'U',
  previous_page = 'V',
  insert_line = 'L',
  delete_line = 'M',
  insert_character = 'Q',
  delete_character = 'P',
  clear_display = 'J',
  clear_line = 'K',
};

/// An HP 2645A in character mode, with the key labels of the later 262x. It does no I/O and keeps no time: bytes and
/// key presses go in, and the screen and the bytes for the computer can be read.
class Terminal {
 public:
  using Labels = std::array<Row, SoftKey::label_rows>;

  /// The soft keys are `power_on_keys` at first, and again after a hard reset.
  explicit Terminal(const SoftKeys& power_on_keys = factory_keys());

  // The line to the computer.
  enum class EighthBit : std::uint8_t { parity, roman8 };
  void receive(std::string_view bytes, EighthBit eighth_bit = EighthBit::parity);
  /// What the terminal says by itself: ACK, DC2, and the replies that a DC1 has released. It is due at once.
  std::string take_answers() { return std::exchange(answers_, {}); }
  /// What the keys have sent.
  std::string take_typed() { return std::exchange(typed_, {}); }

  // The keyboard.
  void type(std::string_view text);
  void press(Key key);
  void press_soft_key(int index);  ///< 0 is f1.
  void hard_reset();

  // The display.
  const DisplayMemory& memory() const { return memory_; }
  /// The two rows under the screen: the keys' labels, a message, or nothing.
  Labels labels() const;
  /// The soft key whose label is at this column of `labels`.
  std::optional<int> soft_key_at(int column) const;
  /// Whether the bell has rung since the last call.
  bool take_bell() { return std::exchange(bell_, false); }

 private:
  /// Settings that a sequence names by a letter, here in lower case.
  class Latches {
   public:
    bool operator[](char letter) const { return set_[letter - 'a']; }
    void set(char letter, bool on) {
      if (letter >= 'a' && letter <= 'z') set_[letter - 'a'] = on;
    }

   private:
    std::bitset<26> set_;
  };
  struct Strap {
    static constexpr char keys_transmit = 'a', blanks_skip = 'b', no_wrap = 'c', long_handshake = 'g', no_dc2 = 'h';
  };
  struct Mode {
    static constexpr char auto_line_feed = 'a', block = 'b', caps_lock = 'c', local_echo = 'l', remote = 'r';
  };
  enum class LabelSet : std::uint8_t { hidden, modes, user };

  /// A block that waits for the computer's DC1. At most one of each kind waits.
  struct Reply {
    enum class Kind : std::uint8_t { cursor, soft_key, primary_status, secondary_status, identity };
    Kind kind;
    std::string text;
    bool announced = false;  ///< By DC2, in the long handshake.
  };

  // terminal.cpp: characters and control codes.
  void interpret(char code, SequenceParser& parser);
  void obey_control(char code);
  void show(char code);
  void show_function(char code);

  // terminal_sequences.cpp
  void obey(const Sequence& sequence);
  void obey_letter(char letter);
  void obey_parameters(const Sequence& sequence);
  void address_cursor(const Sequence& sequence);
  void control_labels(const Sequence& sequence);
  void define_soft_key(const Sequence& sequence);
  void soft_reset();
  void self_test();

  // terminal_keyboard.cpp
  void send(char code);
  void play(const SoftKey& key);
  SoftKeys active_keys() const;

  // terminal_replies.cpp
  void reply(Reply::Kind kind, const std::string& text);
  void release_reply();
  void report_cursor(int row, char row_letter);
  std::string primary_status() const;
  std::string secondary_status() const;
  int strap_bits(char first) const;
  bool awaits(Reply::Kind kind) const;

  DisplayMemory memory_;
  SequenceParser line_parser_, keyboard_parser_;
  Latches straps_, modes_;
  CharacterSet alternate_set_ = CharacterSet::line_drawing;
  std::optional<DisplayMemory::Wrap> inserting_;
  bool display_functions_ = false, showed_escape_ = false;
  bool keyboard_enabled_ = true;
  bool bell_ = false;

  SoftKeys power_on_keys_, user_keys_;
  LabelSet label_set_ = LabelSet::user;
  std::optional<std::string> message_;
  bool playing_key_ = false;

  std::deque<Reply> replies_;
  bool computer_reads_ = false;  ///< A DC1 has come, and no CR has used it up.
  std::string answers_, typed_;
};

}  // namespace hp3k::terminal
