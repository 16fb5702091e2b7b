#include "hasse/geometry/readability.hpp"

#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("the figures of a square on its corner") {
  const Readability f = measure(families::boolean(2), drawn({{0, 0}, {-1, 1}, {1, 1}, {0, 2}}));
  CHECK(f.crossings + f.touches + f.overlaps + f.downward + f.flat == 0);
  CHECK(f.node_gap == Approx(std::sqrt(2)));
  CHECK(f.line_gap == Approx(std::sqrt(2)));
  CHECK(f.directions == 2);
  CHECK(f.tilts == 1);
  CHECK(f.squares == 1);
  CHECK(f.parallelograms == 1);
  CHECK(f.neighbour_angle == Approx(90));
  CHECK(f.layers == 3);
  CHECK(f.imbalance == 0);
  CHECK(f.symmetry == 1);
  CHECK(f.bends == Approx(2));
  CHECK(f.unevenness == 0);

  const Readability skewed =
      measure(families::boolean(2), drawn({{0, 0}, {-1, 1}, {1, 1}, {1, 2}}));
  CHECK(skewed.parallelograms == 0);
  CHECK(skewed.imbalance == Approx(1.25));
  CHECK(skewed.symmetry == 0.5);
  CHECK(skewed.score < f.score);
}

TEST_CASE("faults are counted") {
  const Order two_lines(4, {{0, 1}, {2, 3}});
  const Readability crossed = measure(two_lines, drawn({{0, 0}, {2, 2}, {1, 0}, {1, 2}}));
  CHECK(crossed.crossings == 1);
  CHECK(crossed.crossing_angle == Approx(45));
  const Readability touching = measure(two_lines, drawn({{0, 0}, {0, 2}, {0.04, 1}, {2, 1.1}}));
  CHECK(touching.crossings == 0);
  CHECK(touching.touches == 1);
  CHECK(touching.flat == 1);
  CHECK(touching.line_gap == Approx(0.04));
  const Readability fallen = measure(two_lines, drawn({{0, 2}, {0, 0}, {0.09, 0}, {2, 2}}));
  CHECK(fallen.downward == 1);
  CHECK(fallen.overlaps == 1);
}

TEST_CASE("figures depend on neither scale nor position, and exist for tiny orders") {
  const Order order = families::tamari(4);
  Drawing<2> drawing = random_drawing<2>(order, {});
  const double score = measure(order, drawing).score;
  drawing.matrix() = drawing.matrix().array() * 37 + 5;
  CHECK(measure(order, drawing).score == Approx(score));
  CHECK(measure(Order(), Drawing<2>()).score == 100);
  CHECK(std::isinf(measure(families::chain(1), Drawing<2>(1)).node_gap));
}
