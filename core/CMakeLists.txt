lopa_sources(sources)
add_library(lopa_core STATIC ${sources})
target_link_libraries(lopa_core PUBLIC lopa_options Qt6::Core PRIVATE Boost::headers)
target_precompile_headers(lopa_core PRIVATE <QtCore> <ranges>)
