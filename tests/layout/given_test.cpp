// Boxes, given heights and pins.

#include "hasse/geometry/room.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/layout/search.hpp"
#include "hasse/support/random.hpp"
#include "support/boxes.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("constraints that cannot be met name their elements") {
  const auto draw = [](const Order& order, const Constraints& given) {
    return redraw<5>(order, {.constraints = given});
  };
  using Pin = Constraints::Pin;
  CHECK_THROWS_WITH(draw(families::chain(3), {.heights = {2.0, std::nullopt, 1.0}}),
                    mentions("element 0 is below element 2"));
  CHECK_THROWS_WITH(draw(families::antichain(2), {.pins = {Pin{1, 1}, Pin{1, 1}}}),
                    mentions("element 0") && mentions("element 1"));
  CHECK_THROWS_WITH(draw(Order(3, {{0, 1}}), {.pins = {Pin{0, 0}, Pin{0, 2}, Pin{0, 1}}}),
                    mentions("element 2"));
  CHECK_THROWS_AS(
      draw(families::antichain(2), {.boxes = {{2, 1}, {2, 1}}, .pins = {Pin{0, 0}, Pin{1, 0}}}),
      ConstraintError);
  CHECK_THROWS_WITH(draw(families::chain(3), {.heights = {1.0}}),
                    mentions("an entry for each element"));
}

TEST_CASE("where symmetry leaves a choice, elements run left to right") {
  const Drawing<2> cube = redraw<5>(families::boolean(3), {.seed = GENERATE(1U, 2U, 3U)});
  CHECK(cube.x(1) < cube.x(2));
  CHECK(cube.x(2) < cube.x(3));
}

TEST_CASE("the search ends when starts agree, in whatever sequence they come in") {
  const std::vector<double> costs{5, 3, 3.05, 4, 3, 1, 0};
  detail::Indices turns = detail::first_indices(costs.size());
  detail::Random(GENERATE(1U, 2U, 3U)).shuffle(turns);
  detail::Consensus consensus(costs.size(), 3);
  for (const std::size_t i : turns) consensus.add(i, costs[i]);
  CHECK(consensus.needed() == 5);
}

TEST_CASE("a new lone element stands well clear of pinned ones") {
  using Pin = Constraints::Pin;
  const Order order = families::antichain(4);
  const Options options{.seed = GENERATE(1U, 2U, 3U),
                        .constraints = {.pins = {std::nullopt, Pin{0, 0}, Pin{1, 0}, Pin{2, 0}}}};
  Drawing<2> finished(4);
  FinishStep{}(order, finished, options);
  for (const Drawing<2>& drawing : {redraw<5>(order, options), best(order, options), finished}) {
    CHECK(measure(order, drawing).node_gap > 0.4);
  }
  const Drawing<2> level = redraw<5>(order, {.constraints = {.heights = {1.0, 1.0, 1.0, 1.0}}});
  CHECK(measure(order, level).node_gap > 0.4);
}

TEST_CASE("anchors at any scale give a valid drawing, or a ConstraintError") {
  using Pin = Constraints::Pin;
  const Order order = GENERATE(families::boolean(3), families::chain(4), families::pentagon());
  const auto [base, apart] = GENERATE(table<double, double>(
      {{0, 1e-200}, {0, 5e-324}, {0.3, 6e-17}, {1e15, 0.25}, {-1e99, 1.9e99}}));
  const double box = GENERATE(0.0, 1e99);
  const Edge line = order.covers().front();
  Constraints pinned{.boxes = detail::Boxes(box > 0 ? order.size() : 0, {box, box})};
  Constraints lifted = pinned;
  pinned.pins.resize(order.size());
  lifted.heights.resize(order.size());
  pinned.pins[line.lower] = Pin{base, base};
  pinned.pins[line.upper] = Pin{base + apart, base + apart};
  lifted.heights[line.lower] = base;
  lifted.heights[line.upper] = base + apart;
  for (const Constraints& given : {pinned, lifted}) {
    CAPTURE(order.size(), base, apart, box, given.pins.size());
    try {
      const Drawing<2> drawing = redraw<5>(order, {.effort = Effort::fast, .constraints = given});
      CHECK(is_valid(order, drawing));
      CHECK(drawing.y(line.upper) == base + apart);
    } catch (const ConstraintError& error) {
      CHECK_FALSE(error.elements().empty());
    }
  }
}

TEST_CASE("no candidate has firm boxes that overlap") {
  detail::Boxes boxes(6);
  boxes[1] = boxes[GENERATE(2U, 3U, 4U)] = {6, 0.3};
  for (const Candidate& candidate : candidates(families::diamond(4), {.constraints = {boxes}})) {
    CHECK(overlapping_boxes(candidate.drawing, boxes) == 0);
  }
}

TEST_CASE("the scales apply once to every candidate") {
  for (const Candidate& candidate : candidates(families::chain(3), {.vertical_scale = 1024})) {
    CHECK(candidate.drawing.y(2) - candidate.drawing.y(0) == Approx(3000).margin(1500));
  }
}
