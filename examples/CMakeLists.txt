cmake_minimum_required(VERSION 3.18)
project(examples LANGUAGES C)

find_package(igraph_bipartivity REQUIRED)

foreach(example karate significance)
  add_executable(${example} ${example}.c)
  set_target_properties(${example} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  target_link_libraries(${example} PRIVATE igraph_bipartivity::igraph_bipartivity)
endforeach()
