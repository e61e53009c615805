#!/bin/sh
# Usage: with_pkg_config.sh OUR_LIBDIR IGRAPH_LIBDIR COMPILER SOURCE [PKG_CONFIG_OPTION]
set -eu
export PKG_CONFIG_PATH="$1/pkgconfig:$2/pkgconfig" LD_LIBRARY_PATH="$1:$2"
# The compiler and the flags are lists of words.
# shellcheck disable=SC2046,SC2086
$3 -std=c99 "$4" $(pkg-config ${5:-} --cflags --libs igraph_bipartivity) -o with_pkg_config
./with_pkg_config
