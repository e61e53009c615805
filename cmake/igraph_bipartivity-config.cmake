include(CMakeFindDependencyMacro)

# igraph's own config refuses a project that has not enabled C++.
enable_language(CXX)
find_dependency(igraph)
include("${CMAKE_CURRENT_LIST_DIR}/igraph_links.cmake")
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/igraph_bipartivity-targets.cmake")

# A program that links a static igraph would not share its seed and handlers with a shared library.
get_target_property(_bipartivity_kind igraph_bipartivity::igraph_bipartivity TYPE)
get_target_property(_bipartivity_igraph_kind igraph::igraph TYPE)
if(_bipartivity_kind STREQUAL "SHARED_LIBRARY" AND _bipartivity_igraph_kind STREQUAL "STATIC_LIBRARY")
  set(igraph_bipartivity_FOUND FALSE)
  string(CONCAT igraph_bipartivity_NOT_FOUND_MESSAGE
         "This igraph_bipartivity is shared, but the igraph in ${igraph_DIR} is static. Set igraph_DIR "
         "to a shared igraph, or build igraph_bipartivity against this one.")
endif()
