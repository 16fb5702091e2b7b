include(CMakeFindDependencyMacro)
find_dependency(Eigen3 NO_MODULE)
find_dependency(Threads)

if(Eigen3_VERSION VERSION_LESS 3.4)
  set(hasse_FOUND FALSE)
  set(hasse_NOT_FOUND_MESSAGE "hasse needs Eigen 3.4 or later, but found ${Eigen3_VERSION}")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/hasseTargets.cmake")
