#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/order/bounds.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/neighbours.hpp"

// The sets that an additive drawing moves as a whole.

namespace hasse::detail {

/// In an additive drawing each generator has a vector, and a position is the sum of these vectors
/// times the element's levels. A generator is the up-set, or down-set, of an irreducible element.
/// It can also be all those of a chain, which then stays straight.
struct Generator {
  Side side = Side::above;
  Indices elements;

  /// Never falls along a line.
  int level(const Order& order, std::size_t v) const {
    int sum = 0;
    for (const std::size_t e : elements) {
      if (e == v || has_bit(beyond(order, e, side), v)) sum += side == Side::above ? 1 : -1;
    }
    return sum;
  }
};

/// Up-sets of the elements that are not the join of their lower covers, or the dual. In any order
/// these tell all elements apart.
inline std::vector<Generator> generators(const Order& order, Side side) {
  std::vector<Generator> found;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (is_irreducible(order, v, side)) found.push_back({side, {v}});
  }
  return found;
}

/// A lattice is distributive if it is graded, with as many irreducibles of each kind as levels.
inline bool is_distributive(const Order& order) {
  std::size_t join_irreducible = 0;
  std::size_t meet_irreducible = 0;
  for (std::size_t v = 0; v < order.size(); ++v) {
    join_irreducible += order.lower_covers(v).size() == 1 ? 1U : 0U;
    meet_irreducible += order.upper_covers(v).size() == 1 ? 1U : 0U;
  }
  const auto is_unit = [&](Edge e) { return order.height(e.upper) == order.height(e.lower) + 1; };
  return join_irreducible == order.height() && meet_irreducible == order.height() &&
         std::all_of(order.covers().begin(), order.covers().end(), is_unit) && is_lattice(order);
}

/// Generators that are whole chains of irreducibles. With one direction for each, a line runs in
/// that direction unless it is `crooked`: it steps along several chains at once.
struct Chains {
  std::vector<Generator> generators;
  std::size_t crooked = 0;
};

/// How many lines pass from one generator's level to another, for each two generators.
inline std::vector<double> shared_lines(const Order& order, const std::vector<Generator>& all,
                                        std::size_t& crooked) {
  std::vector<double> shared(all.size() * all.size());
  Indices cut;
  crooked = 0;
  for (const auto [a, b] : order.covers()) {
    cut.clear();
    for (std::size_t g = 0; g < all.size(); ++g) {
      if (all[g].level(order, a) != all[g].level(order, b)) cut.push_back(g);
    }
    crooked += cut.size() > 1 ? 1U : 0U;
    for (const std::size_t g : cut) {
      for (const std::size_t h : cut) ++shared[g * all.size() + h];
    }
  }
  return shared;
}

/// Joins single generators greedily: first those that share most lines, then the nearest. In a
/// product of chains this finds the factors.
inline Chains join_into_chains(const Order& order, const std::vector<Generator>& singles) {
  Chains chains{singles};
  const std::size_t count = singles.size();
  std::vector<double> reluctance = shared_lines(order, singles, chains.crooked);
  for (std::size_t pair = 0; pair < count * count; ++pair) {
    const double apart = middle_rank(order, singles[pair / count].elements.front()) -
                         middle_rank(order, singles[pair % count].elements.front());
    reluctance[pair] = std::abs(apart) / static_cast<double>(order.size()) - reluctance[pair];
  }
  Indices chain_of = first_indices(count);
  for (const std::size_t pair : sorted_by_key(reluctance)) {
    const std::size_t kept = chain_of[pair / count];
    const std::size_t added = chain_of[pair % count];
    Indices& into = chains.generators[kept].elements;
    Indices& from = chains.generators[added].elements;
    bool is_chain = kept != added;
    for (std::size_t i = 0; is_chain && i < into.size() * from.size(); ++i) {
      is_chain = order.comparable(into[i / from.size()], from[i % from.size()]);
    }
    if (!is_chain) continue;
    into.insert(into.end(), from.begin(), from.end());
    from.clear();
    std::replace(chain_of.begin(), chain_of.end(), added, kept);
  }
  std::erase_if(chains.generators, [](const Generator& chain) { return chain.elements.empty(); });
  shared_lines(order, chains.generators, chains.crooked);
  return chains;
}

}  // namespace hasse::detail
