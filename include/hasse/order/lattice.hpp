#pragma once

#include <optional>
#include <stdexcept>
#include <vector>

#include "hasse/order/neighbours.hpp"

// Meets, joins, and how nearly distributive a lattice is.

namespace hasse {
namespace detail {

enum class Side { below, above };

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

}  // namespace detail

/// The least upper bound, if there is one.
inline std::optional<std::size_t> join(const Order& order, std::size_t a, std::size_t b) {
  return detail::nearest_bound(order, a, b, detail::Side::above);
}

/// The greatest lower bound, if there is one.
inline std::optional<std::size_t> meet(const Order& order, std::size_t a, std::size_t b) {
  return detail::nearest_bound(order, a, b, detail::Side::below);
}

/// The empty order is no lattice.
inline bool is_lattice(const Order& order) {
  return detail::has_bottom(order) && detail::has_joins(order);
}

/// Up to this size rtd() counts every triple. Beyond, it takes a fixed sample of 200,000.
inline constexpr std::size_t rtd_exact_size = 600;

namespace detail {

/// The tally behind rtd().
struct DistributiveShare {
  std::size_t bottom = 0;
  std::size_t counted = 0;
  std::size_t distributive = 0;

  template <std::invocable<std::size_t, std::size_t> Meet,
            std::invocable<std::size_t, std::size_t> Join>
  void add(std::size_t x, std::size_t y, std::size_t z, Meet meet_of, Join join_of) {
    const std::size_t result = meet_of(x, join_of(y, z));
    if (result == bottom) return;
    ++counted;
    if (result == join_of(meet_of(x, y), meet_of(x, z))) ++distributive;
  }
};

}  // namespace detail

/// Relative truncated distributivity: among the ordered triples with x ∧ (y ∨ z) above the
/// bottom, the share in which it equals (x ∧ y) ∨ (x ∧ z). Throws unless given a lattice.
inline double rtd(const Order& lattice) {
  if (!is_lattice(lattice)) throw std::invalid_argument("RTD is defined for lattices only");
  const std::size_t n = lattice.size();
  const auto meet_of = [&](std::size_t a, std::size_t b) { return meet(lattice, a, b).value(); };
  const auto join_of = [&](std::size_t a, std::size_t b) { return join(lattice, a, b).value(); };
  detail::DistributiveShare share{.bottom = lattice.linear_extension().front()};
  if (n > rtd_exact_size) {
    detail::Random random(n);
    for (int sample = 0; sample < 200'000; ++sample) {
      const std::size_t x = random.below(n);
      const std::size_t y = random.below(n);
      share.add(x, y, random.below(n), meet_of, join_of);
    }
  } else {
    std::vector<std::uint16_t> meets(n * n);
    std::vector<std::uint16_t> joins(n * n);
    for (std::size_t i = 0; i < n * n; ++i) {
      meets[i] = static_cast<std::uint16_t>(meet_of(i / n, i % n));
      joins[i] = static_cast<std::uint16_t>(join_of(i / n, i % n));
    }
    const auto known_meet = [&](std::size_t a, std::size_t b) { return meets[a * n + b]; };
    const auto known_join = [&](std::size_t a, std::size_t b) { return joins[a * n + b]; };
    for (std::size_t i = 0; i < n * n; ++i) {
      for (std::size_t z = 0; z < n; ++z) share.add(i / n, i % n, z, known_meet, known_join);
    }
  }
  if (share.counted == 0) return 1;
  return static_cast<double>(share.distributive) / static_cast<double>(share.counted);
}

}  // namespace hasse
