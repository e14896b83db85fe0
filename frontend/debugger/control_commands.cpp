// The commands that set breakpoints and traces, and that work the console.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "frontend/console/session.h"
#include "frontend/debugger/debugger.h"
#include "frontend/host/error.h"
#include "tapes/text_file.h"

namespace hp3k::debugger {
namespace {

constexpr int most_words_watched = 256;

/// ^Y becomes control-Y.
std::string with_controls(std::string_view text) {
  constexpr char control_bits = 0x1F;
  std::string keys;
  for (std::size_t at = 0; at < text.size(); ++at)
    keys += text[at] == '^' && at + 1 < text.size() ? char(text[++at] & control_bits) : text[at];
  return keys;
}

}  // namespace

void Debugger::add_breakpoint(Breakpoint breakpoint) {
  const std::string description = breakpoint.description;
  say(fmt::format("Set breakpoint {}: {}\n", breakpoints_.add(std::move(breakpoint)), description));
}

MicroAddress Debugger::micro_label(const std::string& name) const {
  for (const Microprogram::Label& label : machine().engine().control_store().program().labels)
    if (upper_case(label.name) == upper_case(name)) return label.address;
  for (const Microprogram::Entry& entry : machine().engine().control_store().program().entries)
    if (upper_case(entry.name) == upper_case(name)) return entry.address;
  throw Error(fmt::format("the microcode has no label or instruction '{}'", name));
}

void Debugger::break_at(const Operands& operands) {
  if (operands.words.size() == 2) {
    if (upper_case(operands.words[0]) != "MICRO") throw Error("usage: break [micro] PLACE");
    const MicroAddress address = micro_label(operands.words[1]);
    const std::string name = machine().engine().control_store().name_of(address);
    return add_breakpoint(
        {.kind = Breakpoint::Kind::microword, .description = "microword " + name, .microword = address});
  }
  const std::string name = upper_case(operands.words[0]);
  const std::optional<Address> procedure = symbols_.find_code(name);
  const Datum datum = procedure ? Datum{*procedure} : place(operands);
  if (datum.type != spl::Type::none) throw Error(fmt::format("{0} is a variable: try 'watch {0}'", name));
  const std::string known_as = symbols_.name_of(datum.address);
  add_breakpoint(
      {.description = (known_as.empty() ? "" : known_as + " at ") + datum.address.text(), .address = datum.address});
}

void Debugger::watch(const Operands& operands) {
  const Datum datum = place(operands);
  if (datum.is_x) throw Error("X is a register, and only memory can be watched");
  const Address first = datum.element(datum.first).address;
  const Address last = datum.element(datum.first + std::max(datum.length, 1) - 1).address;
  const int size = Word(last.offset - first.offset) + std::max(words_in(datum.type), 1);
  const int words = int(operands.count(1, std::min(size, most_words_watched), most_words_watched));
  add_breakpoint({Breakpoint::Kind::store,
                  fmt::format("a store into {} ({} word{} at {})", upper_case(operands.words[0]), words,
                              words == 1 ? "" : "s", first.text()),
                  first, words});
}

void Debugger::list_breakpoints(const Operands&) {
  if (breakpoints_.all().empty()) say("There are no breakpoints.\n");
  for (const auto& [number, breakpoint] : breakpoints_.all())
    say(fmt::format("{}: {}\n", number, breakpoint.description));
}

void Debugger::delete_breakpoint(const Operands& operands) {
  if (operands.words.empty()) return breakpoints_.clear();
  if (!breakpoints_.remove(int(operands.count(0, 0, INT32_MAX))))
    throw Error(fmt::format("there is no breakpoint {}", operands.words[0]));
}

void Debugger::trace(const Operands& operands) {
  const bool of_clocks = operands.words.size() == 2;
  if (of_clocks && upper_case(operands.words[1]) != "CLOCKS") throw Error("usage: trace FILE|off [clocks]");
  if (upper_case(operands.words[0]) == "OFF") return trace_.reset();
  options_.trace_guard.check(operands.words[0]);
  trace_ = Trace(operands.words[0], of_clocks ? Grain::clock : Grain::instruction, symbols_);
}

void Debugger::type(const Operands& operands) { timeline_.type_when_asked(console::keys_for(operands.rest + '\n')); }

void Debugger::press(const Operands& operands) {
  const std::string key = upper_case(operands.rest);
  if (key == "BREAK") return timeline_.act([](Machine& target) { target.press_break(); });
  if (key == "RUN") return timeline_.act([](Machine& target) { target.resume(); });
  std::string keys = console::keys_for(operands.rest + '\n');
  keys.pop_back();
  timeline_.act([keys = with_controls(keys)](Machine& target) { target.type(keys); });
}

}  // namespace hp3k::debugger
