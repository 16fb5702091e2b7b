// Steps of one's own, with the springs of Eades and of Fruchterman and Reingold. Springs ignore the
// order; relax() moves under overshooting protection, and so keeps the diagram one of the order.
#include <cmath>
#include <hasse/figure/make_scene.hpp>
#include <hasse/io/write.hpp>
#include <hasse/layout/redraw.hpp>
#include <iostream>

struct SpringStep {
  double (*attraction)(double distance);  // along each line
  double (*repulsion)(double distance);   // between any two dots

  template <int D>
  hasse::StepResult operator()(const hasse::Order& order, hasse::Drawing<D>& drawing,
                               const hasse::Options& options) const {
    return hasse::relax(
        order, drawing, options, "springs",
        [&](const hasse::Drawing<D>& at, hasse::Drawing<D>& forces) {
          const auto pull = [&](std::size_t a, std::size_t b, double (*law)(double), double sign) {
            double square = 1e-12;
            for (int k = 0; k < D; ++k) square += std::pow(at(b, k) - at(a, k), 2);
            const double strength = sign * law(std::sqrt(square)) / std::sqrt(square);
            for (int k = 0; k < D; ++k) {
              forces(a, k) += strength * (at(b, k) - at(a, k));
              forces(b, k) -= strength * (at(b, k) - at(a, k));
            }
          };
          for (const auto [lower, upper] : order.covers()) pull(lower, upper, attraction, 1);
          for (std::size_t a = 0; a < order.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) pull(a, b, repulsion, -1);
          }
        });
  }
};

int main() {
  const auto poset = hasse::Poset<int>::from_predicate({1, 2, 3, 4, 6, 9, 12, 18, 36},
                                                       [](int a, int b) { return b % a == 0; });
  const auto panel = [&](const std::string& title, SpringStep step) {
    const hasse::Options options{.max_iterations = 500, .delta = 0.02, .finish = false};
    const auto drawing = hasse::redraw<3>(poset, options, hasse::Stages{}.with_node_step(step));
    return hasse::Panel{hasse::make_scene(hasse::make_diagram(poset, drawing)), {title}};
  };
  const SpringStep eades{[](double d) { return 2 * std::log(d); },
                         [](double d) { return 1 / (d * d); }};
  const SpringStep fruchterman_reingold{[](double d) { return d * d; },
                                        [](double d) { return 1 / d; }};
  hasse::write_svg_gallery(
      std::cout, {panel("Eades", eades), panel("Fruchterman-Reingold", fruchterman_reingold)});
  return 0;
}
