#include "hasse/layout/best.hpp"
#include "hasse/order/extension_search.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("layered gives a graded order one height for each rank, across components too") {
  const Order order = GENERATE(families::weak_order(4), families::crown(4),
                               Order(7, {{0, 1}, {1, 2}, {0, 3}, {4, 5}}));
  const Drawing<2> drawing = layered(order, {.effort = Effort::fast});
  for (std::size_t v = 0; v < order.size(); ++v) {
    CHECK(drawing.y(v) == static_cast<double>(order.height(v)));
  }
}

TEST_CASE("layered untangles what can be untangled, and clears the dots") {
  for (const Order& order :
       {families::pentagon(), families::fence(15), families::chain_product({4, 4})}) {
    const Readability figures = measure(order, layered(order));
    CHECK(figures.crossings + figures.touches == 0);
  }
}

TEST_CASE("Freese's heights are height minus depth") {
  const Order order = families::pentagon();
  const Drawing<2> drawing = freese(order);
  const std::vector<double> expected{0, 2, 4, 3, 6};
  for (std::size_t v = 0; v < 5; ++v) CHECK(6 * drawing.y(v) / drawing.y(4) == Approx(expected[v]));
}

TEST_CASE("DimDraw draws planar lattices without a crossing") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Order order = families::random_planar_lattice(4 + 2 * seed, seed);
    CHECK(measure(order, dimdraw(order)).crossings == 0);
  }
}

TEST_CASE("DimDraw's heuristic is optimal on the cube, and ends at 500 elements") {
  // Of the cube's 9 incomparable pairs, two extensions can disagree on 8.
  CHECK(detail::count_disagreements(detail::search_extensions(families::boolean(3), 1, 10)) == 8);
  const Order order = families::boolean(9);
  CHECK(is_valid(order, dimdraw(order, {.effort = Effort::fast})));
}

TEST_CASE("best never scores below the default") {
  const Order order = GENERATE(families::tamari(4), families::random_order(15, 0.2, 1), Order());
  const Options options{.seed = 3, .effort = Effort::fast};
  const std::vector<Candidate> all = candidates(order, options);
  CHECK(all.size() == 7);
  CHECK(best(order, options) == all.front().drawing);
  CHECK(all.front().figures.score >= measure(order, redraw<5>(order, options)).score);
  CHECK_THROWS_WITH(layered(order, {.additive = true}), mentions("additive"));
}
