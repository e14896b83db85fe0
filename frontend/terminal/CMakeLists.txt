hp3k_library(terminal USES tapes Boost::headers)
add_subdirectory(station)
add_subdirectory(tty)
