#!/bin/sh
# Seconds to compile a call of redraw<5>, beside Eigen's eigen-solver included and used.
set -eu
include=$(dirname "$0")/../include

measure() {
  for compiler in g++ clang++; do
    command -v $compiler >/dev/null || continue
    # shellcheck disable=SC2046
    printf '#include <%s>\nint main(int n, char**) { %s }\n' "$2" "$3" |
      env time -f "$compiler -O2, $1: %e s" $compiler -std=c++20 -O2 -DNDEBUG -I "$include" \
        $(pkg-config --cflags eigen3) -x c++ -c -o /dev/null -
  done
}

measure "eigen-solver included" Eigen/Eigenvalues "return n;"
measure "eigen-solver used" Eigen/Eigenvalues \
  "using M = Eigen::MatrixXd; return Eigen::SelfAdjointEigenSolver<M>(M::Ones(n, n)).info();"
for header in hasse/layout/redraw.hpp hasse/hasse.hpp; do
  measure "redraw<5> from $header" $header \
    "return hasse::redraw<5>(hasse::Order(n, {{0, 1}})).x(0) > 0;"
done
