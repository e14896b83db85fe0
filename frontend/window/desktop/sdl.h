#pragma once

#define SDL_DISABLE_IMMINTRIN_H  // It is most of the header's compile time.
#include <SDL.h>

#include "frontend/host/shared_library.h"

namespace hp3k::window {

inline const SharedLibrary& sdl_library() {
  static const SharedLibrary library("libSDL2-2.0.so.0");
  return library;
}

}  // namespace hp3k::window

/// `SDL(Init)(flags)` calls `SDL_Init`, with the type that its header declares. Each use looks the name up once.
#define SDL(name)                                                                                            \
  [] {                                                                                                       \
    static const auto function = ::hp3k::window::sdl_library().function<decltype(SDL_##name)>("SDL_" #name); \
    return function;                                                                                         \
  }()
