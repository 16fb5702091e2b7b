#pragma once

#include <algorithm>

#include "hasse/order/cycles.hpp"
#include "hasse/order/depth_first.hpp"
#include "hasse/support/definition.hpp"

// The definitions of cycles.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Indices cycle_classes(std::size_t size, const std::vector<Edge>& pairs) {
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

HASSE_DEFINITION Condensation condense(std::size_t size, std::vector<Edge> pairs) {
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

}  // namespace hasse
