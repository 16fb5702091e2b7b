#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "hasse/order/neighbours.hpp"

// Whole-numbered levels on which lines are short.

namespace hasse::detail {

using Levels = std::vector<std::ptrdiff_t>;

/// Levels on which every line spans exactly one, if there are such.
inline std::optional<Levels> grading(const Order& order) {
  Levels level(order.size());
  std::vector<bool> seen(order.size());
  Indices stack;
  bool is_graded = true;
  for (std::size_t root = 0; root < order.size(); ++root) {
    if (!seen[root]) stack.push_back(root);
    seen[root] = true;
    while (!stack.empty()) {
      const std::size_t v = stack.back();
      stack.pop_back();
      for_each_neighbour(order, v, [&](std::size_t next) {
        const std::ptrdiff_t wanted = level[v] + (order.less(v, next) ? 1 : -1);
        if (!seen[next]) {
          seen[next] = true;
          level[next] = wanted;
          stack.push_back(next);
        }
        is_graded = is_graded && level[next] == wanted;
      });
    }
  }
  return is_graded ? std::optional(level) : std::nullopt;
}

/// Moves an element by one level, with all that it pushes along, if that shortens the lines.
inline bool push_if_shorter(const Order& order, Levels& level, std::size_t first,
                            std::ptrdiff_t by) {
  constexpr std::size_t max_pushed = 200;
  Indices pushed{first};
  level[first] += by;
  std::ptrdiff_t change = 0;
  for (std::size_t i = 0; i < pushed.size() && pushed.size() <= max_pushed; ++i) {
    const std::size_t v = pushed[i];
    change += by * (std::ssize(order.lower_covers(v)) - std::ssize(order.upper_covers(v)));
    for (const std::size_t next : by > 0 ? order.upper_covers(v) : order.lower_covers(v)) {
      if (level[next] != level[v]) continue;
      level[next] += by;
      pushed.push_back(next);
    }
  }
  if (change < 0 && pushed.size() <= max_pushed) return true;
  for (const std::size_t v : pushed) level[v] -= by;
  return false;
}

/// Levels from 0 up with short lines: the ranks of a graded order, and else a local optimum.
/// The members of each class, which the order cannot tell apart, share a level.
inline Levels short_line_levels(const Order& order, const std::vector<Indices>& classes = {}) {
  const std::optional<Levels> graded = grading(order);
  Levels level = graded.value_or(Levels());
  if (!graded) {
    for (std::size_t v = 0; v < order.size(); ++v) {
      level.push_back(static_cast<std::ptrdiff_t>(middle_rank(order, v)));
    }
    for (bool changed = true; std::exchange(changed, false);) {
      for (std::size_t v = 0; v < order.size(); ++v) {
        while (push_if_shorter(order, level, v, 1) || push_if_shorter(order, level, v, -1)) {
          changed = true;
        }
      }
    }
  }
  // Alike elements have alike covers, so lines still rise if each class goes to its lowest level.
  for (const Indices& members : classes) {
    std::ptrdiff_t lowest = level[members.front()];
    for (const std::size_t v : members) lowest = (std::min)(lowest, level[v]);
    for (const std::size_t v : members) level[v] = lowest;
  }
  for (const Indices& part : components(order)) {
    std::ptrdiff_t lowest = level[part.front()];
    for (const std::size_t v : part) lowest = (std::min)(lowest, level[v]);
    for (const std::size_t v : part) level[v] -= lowest;
  }
  return level;
}

}  // namespace hasse::detail
