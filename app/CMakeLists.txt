function(lopa_add_program name)
    add_executable(${name} ${ARGN})
    lopa_add_sources(${name})
    target_link_libraries(${name} PRIVATE lopa_allocator lopa_ui CLI11::CLI11)
    if(WIN32)
        target_sources(${name} PRIVATE ${PROJECT_SOURCE_DIR}/resources/desktop/lopa.rc ${PROJECT_SOURCE_DIR}/resources/desktop/lopa.manifest)
    endif()
endfunction()

lopa_add_program(lopa)
# A Windows program either has a console or has none. This one is for double clicks, and lopa.exe for commands.
if(WIN32)
    lopa_add_program(lopaw WIN32)
endif()
