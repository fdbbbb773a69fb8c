find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_executable(lopa_test_editor editor/main.cpp)
target_link_libraries(lopa_test_editor PRIVATE lopa_ui)
add_executable(lopa_window_benchmark benchmark/window.cpp)
target_link_libraries(lopa_window_benchmark PRIVATE lopa_allocator lopa_ui Qt6::Test)

if(LOPA_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    foreach(reader Number Csv Xlsx Ods Docx Json)
        string(TOLOWER fuzz_${reader} fuzzer)
        add_executable(${fuzzer} fuzz/fuzzer/main.cpp fuzz/targets.cpp support/workbooks.cpp)
        target_compile_definitions(${fuzzer} PRIVATE LOPA_FUZZ_TARGET=fuzz${reader})
        target_link_libraries(${fuzzer} PRIVATE lopa_db -fsanitize=fuzzer)
    endforeach()
endif()

set(elsewhere "^(benchmark|editor|fuzz/fuzzer)/")
if(NOT UNIX)
    # It fills the disk and changes the user with POSIX calls.
    string(APPEND elsewhere "|nothing_lost_test")
endif()
add_executable(lopa_tests)
lopa_add_sources(lopa_tests EXCEPT ${elsewhere} UNITS ui)
target_link_libraries(lopa_tests PRIVATE lopa_ui Qt6::Test SQLite::SQLite3 GTest::gtest GTest::gmock)
target_compile_definitions(lopa_tests PRIVATE LOPA_PROGRAM="$<TARGET_FILE:lopa>"
    LOPA_TEST_EDITOR="$<TARGET_FILE:lopa_test_editor>" LOPA_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_precompile_headers(lopa_tests PRIVATE ${lopa_widget_headers} <QTest> <gmock/gmock.h>)
# Optimising assertions takes far longer than running them. Never do this in what is shipped or timed: the
# linker keeps the first copy of a template, so one such file slows the whole program.
foreach(target lopa_tests lopa_test_editor)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endforeach()
add_dependencies(lopa_tests lopa lopa_test_editor)

gtest_discover_tests(lopa_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)

# Debian's own Python, for which it has Selenium.
find_program(LOPA_PYTHON python3 HINTS /usr/bin)
add_test(NAME ReviewCopy.InChromium COMMAND ${LOPA_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/browser/review_copy_test.py $<TARGET_FILE:lopa>)
set_tests_properties(ReviewCopy.InChromium PROPERTIES TIMEOUT 600 LABELS browser)
