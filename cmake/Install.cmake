include(CMakePackageConfigHelpers)

write_basic_package_version_file(${PROJECT_BINARY_DIR}/hasseConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(TARGETS hasse hasse_compiled EXPORT hasseTargets)
install(EXPORT hasseTargets NAMESPACE hasse:: DESTINATION ${hasse_package_dir} COMPONENT library)
install(FILES cmake/hasseConfig.cmake ${PROJECT_BINARY_DIR}/hasseConfigVersion.cmake
        DESTINATION ${hasse_package_dir} COMPONENT library)
install(DIRECTORY include/hasse DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} COMPONENT library)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/hasse COMPONENT library)
if(TARGET hasse_cli)
  install(TARGETS hasse_cli COMPONENT program)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_SOURCE_GENERATOR TGZ)
  # The patterns are matched against whole paths, so they begin with the checkout's own.
  string(REGEX REPLACE "[][+.*?^$()|\\]" "\\\\\\0" root "${PROJECT_SOURCE_DIR}")
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_SOURCE_IGNORE_FILES "^${root}/[.]git(/|$)" "^${root}/(.*/)?build[^/]*/")
  include(CPack)
endif()
