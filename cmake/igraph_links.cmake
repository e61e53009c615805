# Debian's igraph tells CMake to link to ARPACK, BLAS and the like, which libigraph-dev does not
# install. A shared igraph finds its own, so those that are missing are left out.
function(bipartivity_drop_missing_igraph_links)
  get_target_property(kind igraph::igraph TYPE)
  get_target_property(links igraph::igraph INTERFACE_LINK_LIBRARIES)
  set(missing "")
  foreach(link IN LISTS links)
    if(IS_ABSOLUTE "${link}" AND NOT EXISTS "${link}")
      list(APPEND missing "${link}")
    endif()
  endforeach()
  if(missing AND NOT kind STREQUAL "SHARED_LIBRARY")
    message(FATAL_ERROR "This static igraph needs files that are missing: ${missing}. On Debian, they "
            "are in libarpack2-dev, libblas-dev, libglpk-dev, libgmp-dev, liblapack-dev and libplfit-dev.")
  elseif(missing)
    list(REMOVE_ITEM links ${missing})
    set_target_properties(igraph::igraph PROPERTIES INTERFACE_LINK_LIBRARIES "${links}")
  endif()
endfunction()

bipartivity_drop_missing_igraph_links()
