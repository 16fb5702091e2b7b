#include "hasse/order/poset.hpp"

#include <list>
#include <map>
#include <set>

#include "hasse/model/diagram.hpp"
#include "hasse/order/levels.hpp"
#include "hasse/support/random.hpp"
#include "hasse/text/strings.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("pairs are closed and reduced, and self-pairs ignored") {
  const auto poset = Poset<char>::from_pairs(
      {'z'}, {{'a', 'b'}, {'b', 'c'}, {'a', 'c'}, {'c', 'c'}, {'a', 'b'}, {'c', 'd'}});
  CHECK(poset.elements() == std::vector{'z', 'a', 'b', 'c', 'd'});
  CHECK(poset.covers() == std::vector<Edge>{{1, 2}, {2, 3}, {3, 4}});
  CHECK(poset.less(1, 4));
  CHECK_FALSE(poset.less(3, 3));
  CHECK(poset.less_equal(3, 3));
  CHECK_FALSE(poset.comparable(0, 1));
  CHECK(poset.height() == 3);
  CHECK(poset.height(3) == 2);
  CHECK(poset.depth(3) == 1);
  CHECK(poset.index_of('c') == 3U);
  CHECK_FALSE(poset.index_of('q'));
  CHECK(poset.dual().upper_covers(3) == poset.lower_covers(3));
  CHECK(poset.dual()[4] == 'd');
}

TEST_CASE("elements need neither an ordering nor a way to print") {
  struct Token {
    int value;
    bool operator==(const Token&) const = default;
  };
  CHECK(Poset<Token>::from_pairs({{{1}, {2}}, {{2}, {3}}}).less(0, 2));
  CHECK_THROWS_WITH(Poset<Token>::from_pairs({{{7}, {8}}, {{8}, {7}}}), mentions("0 < 1 < 0"));
}

namespace {

/// Ordered by inclusion.
struct Bits {
  unsigned value;
  bool operator==(const Bits&) const = default;
  std::partial_ordering operator<=>(const Bits& other) const {
    const unsigned common = value & other.value;
    return common == value || common == other.value ? value <=> other.value
                                                    : std::partial_ordering::unordered;
  }
};

}  // namespace

TEST_CASE("elements that are only partially ordered stay apart") {
  const Poset<Bits>::Pairs square{{{0}, {1}}, {{0}, {2}}, {{1}, {3}}, {{2}, {3}}};
  CHECK(Poset<Bits>::from_pairs(square).size() == 4);
  CHECK(Poset<Bits>::from_pairs(square, [](Bits bits) { return std::size_t{bits.value}; }).size() ==
        4);
  CHECK(Poset<Bits>::from_pairs({{7}}, square, [](Bits a, Bits b) {
          return a.value < b.value;
        }).size() == 5);
  CHECK(Poset<std::vector<Bits>>::from_pairs({{{{1}}, {{2}}}}).size() == 2);
}

TEST_CASE("pairs come from any range, and a poset is one") {
  const auto from_map =
      Poset<std::string>::from_pairs(std::map<std::string, const char*>{{"a", "b"}, {"b", "c"}});
  CHECK(from_map.less(0, 2));
  CHECK(std::vector(from_map.begin(), from_map.end()) == from_map.elements());
  CHECK(Poset<int>::from_pairs({9}, std::list<std::tuple<int, int>>{{1, 2}}).elements() ==
        std::vector{9, 1, 2});
}

TEST_CASE("an index that names no element throws") {
  const auto poset = Poset<int>::from_pairs({{1, 2}});
  const std::vector<std::function<void()>> misuses{[&] { poset.less(99, 0); },
                                                   [&] { poset.less_equal(2, 2); },
                                                   [&] { poset.comparable(0, 2); },
                                                   [&] { poset[2]; },
                                                   [&] { poset.upper_covers(2); },
                                                   [&] { poset.lower_covers(2); },
                                                   [&] { poset.above(2); },
                                                   [&] { poset.below(2); },
                                                   [&] { poset.height(2); },
                                                   [&] { poset.depth(2); },
                                                   [&] { join(poset, 0, 2); },
                                                   [&] { meet(poset, 2, 2); },
                                                   [] { Drawing<2>(2).x(2); },
                                                   [] { Drawing<2>(2).axis(2); },
                                                   [] { ConceptLattice(Context()).extent(1); }};
  for (const auto& misuse : misuses) CHECK_THROWS_AS(misuse(), std::out_of_range);
}

