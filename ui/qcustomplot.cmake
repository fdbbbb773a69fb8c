# QCustomPlot ships no build files, so each packager has given it a name of its own.
add_library(lopa_qcustomplot INTERFACE)
foreach(package QCustomPlotQt6 unofficial-qcustomplot qcustomplot-qt6)
    find_package(${package} CONFIG QUIET)
endforeach()
foreach(target QCustomPlotQt6::QCustomPlotQt6 unofficial::qcustomplot::qcustomplot qcustomplot-qt6::qcustomplot-qt6)
    if(TARGET ${target})
        target_link_libraries(lopa_qcustomplot INTERFACE ${target})
        return()
    endif()
endforeach()

# The names that say Qt 6 come first: a plain one may have been built for Qt 5.
find_library(LOPA_QCUSTOMPLOT NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot_qt6 qcustomplot2 qcustomplot QCustomPlot REQUIRED)
find_path(LOPA_QCUSTOMPLOT_INCLUDE qcustomplot.h PATH_SUFFIXES qcustomplot qcustomplot-qt6 REQUIRED)
target_link_libraries(lopa_qcustomplot INTERFACE ${LOPA_QCUSTOMPLOT})
target_include_directories(lopa_qcustomplot SYSTEM INTERFACE ${LOPA_QCUSTOMPLOT_INCLUDE})
target_compile_definitions(lopa_qcustomplot INTERFACE $<$<PLATFORM_ID:Windows>:QCUSTOMPLOT_USE_LIBRARY>)
