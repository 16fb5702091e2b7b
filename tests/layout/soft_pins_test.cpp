// A drawing that grows.

#include "hasse/layout/redraw.hpp"
#include "hasse/support/random.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

Constraints softly_pinned(const Drawing<2>& old, std::size_t size) {
  Constraints given{.pins = std::vector<std::optional<Constraints::Pin>>(size), .soft_pins = true};
  for (std::size_t v = 0; v < old.size(); ++v) given.pins[v] = {old.x(v), old.y(v)};
  return given;
}

std::size_t count_kept(const Drawing<2>& old, const Drawing<2>& now) {
  std::size_t kept = 0;
  for (std::size_t v = 0; v < old.size(); ++v) {
    kept += old.x(v) == now.x(v) && old.y(v) == now.y(v) ? 1 : 0;
  }
  return kept;
}

}  // namespace

TEST_CASE("no addition is refused, and most old elements keep their places exactly") {
  const Order order = GENERATE(families::boolean(4), families::tamari(4), families::young(5),
                               families::dominance(20, 3, 1));
  const Drawing<2> old = redraw(order, {.effort = Effort::fast});
  const std::size_t size = order.size();
  CHECK(redraw(order, {.effort = Effort::fast, .constraints = softly_pinned(old, size)}) == old);
  detail::Random random(size);
  std::size_t kept = 0, trials = 0;
  while (trials < 12) {
    const std::size_t lower = random.below(size), upper = random.below(size);
    if (order.less_equal(upper, lower)) continue;
    std::vector<Edge> lines = order.covers();
    lines.insert(lines.end(), {{lower, size}, {size, upper}});
    const Order grown(size + 1, lines);
    const Drawing<2> now =
        redraw(grown, {.effort = Effort::fast, .constraints = softly_pinned(old, size + 1)});
    REQUIRE(is_valid(grown, now));
    kept += count_kept(old, now);
    ++trials;
  }
  CHECK(5 * kept >= 4 * trials * size);
}

TEST_CASE("the one pin that is in the way of many gives way, straight up or down") {
  // 0 is new below 1, 2 and 3, but stands above them.
  const Order order(4, std::vector<Edge>{{0, 1}, {0, 2}, {0, 3}});
  using Pin = Constraints::Pin;
  const Drawing<2> drawing = redraw(
      order,
      {.constraints = {.pins = {Pin{1, 2}, Pin{0, 0}, Pin{2, 0}, Pin{4, 0}}, .soft_pins = true}});
  CHECK((drawing.x(0) == 1 && drawing.y(0) < 0 && drawing.y(0) > -0.5));
  CHECK((drawing.y(1) == 0 && drawing.y(2) == 0 && drawing.x(3) == 4));
}

TEST_CASE("a soft pin gives way to a line, to a height, and to rows") {
  using Pin = Constraints::Pin;
  const Order line(3, std::vector<Edge>{{0, 2}});
  Constraints given{.pins = {Pin{0, 0}, Pin{0, 1}, Pin{0, 2}}, .soft_pins = true};
  const Drawing<2> aside = redraw(line, {.constraints = given});
  CHECK((aside.x(1) != 0 && aside.y(1) == 1 && aside.x(0) == 0 && aside.x(2) == 0));

  const Order chain = families::chain(3);
  given.pins[2] = Pin{0, 1.25};
  const Drawing<2> rows = redraw(chain, {.heights = Heights::rank, .constraints = given});
  CHECK(rows.y(2) - rows.y(1) == rows.y(1) - rows.y(0));
  given.heights = {5.0, std::nullopt, std::nullopt};
  const Drawing<2> raised = redraw(chain, {.constraints = given});
  CHECK((raised.y(0) == 5 && lines_rise(chain, raised)));
}
