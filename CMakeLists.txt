cmake_minimum_required(VERSION 3.18)

file(STRINGS DESCRIPTION version_line REGEX "^Version:")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
project(igraph_bipartivity VERSION ${version} LANGUAGES C CXX
        DESCRIPTION "How close a network is to bipartite, for igraph")

option(BIPARTIVITY_TESTS "Build the tests, which need GoogleTest" OFF)
option(BIPARTIVITY_BENCHMARKS "Build the benchmarks, which need Google Benchmark" OFF)
option(BIPARTIVITY_STRICT "Treat compiler warnings as errors" OFF)
option(BIPARTIVITY_ASSERTIONS "Check invariants at run time, which is slower" ${BIPARTIVITY_TESTS})
set(BIPARTIVITY_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# A fused multiply-add rounds differently, and only some processors have one.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow)
if(BIPARTIVITY_STRICT)
  add_compile_options(-Werror)
endif()
if(BIPARTIVITY_ASSERTIONS)
  add_compile_definitions(BIPARTIVITY_ASSERTIONS)
endif()
if(BIPARTIVITY_SANITIZE)
  add_compile_options(-fsanitize=${BIPARTIVITY_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${BIPARTIVITY_SANITIZE})
endif()

# Asking find_package() for 0.10 would reject 1.0.
find_package(igraph REQUIRED)
if(igraph_VERSION VERSION_LESS 0.10)
  message(FATAL_ERROR "igraph 0.10 or later is needed, but ${igraph_DIR} has ${igraph_VERSION}.")
endif()
include(cmake/igraph_links.cmake)
find_package(Threads REQUIRED)

# A shared library would hold a second copy of a static igraph, with its own random number generator
# and handlers.
get_target_property(igraph_kind igraph::igraph TYPE)
set(igraph_is_shared ON)
if(igraph_kind STREQUAL "STATIC_LIBRARY")
  set(igraph_is_shared OFF)
endif()
option(BUILD_SHARED_LIBS "Build a shared library, which needs a shared igraph" ${igraph_is_shared})
if(BUILD_SHARED_LIBS AND NOT igraph_is_shared)
  message(FATAL_ERROR "The igraph in ${igraph_DIR} is static, so a shared library would ignore the "
          "program's seed and handlers. Configure with -DBUILD_SHARED_LIBS=OFF, or build igraph with "
          "-DBUILD_SHARED_LIBS=ON.")
endif()

include(cmake/core_sources.cmake)
add_library(bipartivity_core OBJECT ${core_sources})
set_target_properties(bipartivity_core PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(bipartivity_core PUBLIC src)
target_link_libraries(bipartivity_core PUBLIC igraph::igraph Threads::Threads)

add_library(igraph_bipartivity src/capi/b1.cpp src/capi/circuits.cpp src/capi/igraph_host.cpp
            src/capi/models.cpp src/capi/preference.cpp src/capi/significance.cpp src/capi/types.cpp
            $<TARGET_OBJECTS:bipartivity_core>)
add_library(igraph_bipartivity::igraph_bipartivity ALIAS igraph_bipartivity)
target_include_directories(igraph_bipartivity PRIVATE src
                           PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(igraph_bipartivity PUBLIC igraph::igraph PRIVATE Threads::Threads)
set_target_properties(igraph_bipartivity PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0
                      UNITY_BUILD OFF)

include(cmake/install.cmake)

if(BIPARTIVITY_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
  add_subdirectory(tests/cpp)
  add_subdirectory(tests/faults)
  add_subdirectory(tests/c)
endif()
if(BIPARTIVITY_BENCHMARKS)
  add_subdirectory(bench)
endif()
