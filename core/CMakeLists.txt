add_library(lopa_core STATIC)
lopa_add_sources(lopa_core UNITS "text|work|study|schema|change" "sif|risk|reliability|schedule" "checks|standing")
target_link_libraries(lopa_core PUBLIC lopa_options Qt6::Core PRIVATE Boost::headers)
target_precompile_headers(lopa_core PRIVATE ${lopa_core_headers})
