include(qcustomplot.cmake)

add_library(lopa_ui STATIC)
lopa_add_sources(lopa_ui UNITS "style|document|grid|page|cause_grid" "paper|looks|charts|forms|report")
set_target_properties(lopa_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(lopa_ui PUBLIC lopa_db Qt6::Widgets Qt6::Svg Qt6::PrintSupport lopa_qcustomplot
    PRIVATE PkgConfig::hunspell)
target_precompile_headers(lopa_ui PRIVATE ${lopa_widget_headers})
