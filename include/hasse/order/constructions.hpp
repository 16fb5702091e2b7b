// Orders made from orders. A bare Order counts as the poset of its own indices.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "hasse/order/concept_lattice.hpp"

namespace hasse {
namespace detail {

/// Element i * b.size() + j is the pair of i and j.
Order product_order(const Order& a, const Order& b, std::size_t max_elements);
Order induced_order(const Order& order, const Indices& indices);
Poset<Indices> down_sets_of(const Order& order, const LatticeOptions& options);
Poset<Indices> cuts_of(const Order& order, const LatticeOptions& options);

template <std::copyable T>
const std::vector<T>& elements_of(const Poset<T>& poset) {
  return poset.elements();
}
inline Indices elements_of(const Order& order) { return first_indices(order.size()); }

template <std::derived_from<Order> P>
using ElementOf = std::ranges::range_value_t<decltype(elements_of(std::declval<const P&>()))>;

/// Puts the elements in the place of their indices.
template <std::copyable T>
Poset<std::vector<T>> with_members(const Poset<Indices>& sets, const std::vector<T>& elements) {
  std::vector<std::vector<T>> members;
  for (const Indices& set : sets) members.push_back(items_at(elements, set));
  return {std::move(members), sets};
}

}  // namespace detail

/// All pairs, compared in both places at once. The pair of a[i] and b[j] has the index
/// i * b.size() + j. More than `max_elements` pairs throw std::length_error.
template <std::derived_from<Order> A, std::derived_from<Order> B>
Poset<std::pair<detail::ElementOf<A>, detail::ElementOf<B>>> product(
    const A& a, const B& b, std::size_t max_elements = LatticeOptions().max_elements) {
  Order order = detail::product_order(a, b, max_elements);
  std::vector<std::pair<detail::ElementOf<A>, detail::ElementOf<B>>> pairs;
  const auto& seconds = detail::elements_of(b);
  for (const auto& first : detail::elements_of(a)) {
    for (const auto& second : seconds) pairs.emplace_back(first, second);
  }
  return {std::move(pairs), std::move(order)};
}

/// Some elements, compared as before. Element i of the result is `order[indices[i]]`. An index that
/// is out of range or given twice throws.
template <std::derived_from<Order> P>
Poset<detail::ElementOf<P>> suborder(const P& order, const std::vector<std::size_t>& indices) {
  Order induced = detail::induced_order(order, indices);
  return {detail::items_at(detail::elements_of(order), indices), std::move(induced)};
}

/// The distributive lattice of all sets that hold everything below their members, by inclusion.
/// More than LatticeOptions::max_elements throw TooManyConcepts.
template <std::derived_from<Order> P>
Poset<std::vector<detail::ElementOf<P>>> down_sets(const P& order,
                                                   const LatticeOptions& options = {}) {
  return detail::with_members(detail::down_sets_of(order, options), detail::elements_of(order));
}

/// The Dedekind-MacNeille completion, which is the least lattice that holds the order. Each of its
/// elements is the set of the order's elements at or below it. It has the same limit.
template <std::derived_from<Order> P>
Poset<std::vector<detail::ElementOf<P>>> completion(const P& order,
                                                    const LatticeOptions& options = {}) {
  return detail::with_members(detail::cuts_of(order, options), detail::elements_of(order));
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/constructions-inl.hpp"
#endif
