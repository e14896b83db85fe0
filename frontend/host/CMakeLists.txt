# Only the headers of libarchive are used: see shared_library.h.
pkg_check_modules(ARCHIVE REQUIRED libarchive)
hp3k_library(host USES tapes ${CMAKE_DL_LIBS})
target_include_directories(host SYSTEM PRIVATE ${ARCHIVE_INCLUDE_DIRS})
