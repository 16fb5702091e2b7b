// The habits of people's drawings.

#include <map>

#include "hasse/geometry/score/faults.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/order/structure.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

/// The places of the dots at each height, from left to right.
std::map<double, std::vector<double>> rows_of(const Drawing<2>& drawing) {
  std::map<double, std::vector<double>> rows;
  for (const std::size_t v : detail::sorted_by_key(drawing.axis(0))) {
    rows[drawing.y(v)].push_back(drawing.x(v));
  }
  return rows;
}

bool is_evenly_filled(const std::vector<double>& row) {
  for (std::size_t i = 2; i < row.size(); ++i) {
    if (row[i] - row[i - 1] != Approx(row[1] - row[0])) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("a graded order stands in rows, by default and by best()") {
  const Order order = GENERATE(families::partitions(4), families::fano(), families::young(5),
                               families::weak_order(4), families::boolean(4), families::crown(5));
  for (const Drawing<2>& drawing : {redraw<5>(order), best(order, {.effort = Effort::fast})}) {
    CHECK(rows_of(drawing).size() == order.height() + 1);
    CHECK(detail::drawn_touches(order, drawing) == 0);
  }
}

TEST_CASE("the rows of the textbook lattices are evenly filled") {
  const Order order = GENERATE(families::partitions(4), families::fano(), families::diamond(7));
  for (const auto& [height, row] : rows_of(redraw<5>(order))) CHECK(is_evenly_filled(row));
}

TEST_CASE("Young's lattice is its own mirror image") {
  const Order order = families::young(GENERATE(4U, 5U, 6U));
  CHECK(measure(order, redraw<5>(order)).symmetry == 1);
}

TEST_CASE("the intervals of a chain are a triangular grid above a fan") {
  const std::size_t points = GENERATE(4U, 5U, 8U);
  const Order order = families::intervals(points);
  const Drawing<2> drawing = redraw<5>(order);
  const Readability figures = measure(order, drawing);
  CHECK(figures.symmetry == 1);
  CHECK(figures.crossings == 0);
  const double run =
      std::abs(drawing.x(order.covers().back().upper) - drawing.x(order.covers().back().lower));
  for (const auto [a, b] : order.covers()) {
    if (a != 0) CHECK(std::abs(drawing.x(b) - drawing.x(a)) == Approx(run));
  }
}

TEST_CASE("a product of two chains is a grid near 45 degrees, even by best()") {
  const Order order = families::chain_product({GENERATE(2U, 3U, 4U), GENERATE(4U, 9U)});
  const Drawing<2> drawing = best(order, {.effort = Effort::fast});
  for (const auto [a, b] : order.covers()) {
    const double slope = std::abs(drawing.x(b) - drawing.x(a)) / (drawing.y(b) - drawing.y(a));
    REQUIRE(slope == Approx(1).margin(0.35));
  }
}

TEST_CASE("a pentagon is a parallelogram with one more dot") {
  CHECK(measure(families::pentagon(), redraw<5>(families::pentagon())).directions == 2);
}

TEST_CASE("rows can be forced on any order, or given up") {
  const Order tamari = families::tamari(4);
  const Options in_rows{.effort = Effort::fast, .heights = Heights::rank};
  CHECK(rows_of(redraw<5>(tamari, in_rows)).size() == tamari.height() + 1);
  CHECK(rows_of(best(tamari, in_rows)).size() == tamari.height() + 1);
  CHECK(rows_of(redraw<5>(tamari, {.finish = false, .heights = Heights::rank})).size() ==
        tamari.height() + 1);
  CHECK_THROWS_WITH(dimdraw(tamari, in_rows), mentions("Heights::rank"));
  const Order tasks = families::dominance(24, 3, 1);
  CHECK(rows_of(redraw<5>(tasks, {.heights = Heights::free})).size() > tasks.height() + 3);
}

TEST_CASE("rows that could lean for one more parallel line are centred") {
  // The flats of four points of which three lie on a line.
  const Order order(10, std::vector<Edge>{{0, 1},
                                          {0, 2},
                                          {0, 3},
                                          {0, 4},
                                          {1, 5},
                                          {2, 5},
                                          {3, 5},
                                          {1, 6},
                                          {4, 6},
                                          {2, 7},
                                          {4, 7},
                                          {3, 8},
                                          {4, 8},
                                          {5, 9},
                                          {6, 9},
                                          {7, 9},
                                          {8, 9}});
  const Drawing<2> drawing = redraw<5>(order, {.seed = GENERATE(1U, 2U, 3U)});
  for (const auto& [height, row] : rows_of(drawing)) {
    CHECK((row.front() + row.back()) / 2 == Approx(drawing.x(0)).margin(1e-9));
  }
}

TEST_CASE("two diamonds that share a line both stand upright") {
  const Order order(
      8,
      std::vector<Edge>{
          {0, 1}, {0, 2}, {0, 3}, {1, 4}, {2, 4}, {3, 4}, {3, 5}, {3, 6}, {4, 7}, {5, 7}, {6, 7}});
  const Drawing<2> drawing = redraw<5>(order);
  CHECK((drawing.x(0) == drawing.x(4) && drawing.x(3) == drawing.x(7)));
}

TEST_CASE("a long thin order stands in columns") {
  const Order order(20, [](std::size_t a, std::size_t b) {
    return b / 2 > a / 2 + (a % 2 == 1 && b % 2 == 0 ? 1 : 0);
  });
  const Drawing<2> drawing = redraw<5>(order);
  CHECK(detail::range_of(drawing.axis(0)).length() <=
        detail::range_of(drawing.axis(1)).length() / 3);
}

TEST_CASE("alike elements stand level in few rows, though the order is not graded") {
  // Between a bottom and a top: five lone atoms, and four chains of two over three atoms each.
  std::vector<Edge> lines;
  for (std::size_t v = 1; v <= 17; ++v) {
    lines.insert(lines.end(), {{0, v}, {v, v <= 5 ? 26 : 18 + (v - 6) / 3}});
  }
  for (std::size_t v = 18; v < 22; ++v) lines.insert(lines.end(), {{v, v + 4}, {v + 4, 26}});
  const Order order(27, lines);
  const Drawing<2> drawing = redraw<5>(order, {.effort = Effort::fast});
  for (const auto& alike : detail::Structure(order).alike) {
    for (const std::size_t v : alike) CHECK(drawing.y(v) == drawing.y(alike.front()));
  }
}

TEST_CASE("a rank too wide for a row takes a band, and bands do not overlap") {
  const Order order(92, [](std::size_t a, std::size_t b) {
    return a == 0 || b == 91 ||
           (a <= 45 && b > 45 &&
            (b - a == 45 || (b - a == 46 && a % 16 != 0) || (a == 1 && b == 50)));
  });
  const Drawing<2> drawing = redraw<5>(order, {.effort = Effort::fast});
  CHECK(rows_of(drawing).size() > 4);
  const auto heights = drawing.axis(1);
  CHECK(detail::range_of(heights.subspan(1, 45)).high <
        detail::range_of(heights.subspan(46, 45)).low);
}

TEST_CASE("a dominance table reads as levels") {
  const Order order = families::dominance(24, 3, GENERATE(1U, 2U, 3U));
  const Drawing<2> drawing = redraw<5>(order, {.effort = Effort::fast});
  CHECK(rows_of(drawing).size() <= order.height() + 3);  // lone elements may stand below
}

TEST_CASE("lone elements form a block that does not widen the page") {
  std::vector<Edge> lines = families::crown(8).covers();
  const Drawing<2> drawing = redraw<5>(Order(16 + 20, lines), {.effort = Effort::fast});
  const auto xs = drawing.axis(0);
  CHECK(detail::range_of(xs).length() == Approx(detail::range_of(xs.first(16)).length()));
  CHECK(detail::range_of(drawing.axis(1).subspan(16)).length() < detail::range_of(xs).length());
}
