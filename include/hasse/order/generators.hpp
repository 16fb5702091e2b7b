#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/order/lattice.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// In an additive drawing each generator has a vector, and a position is the sum of these vectors
/// times the element's levels. A generator is the up-set, or down-set, of an irreducible element.
/// In a product of chains it is all those of one factor, so that the factor stays straight.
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
    join_irreducible += order.lower_covers(v).size() == 1 ? 1 : 0;
    meet_irreducible += order.upper_covers(v).size() == 1 ? 1 : 0;
  }
  const auto is_unit = [&](Edge e) { return order.height(e.upper) == order.height(e.lower) + 1; };
  return join_irreducible == order.height() && meet_irreducible == order.height() &&
         std::all_of(order.covers().begin(), order.covers().end(), is_unit) && is_lattice(order);
}

/// One generator for each factor, if a distributive lattice is a product of chains.
inline std::optional<std::vector<Generator>> chain_factors(const Order& distributive) {
  std::vector<Generator> factors;
  for (const std::size_t atom :
       distributive.upper_covers(distributive.linear_extension().front())) {
    factors.push_back({Side::above, {}});
    for (std::size_t v = 0; v < distributive.size(); ++v) {
      if (distributive.lower_covers(v).size() == 1 && distributive.less_equal(atom, v)) {
        factors.back().elements.push_back(v);
      }
    }
  }
  std::size_t product = 1;
  for (const Generator& factor : factors) {
    product *= factor.elements.size() + 1;
    if (product > distributive.size()) return std::nullopt;
    for (const std::size_t a : factor.elements) {
      for (const std::size_t b : factor.elements) {
        if (!distributive.comparable(a, b)) return std::nullopt;
      }
    }
  }
  if (product != distributive.size()) return std::nullopt;
  return factors;
}

}  // namespace hasse::detail
