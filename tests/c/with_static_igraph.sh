#!/bin/sh
# Checks that a static igraph never ends up inside a shared library, or beside one. Nothing is compiled,
# so a package description of a static igraph is enough.
#
#   with_static_igraph.sh CMAKE SOURCE INSTALLED_PREFIX INSTALLED_IS_SHARED
set -eu
cmake=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cat >igraph-config.cmake <<END
set(igraph_VERSION 0.10.0)
add_library(igraph::igraph STATIC IMPORTED)
set_target_properties(igraph::igraph PROPERTIES IMPORTED_LOCATION $scratch/libigraph.a)
END
configure() { "$cmake" -Digraph_DIR="$scratch" "$@" >log 2>&1; }

# Takes a part of the expected message, and then CMake's arguments.
expect_refusal() {
  expected=$1
  shift
  if configure "$@" || ! grep -q -e "$expected" log; then cat log && exit 1; fi
}

configure -S "$2" -B default || { cat log && exit 1; }
grep -rq 'libigraph_bipartivity[.]a' default
if grep -rqE 'libigraph_bipartivity[.](so|dylib)' default; then exit 1; fi

expect_refusal -DBUILD_SHARED_LIBS=OFF -S "$2" -B shared -DBUILD_SHARED_LIBS=ON
if [ "$4" = ON ]; then
  expect_refusal 'is shared, but' -S "$2/examples" -B examples -DCMAKE_PREFIX_PATH="$3"
fi
