// The paper's three steps composed by hand, from three dimensions to the plane.
#include <hasse/steps/line_step.hpp>
#include <hasse/steps/node_step.hpp>
#include <hasse/steps/reducers.hpp>
#include <hasse/steps/start.hpp>
#include <iostream>

int main() {
  const hasse::Order cube(8, [](std::size_t a, std::size_t b) { return (a & b) == a; });
  const hasse::Options options = hasse::Options::paper();

  hasse::Drawing<3> solid;
  hasse::RandomStart{}(cube, solid, options);
  hasse::NodeStep{}(cube, solid, options);
  hasse::LineStep{}(cube, solid, options);
  hasse::Drawing<2> plane = hasse::PcaReducer{}(solid);
  hasse::NodeStep{}(cube, plane, options);
  hasse::LineStep{}(cube, plane, options);

  for (std::size_t v = 0; v < cube.size(); ++v) {
    std::cout << v << ' ' << plane.x(v) << ' ' << plane.y(v) << '\n';
  }
  return 0;
}
