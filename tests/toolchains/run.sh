#!/usr/bin/env bash
# Builds and runs smoke.cpp as other people would. `cmake/run.sh tools` installs the compilers.
set -euo pipefail
cd "$(dirname "$0")/../.."
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

# check NAME RUNNERS COMPILER...: the runners are separated by commas.
check() {
  "${@:3}" -std=c++20 -pthread -Wall -Wextra -Wconversion -Wshadow -Werror -I include \
    -isystem "$(pkg-config --cflags-only-I eigen3 | sed 's/^-I//; s/ *$//')" \
    tests/toolchains/smoke.cpp -o "$folder/$1"
  IFS=, read -ra runners <<<"$2"
  for runner in "${runners[@]}"; do $runner "$folder/$1"; done
  echo "passed: $1"
}

check libc++ env clang++-16 -stdlib=libc++
check aarch64 qemu-aarch64 aarch64-linux-gnu-g++ -static
check mingw true x86_64-w64-mingw32-g++-posix -Wa,-mbig-obj -c
# One binary, on processors with AVX2 and with SSE2 alone too.
check fast-math "env,qemu-x86_64 -cpu max,qemu-x86_64 -cpu qemu64" g++ -O2 -ffast-math
check no-simd env g++ -DEIGEN_DONT_VECTORIZE
