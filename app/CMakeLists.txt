lopa_sources(sources)
add_executable(lopa ${sources})
target_link_libraries(lopa PRIVATE lopa_allocator lopa_ui CLI11::CLI11)
target_precompile_headers(lopa PRIVATE <QtCore> <ranges>)
