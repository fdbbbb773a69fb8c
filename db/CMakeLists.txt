add_library(lopa_db STATIC)
lopa_add_sources(lopa_db UNITS import)
# Its “using enum” would hide the names of records from the files after it.
set_source_files_properties(import/mapping/heading_roles.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The macros of windows.h must reach no other file.
set_source_files_properties(io/platform.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
target_link_libraries(lopa_db PUBLIC lopa_core lopa_resources Qt6::Sql nlohmann_json::nlohmann_json
    PRIVATE EXPAT::EXPAT SQLite::SQLite3 Qt6::Core5Compat PkgConfig::zip PkgConfig::xlsxwriter PkgConfig::uchardet PkgConfig::xxhash)
# Boost is only for its definitions, which the precompiled header was made with.
target_link_libraries(lopa_db PRIVATE Boost::headers)
target_precompile_headers(lopa_db REUSE_FROM lopa_core)

file(GLOB migrations CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} migrations/*.sql)
qt_add_resources(lopa_db migrations PREFIX / FILES ${migrations})
