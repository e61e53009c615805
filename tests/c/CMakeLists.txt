# Builds examples/ as a user would: against an installed copy, with CMake and with pkg-config.
set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
set(strict_flags "-Wall -Wextra -pedantic -Werror")
if(BIPARTIVITY_SANITIZE)
  string(APPEND strict_flags " -fsanitize=${BIPARTIVITY_SANITIZE}")
endif()

add_test(NAME consumer.install
         COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
set_tests_properties(consumer.install PROPERTIES FIXTURES_SETUP installed)

# This igraph asks to be linked with a library that is not there, as Debian's may.
set(lacking_igraph ${CMAKE_CURRENT_BINARY_DIR}/lacking_igraph)
file(WRITE ${lacking_igraph}/igraph-config.cmake "include(\"${igraph_CONFIG}\")\n")
if(igraph_is_shared)
  file(APPEND ${lacking_igraph}/igraph-config.cmake
       "target_link_libraries(igraph::igraph INTERFACE ${lacking_igraph}/libabsent.so)\n")
endif()
add_test(NAME consumer.cmake
         COMMAND ${CMAKE_CTEST_COMMAND}
                 --build-and-test ${PROJECT_SOURCE_DIR}/examples ${CMAKE_CURRENT_BINARY_DIR}/cmake
                 --build-generator ${CMAKE_GENERATOR}
                 --build-options -DCMAKE_PREFIX_PATH=${prefix} -Digraph_DIR=${lacking_igraph}
                                 -DCMAKE_C_COMPILER=${CMAKE_C_COMPILER} -DCMAKE_C_FLAGS=${strict_flags}
                 --test-command karate)
add_test(NAME consumer.significance COMMAND ${CMAKE_CURRENT_BINARY_DIR}/cmake/significance)
set_tests_properties(consumer.cmake PROPERTIES FIXTURES_SETUP examples)
set_tests_properties(consumer.significance PROPERTIES FIXTURES_REQUIRED "installed;examples"
                     PASS_REGULAR_EXPRESSION "b1 = 0.[89].*mean of 0.7.*p = 0.01"
                     FAIL_REGULAR_EXPRESSION "Sanitizer|runtime error")
add_test(NAME consumer.pkg_config
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/with_pkg_config.sh ${prefix}/${CMAKE_INSTALL_LIBDIR}
                 ${igraph_DIR}/../.. "${CMAKE_C_COMPILER} ${strict_flags}"
                 ${PROJECT_SOURCE_DIR}/examples/karate.c $<$<NOT:$<BOOL:${igraph_is_shared}>>:--static>)
set_tests_properties(consumer.cmake consumer.pkg_config PROPERTIES FIXTURES_REQUIRED installed
                     PASS_REGULAR_EXPRESSION "b1 = 0.782.*b2 = 0.782, from 419 odd circuits of length up to 5"
                     FAIL_REGULAR_EXPRESSION "Sanitizer|runtime error")

add_test(NAME static_igraph
         COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/with_static_igraph.sh ${CMAKE_COMMAND}
                 ${PROJECT_SOURCE_DIR} ${prefix} ${BUILD_SHARED_LIBS})
set_tests_properties(static_igraph PROPERTIES FIXTURES_REQUIRED installed)

# The header of each release, which never changes, with today's library.
file(GLOB releases CONFIGURE_DEPENDS releases/*)
foreach(folder ${releases})
  get_filename_component(release ${folder} NAME)
  add_executable(released_${release} released_header.c)
  target_include_directories(released_${release} BEFORE PRIVATE ${folder})
  target_link_libraries(released_${release} PRIVATE igraph_bipartivity)
  add_test(NAME released_header.${release} COMMAND released_${release})
endforeach()
