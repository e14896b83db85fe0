pkg_check_modules(LIBARCHIVE REQUIRED IMPORTED_TARGET libarchive)
hp3k_library(test_support USES host PkgConfig::LIBARCHIVE)
target_compile_options(test_support PRIVATE -O0)

# For the tests that run the executable itself.
add_library(test_executable INTERFACE)
target_link_libraries(test_executable INTERFACE test_support)
add_dependencies(test_executable hp3k)
target_compile_definitions(test_support PRIVATE HP3K_EXECUTABLE="${PROJECT_BINARY_DIR}/hp3k")
