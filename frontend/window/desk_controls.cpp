// What each key, click and dropped file does.

#include <fmt/core.h>

#include <filesystem>

#include "frontend/host/error.h"
#include "frontend/host/files.h"
#include "frontend/host/tape_loading.h"
#include "frontend/window/desk.h"
#include "frontend/window/desktop/png_file.h"

namespace hp3k::window {
namespace {

/// Saves in the working folder as the first of STEM-1.EXTENSION, STEM-2.EXTENSION ... that is free, and gives its path.
std::string save_numbered(std::string_view stem, std::string_view extension, std::string_view bytes) {
  for (int number = 1;; ++number) {
    const std::string name = fmt::format("{}-{}.{}", stem, number, extension);
    std::error_code no_folder;
    if (write_new_file(name, bytes)) return std::filesystem::absolute(name, no_folder);
  }
}

}  // namespace

void Desk::take(const Input& input, Time now) {
  now_ = now;
  try {
    std::visit([this](const auto& one) { handle(one); }, input);
  } catch (const Error& error) {
    announce(error.what());
    note(error.what());
  }
}

void Desk::handle(const terminal::Keystroke& key) {
  if (key == terminal::Keystroke(terminal::Paste{})) return announce("There is no text to paste.");
  if (shows_paper_) {
    using terminal::Key;
    const int page = lines_in_page();
    const int all = Paper::lines_kept;
    for (const auto& [scroll_key, lines] : {std::pair{Key::up, 1},
                                            {Key::down, -1},
                                            {Key::previous_page, page},
                                            {Key::next_page, -page},
                                            {Key::home, all},
                                            {Key::home_down, -all}}) {
      if (key == terminal::Keystroke(scroll_key)) return scroll_back(lines);
    }
  }
  const bool was_covered = shows_keys_ || shows_paper_;
  shows_keys_ = shows_paper_ = false;
  if (was_covered && key == terminal::Keystroke(terminal::ascii::escape)) return;

  last_key_ = notice_ends_ = now_;
  if (is_halted_) announce(panel_.explanation());
  viewport_.follow();
  station_.press(key);
}

void Desk::handle(Action action) {
  switch (action) {
    case Action::control_y: return handle(terminal::Keystroke(terminal::ascii::control_y));
    case Action::send_break: return station_.press_break();
    case Action::show_paper:
      shows_paper_ = !shows_paper_;
      shows_keys_ = false;
      notice_ends_ = now_;
      if (shows_paper_ && paper_.bytes_printed() == 0) announce("Nothing has been printed yet. Try LIST,OUT=LP");
      return;
    case Action::switch_speed: return switch_speed();
    case Action::full_screen: return desktop_.toggle_full_screen();
    case Action::show_keys:
      shows_keys_ = !shows_keys_;
      notice_ends_ = now_;
      return;
    case Action::copy: return copy_selection();
    case Action::copy_or_stop: return handle(viewport_.selected_text().empty() ? Action::control_y : Action::copy);
    case Action::paste: return handle(terminal::Keystroke(terminal::Paste{desktop_.clipboard()}));
    case Action::screenshot:
      notice_ends_ = now_;
      return announce("Saved as " + save_numbered("hp3k-screen", "png", screenshot()));
    case Action::save_paper: return save_paper();
    case Action::page_back: return scroll_back(lines_in_page() - 1);
    case Action::page_forward: return scroll_back(1 - lines_in_page());
    case Action::reset_terminal: station_.terminal().hard_reset(); return viewport_.follow();
    case Action::run_halt: notice_ends_ = now_; return panel_.press_run_halt();
    case Action::load:
      // As on the real panel, so that a stray click cannot lose a program.
      if (!is_halted_) return announce("LOAD works only on a halted machine: press RUN/HALT first.");
      notice_ends_ = now_;
      is_halted_ = false;
      return panel_.press_load();
    case Action::quit: is_left_ = true;
  }
}

void Desk::handle(const Pointer& pointer) {
  const Layout& layout = picture_.layout();
  switch (pointer.change) {
    case Pointer::Change::pressed: return press_at(pointer.at, pointer.clicks);
    case Pointer::Change::dragged:
      if (is_selecting_) viewport_.extend_selection(layout.cell_at(pointer.at));
      return;
    case Pointer::Change::released:
      if (std::exchange(is_selecting_, false) && !viewport_.selected_text().empty()) {
        desktop_.offer_selection(viewport_.selected_text());
      }
      if (const auto held = std::exchange(held_button_, {}); held && held == layout.button_at(pointer.at))
        handle(*held);
  }
}

void Desk::press_at(Point point, int clicks) {
  using Unit = terminal::Viewport::Unit;
  const Layout& layout = picture_.layout();
  held_button_ = layout.button_at(point);
  if (const std::optional<int> bit_number = layout.switch_at(point)) panel_.flip_switch(*bit_number);
  if (!layout.display_band().contains(point) || std::exchange(shows_keys_, false) || shows_paper_) return;

  const terminal::Position cell = layout.cell_at(point);
  if (cell.row < terminal::rows) {
    viewport_.begin_selection(cell, clicks >= 3 ? Unit::line : clicks == 2 ? Unit::word : Unit::character);
    is_selecting_ = true;
  } else if (const std::optional<int> key = station_.terminal().soft_key_at(cell.column)) {
    handle(terminal::Keystroke(terminal::FunctionKey{*key + 1}));
  }
}

void Desk::handle(const Wheel& wheel) {
  constexpr int lines_to_a_notch = 3;
  scroll_back(lines_to_a_notch * wheel.notches_back);
}

void Desk::handle(const DroppedFile& file) {
  std::error_code unreadable;
  // Reading a pipe or a device might never end.
  if (std::filesystem::is_other(file.path, unreadable)) throw Error(file.path + ": not a program or a tape");
  if (holds_tape(file.path)) {
    const int unit = session_.mount_tape(file.path);
    announce(fmt::format("{} is on tape unit {}. To read its files, type SYSTEM and then RESTORE.",
                         base_name(file.path), unit));
  } else {
    const std::string name = station_.enter_program(file.path);
    shows_keys_ = shows_paper_ = false;
    viewport_.follow();
    announce(fmt::format("Loading {} as {}.", base_name(file.path), name));
  }
}

void Desk::copy_selection() {
  const std::string text = viewport_.selected_text();
  if (text.empty()) return announce("Nothing is selected. Drag over the text first.");
  desktop_.copy(text);
  viewport_.drop_selection();
}

std::string Desk::screenshot() const {
  const Rect bounds = picture_.canvas().bounds();
  Picture fresh({bounds.width, bounds.height});  // The window's own must change only as the window is told.
  fresh.paint(scene(now_));
  return to_png(fresh.canvas());
}

void Desk::save_paper() {
  if (paper_.bytes_printed() == 0) return announce("Nothing has been printed yet.");
  announce("Saved as " + save_numbered("hp3k-paper", "txt", paper_.text()));
}

void Desk::switch_speed() { session_.set_speed(session_.speed() ? console::Speed() : console::Speed(1)); }

}  // namespace hp3k::window
