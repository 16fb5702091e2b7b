#include <set>

#include "hasse/draw.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

/// A cube on the even indices, and another on the odd ones.
Order interleaved_components() {
  return {16, [](std::size_t a, std::size_t b) { return a % 2 == b % 2 && (a & b) == a; }};
}

/// Whether each line of the caller's order rises, where both its ends are shown.
bool shows_rising_lines(const Order& order, const Progress& now) {
  for (Eigen::Index a = 0; a < now.positions.rows(); ++a) {
    for (Eigen::Index b = 0; b < now.positions.rows(); ++b) {
      if (order.less(now.elements[static_cast<std::size_t>(a)],
                     now.elements[static_cast<std::size_t>(b)]) &&
          now.positions(a, now.dimension - 1) >= now.positions(b, now.dimension - 1)) {
        return false;
      }
    }
  }
  return true;
}

/// Notes the elements that it is told of, and checks that they are ordered as the caller's are.
struct ElementNoter {
  const Order* whole;
  std::set<std::vector<std::size_t>>* seen;

  template <int D>
  StepResult operator()(const Order& part, Drawing<D>&, const Options& options) const {
    REQUIRE(options.elements.size() == part.size());
    for (const auto [lower, upper] : part.covers()) {
      CHECK(whole->less(options.elements[lower], options.elements[upper]));
    }
    seen->insert(options.elements);
    return {};
  }
};

}  // namespace

TEST_CASE("an observer sees the positions in each dimension, and does not change them") {
  const Order order = interleaved_components();
  const Options plain = GENERATE(Options::paper(), Options{.starts = 1});
  Options watched = plain;
  std::set<int> dimensions;
  std::set<std::size_t> elements;
  std::set<std::string_view> steps;
  bool is_sound = true;
  Progress last;
  watched.observer = [&](const Progress& now) {
    last = now;
    if (now.step == "start") return true;
    is_sound = is_sound && now.positions.cols() == now.dimension &&
               now.positions.rows() == std::ssize(now.elements) && shows_rising_lines(order, last);
    dimensions.insert(now.dimension);
    steps.insert(now.step);
    elements.insert(now.elements.begin(), now.elements.end());
    return true;
  };
  CHECK(redraw<5>(order, watched) == redraw<5>(order, plain));
  CHECK(is_sound);
  CHECK(dimensions == std::set{2, 3, 4, 5});
  CHECK(steps.contains("finish") == plain.finish);
  CHECK(elements.size() == order.size());
}

TEST_CASE("draw() shows an observer the caller's indices, though it numbers by name") {
  const Poset<int> poset({16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1},
                         interleaved_components());
  std::size_t sound = 0, all = 0;
  draw(poset, {.layout = {.observer = [&](const Progress& now) {
                 all += now.elements.size();
                 sound += shows_rising_lines(poset, now) ? now.elements.size() : 0;
                 return true;
               }}});
  CHECK(all > 0);
  CHECK(sound == all);
}

TEST_CASE("a caller's step is told which elements it has") {
  const Order order = interleaved_components();
  std::set<std::vector<std::size_t>> seen;
  const auto stages = Stages{}.with_line_step(ElementNoter{&order, &seen});
  redraw<2>(order, {.starts = 1}, stages);
  CHECK(seen == std::set<std::vector<std::size_t>>{{0, 2, 4, 6, 8, 10, 12, 14},
                                                   {1, 3, 5, 7, 9, 11, 13, 15}});
  seen.clear();
  redraw<3, 3>(order, {}, stages);
  CHECK(seen == std::set{detail::first_indices(order.size())});
}
