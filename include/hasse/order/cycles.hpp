#pragma once

#include <utility>
#include <vector>

#include "hasse/order/poset.hpp"

// From any relation to an order, by merging its cycles.

namespace hasse {
namespace detail {

/// The classes of a preorder, numbered by their first members, and the order on them.
struct Condensation {
  std::vector<Indices> members;
  Order order;
};

/// For each element, one that stands for all on a cycle with it. By Kosaraju's two walks.
Indices cycle_classes(std::size_t size, const std::vector<Edge>& pairs);

Condensation condense(std::size_t size, std::vector<Edge> pairs);

}  // namespace detail

/// Like Poset<T>::from_pairs(), but the elements of a cycle become one, which lists them all.
template <std::copyable T>
requires std::equality_comparable<T> Poset<std::vector<T>> merge_cycles(
    const std::vector<std::pair<T, T>>& pairs, const std::vector<T>& elements = {}) {
  detail::Numbering<T> numbering;
  const std::vector<Edge> edges = numbering.add_all(elements, pairs);
  detail::Condensation merged = detail::condense(numbering.values.size(), edges);
  std::vector<std::vector<T>> classes(merged.members.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (const std::size_t v : merged.members[c]) classes[c].push_back(numbering.values[v]);
  }
  return {std::move(classes), std::move(merged.order)};
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/cycles-inl.hpp"
#endif
