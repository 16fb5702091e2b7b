find_package(CLI11 2 QUIET)
if(NOT CLI11_FOUND OR NOT nlohmann_json_FOUND)
  hasse_leave_out("the hasse program" "CLI11 and nlohmann/json")
  return()
endif()

# Appends the files to page_files as one array of bytes, which no compiler finds too long.
function(embed name)
  set(bytes "")
  foreach(file ${ARGN})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/${file})
    file(READ page/${file} hex HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," hex "${hex}")
    string(APPEND bytes "${hex}")
  endforeach()
  set(page_files "${page_files}inline constexpr char ${name}[] = {${bytes}0};\n" PARENT_SCOPE)
endfunction()

set(page_files "#pragma once\n")
embed(page_html page.html)
embed(page_style page.css)
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/page page/*.js)
embed(page_script ${scripts})
file(GENERATE OUTPUT generated/page_files.hpp CONTENT "${page_files}")

# What the Python package shares. In two groups, since each file would parse the same headers again.
set(formats input.cpp saved.cpp)
set(flags arguments.cpp as_dot.cpp convert.cpp figure.cpp files.cpp render.cpp report.cpp spelling.cpp)
add_library(hasse_front STATIC EXCLUDE_FROM_ALL ${formats} ${flags})
set_source_files_properties(${formats} PROPERTIES UNITY_GROUP formats)
set_source_files_properties(${flags} PROPERTIES UNITY_GROUP flags)
set_target_properties(hasse_front PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP
                      POSITION_INDEPENDENT_CODE ON)
hasse_optimise_at_most(1 TARGET hasse_front)
target_link_libraries(hasse_front PUBLIC hasse_library hasse_readers)
target_include_directories(hasse_front PUBLIC .)
target_include_directories(hasse_front SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# Apart from the program, whose own sources make would compile only after all others.
add_library(hasse_main OBJECT EXCLUDE_FROM_ALL command_line.cpp main.cpp)
target_link_libraries(hasse_main PUBLIC hasse_front PRIVATE CLI11::CLI11)
hasse_optimise_at_most(1 TARGET hasse_main)
set_target_properties(hasse_main PROPERTIES UNITY_BUILD ON)

hasse_add_program(hasse_cli)
# hasse_front is named again to stand before the static pugixml, or the shared one would serve it.
target_link_libraries(hasse_cli PRIVATE hasse_main hasse_front)
set_target_properties(hasse_cli PROPERTIES OUTPUT_NAME hasse RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Loading the C++ runtime would take a fifth of a small figure's time.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT HASSE_SANITIZE)
  include(CheckLinkerFlag)
  set(static_runtime -static-libstdc++ -static-libgcc LINKER:--as-needed)
  check_linker_flag(CXX "${static_runtime}" HASSE_HAS_STATIC_RUNTIME)
  if(HASSE_HAS_STATIC_RUNTIME)
    target_link_options(hasse_cli PRIVATE ${static_runtime})
    target_link_libraries(hasse_cli PRIVATE $<TARGET_NAME_IF_EXISTS:pugixml::static>)
  endif()
endif()