TEST_CASE("diagrams name bare orders, ranges, and the concepts of a dual lattice") {
  CHECK(make_diagram(families::chain(2), Drawing<2>(2)).names == detail::Names{"0", "1"});
  const auto sets = Poset<std::set<int>>::from_pairs({{std::set<int>{}, std::set<int>{2, 1}}});
  CHECK(make_diagram(sets, Drawing<2>(2)).names == detail::Names{"{}", "{1, 2}"});
  const ConceptLattice dual = ConceptLattice(Context({"g", "h"}, {"m"}, {{0}, {}})).dual();
  const Diagram diagram = make_diagram(dual, Drawing<2>(2));
  CHECK(dual.less(0, 1));
  CHECK(diagram.objects == detail::Names{"g", "h"});
  CHECK((diagram.extent(0) == detail::Indices{0, 1} && dual.extent(0) == diagram.extent(0)));
}

TEST_CASE("a cycle names its elements, and only those") {
  CHECK_THROWS_WITH(
      Poset<std::string>::from_pairs({{"x", "y"}, {"c", "x"}, {"a", "b"}, {"b", "c"}, {"c", "a"}}),
      "not an order, because of the cycle c < a < b < c");
  CHECK_THROWS_AS(Poset<int>::from_predicate({2, -2}, [](int a, int b) { return b % a == 0; }),
                  CycleError);
  CHECK_THROWS_AS(Order(2, {{0, 2}}), std::out_of_range);
}

TEST_CASE("closure and covers agree with their definitions") {
  const std::size_t size = 70;
  detail::Random random(GENERATE(1U, 2U, 3U));
  detail::Indices label = detail::first_indices(size);
  random.shuffle(label);
  std::vector<Edge> pairs;
  std::vector<std::vector<bool>> less(size, std::vector<bool>(size));
  for (std::size_t a = size; a-- > 0;) {
    for (std::size_t b = a + 1; b < size; ++b) {
      if (!random.chance(0.08)) continue;
      pairs.push_back({label[a], label[b]});
      for (std::size_t c = 0; c < size; ++c) less[a][c] = less[a][c] || less[b][c] || c == b;
    }
  }
  const Order order(size, pairs);
  const auto position = detail::positions_in(order.random_linear_extension(5));
  std::size_t wrong = 0;
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = 0; b < size; ++b) {
      bool covers = less[a][b];
      for (std::size_t c = 0; c < size; ++c) covers = covers && !(less[a][c] && less[c][b]);
      wrong += order.less(label[a], label[b]) != less[a][b] ? 1 : 0;
      wrong +=
          std::ranges::count(order.covers(), Edge{label[a], label[b]}) != (covers ? 1 : 0) ? 1 : 0;
      wrong += less[a][b] && position[label[a]] > position[label[b]] ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("the generated families have their known sizes") {
  CHECK(families::partitions(5).size() == 52);
  CHECK(families::tamari(5).size() == 42);
  CHECK(families::tamari(5).covers().size() == 84);
  CHECK(families::weak_order(4).size() == 24);
  CHECK(families::free_distributive(4).size() == 168);
}

TEST_CASE("levels keep lines short") {
  // Element 4 hangs from the top of a chain, and belongs just below it.
  CHECK(detail::short_line_levels(Order(5, {{0, 1}, {1, 2}, {2, 3}, {4, 3}})) ==
        detail::Levels{0, 1, 2, 3, 2});
  CHECK(detail::short_line_levels(Order(6, {{0, 1}, {1, 2}, {2, 3}, {0, 5}, {5, 3}, {4, 3}}))[4] ==
        2);
}
