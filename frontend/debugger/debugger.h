#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/console/transcript.h"
#include "frontend/debugger/breakpoints.h"
#include "frontend/debugger/places.h"
#include "frontend/debugger/trace.h"
#include "frontend/host/overwriting.h"

namespace hp3k::debugger {

/// Carries out commands on one machine. docs/debugger.md describes them.
class Debugger {
 public:
  struct Options {
    Clocks max_clocks = never;
    OutputGuard trace_guard;
  };
  using Writer = std::function<void(std::string_view)>;

  /// The timeline and the image must outlive the debugger.
  Debugger(Timeline& timeline, const spl::Image& image, Writer write, Options options);

  /// Gives false for `quit`. A slip is an `Error`, which leaves the machine as it was.
  bool obey(std::string_view line);

  /// The names of the commands.
  static std::vector<std::string> command_names();
  /// Whether the line is a step, which an empty line may then repeat.
  static bool is_repeatable(std::string_view line);

 private:
  /// What follows a command's name.
  struct Operands {
    std::vector<std::string> words;
    std::string rest;  ///< The same, as typed
    bool backward = false;

    std::int64_t count(std::size_t place, std::int64_t if_absent, std::int64_t most = never.count()) const;
  };
  struct Command {
    std::string_view name, letter, operands, help;
    void (Debugger::*run)(const Operands&);
    bool is_step = false;
  };

  // debugger.cpp
  static std::span<const Command> commands();
  static const Command* find_command(std::string_view name);
  void dispatch(std::string_view line, bool backward);
  void help(const Operands& operands);
  void quit(const Operands&) { has_quit_ = true; }
  void say(std::string_view text);
  void show_output();
  const Machine& machine() const { return timeline_.machine(); }

  // motion_commands.cpp
  void clock(const Operands& operands);
  void step(const Operands& operands);
  void line(const Operands& operands);
  void next(const Operands& operands);
  void finish(const Operands& operands);
  void proceed(const Operands& operands);
  void back(const Operands& operands);
  void go_to(const Operands& operands);
  void pursue(const Goal& goal, const Operands& operands);
  std::optional<Move> run_to(const Goal& goal, std::int64_t count);
  std::optional<Move> run_back_to(const Goal& goal, std::int64_t count);
  Move traced_move(Grain grain, Clocks limit, const std::vector<Address>& watched = {});
  std::string why_stuck() const;
  Move replay_last_clock(bool show);
  bool is_at_line() const;

  // control_commands.cpp
  void break_at(const Operands& operands);
  void watch(const Operands& operands);
  void list_breakpoints(const Operands& operands);
  void delete_breakpoint(const Operands& operands);
  void trace(const Operands& operands);
  void type(const Operands& operands);
  void press(const Operands& operands);
  void add_breakpoint(Breakpoint breakpoint);
  MicroAddress micro_label(const std::string& name) const;

  // view_commands.cpp
  void where(const Operands& operands);
  void registers(const Operands& operands);
  void memory(const Operands& operands);
  void print(const Operands& operands);
  void code(const Operands& operands);
  void source(const Operands& operands);
  void microcode(const Operands& operands);
  void stack(const Operands& operands);
  Datum place(const Operands& operands) const;

  Timeline& timeline_;
  Symbols symbols_;
  Writer write_;
  Options options_;
  Breakpoints breakpoints_;
  std::optional<Trace> trace_;
  console::Transcript transcript_;
  bool line_is_open_ = false, has_quit_ = false;
};

}  // namespace hp3k::debugger
