# Header-only, since the fuzzer steers by the branches of just the code that is compiled for it.
add_executable(hasse_fuzzer read_fuzzer.cpp)
target_include_directories(hasse_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(hasse_fuzzer PRIVATE hasse_program_settings hasse_readers)
target_compile_options(hasse_fuzzer PRIVATE -fsanitize=fuzzer)
target_link_options(hasse_fuzzer PRIVATE -fsanitize=fuzzer)
