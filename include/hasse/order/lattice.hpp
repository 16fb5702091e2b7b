#pragma once

#include <optional>

#include "hasse/order/order.hpp"

// Meets, joins, and how nearly distributive a lattice is.

namespace hasse {

/// The least upper bound, if there is one.
std::optional<std::size_t> join(const Order& order, std::size_t a, std::size_t b);

/// The greatest lower bound, if there is one.
std::optional<std::size_t> meet(const Order& order, std::size_t a, std::size_t b);

/// The empty order is no lattice.
bool is_lattice(const Order& order);

/// Up to this size rtd() counts every triple. Beyond, it takes a fixed sample of 200,000.
inline constexpr std::size_t rtd_exact_size = 600;

/// Relative truncated distributivity: among the ordered triples with x ∧ (y ∨ z) above the
/// bottom, the share in which it equals (x ∧ y) ∨ (x ∧ z). Throws unless given a lattice.
double rtd(const Order& lattice);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/lattice-inl.hpp"
#endif
