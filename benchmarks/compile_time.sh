#!/usr/bin/env bash
# Seconds to compile a call of redraw<5>, and to run it without and with optimisation.
# With the include folder of another version as its argument, it measures that one beside ours.
set -eu
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cat >"$folder/call.cpp" <<'END'
#include <hasse/layout/redraw.hpp>
int main(int count, char**) {
  // 210 has 16 divisors, and 2880 has 42.
  std::vector<int> divisors;
  for (int d = 1, n = count > 1 ? 2880 : 210; d <= n; ++d) {
    if (n % d == 0) divisors.push_back(d);
  }
  const hasse::Order order(divisors.size(), [&](std::size_t a, std::size_t b) { return divisors[b] % divisors[a] == 0; });
  for (int turn = 0; turn < 5; ++turn) hasse::redraw<5>(order);
}
END
TIMEFORMAT='%U s'
measure() {
  printf '%-60s' "$1"
  time "${@:2}"
}

for include in "$(dirname "$0")/../include" "$@"; do
  for compiler in g++ clang++; do
    command -v $compiler >/dev/null || continue
    read -ra eigen <<<"$(pkg-config --cflags eigen3)"
    build=("$compiler" -std=c++20 -pthread -I "$include" "${eigen[@]}" "$folder/call.cpp")
    echo "$include, $compiler"
    measure "  compiling at -O2" "${build[@]}" -O2 -DNDEBUG -o "$folder/O2"
    measure "  compiling at -O2 with HASSE_COMPILED" "${build[@]}" -O2 -DNDEBUG -DHASSE_COMPILED -c -o /dev/null
    [ "$include" != "${1:-}" ] || continue
    "${build[@]}" -O0 -o "$folder/O0"
    for level in O2 O0; do
      measure "  five layouts of 16 elements at -$level" "$folder/$level"
      measure "  five layouts of 42 elements at -$level" "$folder/$level" large
    done
  done
done
