// A short test of reading and layout that needs no framework, for builds unlike our own.

#include <cstdio>
#include <hasse/hasse.hpp>
#include <sstream>

namespace {

hasse::Diagram read(const std::string& text, const hasse::ReadOptions& options = {}) {
  std::istringstream in(text);
  return hasse::read(in, options).diagram;
}

}  // namespace

int main() {
  int failures = 0;
  const auto check = [&](bool holds, const char* what) {
    if (!holds) std::printf("failed: %s\n", what);
    failures += holds ? 0 : 1;
  };

  const hasse::Order table =
      read(";p;q\na;1,5;2e1\nb;1,25;3", {.scale = hasse::Scale::dominance}).order;
  check(table.less(1, 0), "numbers are read");

  hasse::Diagram cube = read(",m,n,o\ng,,x,x\nh,x,,x\ni,x,x,");
  cube.drawing = hasse::redraw<5>(cube.order);
  const hasse::Readability figures = hasse::measure(cube.order, cube.drawing);
  check(figures.crossings == 2 && figures.parallelograms == 6 && figures.symmetry == 1 &&
            figures.node_gap > 0.5,
        "the cube is the textbook's");
  std::ostringstream svg;
  hasse::write_svg(svg, hasse::make_scene(cube));
  check(svg.str().find(">o</text>") != std::string::npos, "labels are written");

  const hasse::Drawing<2> forces = hasse::redraw<5>(cube.order, hasse::Options::paper());
  check(hasse::measure(cube.order, forces).node_gap > 0.2, "the forces part the dots");

  const hasse::Order apart = read("a < b\nc < d\ne").order;
  check(hasse::is_valid(apart, hasse::layered(apart)), "components are packed");
  hasse::Drawing<2> heap(3);
  heap.x(2) = 1;
  check(hasse::measure(hasse::Order(3, std::vector<hasse::Edge>{}), heap).overlaps == 1,
        "overlaps are seen");
  return failures;
}
