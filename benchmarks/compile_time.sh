#!/usr/bin/env bash
# CPU seconds to compile three programs at -O2, and the same as a multiple of a file that only
# includes <Eigen/Core> and <iostream>. The include folders of other versions may follow.
set -eu
root=$(dirname "$0")/..
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
printf '#include <Eigen/Core>\n#include <iostream>\n' >"$folder/base.cpp"
awk -v folder="$folder" '/^```/ {file = ""} file {print >file} /^```cpp$/ {file = folder "/readme" ++count ".cpp"}' \
  "$root/README.md"
read -ra eigen <<<"$(pkg-config --cflags eigen3)"

seconds() {
  /usr/bin/time -f '%U %S' "$compiler" -std=c++20 -O2 -pthread -I "$include" "${eigen[@]}" -c -o /dev/null "$@" 2>&1 |
    awk '{print $1 + $2}'
}
row() { seconds "${@:2}" | awk -v name="$1" -v base="$base" '{printf "  %-36s %6.1f s %6.1f\n", name, $1, $1 / base}'; }

for include in "$root/include" "$@"; do
  for compiler in g++ clang++; do
    command -v $compiler >/dev/null || continue
    # The median of five, since so short a time varies most.
    base=$(for _ in 1 2 3 4 5; do seconds "$folder/base.cpp"; done | sort -n | sed -n 3p)
    echo "$include, $compiler: Eigen and iostream take $base s"
    row "draw(), header-only" "$folder/readme2.cpp"
    row "redraw<5>(), header-only" "$folder/readme1.cpp"
    row "the three steps, header-only" "$root/examples/paper_steps.cpp"
    row "draw(), with hasse::compiled" -DHASSE_COMPILED "$folder/readme2.cpp"
  done
done
