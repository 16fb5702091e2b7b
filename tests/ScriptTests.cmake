# The tests that drive other programs: hasse itself, CMake, compilers, LaTeX, Graphviz and a browser.

find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND OR NOT UNIX)
  hasse_leave_out("the tests of the program and the package" "Python 3 and POSIX")
  return()
endif()

get_target_property(eigen_include Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(reader_macros hasse_readers INTERFACE_COMPILE_DEFINITIONS)
string(REPLACE ";" " " reader_macros "${reader_macros}")
set(environment
    PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support
    CXX=${CMAKE_CXX_COMPILER} CMAKE=${CMAKE_COMMAND} EIGEN_INCLUDE=${eigen_include}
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

if(TARGET hasse_python)
  add_script_test(python ${Python3_EXECUTABLE} python/hassedraw_test.py)
  add_script_test(python_install ${Python3_EXECUTABLE} python/install_test.py)
  set_tests_properties(python_install PROPERTIES LABELS hosts)
endif()

find_program(HASSE_PDFLATEX pdflatex)
find_program(HASSE_PDFTOTEXT pdftotext)
find_program(HASSE_NEATO neato)
find_program(HASSE_RSVG rsvg-convert)
if(HASSE_PDFLATEX AND HASSE_PDFTOTEXT AND HASSE_NEATO AND HASSE_RSVG)
  add_script_test(outputs ${Python3_EXECUTABLE} program/outputs_test.py)
else()
  hasse_leave_out("the tests of outputs" "pdflatex, pdftotext, neato and rsvg-convert")
endif()

if(HASSE_SHARED_DIR)
  add_script_test(corpus ${Python3_EXECUTABLE} program/corpus_test.py)
  set_tests_properties(corpus PROPERTIES COST 100)  # the longest goes first
endif()

find_program(HASSE_NODE node)
find_program(HASSE_CHROMIUM NAMES chromium chromium-browser google-chrome)
find_path(HASSE_NODE_MODULES playwright-core/package.json NO_DEFAULT_PATH
          PATHS ${PROJECT_BINARY_DIR}/node_modules ${CMAKE_CURRENT_SOURCE_DIR}/page/node_modules)
if(HASSE_NODE AND HASSE_CHROMIUM AND HASSE_NODE_MODULES AND HASSE_RSVG)
  list(APPEND environment NODE_PATH=${HASSE_NODE_MODULES} CHROMIUM=${HASSE_CHROMIUM})
  add_script_test(page ${HASSE_NODE} page/page_test.js)
  add_script_test(labels ${HASSE_NODE} page/labels_test.js)
else()
  hasse_leave_out("the browser tests" "Chromium, rsvg-convert, and npm install in tests/page")
endif()
