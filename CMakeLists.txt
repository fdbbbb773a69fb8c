cmake_minimum_required(VERSION 3.25)
project(LopaWorkbench VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Qt needs position-independent code, in which only hidden functions can be inlined.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(LOPA_WARNINGS_AS_ERRORS "Treat the compiler's warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)
option(LOPA_UNITY "Compile neighbouring folders as one unit, which more than halves a clean build" ON)
option(LOPA_SANITIZE "Build with the address and undefined-behaviour sanitizers, and with Clang the fuzzers" OFF)
option(LOPA_SANITIZE_THREADS "Build with the thread sanitizer" OFF)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Core5Compat Sql Widgets Svg PrintSupport)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(SQLite3 3.31 REQUIRED)
find_package(EXPAT REQUIRED)
find_library(LOPA_GLPK glpk REQUIRED)
find_path(LOPA_GLPK_INCLUDE glpk.h REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(hunspell REQUIRED IMPORTED_TARGET hunspell)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash>=0.8)

add_library(lopa_options INTERFACE)
target_include_directories(lopa_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(lopa_options INTERFACE LOPA_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(lopa_options INTERFACE /W4 /utf-8 /bigobj)
    target_compile_definitions(lopa_options INTERFACE NOMINMAX WIN32_LEAN_AND_MEAN)
else()
    # Designated initialisers leave members at their defaults on purpose.
    target_compile_options(lopa_options INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${LOPA_WARNINGS_AS_ERRORS})

# Opening a study is mostly small allocations, which mimalloc makes much quicker. The sanitizers bring their own.
add_library(lopa_allocator INTERFACE)
find_library(LOPA_MIMALLOC mimalloc)
if(LOPA_MIMALLOC AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT LOPA_SANITIZE AND NOT LOPA_SANITIZE_THREADS)
    target_link_libraries(lopa_allocator INTERFACE -Wl,--push-state,--no-as-needed ${LOPA_MIMALLOC} -Wl,--pop-state)
    target_sources(lopa_allocator INTERFACE app/allocator.cpp)
    target_compile_definitions(lopa_allocator INTERFACE LOPA_MIMALLOC)
endif()

if(LOPA_SANITIZE)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    target_compile_options(lopa_options INTERFACE ${sanitizers} -fno-omit-frame-pointer $<$<CXX_COMPILER_ID:Clang>:-fsanitize=fuzzer-no-link>)
    target_compile_definitions(lopa_options INTERFACE _GLIBCXX_ASSERTIONS)
    target_link_options(lopa_options INTERFACE ${sanitizers})
endif()

if(LOPA_SANITIZE_THREADS)
    target_compile_options(lopa_options INTERFACE -fsanitize=thread)
    target_link_options(lopa_options INTERFACE -fsanitize=thread LINKER:--version-script=${PROJECT_SOURCE_DIR}/tests/real_clone.map)
endif()

find_program(LOPA_CCACHE ccache)
if(LOPA_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without these, ccache refuses precompiled headers and preprocesses every file a second time.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_ctime,include_file_mtime ${LOPA_CCACHE})
endif()

# Gives the target every source file under the calling folder, but for those that match EXCEPT. The files that
# match one of the UNITS are compiled as one, and so are the rest: each unit pays some seconds for Qt's templates.
function(lopa_add_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" EXCEPT UNITS)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
    if(arg_EXCEPT)
        list(FILTER files EXCLUDE REGEX ${arg_EXCEPT})
    endif()
    target_sources(${target} PRIVATE ${files})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${LOPA_UNITY} UNITY_BUILD_MODE GROUP)
    set_source_files_properties(${files} PROPERTIES UNITY_GROUP rest)
    foreach(unit ${arg_UNITS})
        set(members ${files})
        list(FILTER members INCLUDE REGEX "^(${unit})/")
        string(MAKE_C_IDENTIFIER ${unit} group)
        set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    # In such a unit, GCC mistakes every source file for a header.
    target_compile_options(${target} PRIVATE $<$<AND:$<BOOL:${LOPA_UNITY}>,$<CXX_COMPILER_ID:GNU>>:-Wno-subobject-linkage>)
endfunction()

set(lopa_core_headers <QCoreApplication> <QDateTime> <QHash> <QRegularExpression> <QSet> <QStringList>
    <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <ranges> <set> <variant> <vector>)
set(lopa_widget_headers ${lopa_core_headers} <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDir> <QHeaderView>
    <QKeyEvent> <QLabel> <QLineEdit> <QPainter> <QPushButton> <QTableView> <QTimer> <QToolBar> <QUndoStack>)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(db)
add_subdirectory(ui)
add_subdirectory(app)
include(resources/install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
