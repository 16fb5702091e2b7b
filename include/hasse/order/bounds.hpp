#pragma once

#include <optional>
#include <stdexcept>
#include <vector>

#include "hasse/order/neighbours.hpp"

// Common bounds and irreducible elements.

namespace hasse::detail {

inline BitRow beyond(const Order& order, std::size_t element, Side side) {
  return side == Side::above ? order.above(element) : order.below(element);
}

/// The common bound of a and b, on one side, that is nearer than all others.
inline std::optional<std::size_t> nearest_bound(const Order& order, std::size_t a, std::size_t b,
                                                Side side) {
  if (order.comparable(a, b)) return order.less(a, b) == (side == Side::above) ? b : a;
  const BitRow of_a = beyond(order, a, side);
  const BitRow of_b = beyond(order, b, side);
  const auto distance = [&](std::size_t v) {
    return side == Side::above ? order.height(v) : order.depth(v);
  };
  std::size_t bounds = 0;
  std::size_t nearest = 0;
  for (std::size_t w = 0; w < of_a.size(); ++w) {
    for_each_bit(of_a[w] & of_b[w], w * word_bits, [&](std::size_t bound) {
      if (bounds++ == 0 || distance(bound) < distance(nearest)) nearest = bound;
    });
  }
  if (bounds != count_bits(beyond(order, nearest, side)) + 1) return std::nullopt;
  return nearest;
}

/// With Side::above, whether an element is not the join of its lower covers. Otherwise the dual.
inline bool is_irreducible(const Order& order, std::size_t element, Side side) {
  const Indices& covers =
      side == Side::above ? order.lower_covers(element) : order.upper_covers(element);
  if (covers.size() == 1) return true;
  std::vector<Word> bounds(words_for(order.size()), ~Word{0});
  for (const std::size_t cover : covers) intersect(bounds, beyond(order, cover, side));
  return (covers.empty() ? order.size() : count_bits(bounds)) !=
         count_bits(beyond(order, element, side)) + 1;
}

/// Works down from the top: a ∨ b is the least of the joins of a with the upper covers of b.
inline bool joins_with_all(const Order& order, std::size_t a) {
  Indices joins(order.size());
  for (auto b = order.linear_extension().rbegin(); b != order.linear_extension().rend(); ++b) {
    const Indices& covers = order.upper_covers(*b);
    const bool is_above = order.less_equal(a, *b);
    joins[*b] = is_above ? *b : a;
    if (is_above || has_bit(order.below(a), *b)) continue;
    if (covers.empty()) return false;
    std::size_t least = joins[covers.front()];
    for (const std::size_t cover : covers) {
      if (order.height(joins[cover]) < order.height(least)) least = joins[cover];
    }
    for (const std::size_t cover : covers) {
      if (!order.less_equal(least, joins[cover])) return false;
    }
    joins[*b] = least;
  }
  return true;
}

/// Whether any two elements have a join. Every element is a join of irreducible ones, so it is
/// enough that these join with all.
inline bool has_joins(const Order& order) {
  if (!has_top(order)) return false;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (is_irreducible(order, v, Side::above) && !joins_with_all(order, v)) return false;
  }
  return true;
}

}  // namespace hasse::detail
