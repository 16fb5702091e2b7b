#include "hasse/layout/redraw.hpp"
#include "hasse/geometry/crossings.hpp"
#include "hasse/layout/trees.hpp"
#include "hasse/steps/finish/additive_fit.hpp"

#include <set>

#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

Readability default_figures(const Order& order, std::uint64_t seed = 1,
                            Effort effort = Effort::normal) {
  return measure(order, redraw<5>(order, {.seed = seed, .effort = effort}));
}

/// A step that only writes its name and dimension down.
auto recorder(std::string& log, char name) {
  return [&log, name]<int D>(const Order&, Drawing<D>&, const Options&) {
    log += {name, static_cast<char>('0' + D), ' '};
    return StepResult{};
  };
}

}  // namespace

TEST_CASE("the driver is the paper's loop") {
  std::string log;
  const auto stages = Stages{}
                          .with_node_step(recorder(log, 'n'))
                          .with_line_step(recorder(log, 'l'))
                          .with_reducer([&]<int D>(const Drawing<D>& drawing) {
                            log += "r ";
                            return DropReducer{}(drawing);
                          });
  Options options = Options::paper();
  SECTION("as published") {
    const Drawing<2> drawing = redraw<4>(families::chain(3), options, stages);
    CHECK(log == "n4 l4 r n3 l3 r n2 l2 ");
    CHECK(drawing.y(2) == 1);  // position 2 in the linear extension, halved
  }
  SECTION("with the shortcut, to three dimensions") {
    options.line_steps = LineSteps::last_cycle;
    CHECK(redraw<4, 3>(families::chain(3), options, stages).y(2) == 1);
    CHECK(log == "n4 r n3 l3 ");
  }
  SECTION("from a drawing") {
    CHECK(redraw(families::chain(2), drawn<3>({{1, 2, 4}, {3, 4, 6}}), options, stages) ==
          drawn({{1, 2}, {3, 3}}));
  }
}

TEST_CASE("a caller's start and finishing step are used, even for a chain") {
  const auto start = [](const Order&, Drawing<2>& drawing, const Options&) {
    drawing = drawn({{0, 0}, {3, 1}});
  };
  const auto stages = Stages{}
                          .with_start(start)
                          .with_node_step(SkipStep{})
                          .with_line_step(SkipStep{})
                          .with_finish_step(SkipStep{});
  CHECK(redraw<2>(families::chain(2), {}, stages) == drawn({{0, 0}, {3, 1}}));
}

TEST_CASE("the published algorithm draws odd orders, and depends on its seed") {
  for (const Order& order : {Order(), families::chain(1), families::chain(6),
                             families::antichain(5), families::random_order(12, 0.1, 1)}) {
    CHECK(lines_rise(order, redraw<5>(order, Options::paper())));
  }
  Options options = Options::paper();
  const Drawing<2> first = redraw<5>(families::boolean(3), options);
  CHECK(first == redraw<5>(families::boolean(3), options));
  ++options.seed;
  CHECK_FALSE(first == redraw<5>(families::boolean(3), options));
}

TEST_CASE("the published algorithm computes what it did in release 1") {
  Options options = Options::paper();
  options.max_iterations = 20;
  const Drawing<2> drawing = redraw<4>(families::pentagon(), options);
  const Drawing<2> pinned = drawn({{0.299437602955, -0.0177735695477},
                                   {-0.617720741446, 0.972707942078},
                                   {-0.280829991237, 1.5026656235},
                                   {0.97338118101, 0.532155572472},
                                   {-0.374268051282, 2.0102444315}});
  for (std::size_t v = 0; v < pinned.size(); ++v) {
    CHECK(drawing.x(v) == Approx(pinned.x(v)).margin(1e-9));
    CHECK(drawing.y(v) == Approx(pinned.y(v)).margin(1e-9));
  }
}

TEST_CASE("the outcome says whether a run converged or was cancelled") {
  const Order order = families::tamari(4);
  Outcome outcome;
  redraw<5>(order, {.effort = Effort::fast, .outcome = &outcome});
  CHECK((outcome.converged && !outcome.cancelled));
  redraw<5>(order,
            {.observer = [](const Progress& now) { return now.done < 0.3; }, .outcome = &outcome});
  CHECK((!outcome.converged && outcome.cancelled));
  redraw<5>(order, {.max_iterations = 2, .finish = false, .outcome = &outcome});
  CHECK((!outcome.converged && !outcome.cancelled));
  redraw<2>(families::chain(2), {.max_iterations = 5000, .finish = false, .outcome = &outcome});
  CHECK(outcome.converged);
  const auto restless = [](const Order&, Drawing<2>&, const Options&) { return StepResult{}; };
  redraw<2>(order, {.outcome = &outcome}, Stages{}.with_finish_step(restless));
  CHECK_FALSE(outcome.converged);
}

TEST_CASE("drawings in three dimensions, and from a start, are valid") {
  const Order order = families::boolean(4);
  CHECK(is_valid(order, redraw<5, 3>(order)));
  CHECK(is_valid(order, redraw(order, random_drawing<3>(order, {}), {.effort = Effort::fast})));
}

TEST_CASE("progress rises through all steps to nearly 1") {
  std::vector<double> done;
  std::set<std::string_view> steps;
  redraw<5>(families::tamari(4), {.observer = [&](const Progress& progress) {
              done.push_back(progress.done);
              steps.insert(progress.step);
              return true;
            }});
  CHECK(std::is_sorted(done.begin(), done.end()));
  CHECK(done.back() == Approx(1).margin(0.02));
  CHECK(steps == std::set<std::string_view>{"finish", "line", "node", "start"});
}

