include(CMakeFindDependencyMacro)

# igraph's own config refuses a project that has not enabled C++.
enable_language(CXX)
find_dependency(igraph)
include("${CMAKE_CURRENT_LIST_DIR}/igraph_links.cmake")
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/igraph_bipartivity-targets.cmake")
