#!/usr/bin/env bash
# CPU seconds to compile the README's example at -O2, and the same as a multiple of a file that only
# includes <Eigen/Core> and <iostream>. The include folders of other versions may follow.
set -eu
root=$(dirname "$0")/..
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
printf '#include <Eigen/Core>\n#include <iostream>\n' >"$folder/base.cpp"
printf '#include <hasse/hasse.hpp>\n' >"$folder/include.cpp"
sed -n '/^...cpp$/,/^...$/{/^...$\|^...cpp$/!p}' "$root/README.md" >"$folder/example.cpp"
read -ra eigen <<<"$(pkg-config --cflags eigen3)"

seconds() {
  /usr/bin/time -f '%U %S' "$compiler" -std=c++20 -O2 -pthread -I "$include" "${eigen[@]}" -c -o /dev/null "$@" 2>&1 |
    awk '{print $1 + $2}'
}
row() { seconds "${@:2}" | awk -v name="$1" -v base="$base" '{printf "  %-36s %6.1f s %6.1f\n", name, $1, $1 / base}'; }

for include in "$root/include" "$@"; do
  for compiler in g++ clang++; do
    command -v $compiler >/dev/null || continue
    base=$(seconds "$folder/base.cpp")
    echo "$include, $compiler: Eigen and iostream take $base s"
    row "the example, with hasse::compiled" -DHASSE_COMPILED "$folder/example.cpp"
    row "the include alone, likewise" -DHASSE_COMPILED "$folder/include.cpp"
    row "the example, header-only" "$folder/example.cpp"
    row "the include alone, likewise" "$folder/include.cpp"
  done
done