TEST_CASE("chains are vertical, and a fence is a zigzag") {
  CHECK(detail::range_of(redraw<5>(families::chain(2000)).axis(0)).length() == 0);
  const Readability fence = default_figures(families::fence(21));
  CHECK(fence.layers == 2);
  CHECK(fence.directions == 2);
}

TEST_CASE("planar lattices and trees have no crossing") {
  const std::uint64_t seed = GENERATE(1U, 2U, 3U);
  for (const Order& order :
       {families::pentagon(), families::diamond(50), families::chain_product({2, 9}),
        families::chain_product({7, 12}), families::random_planar_lattice(10, seed),
        families::random_planar_lattice(35, seed), families::random_tree(90, 1, seed),
        families::random_tree(90, 0, seed), families::random_tree(60, 0.5, seed)}) {
    const Readability figures = default_figures(order, seed, Effort::fast);
    INFO(order.size() << " elements");
    CHECK(figures.crossings == 0);
    CHECK(figures.overlaps == 0);
  }
}

TEST_CASE("the fallback for trees has no crossing, whichever way the lines point") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Order tree = families::random_tree(2 + seed, 0.5, seed);
    const Drawing<2> drawing = detail::draw_any_tree(tree);
    REQUIRE(is_valid(tree, drawing));
    REQUIRE(detail::count_crossings(tree, drawing) == 0);
  }
}

TEST_CASE("in Boolean lattices and products of three chains every square is a parallelogram") {
  const Order order = GENERATE(families::boolean(3), families::boolean(4), families::boolean(5),
                               families::boolean(6), families::chain_product({2, 3, 4}),
                               families::chain_product({5, 5, 6}));
  const Readability figures = default_figures(order);
  CHECK(figures.parallelograms == figures.squares);
  CHECK(figures.touches + figures.overlaps == 0);
}

TEST_CASE("symmetric orders are drawn symmetric, with the top above the bottom") {
  const Order order = GENERATE(families::boolean(3), families::diamond(3), families::weak_order(3));
  const Readability figures = default_figures(order);
  CHECK(figures.symmetry == 1);
  CHECK(figures.imbalance == Approx(0).margin(1e-9));
}

TEST_CASE("an additive drawing is a sum of generator vectors") {
  const Order order = GENERATE(families::partitions(4), families::random_lattice(9, 7, 0.5, 2),
                               families::tamari(4));
  const Drawing<2> drawing = redraw<5>(order, {.effort = Effort::fast, .additive = true});
  CHECK(is_valid(order, drawing));
  CHECK(detail::is_additive(order, drawing));
}

TEST_CASE("a square that is no parallelogram is not additive") {
  CHECK(detail::is_additive(families::boolean(2), drawn({{0, 0}, {-1, 1}, {2, 1}, {1, 2}})));
  CHECK_FALSE(detail::is_additive(families::boolean(2), drawn({{0, 0}, {-1, 1}, {2, 1}, {0, 2}})));
}

TEST_CASE("components do not overlap, and share their rows") {
  const Order order(10, {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {4, 5}, {5, 6}, {7, 8}, {7, 9}});
  const Drawing<2> drawing = redraw<5>(order);
  std::vector<detail::Interval> columns;
  for (const auto& part : detail::components(order)) {
    std::vector<double> xs;
    for (const std::size_t v : part) xs.push_back(drawing.x(v));
    const detail::Interval own = detail::range_of(xs);
    for (const auto& other : columns) CHECK((own.low > other.high || own.high < other.low));
    columns.push_back(own);
  }
  CHECK(columns.size() == 3);
  CHECK(measure(order, drawing).layers == 3);
}

TEST_CASE("refining never lowers the score") {
  const Order order = families::tamari(4);
  const Drawing<2> rough = random_drawing<2>(order, {});
  const Drawing<2> refined = refine(order, rough);
  CHECK(measure(order, refined).score > measure(order, rough).score);
  CHECK(measure(order, refine(order, refined, {.seed = 2, .effort = Effort::fast})).score >=
        measure(order, refined).score);
}

TEST_CASE(
    "refining keeps its promise with additive drawings, and applies the scales to any winner") {
  const Order order = families::tamari(4);
  const Drawing<2> good = redraw<5>(order, {.additive = true});
  for (const std::uint64_t seed : {1U, 2U, 3U}) {
    const Drawing<2> refined =
        refine(order, good, {.seed = seed, .effort = Effort::fast, .starts = 1, .additive = true});
    CHECK(measure(order, refined).score >= measure(order, good).score);
    CHECK(detail::is_additive(order, refined));
  }
  CHECK(refine(families::chain(2), drawn({{0, 0}, {0, 3}}), {.vertical_scale = 2}) ==
        drawn({{0, 0}, {0, 6}}));
}

TEST_CASE("lines that barely rise survive refining and finishing") {
  const Order order = families::tamari(4);
  const auto [width, floor, rise] = GENERATE(table<double, double, double>(
      {{1e90, 0, 1e-300}, {1, 0, 1e-320}, {7, 1.9, 0x1p-52}, {1e-90, 0, 1e90}}));
  Drawing<2> drawing = random_drawing<2>(order, {});
  for (std::size_t v = 0; v < order.size(); ++v) {
    drawing.x(v) *= width;
    drawing.y(v) = floor + rise * static_cast<double>(order.height(v));
  }
  CAPTURE(width, floor, rise);
  CHECK(is_valid(order, refine(order, drawing, {.effort = Effort::fast})));
  CHECK(is_valid(order, refine(order, drawing, Options::paper())));
  FinishStep{}(order, drawing, {.effort = Effort::fast});
  CHECK(is_valid(order, drawing));
}
