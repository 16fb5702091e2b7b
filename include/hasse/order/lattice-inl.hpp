#pragma once

#include <stdexcept>
#include <vector>

#include "hasse/order/bounds.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/neighbours.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/random.hpp"

// The definitions of lattice.hpp.

namespace hasse {

HASSE_DEFINITION std::optional<std::size_t> join(const Order& order, std::size_t a, std::size_t b) {
  return detail::nearest_bound(order, a, b, detail::Side::above);
}

HASSE_DEFINITION std::optional<std::size_t> meet(const Order& order, std::size_t a, std::size_t b) {
  return detail::nearest_bound(order, a, b, detail::Side::below);
}

HASSE_DEFINITION bool is_lattice(const Order& order) {
  return detail::has_bottom(order) && detail::has_joins(order);
}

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

HASSE_DEFINITION double rtd(const Order& lattice) {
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
