# The kinds of target that the folders declare. Includes are written from the root: "cpu/processor.h".

function(hp3k_compile_options target)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  # GCC 12 raises -Wrestrict on plain std::string code (its bug 105329).
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${HP3K_WERROR}>:-Werror>
    -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
endfunction()

# hp3k_library(NAME [HOT] [USES target...]): every .cpp in this folder, but for those of programs (*main.cpp).
# Only HOT libraries, where a running machine spends its time, are worth the build time of full optimisation.
function(hp3k_library name)
  cmake_parse_arguments(ARG "HOT" "" "USES" ${ARGN})
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "main\\.cpp$")
  add_library(${name} STATIC ${sources})
  hp3k_compile_options(${name})
  target_link_libraries(${name} PUBLIC fmt::fmt ${ARG_USES})
  if(NOT ARG_HOT)
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
endfunction()

# hp3k_program(NAME SOURCE [USES target...])
function(hp3k_program name source)
  cmake_parse_arguments(ARG "" "" "USES" ${ARGN})
  add_executable(${name} ${source})
  hp3k_compile_options(${name})
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(${name} PRIVATE ${ARG_USES})
endfunction()

# hp3k_embed(TARGET FUNCTION FILE) adds `std::string_view hp3k::embedded::FUNCTION()`, the file's bytes, to a target.
function(hp3k_embed target function file)
  set(script ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${file} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DINPUT=${file} -DOUTPUT=${output} -P ${script})
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# hp3k_tests(NAME [USES target...]): one GoogleTest program from every .cpp in this folder.
function(hp3k_tests name)
  cmake_parse_arguments(ARG "" "" "USES" ${ARGN})
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name} ${sources})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE HP3K_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE GTest::gmock GTest::gtest_main fmt::fmt ${ARG_USES})
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1
    --gtest_output=xml:${PROJECT_BINARY_DIR}/test-reports/${name}.xml)
  add_dependencies(tests ${name})
endfunction()
