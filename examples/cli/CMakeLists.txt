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
embed(page_script order.js picture.js editor.js pointers.js keys.js controls.js)
file(GENERATE OUTPUT generated/page_files.hpp CONTENT "${page_files}")

hasse_add_program(hasse_cli arguments.cpp convert.cpp files.cpp input.cpp main.cpp
                  render.cpp report.cpp)
# In two groups, since each file would compile much of the library again.
set_source_files_properties(arguments.cpp convert.cpp files.cpp input.cpp PROPERTIES UNITY_GROUP reading)
set_source_files_properties(main.cpp render.cpp report.cpp PROPERTIES UNITY_GROUP drawing)
set_target_properties(hasse_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_link_libraries(hasse_cli PRIVATE hasse_readers CLI11::CLI11)
target_include_directories(hasse_cli SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
set_target_properties(hasse_cli PROPERTIES OUTPUT_NAME hasse
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
