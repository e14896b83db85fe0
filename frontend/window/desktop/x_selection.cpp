#include "frontend/window/desktop/x_selection.h"

#include <X11/Xlib.h>
#include <poll.h>

#include <memory>

#include "frontend/host/shared_library.h"

namespace hp3k::window {
namespace {

const SharedLibrary& x_library() {
  static const SharedLibrary library("libX11.so.6");
  return library;
}

#define XLIB(name) x_library().function<decltype(X##name)>("X" #name)

/// The asking side of one transfer, by section 2 of the ICCCM. The owner puts each piece in a property of our window.
class SelectionReader {
 public:
  SelectionReader(Display* display, void (*serve)())
      : display_(display),
        serve_(serve),
        window_(XLIB(CreateSimpleWindow)(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0)),
        property_(atom("HP3K_PASTE")) {
    XLIB(SelectInput)(display_, window_, PropertyChangeMask);
  }

  std::string read(const char* selection) {
    XLIB(ConvertSelection)(display_, atom(selection), atom("UTF8_STRING"), property_, window_, CurrentTime);
    if (!await(SelectionNotify)) return "";
    if (const Piece whole = take_piece(); whole.type != atom("INCR")) return whole.bytes;
    std::string text;
    while (text.size() < longest_text && await(PropertyNotify)) {
      const Piece piece = take_piece();
      if (piece.bytes.empty()) return text;
      text += piece.bytes;
    }
    return "";
  }

 private:
  static constexpr long longest_text = 16 << 20;
  static constexpr int patience_ms = 2000, glance_ms = 5;

  struct Piece {
    Atom type = 0;
    std::string bytes;
  };

  Atom atom(const char* name) const { return XLIB(InternAtom)(display_, name, False); }

  bool await(int type) const {
    pollfd connection{.fd = ConnectionNumber(display_), .events = POLLIN};
    for (int waited = 0; waited < patience_ms; waited += glance_ms) {
      while (XLIB(Pending)(display_) > 0) {
        XEvent event;
        XLIB(NextEvent)(display_, &event);
        if (event.type == type && (type != PropertyNotify || event.xproperty.state == PropertyNewValue)) return true;
      }
      serve_();
      ::poll(&connection, 1, glance_ms);
    }
    return false;
  }

  /// Deleting the property asks for the next piece.
  Piece take_piece() const {
    Piece piece;
    int bits = 0;
    unsigned long count = 0, left = 0;
    unsigned char* data = nullptr;
    XLIB(GetWindowProperty)
    (display_, window_, property_, 0, longest_text, True, AnyPropertyType, &piece.type, &bits, &count, &left, &data);
    if (bits == 8) piece.bytes.assign(data, data + count);
    if (data != nullptr) XLIB(Free)(data);
    return piece;
  }

  Display* display_;
  void (*serve_)();
  Window window_;
  Atom property_;
};

}  // namespace

std::string read_x_selection(const char* name, void (*serve)()) {
  // On a connection of its own, so that SDL's events stay in their queue.
  const std::unique_ptr<Display, int (*)(Display*)> display(XLIB(OpenDisplay)(nullptr), XLIB(CloseDisplay));
  return display ? SelectionReader(display.get(), serve).read(name) : "";
}

}  // namespace hp3k::window
