#!/bin/sh
# Builds the example FMU on Linux, with a C compiler and the JDK's jar: make.sh [VERSION OF FMI [FILE [OPTIONS OF CC]]]
set -eu
here=$(dirname "$0")
version=${1:-3}
file=${2:-$here/cooling.fmu}
shift $(($# < 2 ? $# : 2))
if [ "$version" = 2 ]; then platform=linux64; else platform=$(uname -m)-linux; fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
mkdir -p "$folder/binaries/$platform"
cp "$here/fmi$version.xml" "$folder/modelDescription.xml"
cc -shared -fPIC -O2 "$@" -o "$folder/binaries/$platform/cooling.so" "$here/cooling.c" -lm
jar --create --no-manifest --file "$file" -C "$folder" .
