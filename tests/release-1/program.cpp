// The manual's snippets and the examples of release 1.0.0, as they were. Never change this file: it
// must compile and run with every later release. It reads instruments.csv from where it is run.
#include <cmath>
#include <fstream>
#include <hasse/hasse.hpp>
#include <iostream>

// clang-format off
// NOLINTBEGIN
namespace manual {
void run() {
auto tasks = hasse::Poset<std::string>::from_pairs({{"dig", "plant"}, {"plant", "water"}});
auto divisors = hasse::Poset<int>::from_predicate({1, 2, 3, 4, 6, 12},
                                                  [](int a, int b) { return b % a == 0; });
hasse::ConceptLattice lattice(hasse::Context({"duck", "trout"}, {"flies", "swims"}, {{0, 1}, {1}}));
hasse::Drawing<2> drawing = hasse::redraw<5>(divisors);  // from 5 dimensions to the plane
auto published = hasse::redraw<5>(divisors, hasse::Options::paper());
hasse::Drawing<3> solid = hasse::redraw<5, 3>(divisors);  // forces only
auto flattened = hasse::redraw(divisors, solid);          // from a drawing
auto improved = hasse::refine(divisors, published);       // never scores lower
auto chosen = hasse::best(divisors, {.seed = 7, .effort = hasse::Effort::high, .threads = 0});
double height = drawing.y(0);                             // the last coordinate; it grows upwards
hasse::Options options;
options.observer = [](const hasse::Progress& progress) { return progress.done < 0.5; };
hasse::StepResult result = hasse::NodeStep{}(divisors, solid, options);
std::cout << result.iterations << ' ' << result.remaining_force << ' ' << result.converged;
hasse::LineStep{}(divisors, solid);
hasse::Drawing<2> plane = hasse::PcaReducer{}(solid);
hasse::FinishStep{}(divisors, plane);
auto stages = hasse::Stages{}.with_reducer(hasse::DropReducer{}).with_line_step(hasse::SkipStep{});
auto custom = hasse::redraw<4>(divisors, {}, stages);
bool is_better = hasse::measure(divisors, drawing).score > hasse::measure(divisors, published).score;
std::ifstream file("instruments.csv", std::ios::binary);
hasse::Diagram diagram = hasse::read(file, {.name = "instruments.csv"}).diagram;
diagram.drawing = hasse::redraw<5>(diagram.order);
hasse::write_tikz(std::cout, hasse::make_scene(diagram, {.labels = hasse::Labels::counts}));

auto style = [&](std::size_t i) { return hasse::Style{.colour = 0xFFCC00, .highlight = i == 0}; };
hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(divisors, drawing), {.style = style}));
}
}

namespace divisors {
// The divisors of 360, as SVG on standard output.

void run() {
  std::vector<int> divisors;
  for (int d = 1; d <= 360; ++d) {
    if (360 % d == 0) divisors.push_back(d);
  }
  auto poset = hasse::Poset<int>::from_predicate(divisors, [](int a, int b) { return b % a == 0; });
  hasse::Drawing<2> drawing = hasse::redraw<5>(poset);
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
}
}

namespace context_in_code {
// A concept lattice from a context built in code, with the fliers highlighted.

void run() {
  enum Attribute : std::size_t { flies, swims, lays_eggs, has_fur };
  const hasse::Context context({"bat", "duck", "otter", "platypus", "robin"},
                               {"flies", "swims", "lays eggs", "has fur"},
                               {{flies, has_fur},
                                {flies, swims, lays_eggs},
                                {swims, has_fur},
                                {swims, lays_eggs, has_fur},
                                {flies, lays_eggs}});
  const hasse::ConceptLattice lattice(context);

  const auto style = [&](std::size_t element) {
    const auto intent = lattice.intent(element);
    return hasse::Style{.highlight = std::count(intent.begin(), intent.end(), flies) > 0};
  };
  const hasse::Diagram diagram = hasse::make_diagram(lattice, hasse::redraw<5>(lattice));
  hasse::write_svg(std::cout, hasse::make_scene(diagram, {.style = style}));
}
}

namespace custom_reducer {
// A reducer of one's own: an oblique projection, as in a draughtsman's view of a box.

struct ObliqueReducer {
  template <int D>
  hasse::Drawing<D - 1> operator()(const hasse::Drawing<D>& drawing) const {
    hasse::Drawing<D - 1> reduced = hasse::DropReducer{}(drawing);
    for (std::size_t v = 0; v < drawing.size(); ++v) reduced.x(v) += 0.4 * drawing(v, D - 2);
    return reduced;  // heights are untouched, so lines still rise
  }
};

void run() {
  const auto cube = hasse::Poset<unsigned>::from_predicate(
      {0, 1, 2, 3, 4, 5, 6, 7}, [](unsigned a, unsigned b) { return (a & b) == a; });
  const auto stages = hasse::Stages{}.with_reducer(ObliqueReducer{});
  const hasse::Drawing<2> drawing = hasse::redraw<3>(cube, hasse::Options::paper(), stages);
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(cube, drawing)));
}
}

namespace custom_step {
// Steps of one's own, with the springs of Eades and of Fruchterman and Reingold. Springs ignore the
// order; relax() moves under overshooting protection, and so keeps the diagram one of the order.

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

void run() {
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
}
}
// NOLINTEND
// clang-format on

int main() {
  manual::run();
  divisors::run();
  context_in_code::run();
  custom_reducer::run();
  custom_step::run();
}
