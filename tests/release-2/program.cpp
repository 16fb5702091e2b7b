// The manual's snippets and the new examples of release 1.1.0, as they were, after each header that
// declared a public name. Never change this file: it must compile and run with every later release.
// It reads instruments.csv from where it is run.
#include <fstream>
#include <hasse/geometry/constraints.hpp>
#include <hasse/geometry/drawing.hpp>
#include <hasse/geometry/given.hpp>
#include <hasse/geometry/nesting.hpp>
#include <hasse/geometry/protection.hpp>
#include <hasse/geometry/readability.hpp>
#include <hasse/geometry/repair.hpp>
#include <hasse/hasse.hpp>
#include <hasse/io/advice.hpp>
#include <hasse/io/diagram.hpp>
#include <hasse/io/heights.hpp>
#include <hasse/io/names.hpp>
#include <hasse/io/nest.hpp>
#include <hasse/io/part.hpp>
#include <hasse/io/read.hpp>
#include <hasse/io/read/contents.hpp>
#include <hasse/io/read/formats.hpp>
#include <hasse/io/read/read_options.hpp>
#include <hasse/io/scene.hpp>
#include <hasse/io/scene/label_texts.hpp>
#include <hasse/io/scene/scene_type.hpp>
#include <hasse/io/scene/shapes.hpp>
#include <hasse/io/write/dot.hpp>
#include <hasse/io/write/graphml.hpp>
#include <hasse/io/write/svg.hpp>
#include <hasse/io/write/tikz.hpp>
#include <hasse/layout/best.hpp>
#include <hasse/layout/dimdraw.hpp>
#include <hasse/layout/freese.hpp>
#include <hasse/layout/layered.hpp>
#include <hasse/layout/nested.hpp>
#include <hasse/layout/redraw.hpp>
#include <hasse/layout/refine.hpp>
#include <hasse/layout/stages.hpp>
#include <hasse/order/clarified_context.hpp>
#include <hasse/order/concept_lattice.hpp>
#include <hasse/order/context.hpp>
#include <hasse/order/cycles.hpp>
#include <hasse/order/lattice.hpp>
#include <hasse/order/order.hpp>
#include <hasse/order/poset.hpp>
#include <hasse/steps/finish_step.hpp>
#include <hasse/steps/line_step.hpp>
#include <hasse/steps/node_step.hpp>
#include <hasse/steps/options.hpp>
#include <hasse/steps/reducers.hpp>
#include <hasse/steps/relax.hpp>
#include <hasse/steps/start.hpp>
#include <hasse/version.hpp>
#include <iostream>
#include <map>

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
hasse::Outcome outcome;
hasse::redraw<5>(divisors, {.outcome = &outcome});  // outcome.converged, outcome.cancelled
hasse::Constraints given;
given.pins.resize(divisors.size());
given.pins[0] = {0.0, -2.0};
auto pinned = hasse::redraw<5>(divisors, {.constraints = given});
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
diagram.drawing = hasse::redraw<5>(diagram.order, {.constraints = hasse::with_label_boxes({}, diagram)});
hasse::write_tikz(std::cout, hasse::make_scene(diagram, {.labels = hasse::Labels::counts}));

auto style = [&](std::size_t i) { return hasse::Style{.colour = 0xFFCC00, .highlight = i == 0}; };
hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(divisors, drawing), {.style = style}));
hasse::Diagram part = hasse::select_part(diagram, {.top = 8});  // also of a Context
diagram.nesting = hasse::nest(diagram);                          // or name the outer attributes
diagram.drawing = hasse::redraw_nested(diagram.order, *diagram.nesting);
std::cerr << hasse::advise_view(diagram);                        // empty if it is readable
}
}

namespace adjacency_list {
// A graph that the program has already, as a plain adjacency list. A Boost.Graph works the same
// way, with a pair for each of its edges().

void run() {
  const std::map<std::string, std::vector<std::string>> used_by{{"core", {"net", "store", "log"}},
                                                                {"log", {"net", "store"}},
                                                                {"net", {"server", "client"}},
                                                                {"store", {"server"}},
                                                                {"client", {"tests"}},
                                                                {"server", {"tests"}}};
  std::vector<std::pair<std::string_view, std::string_view>> edges;
  for (const auto& [library, users] : used_by) {
    for (const std::string& user : users) edges.emplace_back(library, user);
  }
  const auto poset = hasse::Poset<std::string>::from_pairs(edges);

  hasse::Outcome outcome;
  const hasse::Drawing<2> drawing = hasse::redraw<5>(poset, {.outcome = &outcome});
  for (const std::string& name : poset) std::cerr << name << ' ';
  std::cerr << (outcome.converged ? "are laid out\n" : "are not settled\n");
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
}
}

namespace steady_growth {
// An order that grows, as in an editor: the dots that are there stay, and new ones are fitted in.

void run() {
  std::vector<int> numbers{1, 2, 3, 4, 6, 12};
  const auto divides = [](int a, int b) { return b % a == 0; };
  auto poset = hasse::Poset<int>::from_predicate(numbers, divides);
  hasse::Drawing<2> drawing = hasse::redraw<5>(poset);

  for (const int number : {9, 18, 36, 8, 24}) {
    numbers.push_back(number);
    poset = hasse::Poset<int>::from_predicate(numbers, divides);
    hasse::Constraints given;
    given.pins.resize(poset.size());
    for (std::size_t v = 0; v < drawing.size(); ++v) given.pins[v] = {drawing.x(v), drawing.y(v)};
    drawing = hasse::redraw<5>(poset, {.constraints = given});
    const std::size_t added = poset.size() - 1;
    std::cerr << number << " goes to " << drawing.x(added) << ", " << drawing.y(added) << '\n';
  }
  hasse::write_svg(std::cout, hasse::make_scene(hasse::make_diagram(poset, drawing)));
}
}
// NOLINTEND
// clang-format on

int main() {
  manual::run();
  adjacency_list::run();
  steady_growth::run();
  std::cout << "all ran\n";
}
