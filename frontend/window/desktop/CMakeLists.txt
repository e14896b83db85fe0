# Only the headers are used: see frontend/host/shared_library.h.
pkg_check_modules(DESKTOP REQUIRED sdl2 libpng x11)
hp3k_library(desktop USES host picture)
target_include_directories(desktop SYSTEM PRIVATE ${DESKTOP_INCLUDE_DIRS})
