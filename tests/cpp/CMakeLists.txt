file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${test_sources})
# Nearly all the time to build a test goes into GoogleTest's headers.
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5)
target_compile_options(core_tests PRIVATE -O1)
target_compile_definitions(core_tests PRIVATE PROJECT_VERSION="${PROJECT_VERSION}")
target_link_libraries(core_tests PRIVATE bipartivity_core igraph_bipartivity GTest::gtest_main)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

add_executable(fingerprint ../portable/fingerprint.cpp)
target_include_directories(fingerprint PRIVATE .)
target_link_libraries(fingerprint PRIVATE bipartivity_core)
