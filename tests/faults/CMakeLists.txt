# A program of its own, because it replaces operator new.
add_executable(fault_tests faults_test.cpp fuzz_test.cpp)
set_target_properties(fault_tests PROPERTIES UNITY_BUILD ON)
target_compile_options(fault_tests PRIVATE -O1)
target_include_directories(fault_tests PRIVATE ../cpp)
target_link_libraries(fault_tests PRIVATE bipartivity_core igraph_bipartivity GTest::gtest_main)
gtest_discover_tests(fault_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
