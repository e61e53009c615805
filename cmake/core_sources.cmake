# Sets core_sources from the list that the R package builds from too.
set(source_root ${CMAKE_CURRENT_LIST_DIR}/../src)
get_filename_component(source_root ${source_root} ABSOLUTE)
file(STRINGS ${source_root}/core_sources.txt core_sources)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source_root}/core_sources.txt)

# With CMAKE_UNITY_BUILD, cut/ is one unit and the rest another, which builds and lints several
# times faster. The kernels stay apart, since each is for another instruction set.
foreach(source ${core_sources})
  if(NOT source MATCHES "kernels[^/]*$")
    string(REGEX MATCH "^cut/" in_cut ${source})
    string(MAKE_C_IDENTIFIER "core_${in_cut}" group)
    set_source_files_properties(${source_root}/${source} PROPERTIES UNITY_GROUP ${group})
  endif()
endforeach()
list(TRANSFORM core_sources PREPEND ${source_root}/)
