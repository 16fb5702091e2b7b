// One harness for every algorithm.

#include <set>
#include <sstream>

#include "hasse/draw.hpp"
#include "hasse/support/random.hpp"
#include "support/boxes.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

struct NamedAlgorithm {
  std::string name;
  std::function<Drawing<2>(const Order&, const Options&)> draw;
  bool keeps_anchors = false, makes_rows = keeps_anchors;
};

std::vector<NamedAlgorithm> all_algorithms() {
  return {
      {"redraw",
       [](const Order& order, const Options& options) { return redraw<5>(order, options); }, true},
      {"best", [](const Order& order, const Options& options) { return best(order, options); },
       true},
      {"freese", freese},
      {"layered", layered, false, true},
      {"dimdraw", dimdraw},
      {"refine",
       [](const Order& order, const Options& options) {
         return refine(order, dimdraw(order, {.effort = Effort::fast}), options);
       },
       true}};
}

/// Among them trees, several components and lone elements.
Order some_order(std::uint64_t seed) {
  return seed % 4 == 0   ? families::random_order(5 + seed / 2, 0.15, seed)
         : seed % 4 == 1 ? families::random_tree(6 + seed, seed % 8 == 1 ? 1 : 0.5, seed)
         : seed % 4 == 2 ? families::random_order(4 + seed / 2, 0.3, seed)
                         : families::random_lattice(6, 5, 0.5, seed);
}

/// Some of the heights and places of a valid drawing.
void add_anchors(Constraints& given, const Drawing<2>& model, double pinned_share,
                 detail::Random& random) {
  const double year = random.chance(0.2) ? 1900.1 : 0.1;
  given.heights.resize(model.size());
  given.pins.resize(model.size());
  given.heights[0] = year + model.y(0);
  for (std::size_t v = 0; v < model.size(); ++v) {
    if (random.chance(0.4)) given.heights[v] = year + model.y(v);
    if (random.chance(pinned_share)) given.pins[v] = {model.x(v) + 0.1, year + model.y(v)};
  }
}

void check_all_algorithms(const std::vector<families::Named>& orders) {
  for (const NamedAlgorithm& algorithm : all_algorithms()) {
    for (const auto& [name, order] : orders) {
      INFO(algorithm.name << " on " << name << " of " << order.size());
      CHECK(is_valid(order, algorithm.draw(order, {.seed = order.size(), .effort = Effort::fast})));
    }
  }
}

}  // namespace

TEST_CASE("every algorithm keeps the hard constraints on small and degenerate orders") {
  std::vector<families::Named> orders{
      {"empty", Order()},
      {"one", families::chain(1)},
      {"two", families::chain(2)},
      {"chain", families::chain(30)},
      {"antichain", families::antichain(30)},
      {"complete", Order(12, [](std::size_t a, std::size_t b) { return a / 4 < b / 4; })}};
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    orders.push_back({"random", families::random_order(3 + seed / 2, 0.3, seed)});
  }
  check_all_algorithms(orders);
}

TEST_CASE("every algorithm keeps the hard constraints on the usual families") {
  std::vector<families::Named> orders = families::assortment();
  std::erase_if(orders, [](const families::Named& named) { return named.order.size() > 52; });
  check_all_algorithms(orders);
}

