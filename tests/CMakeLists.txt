find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

lopa_sources(sources)
add_executable(lopa_tests ${sources})
target_link_libraries(lopa_tests PRIVATE lopa_ui Qt6::Test GTest::gtest GTest::gmock)
target_compile_definitions(lopa_tests PRIVATE LOPA_PROGRAM="$<TARGET_FILE:lopa>")
target_precompile_headers(lopa_tests PRIVATE <QtWidgets> <QTest> <ranges> <gmock/gmock.h>)
# Optimising assertions takes far longer than running them.
target_compile_options(lopa_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
add_dependencies(lopa_tests lopa)

gtest_discover_tests(lopa_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
