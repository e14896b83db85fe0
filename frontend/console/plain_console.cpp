#include "frontend/console/plain_console.h"

#include <unistd.h>

#include <algorithm>
#include <thread>
#include <utility>

#include "basic_rt/job.h"
#include "frontend/console/input_lines.h"
#include "frontend/console/pacer.h"
#include "frontend/console/transcript.h"
#include "frontend/host/signals.h"
#include "frontend/host/streams.h"

namespace hp3k::console {
namespace {

using namespace std::chrono_literals;
using Cause = PlainEnding::Cause;

/// The machine's clock stands still for so long while a pipe's writer gets its next line ready. A script then costs the
/// same clocks on a busy host, and a writer that takes longer counts as a person.
constexpr auto writers_grace = 1s;
/// Software that asks again this often does not understand control-D.
constexpr int most_ends_of_input = 20;

class PlainConsole {
 public:
  PlainConsole(Session& session, const PlainStyle& style)
      : session_(session), style_(style), in_preamble_(style.holds_preamble) {}

  PlainEnding run() {
    const Cause cause = converse();
    if (const std::optional<std::string> closing = style_.translator ? style_.translator->close() : std::nullopt) {
      write_output(*closing);
    } else if (line_is_open_ && ::isatty(STDOUT_FILENO) != 0) {
      write_output("\n");  // Otherwise the shell's prompt would stand behind the machine's.
    }
    return {cause, Transcript().convert(preamble_)};
  }

 private:
  Cause converse() {
    while (!stop_requested()) {
      const auto [state, rest] = session_.advance();
      show(session_.take_output());
      session_.take_paper();
      if (state == Session::State::halted) return Cause::halted;
      if (state == Session::State::expired) return Cause::expired;
      if (pass_on_terminal_answers()) continue;
      if (state == Session::State::waiting) {
        if (!answer(rest)) return Cause::input_ended;
      } else {
        pass_on_interrupt();
        std::this_thread::sleep_for(rest);
      }
    }
    return Cause::signal;
  }

  /// False if the machine would wait for ever.
  bool answer(std::chrono::milliseconds rest) {
    if (input_has_ended_) return answer_after_end();
    if (const std::optional<std::string> line = await_line(rest)) {
      session_.type_lines(keys_for(*line));
      if (host_echoes_) echo_ = *line;
      if (host_echoes_ && style_.translator) style_.translator->note_echo();
      is_slow_ = false;
      pass_on_interrupt();
    } else if (input_.ended()) {
      input_has_ended_ = true;
      session_.end_input();
      return !session_.is_asked() || !session_.was_prompted() || answer_after_end();
    }
    return true;
  }

  bool answer_after_end() {
    if (style_.ends_with_input || !session_.was_prompted() || ++ends_sent_ > most_ends_of_input) return false;
    session_.type_lines({&runtime::console::end_of_input, 1});
    return true;
  }

  std::optional<std::string> await_line(std::chrono::milliseconds rest) {
    const Wall::time_point end = Wall::now() + (from_terminal_ || std::exchange(is_slow_, true) ? rest : writers_grace);
    while (true) {
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(end - Wall::now());
      std::optional<std::string> line = input_.next(std::max(left, 0ms));
      if (line || input_.ended() || stop_requested() || Wall::now() >= end) return line;
    }
  }

  /// A running program does not ask for its control-Y, so a session's script is read ahead for one.
  void pass_on_interrupt() {
    if (style_.ends_with_input && input_.take_key(runtime::console::interrupt))
      session_.type_lines({&runtime::console::interrupt, 1});
  }

  /// A script on standard input gives every reply itself, wherever the output goes.
  bool pass_on_terminal_answers() {
    const std::string answers = style_.translator ? style_.translator->take_answers() : "";
    if (answers.empty() || !from_terminal_) return false;
    session_.type(answers);
    return true;
  }

  void show(std::string_view bytes) {
    if (in_preamble_) {
      const std::size_t end = std::min(bytes.find(runtime::console::commands_done), bytes.size());
      preamble_ += bytes.substr(0, end);
      in_preamble_ = end == bytes.size();
      bytes.remove_prefix(end);
    }
    if (const std::optional<std::string> painted =
            style_.translator ? style_.translator->translate(bytes) : std::nullopt)
      return write_output(*painted);
    std::string text = std::exchange(held_escape_, {});
    text += style_.keeps_returns ? without_handshakes(bytes) : transcript_.convert(bytes);
    // The next byte will show whether this begins an HP sequence.
    if (style_.translator && text.ends_with('\033')) {
      held_escape_ = text.back();
      text.pop_back();
    }
    if (!text.empty()) line_is_open_ = text.back() != '\n';
    write_output(without_echo(text));
  }

  /// The user's terminal has shown the typed line already.
  std::string_view without_echo(std::string_view text) {
    for (; !echo_.empty() && !text.empty(); text.remove_prefix(1)) {
      if (text.front() == '\r') continue;
      if (text.front() != echo_.front()) {
        echo_.clear();
        break;
      }
      echo_.erase(0, 1);
    }
    return text;
  }

  Session& session_;
  PlainStyle style_;
  InputLines input_;
  Transcript transcript_;
  const bool from_terminal_ = ::isatty(STDIN_FILENO) != 0,
             host_echoes_ = from_terminal_ && ::isatty(STDOUT_FILENO) != 0;
  bool in_preamble_, is_slow_ = false, line_is_open_ = false, input_has_ended_ = false;
  int ends_sent_ = 0;
  std::string preamble_, echo_, held_escape_;
};

}  // namespace

PlainEnding run_plain(Session& session, const PlainStyle& style) { return PlainConsole(session, style).run(); }

}  // namespace hp3k::console