TEST_CASE("every algorithm keeps every kind of constraint, or refuses it") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  const std::uint64_t seed = GENERATE(range(0U, 12U));
  const bool has_boxes = GENERATE(false, true);
  CAPTURE(algorithm.name, seed, has_boxes);
  const Order order = some_order(seed);
  detail::Random random(seed);
  Options options{.seed = seed, .effort = Effort::fast};
  Constraints& given = options.constraints;
  if (has_boxes) given.boxes = random_boxes(order, random);
  const auto checked_drawing = [&] {
    Drawing<2> drawing = algorithm.draw(order, options);
    CHECK(is_valid(order, drawing));
    CHECK(overlapping_boxes(drawing, given.boxes) == 0);
    return drawing;
  };
  const Drawing<2> free = checked_drawing();
  CHECK(lines_through_boxes(order, free, given.boxes) == 0);

  options.heights = Heights::rank;
  if (algorithm.makes_rows) {
    const Drawing<2> drawing = checked_drawing();
    CHECK(lines_through_boxes(order, drawing, given.boxes) == 0);
    const std::set<double> rows(drawing.axis(1).begin(), drawing.axis(1).end());
    double row = 0;
    for (const double y : rows) {
      CHECK(y * static_cast<double>(rows.size() - 1) == Approx(*rows.rbegin() * row++));
    }
  } else {
    CHECK_THROWS_WITH(algorithm.draw(order, options), mentions("Heights::rank"));
  }

  options.heights = Heights::automatic;
  add_anchors(given, free, 0.15 * static_cast<double>(seed % 7), random);
  if (!algorithm.keeps_anchors) {
    CHECK_THROWS_WITH(algorithm.draw(order, options), mentions("given heights"));
    return;
  }
  const Drawing<2> anchored = checked_drawing();
  for (std::size_t v = 0; v < order.size(); ++v) {
    const auto pin = given.pins[v].value_or(
        Constraints::Pin{anchored.x(v), given.heights[v].value_or(anchored.y(v))});
    CHECK((anchored.x(v) == pin.x && anchored.y(v) == pin.y));
  }
}

TEST_CASE("every algorithm repeats itself, with any number of threads", "[threads]") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  const Order order = families::random_lattice(8, 7, 0.5, 1);
  const Drawing<2> alone = algorithm.draw(order, {.seed = 7, .effort = Effort::fast, .starts = 5});
  const auto watch = [](const Progress&) { return true; };
  CHECK(alone ==
        algorithm.draw(
            order,
            {.seed = 7, .effort = Effort::fast, .starts = 5, .threads = 3, .observer = watch}));
}

TEST_CASE("crowded labels get the same places with any number of threads", "[threads]") {
  const ConceptLattice lattice(families::random_context(8, 6, 0.5, 1));
  const auto picture = [&](std::size_t threads) {
    std::ostringstream svg;
    write_svg(svg,
              draw(lattice, {.layout = {.effort = Effort::fast, .threads = threads},
                             .scene = {.labels = Labels::full, .page = Page::parse("70x140mm")}}));
    return svg.str();
  };
  CHECK(picture(1) == picture(3));
}

TEST_CASE("forces are the same bytes with any number of threads", "[threads]") {
  const Order order = families::random_order(600, 0.01, 1);
  Options options = GENERATE(Options::paper(), Options{.finish = false});
  options.max_iterations = 5;
  const Drawing<2> alone = redraw<3>(order, options);
  options.threads = 4;
  CHECK(alone == redraw<3>(order, options));
}

TEST_CASE("cancelling at any moment leaves a valid drawing", "[threads]") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  const std::size_t last_call = GENERATE(1U, 40U, 130U);
  const Order order = families::tamari(5);
  std::size_t calls = 0;
  const Options options{.effort = Effort::fast, .threads = 2, .observer = [&](const Progress&) {
                          return ++calls < last_call;
                        }};
  CHECK(is_valid(order, algorithm.draw(order, options)));
  CHECK(calls <= last_call);
}

TEST_CASE("an observer's exception stops all threads, and reaches the caller", "[threads]") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  std::size_t calls = 0;
  Outcome outcome{.converged = true};
  const auto observer = [&](const Progress&) {
    return ++calls < 20 ? true : throw std::logic_error("stop");
  };
  CHECK_THROWS_WITH(algorithm.draw(families::tamari(4),
                                   {.threads = 3, .observer = observer, .outcome = &outcome}),
                    "stop");
  CHECK(calls == 20);
  CHECK_FALSE(outcome.converged);
}
