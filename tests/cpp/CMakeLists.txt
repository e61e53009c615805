file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${test_sources})
# Nearly all the time to build a test goes into GoogleTest's headers.
if(CMAKE_UNITY_BUILD)
  set_target_properties(core_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 5)
else()
  target_precompile_headers(core_tests PRIVATE <gtest/gtest.h>)
endif()
target_compile_options(core_tests PRIVATE -O1)
target_compile_definitions(core_tests PRIVATE PROJECT_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_tests PRIVATE bipartivity_core igraph_bipartivity GTest::gtest_main)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

# The thread sanitizer runs these tests without having to build the others.
add_executable(thread_tests EXCLUDE_FROM_ALL support_test.cpp team_test.cpp)
target_link_libraries(thread_tests PRIVATE bipartivity_core GTest::gtest_main)

add_library(fingerprint_main OBJECT ../portable/fingerprint.cpp)
target_include_directories(fingerprint_main PRIVATE .)
target_link_libraries(fingerprint_main PRIVATE bipartivity_core)
add_executable(fingerprint $<TARGET_OBJECTS:fingerprint_main>)
target_link_libraries(fingerprint PRIVATE bipartivity_core)

# The sanitizers replace the function that starts a thread themselves.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT BIPARTIVITY_SANITIZE)
  add_executable(fingerprint_alone $<TARGET_OBJECTS:fingerprint_main> ../portable/no_threads.cpp)
  target_link_libraries(fingerprint_alone PRIVATE bipartivity_core)
  add_test(NAME same_results_without_threads
           COMMAND sh -ec "./fingerprint >with.txt; ./fingerprint_alone >alone.txt 2>said.txt
                           grep 'No thread' said.txt; cmp with.txt alone.txt")
  # igraph may load OpenBLAS, which ends the program if it cannot start its own threads.
  set_tests_properties(same_results_without_threads PROPERTIES ENVIRONMENT OPENBLAS_NUM_THREADS=1)
endif()
