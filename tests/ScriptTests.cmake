# The tests that drive other programs: hasse itself, CMake, compilers, LaTeX, Graphviz and a browser.

find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND OR NOT UNIX)
  hasse_leave_out("the tests of the program and the package" "Python 3 and POSIX")
  return()
endif()

get_target_property(eigen_include Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(reader_macros hasse_readers INTERFACE_COMPILE_DEFINITIONS)
string(REPLACE ";" " " reader_macros "${reader_macros}")
set(HASSE_HOSTS_COMPILER ${CMAKE_CXX_COMPILER} CACHE STRING "For the tests that build other people's programs")
set(environment
    PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support
    CC=${HASSE_HOSTS_COMPILER} CXX=${HASSE_HOSTS_COMPILER}
    CMAKE=${CMAKE_COMMAND} EIGEN_INCLUDE=${eigen_include}
    "HASSE_READERS=${reader_macros}" HASSE_BUILD=${PROJECT_BINARY_DIR}
    HASSE_SHARED=${HASSE_SHARED_DIR})
if(TARGET hasse_cli)
  list(APPEND environment HASSE=$<TARGET_FILE:hasse_cli>)
endif()
if(TARGET example_divisors)
  list(APPEND environment HASSE_DIVISORS=$<TARGET_FILE:example_divisors>)
endif()

function(add_script_test name)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endfunction()

# Those labelled "hosts" build other people's programs, which takes minutes.
add_script_test(headers ${Python3_EXECUTABLE} package/headers_test.py)
set_tests_properties(headers PROPERTIES LABELS hosts)
if(HASSE_INSTALL)
  add_script_test(package ${Python3_EXECUTABLE} package/package_test.py)
  set_tests_properties(package PROPERTIES LABELS hosts)
endif()
if(NOT TARGET hasse_cli)
  return()
endif()
add_script_test(program ${Python3_EXECUTABLE} program/program_test.py)
if(reader_macros MATCHES "DOT" AND reader_macros MATCHES "XML")
  add_script_test(looks ${Python3_EXECUTABLE} program/looks_test.py)
  add_script_test(promises ${Python3_EXECUTABLE} program/promises_test.py)
  add_script_test(analyst ${Python3_EXECUTABLE} program/analyst_test.py)
  add_script_test(lines ${Python3_EXECUTABLE} program/lines_test.py)
endif()

if(TARGET hasse_python)
  add_script_test(python ${Python3_EXECUTABLE} python/hassedraw_test.py)
  add_script_test(frames ${Python3_EXECUTABLE} python/frames_test.py)
  add_script_test(python_install ${Python3_EXECUTABLE} python/install_test.py)
  set_tests_properties(python_install PROPERTIES LABELS hosts)
endif()

# add_test_if_found(NAME NEEDS "WHAT" VARIABLE... COMMAND ...): ctest names the test if it is skipped.
function(add_test_if_found name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "" "NEEDS;COMMAND")
  list(POP_FRONT test_NEEDS what)
  foreach(variable ${test_NEEDS})
    if(NOT ${variable})
      set(test_COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${name} needs ${what}")
    endif()
  endforeach()
  add_script_test(${name} ${test_COMMAND})
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "^skipped: ")
endfunction()

find_program(HASSE_PDFLATEX pdflatex)
find_program(HASSE_PDFTOTEXT pdftotext)
find_program(HASSE_NEATO neato)
find_program(HASSE_RSVG rsvg-convert)
add_test_if_found(outputs NEEDS "pdftotext, neato and rsvg-convert" HASSE_PDFTOTEXT HASSE_NEATO HASSE_RSVG
                  COMMAND ${Python3_EXECUTABLE} program/outputs_test.py Outputs)
add_test_if_found(latex NEEDS "pdflatex and what outputs needs"
                  HASSE_PDFLATEX HASSE_PDFTOTEXT HASSE_NEATO HASSE_RSVG
                  COMMAND ${Python3_EXECUTABLE} program/outputs_test.py Latex)

find_program(HASSE_DOXYGEN doxygen)
if(reader_macros MATCHES "DOT" AND reader_macros MATCHES "XML")
  add_test_if_found(callers NEEDS "Doxygen and rsvg-convert" HASSE_DOXYGEN HASSE_RSVG
                    COMMAND ${Python3_EXECUTABLE} program/callers_test.py)
  add_test_if_found(texts NEEDS "what latex needs" HASSE_PDFLATEX HASSE_PDFTOTEXT HASSE_NEATO
                    COMMAND ${Python3_EXECUTABLE} program/texts_test.py)
endif()

if(HASSE_SHARED_DIR)
  add_script_test(corpus ${Python3_EXECUTABLE} program/corpus_test.py)
  set_tests_properties(corpus PROPERTIES COST 100)  # the longest goes first
endif()

find_program(HASSE_NODE node)
find_program(HASSE_CHROMIUM NAMES chromium chromium-browser google-chrome)
find_path(HASSE_NODE_MODULES playwright-core/package.json NO_DEFAULT_PATH
          PATHS ${PROJECT_BINARY_DIR}/node_modules ${CMAKE_CURRENT_SOURCE_DIR}/page/node_modules)
list(APPEND environment NODE_PATH=${HASSE_NODE_MODULES} CHROMIUM=${HASSE_CHROMIUM})
foreach(name page edits labels safety)
  add_test_if_found(${name} NEEDS "Chromium, rsvg-convert, and npm install in tests/page"
                    HASSE_NODE HASSE_CHROMIUM HASSE_NODE_MODULES HASSE_RSVG
                    COMMAND ${HASSE_NODE} page/${name}_test.js)
endforeach()

find_program(HASSE_FIREFOX NAMES firefox-esr firefox)
list(APPEND environment FIREFOX=${HASSE_FIREFOX})
add_test_if_found(firefox NEEDS "Firefox, and npm install in tests/page"
                  HASSE_NODE HASSE_FIREFOX HASSE_NODE_MODULES COMMAND ${HASSE_NODE} page/firefox_test.js)
