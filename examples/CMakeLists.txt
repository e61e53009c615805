cmake_minimum_required(VERSION 3.18)
project(karate LANGUAGES C)

find_package(igraph_bipartivity REQUIRED)

add_executable(karate karate.c)
set_target_properties(karate PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(karate PRIVATE igraph_bipartivity::igraph_bipartivity)
