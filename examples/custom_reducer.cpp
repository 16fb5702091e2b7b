// A reducer of one's own: an oblique projection, as in a draughtsman's view of a box.
#include <hasse/figure/make_scene.hpp>
#include <hasse/io/write.hpp>
#include <hasse/layout/redraw.hpp>
#include <iostream>

struct ObliqueReducer {
  template <int D>
  hasse::Drawing<D - 1> operator()(const hasse::Drawing<D>& drawing) const {
    hasse::Drawing<D - 1> reduced = hasse::DropReducer{}(drawing);
    for (std::size_t v = 0; v < drawing.size(); ++v) reduced.x(v) += 0.4 * drawing(v, D - 2);
    return reduced;  // heights are untouched, so lines still rise
  }
};

int main() {
  const auto cube = hasse::Poset<unsigned>::from_predicate(
      {0, 1, 2, 3, 4, 5, 6, 7}, [](unsigned a, unsigned b) { return (a & b) == a; });
  const auto stages = hasse::Stages{}.with_reducer(ObliqueReducer{});
  const hasse::Drawing<2> drawing = hasse::redraw<3>(cube, hasse::Options::paper(), stages);
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(cube, drawing)));
  return 0;
}
