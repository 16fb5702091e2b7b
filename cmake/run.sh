#!/bin/sh
# On Debian, installs what is missing, builds in ./build, and then:
#   demo     draws a bundled sample
#   test     runs the tests
#   bench    compares hasse with Graphviz, on a corpus folder if one follows
#   tools    installs all that .ci/run needs, LaTeX and Chromium too, and builds the program meanwhile
# Words after demo, test and tools go to CMake.
set -eu
corpus=$([ "${1:-}" = bench ] && [ $# -gt 1 ] && realpath "$2" || true)
cd "$(dirname "$0")/.."

program="g++ cmake make pkg-config libeigen3-dev libcli11-dev nlohmann-json3-dev libpugixml-dev
  libgraphviz-dev"
tests="catch2 git python3 python3-numpy python3-pil python3-cairosvg graphviz librsvg2-bin fonts-liberation
  poppler-utils python3-dev pybind11-dev python3-networkx python3-pandas python3-matplotlib
  python3-sphinx python3-graphviz"
# The tests that need these are skipped without them.
large="chromium firefox-esr texlive-latex-base texlive-latex-recommended texlive-pictures lmodern
  texlive-fonts-recommended doxygen"
command -v npm >/dev/null || large="$large npm"
benchmarks="libbenchmark-dev graphviz time"
checks="clang clang-format clang-tidy libclang-rt-dev flake8 clang-16 libc++-16-dev
  libc++abi-16-dev g++-aarch64-linux-gnu g++-mingw-w64-x86-64-posix qemu-user
  mypy python3-typeshed python3-pip python3-build python3-setuptools python3-wheel python3-pybind11"

install() {
  command -v apt-get >/dev/null || { echo "Not Debian, so nothing is installed" >&2; return; }
  missing=
  for package in $1; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  # shellcheck disable=SC2086
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing
}

configure() {
  # Debian's numpy belongs to Debian's Python, which need not be the first on the PATH.
  [ ! -x /usr/bin/python3 ] || set -- -DPython3_EXECUTABLE=/usr/bin/python3 "$@"
  cmake -S . -B build "$@"
}

build() {
  target=$1
  shift
  configure "$@"
  cmake --build build --parallel "$(nproc)" --target "$target"
}

action=${1:-}
[ $# = 0 ] || shift
case $action in
  demo)
    install "$program"
    build hasse_cli "$@"
    build/hasse examples/samples/instruments.csv -o build/instruments.svg -o build/instruments.html
    echo "The picture is $PWD/build/instruments.svg; explore it in instruments.html beside it."
    ;;
  test)
    install "$program $tests"
    build all "$@"
    ctest --test-dir build --parallel "$(nproc)" --output-on-failure --label-exclude hosts
    ;;
  bench)
    install "$program $benchmarks"
    build bench_versus_dot -DHASSE_BUILD_BENCHMARKS=ON
    build/benchmarks/bench_versus_dot ${corpus:+"$corpus"}
    ;;
  tools)
    install "$program"
    configure "$@"
    cmake --build build --parallel "$(nproc)" --target hasse_cli &
    install "$tests $large $benchmarks $checks"
    cp tests/page/package.json build
    npm install --prefix build --no-audit --no-fund --no-package-lock --ignore-scripts
    wait $!
    ;;
  *)
    echo "usage: cmake/run.sh demo|test|tools [CMAKE-OPTION...], or bench [CORPUS]" >&2
    exit 2
    ;;
esac
