add_executable(lopa)
lopa_add_sources(lopa)
target_link_libraries(lopa PRIVATE lopa_allocator lopa_ui CLI11::CLI11)
# CLI11 runs once for a few words, and takes longer to optimise than all the commands together.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
