cmake_minimum_required(VERSION 3.25)
project(LopaWorkbench VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(LOPA_WARNINGS_AS_ERRORS "Treat the compiler's warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Core5Compat Sql Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

add_library(lopa_options INTERFACE)
target_include_directories(lopa_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(lopa_options INTERFACE LOPA_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(lopa_options INTERFACE /W4 /utf-8)
else()
    # Designated initialisers leave members at their defaults on purpose.
    target_compile_options(lopa_options INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${LOPA_WARNINGS_AS_ERRORS})

# Every source file under the calling folder.
function(lopa_sources variable)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.h)
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(db)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
