#!/usr/bin/env bash
# run.sh PROGRAM: builds and runs smoke.cpp as other people would, and runs PROGRAM on other
# processors. All must draw the same bytes. `cmake/run.sh tools` installs the compilers.
set -euo pipefail
program=$(realpath "$1")
cd "$(dirname "$0")/../.."
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

# check NAME RUNNER COMPILER...
check() {
  "${@:3}" -std=c++20 -pthread -Wall -Wextra -Wconversion -Wshadow -Werror -I include \
    -isystem "$(pkg-config --cflags-only-I eigen3 | sed 's/^-I//; s/ *$//')" \
    tests/toolchains/smoke.cpp -o "$folder/$1"
  $2 "$folder/$1" >"$folder/$1.svg"
  echo "passed: $1"
}

check libc++ env clang++-16 -stdlib=libc++ -ffp-contract=off
check aarch64 qemu-aarch64 aarch64-linux-gnu-g++ -static -ffp-contract=off
# This one also has the whole library compiled by one other file.
echo '#include <hasse/compile.hpp>' >"$folder/library.cpp"
check no-simd env clang++ -DEIGEN_DONT_VECTORIZE -ffp-contract=off -DHASSE_COMPILED "$folder/library.cpp"
cmp "$folder/libc++.svg" "$folder/aarch64.svg"
cmp "$folder/libc++.svg" "$folder/no-simd.svg"
check mingw true x86_64-w64-mingw32-g++-posix -fsyntax-only
check fast-math env g++ -O1 -ffast-math

samples=examples/samples
for job in "$samples/partitions.txt --nodes boxes" "$samples/instruments.csv --algorithm best --effort fast" \
  "$samples/survey.csv --scale nominal --effort fast --labels none"; do
  # shellcheck disable=SC2086
  "$program" $job --quiet --threads 1 >"$folder/native.svg"
  for processor in max qemu64; do # AVX2, and SSE2 alone
    # shellcheck disable=SC2086
    qemu-x86_64 -cpu $processor "$program" $job --quiet --threads 3 | cmp - "$folder/native.svg"
  done
done
echo "passed: the same pictures everywhere"
