#pragma once

#include <algorithm>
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

/// Calls `leave(v)` for each element not yet seen that `first` leads to, deepest first.
template <std::invocable<std::size_t> Leave>
void walk_depth_first(const std::vector<Indices>& next, std::size_t first, std::vector<bool>& seen,
                      Leave leave) {
  if (seen[first]) return;
  seen[first] = true;
  for (std::vector<std::pair<std::size_t, std::size_t>> path{{first, 0}}; !path.empty();) {
    auto& [v, done] = path.back();
    if (done == next[v].size()) {
      leave(v);
      path.pop_back();
    } else if (const std::size_t u = next[v][done++]; !seen[u]) {
      seen[u] = true;
      path.emplace_back(u, 0);
    }
  }
}

/// For each element, one that stands for all on a cycle with it. By Kosaraju's two walks.
inline Indices cycle_classes(std::size_t size, const std::vector<Edge>& pairs) {
  std::vector<Indices> up(size);
  std::vector<Indices> down(size);
  for (const auto [lower, upper] : pairs) {
    up[lower].push_back(upper);
    down[upper].push_back(lower);
  }
  Indices finished;
  std::vector<bool> seen(size);
  for (std::size_t v = 0; v < size; ++v) {
    walk_depth_first(up, v, seen, [&](std::size_t u) { finished.push_back(u); });
  }
  seen.assign(size, false);
  Indices root(size);
  for (auto v = finished.rbegin(); v != finished.rend(); ++v) {
    walk_depth_first(down, *v, seen, [&](std::size_t u) { root[u] = *v; });
  }
  return root;
}

inline Condensation condense(std::size_t size, std::vector<Edge> pairs) {
  const Indices root = cycle_classes(size, pairs);
  std::vector<Indices> members;
  Indices class_of_root(size, no_index);
  for (std::size_t v = 0; v < size; ++v) {
    if (class_of_root[root[v]] == no_index) {
      class_of_root[root[v]] = members.size();
      members.emplace_back();
    }
    members[class_of_root[root[v]]].push_back(v);
  }
  for (Edge& pair : pairs) {
    pair = {class_of_root[root[pair.lower]], class_of_root[root[pair.upper]]};
  }
  Order order(members.size(), pairs);
  return {std::move(members), std::move(order)};
}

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
