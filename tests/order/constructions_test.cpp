#include "hasse/order/constructions.hpp"

#include <set>

#include "hasse/draw.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

using Members = std::vector<std::size_t>;

/// All subsets of an order for which `is_wanted` holds.
template <std::predicate<const Members&> IsWanted>
std::set<Members> subsets_where(const Order& order, IsWanted is_wanted) {
  std::set<Members> found;
  for (std::size_t bits = 0; bits < std::size_t{1} << order.size(); ++bits) {
    Members set;
    for (std::size_t v = 0; v < order.size(); ++v) {
      if ((bits >> v & 1U) != 0) set.push_back(v);
    }
    if (is_wanted(set)) found.insert(set);
  }
  return found;
}

Members upper_bounds(const Order& order, const Members& set) {
  Members bounds = detail::first_indices(order.size());
  std::erase_if(bounds, [&](std::size_t u) {
    return std::any_of(set.begin(), set.end(),
                       [&](std::size_t v) { return !order.less_equal(v, u); });
  });
  return bounds;
}

void check_sets(const Poset<Members>& sets, const std::set<Members>& expected) {
  CHECK(sets.size() == expected.size());
  CHECK(std::set(sets.begin(), sets.end()) == expected);
  const Order by_inclusion(sets.size(), [&](std::size_t a, std::size_t b) {
    return std::includes(sets[b].begin(), sets[b].end(), sets[a].begin(), sets[a].end());
  });
  CHECK(sets.covers() == by_inclusion.covers());
}

}  // namespace

TEST_CASE("down-sets and completions are those that a search of all subsets finds") {
  const std::size_t size = GENERATE(0U, 1U, 5U, 8U, 9U);
  const Order order = families::random_order(size, GENERATE(0.0, 0.2, 0.5), size);
  check_sets(down_sets(order), subsets_where(order, [&](const Members& set) {
               return std::all_of(order.covers().begin(), order.covers().end(), [&](Edge line) {
                 return std::count(set.begin(), set.end(), line.lower) >=
                        std::count(set.begin(), set.end(), line.upper);
               });
             }));
  const Order dual = order.dual();
  check_sets(completion(order), subsets_where(order, [&](const Members& set) {
               return upper_bounds(dual, upper_bounds(order, set)) == set;
             }));
}

TEST_CASE("products and suborders compare as their definitions say") {
  const std::uint64_t seed = GENERATE(1U, 2U, 3U);
  const Order a = families::random_order(6, 0.3, seed),
              b = families::random_order(seed + 2, 0.4, 7);
  const auto pairs = product(a, b);
  REQUIRE(pairs.size() == a.size() * b.size());
  const Order by_definition(pairs.size(), [&](std::size_t u, std::size_t v) {
    return a.less_equal(pairs[u].first, pairs[v].first) &&
           b.less_equal(pairs[u].second, pairs[v].second);
  });
  CHECK(pairs.covers() == by_definition.covers());

  const Members chosen{17, 3, 0, 9, 12};
  const auto part = suborder(pairs, chosen);
  for (std::size_t u = 0; u < chosen.size(); ++u) {
    CHECK(part[u] == pairs[chosen[u]]);
    for (std::size_t v = 0; v < chosen.size(); ++v) {
      CHECK(part.less(u, v) == pairs.less(chosen[u], chosen[v]));
    }
  }
}

TEST_CASE("made orders print by their members, and a bare order by its indices") {
  using Texts = std::vector<std::string>;
  const auto words = Poset<std::string>::from_pairs({{"lo", "hi"}});
  CHECK(make_diagram(product(words, families::chain(2)), {}).names ==
        Texts{"(lo, 0)", "(lo, 1)", "(hi, 0)", "(hi, 1)"});
  CHECK_THAT(draw(down_sets(words)).diagram.names,
             Catch::Matchers::UnorderedEquals(Texts{"{}", "{lo}", "{lo, hi}"}));
  CHECK(draw(families::chain(3)).diagram.names == Texts{"0", "1", "2"});
}

TEST_CASE("the constructions name what is wrong with their arguments") {
  const Order three = families::antichain(3);
  CHECK_THROWS_WITH(suborder(three, {1, 1}), mentions("1 is given twice"));
  CHECK_THROWS_AS(suborder(three, {3}), std::out_of_range);
  CHECK_THROWS_WITH(product(three, three, 8), mentions("more than 8 elements"));
  CHECK(down_sets(three, {.max_elements = 8}).size() == 8);
  CHECK_THROWS_AS(down_sets(three, {.max_elements = 7}), TooManyConcepts);
  CHECK_THROWS_AS(completion(three, {.max_elements = 4}), TooManyConcepts);
  CHECK_THROWS_WITH(completion(three, {.min_support = 0.5}), mentions("min_support must be 0"));
}
