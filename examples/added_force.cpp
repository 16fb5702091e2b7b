// One more term in the paper's node step: a pull that draws the multiples of five to the right.
#include <hasse/figure/make_scene.hpp>
#include <hasse/io/write.hpp>
#include <hasse/layout/redraw.hpp>
#include <iostream>

struct PulledNodeStep {
  std::vector<double> pulls;  // for each element of the whole order

  template <int D>
  hasse::StepResult operator()(const hasse::Order& order, hasse::Drawing<D>& drawing,
                               const hasse::Options& options) const {
    const hasse::NodeForces papers_forces(order, options);
    return hasse::relax(order, drawing, options, "pulled",
                        [&](const hasse::Drawing<D>& at, hasse::Drawing<D>& forces) {
                          papers_forces(at, forces);
                          // `order` may be one component, so its element v is the whole order's
                          // options.elements[v].
                          for (std::size_t v = 0; v < order.size(); ++v) {
                            forces.x(v) += pulls[options.elements[v]];
                          }
                        });
  }
};

int main() {
  const auto poset = hasse::Poset<int>::from_predicate({1, 2, 3, 5, 6, 10, 15, 30},
                                                       [](int a, int b) { return b % a == 0; });
  PulledNodeStep step;
  for (const int number : poset) step.pulls.push_back(number % 5 == 0 ? 6 : -6);
  const auto drawing =
      hasse::redraw<3>(poset, hasse::Options::paper(), hasse::Stages{}.with_node_step(step));
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
  return 0;
}
