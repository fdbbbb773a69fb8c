lopa_sources(sources)
add_library(lopa_db STATIC ${sources})
target_link_libraries(lopa_db PUBLIC lopa_core lopa_resources Qt6::Sql nlohmann_json::nlohmann_json
    PRIVATE EXPAT::EXPAT SQLite::SQLite3 Qt6::Core5Compat PkgConfig::zip PkgConfig::xlsxwriter PkgConfig::uchardet)
target_precompile_headers(lopa_db PRIVATE <QtCore> <ranges>)

file(GLOB migrations CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} migrations/*.sql)
qt_add_resources(lopa_db migrations PREFIX / FILES ${migrations})
