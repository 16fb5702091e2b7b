// Regular orders get a symmetric picture in few directions, on every seed.

#include "hasse/geometry/score/exact_symmetry.hpp"
#include "hasse/hasse.hpp"
#include "hasse/layout/regular/regular_search.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace regular {

/// The permutations, each below those that one swap with a single further inversion makes of it.
Order bruhat(std::size_t items) {
  std::vector<detail::Indices> all;
  detail::Indices now = detail::first_indices(items);
  do {
    all.push_back(now);
  } while (std::next_permutation(now.begin(), now.end()));
  std::vector<Edge> pairs;
  for (std::size_t v = 0; v < all.size(); ++v) {
    for (std::size_t i = 0; i < items; ++i) {
      for (std::size_t k = i + 1; k < items; ++k) {
        if (all[v][i] > all[v][k]) continue;
        detail::Indices swapped = all[v];
        std::swap(swapped[i], swapped[k]);
        pairs.push_back({v, static_cast<std::size_t>(std::find(all.begin(), all.end(), swapped) -
                                                     all.begin())});
      }
    }
  }
  return {all.size(), pairs};
}

bool is_symmetric(const Order& order, const Drawing<2>& drawing) {
  return detail::is_mirrored(order, drawing) || detail::has_half_turn(order, drawing);
}

bool is_upright(const Order& order, const Drawing<2>& drawing) {
  return std::abs(drawing.x(order.linear_extension().front()) -
                  drawing.x(order.linear_extension().back())) < 1e-6;
}

TEST_CASE("a Boolean lattice stands upright, in rows, with one direction for each atom") {
  const std::size_t atoms = GENERATE(3U, 4U, 5U, 6U);
  const Order order = families::boolean(atoms);
  const Drawing<2> drawing = redraw(order, {.seed = GENERATE(1U, 2U)});
  const Readability figures = measure(order, drawing);
  CAPTURE(atoms);
  CHECK((is_upright(order, drawing) && is_symmetric(order, drawing)));
  CHECK((figures.directions == atoms && figures.layers == atoms + 1 &&
         figures.parallelograms == figures.squares));
}

TEST_CASE("a weak order has one direction for each generator, and a half-turn") {
  const std::size_t items = GENERATE(4U, 5U);
  const Order order = families::weak_order(items);
  const Drawing<2> drawing = redraw(order, {.seed = GENERATE(1U, 2U)});
  CHECK(measure(order, drawing).directions == items - 1);
  CHECK(detail::has_half_turn(order, drawing));
}

TEST_CASE("a Bruhat order has even, centred rows and a symmetry") {
  const Order order = bruhat(GENERATE(3U, 4U));
  const Drawing<2> drawing = redraw(order, {.seed = GENERATE(1U, 2U, 3U)});
  CHECK((is_symmetric(order, drawing) && is_upright(order, drawing)));
  CHECK(measure(order, drawing).layers == order.height() + 1);
}

TEST_CASE("a mirror's surplus fixed element moves aside, unless the drawing must be additive") {
  const Order order = families::free_distributive(3);
  const Drawing<2> drawing = redraw(order, {.seed = GENERATE(1U, 2U)});
  CHECK((is_upright(order, drawing) && measure(order, drawing).directions == 3));
  CHECK(detail::is_additive(order, redraw(order, {.additive = true})));
}

TEST_CASE("a lattice that is not graded lies along as many axes as an element has covers") {
  const Order order = families::tamari(4);
  const detail::Problem problem(order, {}, {});
  const Readability figures = measure(order, detail::RegularSearch(problem).by_vectors());
  CHECK((figures.directions == 3 && figures.touches == 0 &&
         figures.parallelograms == figures.squares));
}

TEST_CASE("every involution is its own inverse, and keeps or reverses the order") {
  using Kind = detail::Involution::Kind;
  const Order order =
      GENERATE(families::boolean(4), bruhat(4), families::weak_order(4), families::crown(5));
  for (const Kind kind : {Kind::mirror, Kind::half_turn}) {
    const auto found = detail::find_involutions(order, detail::colours_of(order), kind);
    REQUIRE_FALSE(found.empty());
    const detail::Indices& image = found.front().image;
    std::size_t faults = 0;
    for (std::size_t a = 0; a < order.size(); ++a) {
      for (std::size_t b = 0; b < order.size(); ++b) {
        const bool is_kept =
            kind == Kind::mirror ? order.less(image[a], image[b]) : order.less(image[b], image[a]);
        faults += image[image[a]] != a || order.less(a, b) != is_kept ? 1U : 0U;
      }
    }
    CHECK(faults == 0);
  }
}

TEST_CASE("whatever an exact search gives is valid, and keeps ranks in rows") {
  const std::uint64_t seed = GENERATE(range(0U, 40U));
  const Order order = seed % 2 == 0 ? families::random_lattice(6, 5, 0.5, seed)
                                    : families::ideals(families::random_order(5, 0.3, seed));
  const detail::Problem problem(order, {}, {});
  const detail::RegularSearch search(problem);
  for (const Drawing<2>& drawing : {search.by_vectors(), search.in_even_rows()}) {
    CHECK((drawing.size() == 0 || is_valid(order, drawing)));
    CHECK((drawing.size() == 0 || !detail::grading(order) ||
           measure(order, drawing).layers == order.height() + 1));
  }
}

TEST_CASE("a refinement keeps an exact symmetry") {
  const Order order = GENERATE(families::boolean(4), bruhat(4), families::weak_order(4),
                               families::young(6), families::crown(5));
  const Drawing<2> drawing = redraw(order);
  REQUIRE(is_symmetric(order, drawing));
  CHECK(
      detail::keeps_symmetries(order, drawing, refine(order, drawing, {.seed = GENERATE(1U, 2U)})));
}

TEST_CASE("names do not cost a regular order its directions") {
  const Order order =
      GENERATE(families::boolean(5), families::weak_order(4), families::free_distributive(3));
  Diagram diagram = make_diagram(order, {});
  const std::string prefix = GENERATE("e", "x or y ");
  for (std::string& name : diagram.names) name.insert(0, prefix);
  const Scene scene = draw(diagram);
  CAPTURE(order.size(), prefix);
  CHECK(measure(order, scene.diagram.drawing).directions <=
        measure(order, redraw(order)).directions);
}

}  // namespace regular
