// A short test of reading and layout that needs no framework, for builds unlike our own. It
// writes pictures, which must be the same in each.

#include <hasse/hasse.hpp>
#include <iostream>
#include <sstream>

#include "hasse/support/random.hpp"

namespace {

hasse::Diagram read(const std::string& text, const hasse::ReadOptions& options = {}) {
  std::istringstream in(text);
  return hasse::read(in, options).diagram;
}

/// A context with named objects, whose lattice grows quickly with its attributes.
hasse::ConceptLattice lattice_of(std::size_t attributes) {
  std::vector<std::string> objects, names;
  std::vector<std::vector<std::size_t>> rows(2 * attributes);
  for (std::size_t m = 0; m < attributes; ++m) names.push_back("attribute " + std::to_string(m));
  for (std::size_t g = 0; g < rows.size(); ++g) {
    objects.push_back("object " + std::to_string(g));
    for (std::size_t m = 0; m < attributes; ++m) {
      if (hasse::detail::scramble(g * attributes + m) % 9 < 4) rows[g].push_back(m);
    }
  }
  return hasse::ConceptLattice(hasse::Context(objects, names, rows));
}

void write_pictures() {
  const hasse::Options fast{.effort = hasse::Effort::fast};
  const auto write = [](std::size_t attributes, const hasse::DrawOptions& options) {
    hasse::write_svg(std::cout, hasse::draw(lattice_of(attributes), options));
  };
  write(5, {});
  write(12, {.layout = fast});
  write(6, {.layout = fast, .scene = {.nodes = hasse::Nodes::boxes}});
  write(5, {.layout = fast, .algorithm = hasse::Algorithm::best});
  write(6, {.layout = fast, .nest = std::vector<std::string>()});
}

}  // namespace

int main() {
  int failures = 0;
  const auto check = [&](bool holds, const char* what) {
    if (!holds) std::cerr << "failed: " << what << '\n';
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
  write_pictures();
  return failures;
}
