find_package(Catch2 2.13 QUIET)
if(NOT Catch2_FOUND)
  find_package(Catch2 3 QUIET)
endif()
if(NOT Catch2_FOUND)
  hasse_leave_out("the tests" "Catch2")
  return()
endif()

if(TARGET Catch2::Catch2WithMain)
  set(catch Catch2::Catch2WithMain)
else()
  add_library(hasse_catch_main STATIC support/main.cpp)
  target_link_libraries(hasse_catch_main PUBLIC Catch2::Catch2 PRIVATE hasse::hasse)
  hasse_compile_quickly(hasse_catch_main)
  set(catch hasse_catch_main)
endif()

# The files are compiled as one, since each would parse the library again.
file(GLOB sources CONFIGURE_DEPENDS order/*.cpp geometry/*.cpp steps/*.cpp layout/*.cpp model/*.cpp
     figure/*.cpp io/*.cpp draw_test.cpp)
hasse_add_program(hasse_tests ${sources})
set_target_properties(hasse_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(hasse_tests PRIVATE HASSE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

# Only the tests that use threads, to spare a ThreadSanitizer build the rest. It is header-only.
add_executable(hasse_thread_tests EXCLUDE_FROM_ALL layout/invariants_test.cpp)
target_link_libraries(hasse_thread_tests PRIVATE hasse_program_settings)

foreach(program hasse_tests hasse_thread_tests)
  hasse_compile_quickly(${program})
  target_include_directories(${program} PRIVATE .)
  target_link_libraries(${program} PRIVATE hasse_readers ${catch})
endforeach()
add_test(NAME library COMMAND hasse_tests)

foreach(name divisors context_in_code custom_reducer custom_step added_force adjacency_list steady_growth)
  if(TARGET example_${name})
    add_test(NAME example_${name} COMMAND example_${name})
    set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION "<circle.*</svg>")
  endif()
endforeach()

if(TARGET example_animation)
  add_test(NAME example_animation COMMAND example_animation)
  add_test(NAME example_paper_steps COMMAND example_paper_steps)
  set_tests_properties(example_animation PROPERTIES PASS_REGULAR_EXPRESSION "<animate.*5 dimensions.*2 dimensions.*</svg>")
  set_tests_properties(example_paper_steps PROPERTIES PASS_REGULAR_EXPRESSION "\n7 [-0-9.]+ [0-9.]+\n")
endif()

foreach(release 1 2 3 4)
  hasse_add_program(hasse_release_${release} release-${release}/program.cpp)
  hasse_compile_quickly(hasse_release_${release})
  target_compile_options(hasse_release_${release} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-w>)
  add_test(NAME release_${release} COMMAND hasse_release_${release}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/examples/samples)
endforeach()
set_tests_properties(release_1 PROPERTIES PASS_REGULAR_EXPRESSION "tikzpicture.*Fruchterman")
set_tests_properties(release_2 release_3 release_4 PROPERTIES PASS_REGULAR_EXPRESSION "tikzpicture.*</svg>.*all ran")

# The library's definitions and all other programs, for clang-tidy.
if(TARGET hasse_python)
  find_package(Python3 QUIET COMPONENTS Interpreter Development.Module)
  # No deeper, where pip leaves its own sources.
  file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/*.cpp
       ${PROJECT_SOURCE_DIR}/examples/*/*.cpp)
  # Apart, since clang-tidy walks the whole file again for each of its findings inside CLI11.
  set(command_line ${PROJECT_SOURCE_DIR}/examples/cli/command_line.cpp)
  list(REMOVE_ITEM examples ${command_line})
  hasse_add_check(check_flags ${command_line})
  hasse_add_check(check_programs ${hasse_parts} ${examples} toolchains/smoke.cpp fuzz/read_fuzzer.cpp)
  foreach(check check_flags check_programs)
    target_link_libraries(${check} PRIVATE hasse_front)
  endforeach()
  target_include_directories(check_programs PRIVATE .)
  target_include_directories(check_programs SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/examples/cli/generated
                             ${Python3_INCLUDE_DIRS} ${HASSE_PYBIND11})
endif()

include(ScriptTests.cmake)
