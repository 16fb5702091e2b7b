#include "hasse/order/lattice.hpp"

#include "hasse/order/generators.hpp"
#include "hasse/order/realizer.hpp"
#include "hasse/support/random.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("meet and join in a divisor lattice are gcd and lcm") {
  const auto poset = Poset<int>::from_predicate({60, 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30},
                                                [](int a, int b) { return b % a == 0; });
  for (std::size_t a = 0; a < poset.size(); ++a) {
    for (std::size_t b = 0; b < poset.size(); ++b) {
      CHECK(poset[meet(poset, a, b).value()] == std::gcd(poset[a], poset[b]));
      CHECK(poset[join(poset, a, b).value()] == std::lcm(poset[a], poset[b]));
    }
  }
}

TEST_CASE("the lattice test agrees with trying all pairs") {
  std::size_t lattices = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Order inner = families::random_order(9, 0.35, seed);
    const Order order(9, [&](std::size_t a, std::size_t b) {
      return a == 0 || (b == 8 && seed % 4 > 0) || inner.less(a, b);
    });
    bool expected = true;
    for (std::size_t pair = 0; pair < 81; ++pair) {
      expected = expected && join(order, pair / 9, pair % 9) && meet(order, pair / 9, pair % 9);
    }
    REQUIRE(is_lattice(order) == expected);
    lattices += expected ? 1 : 0;
  }
  CHECK(lattices > 20);
  CHECK(lattices < 180);
  CHECK_FALSE(is_lattice(Order()));
  CHECK_FALSE(is_lattice(families::antichain(2)));
}

TEST_CASE("RTD is 1 on distributive lattices, and as worked by hand on the two that are not") {
  for (const Order& order : {families::chain(1), families::chain(5), families::boolean(4),
                             families::free_distributive(3), families::chain_product({9, 9, 9})}) {
    CHECK(rtd(order) == 1);
    CHECK(detail::is_distributive(order));
  }
  // Diamond. Of the 25 pairs (y, z), 24 have a join above the bottom, which counts for x = top.
  // For each atom x, 18 have a join above x, and the 2 made of the other atoms fail.
  CHECK(rtd(families::diamond(3)) == Approx(72.0 / 78));
  // Pentagon, 0 < a < b < 1 and 0 < c < 1. x = 1 counts 24 pairs, x = a and x = b 21 each (all but
  // those within {0, c}), and x = c 16 (all but those within {0, a, b}). Only b with {a, c} fails.
  CHECK(rtd(families::pentagon()) == Approx(80.0 / 82));
  CHECK_FALSE(detail::is_distributive(families::pentagon()));
  CHECK_THROWS_WITH(rtd(families::fence(4)), mentions("lattices only"));
}

TEST_CASE("a realizer is found exactly for the orders of dimension 2") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    // Few reversals leave many modules, and many leave none.
    detail::Indices rank = detail::first_indices(70);
    detail::Indices label = rank;
    detail::Random random(seed);
    random.shuffle(label);
    for (std::uint64_t turn = 0; turn < seed; ++turn) {
      const std::size_t at = random.below(70);
      std::reverse(&rank[at], rank.data() + at + random.below(71 - at));
    }
    const Order order(70, [&](std::size_t a, std::size_t b) {
      return label[a] < label[b] && rank[label[a]] < rank[label[b]];
    });
    const auto pair = detail::find_realizer(order);
    REQUIRE(pair);
    const auto first = detail::positions_in(pair->first);
    const auto second = detail::positions_in(pair->second);
    CHECK(Order(70, [&](std::size_t a, std::size_t b) {
            return first[a] < first[b] && second[a] < second[b];
          }).covers() == order.covers());
  }
  CHECK_FALSE(detail::find_realizer(families::boolean(3)));
  CHECK_FALSE(detail::find_realizer(families::crown(5)));
}
