# The package in the build folder, for the tests. Users install it with pip, which runs setup.py.

find_package(Python3 3.9 QUIET COMPONENTS Interpreter Development.Module)
find_path(HASSE_PYBIND11 pybind11/pybind11.h)
if(NOT Python3_FOUND OR NOT HASSE_PYBIND11 OR NOT TARGET hasse_front)
  hasse_leave_out("the tests of the Python package" "Python's headers, pybind11 and the program")
  return()
endif()

set(package ${PROJECT_BINARY_DIR}/python/hassedraw)
Python3_add_library(hasse_python MODULE WITH_SOABI native.cpp)
target_include_directories(hasse_python SYSTEM PRIVATE ${HASSE_PYBIND11})
target_link_libraries(hasse_python PRIVATE hasse_front)
set_target_properties(hasse_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package}
                      CXX_VISIBILITY_PRESET hidden)
hasse_compile_quickly(hasse_python)

file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/hassedraw hassedraw/*.py)
foreach(module ${modules})
  configure_file(hassedraw/${module} ${package}/${module} COPYONLY)
endforeach()
