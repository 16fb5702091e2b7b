#include "hasse/geometry/protection.hpp"
#include "hasse/geometry/repair.hpp"
#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("each hard constraint is checked") {
  const Order order(3, {{0, 1}});
  CHECK(is_valid(order, drawn({{0, 0}, {0, 2}, {1, 1}})));
  CHECK_FALSE(lines_rise(order, drawn({{0, 0}, {1, 0}, {1, 1}})));
  CHECK_FALSE(lines_rise(order, drawn({{0, 0}, {0, 2}, {NAN, 1}})));
  CHECK_FALSE(dots_are_apart(drawn({{0, 0}, {0, 2}, {1e-9, 2}})));
  CHECK_FALSE(dots_are_off_lines(order, drawn({{0, 0}, {2, 2}, {1, 1}})));
  CHECK(dots_are_off_lines(order, drawn({{0, 0}, {2, 2}, {3, 3}})));
  CHECK(is_valid(order, drawn<3>({{0, 0, 0}, {0, 0, 2}, {0, 1, 1}})));
  CHECK_THROWS_WITH(is_valid(order, Drawing<2>(2)), mentions("one point for each"));
}

TEST_CASE("protection stops short of covers, and puts no floor at 0") {
  const Order chain = families::chain(2);
  Drawing<2> drawing = drawn({{0, 0}, {0, 1}});
  SECTION("two that approach each other") {
    move_protected(chain, drawing, drawn({{1, 5}, {0, -5}}), 0.25);
    CHECK(drawing == drawn({{1, 0.75}, {0, 1}}));
  }
  SECTION("downwards") {
    move_protected(chain, drawing, drawn({{0, -5}, {0, -9}}), 0.25);
    CHECK(drawing == drawn({{0, -5}, {0, -4.75}}));
  }
  SECTION("no margin, and moves that are no numbers") {
    move_protected(chain, drawing, drawn({{NAN, HUGE_VAL}, {-HUGE_VAL, NAN}}), 0);
    CHECK(lines_rise(chain, drawing));
  }
}

TEST_CASE("repair separates a drawing that has collapsed to a line") {
  const Order order = families::boolean(5);
  const double rise = GENERATE(1.0, 1e-12);
  Drawing<2> drawing(order.size());
  for (std::size_t v = 0; v < order.size(); ++v) {
    drawing.y(v) = rise * static_cast<double>(order.height(v));
  }
  drawing.x(0) = 1;
  REQUIRE_FALSE(is_valid(order, drawing));
  repair(order, drawing);
  CHECK(is_valid(order, drawing));
  const Drawing<2> once = drawing;
  repair(order, drawing);
  CHECK(drawing == once);
}
