// Boxes, given heights and pins.

#include "hasse/layout/best.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

Order some_order(std::uint64_t seed) {
  return seed % 2 == 0 ? families::random_order(4 + seed, 0.2, seed)
                       : families::random_lattice(6, 5, 0.5, seed);
}

std::vector<Constraints::Box> random_boxes(const Order& order, detail::Random& random) {
  std::vector<Constraints::Box> boxes(order.size());
  for (auto& box : boxes) box = {random.uniform(0, 2), random.uniform(0, 0.7)};
  return boxes;
}

std::size_t overlapping_boxes(const Drawing<2>& drawing,
                              const std::vector<Constraints::Box>& boxes) {
  std::size_t count = 0;
  for (std::size_t a = 0; a < boxes.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      count += 2 * std::abs(drawing.x(a) - drawing.x(b)) < boxes[a].width + boxes[b].width &&
                       2 * std::abs(drawing.y(a) - drawing.y(b)) < boxes[a].height + boxes[b].height
                   ? 1U
                   : 0U;
    }
  }
  return count;
}

/// By points along each line.
std::size_t lines_through_boxes(const Order& order, const Drawing<2>& drawing,
                                const std::vector<Constraints::Box>& boxes) {
  std::size_t count = 0;
  for (const auto [a, b] : order.covers()) {
    for (int step = 0; step < 50; ++step) {
      const double x = std::lerp(drawing.x(a), drawing.x(b), step / 50.0);
      const double y = std::lerp(drawing.y(a), drawing.y(b), step / 50.0);
      for (std::size_t v = 0; v < boxes.size(); ++v) {
        count += v != a && v != b && 2 * std::abs(x - drawing.x(v)) < boxes[v].width &&
                         2 * std::abs(y - drawing.y(v)) < boxes[v].height
                     ? 1U
                     : 0U;
      }
    }
  }
  return count;
}

}  // namespace

TEST_CASE("boxes never overlap, and no foreign line passes through one") {
  const std::uint64_t seed = GENERATE(range(0U, 16U));
  const Order order = some_order(seed);
  detail::Random random(seed);
  const Options options{
      .seed = seed, .effort = Effort::fast, .constraints = {random_boxes(order, random)}};
  for (const Drawing<2>& drawing :
       {redraw<5>(order, options), layered(order, options), freese(order, options),
        dimdraw(order, options), refine(order, dimdraw(order), options)}) {
    CHECK(is_valid(order, drawing));
    CHECK(overlapping_boxes(drawing, options.constraints.boxes) == 0);
    CHECK(lines_through_boxes(order, drawing, options.constraints.boxes) == 0);
  }
}

TEST_CASE("heights and pins are kept exactly, with or without boxes") {
  const std::uint64_t seed = GENERATE(range(0U, 30U));
  INFO("seed " << seed);
  const Order order = some_order(seed);
  detail::Random random(seed);
  Constraints given{random_boxes(order, random)};
  const Drawing<2> before = redraw<5>(order, {.effort = Effort::fast, .constraints = given});
  if (seed % 3 != 0) given.boxes.clear();
  const double year = seed % 5 == 0 ? 1900.1 : 0.1;
  given.heights.resize(order.size());
  given.pins.resize(order.size());
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (random.chance(0.4)) given.heights[v] = year + before.y(v);
    if (random.chance(0.15 * static_cast<double>(seed % 7))) {
      given.pins[v] = {before.x(v) + 0.1, year + before.y(v)};
    }
  }
  const Options options{.seed = seed, .effort = Effort::fast, .constraints = given};
  for (const Drawing<2>& drawing :
       {redraw<5>(order, options), refine(order, dimdraw(order), options)}) {
    CHECK(is_valid(order, drawing));
    CHECK(overlapping_boxes(drawing, given.boxes) == 0);
    for (std::size_t v = 0; v < order.size(); ++v) {
      CHECK(drawing.y(v) == detail::fixed_height(given, v).value_or(drawing.y(v)));
      CHECK(drawing.x(v) == given.pins[v].value_or(Constraints::Pin{drawing.x(v)}).x);
    }
  }
}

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

TEST_CASE("an algorithm that cannot keep a height refuses it") {
  const Options options{.constraints = {.heights = {0.0, 5.0}}};
  for (const auto draw : {freese, layered, dimdraw}) {
    CHECK_THROWS_WITH(draw(families::chain(2), options), mentions("given heights"));
  }
  CHECK(best(families::chain(2), options).y(1) == 5);
}

TEST_CASE("where symmetry leaves a choice, elements run left to right") {
  const Drawing<2> cube = redraw<5>(families::boolean(3), {.seed = GENERATE(1U, 2U, 3U)});
  CHECK(cube.x(1) < cube.x(2));
  CHECK(cube.x(2) < cube.x(3));
}

TEST_CASE("the search ends when starts agree, whatever the threads") {
  const std::vector<double> costs{5, 3, 3.05, 4, 3, 1, 0};
  const detail::Attempt attempt = [](std::size_t i, const Options&) { return Drawing<2>(i); };
  const detail::Judge judge = [&](const Drawing<2>& drawing) { return costs[drawing.size()]; };
  const auto tried =
      detail::try_all({.threads = GENERATE(1U, 4U)}, costs.size(), attempt, judge, 3);
  CHECK(tried.size() == 5);
  CHECK(tried.front().index == 1);
}
