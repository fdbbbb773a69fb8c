# What `cmake --install` lays down, and the Debian package or the Windows installer that `cpack` makes of it.
include(GNUInstallDirs)
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(id org.lopaworkbench.Lopa)
set(docs ${CMAKE_INSTALL_DATADIR}/doc/lopa-workbench)
# The project has no address, and Debian's format needs one.
set(LOPA_PACKAGER "The LOPA Workbench project <nobody@lopa-workbench.invalid>" CACHE STRING "Whoever makes the package: Name <address>")
string(TIMESTAMP packaged "%a, %d %b %Y %H:%M:%S +0000" UTC)

install(TARGETS lopa)
install(FILES README.md resources/example/example.json DESTINATION ${docs})
install(DIRECTORY docs DESTINATION ${docs})
install(FILES ${desktop}/copyright DESTINATION ${docs})

if(UNIX AND NOT APPLE)
    install(FILES ${desktop}/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${desktop}/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ${desktop}/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES resources/icons/lopa.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${id}.svg)
    # Debian wants its documents compressed, with no time stamp.
    function(install_compressed source name destination)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
        configure_file(${source} ${PROJECT_BINARY_DIR}/${name} @ONLY)
        execute_process(COMMAND gzip -9nf ${PROJECT_BINARY_DIR}/${name} COMMAND_ERROR_IS_FATAL ANY)
        install(FILES ${PROJECT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
    endfunction()
    install_compressed(${desktop}/lopa.1 lopa.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install_compressed(${desktop}/changelog.in changelog ${docs})
else()
    install(FILES LICENSE DESTINATION ${docs})
endif()

if(WIN32)
    install(TARGETS lopaw)
    # Qt's plugins are loaded at run time. The preset has vcpkg add the other libraries.
    qt_generate_deploy_app_script(TARGET lopaw OUTPUT_SCRIPT deployment NO_TRANSLATIONS)
    install(SCRIPT ${deployment})
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR NSIS)
else()
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME lopa-workbench)
set(CPACK_PACKAGE_CONTACT ${LOPA_PACKAGER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Layer of Protection Analysis for process plants")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Records accident scenarios, verifies safety instrumented functions, judges
bypasses and late tests, imports spreadsheets and exports PDF reports.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so nothing in the program names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, fonts-noto-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hunspell-en-gb, hunspell-en-us")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_INSTALL_DIRECTORY "LOPA Workbench")
set(CPACK_PACKAGE_EXECUTABLES lopaw "LOPA Workbench")
set(CPACK_NSIS_PACKAGE_NAME "LOPA Workbench")
set(CPACK_NSIS_DISPLAY_NAME "LOPA Workbench")
set(CPACK_NSIS_MUI_ICON ${desktop}/lopa.ico)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX "Software\Classes\.lopa" "" "LopaWorkbench.Study"
  WriteRegStr SHCTX "Software\Classes\LopaWorkbench.Study" "" "LOPA study"
  WriteRegStr SHCTX "Software\Classes\LopaWorkbench.Study\DefaultIcon" "" "$INSTDIR\bin\lopaw.exe,0"
  WriteRegStr SHCTX "Software\Classes\LopaWorkbench.Study\shell\open\command" "" '"$INSTDIR\bin\lopaw.exe" "%1"'
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX "Software\Classes\LopaWorkbench.Study"
  DeleteRegKey SHCTX "Software\Classes\.lopa"
]])
include(CPack)
