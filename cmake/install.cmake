include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/igraph_bipartivity)

install(TARGETS igraph_bipartivity EXPORT targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES include/igraph_bipartivity.h TYPE INCLUDE)
install(FILES LICENSE.md TYPE DOC)
install(EXPORT targets NAMESPACE igraph_bipartivity:: FILE igraph_bipartivity-targets.cmake
        DESTINATION ${config_dir})
write_basic_package_version_file(igraph_bipartivity-config-version.cmake
                                 COMPATIBILITY AnyNewerVersion)
install(FILES cmake/igraph_bipartivity-config.cmake cmake/igraph_links.cmake
              ${PROJECT_BINARY_DIR}/igraph_bipartivity-config-version.cmake
        DESTINATION ${config_dir})

# Paths start from the .pc file itself, so that they hold for a prefix chosen at install time.
file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(NOT BUILD_SHARED_LIBS)
  set(pc_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER pc_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
  list(TRANSFORM pc_runtime PREPEND -l)
  list(JOIN pc_runtime " " pc_runtime)
  string(APPEND pc_runtime " -pthread")
endif()
configure_file(cmake/igraph_bipartivity.pc.in igraph_bipartivity.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/igraph_bipartivity.pc
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
