#pragma once

#include <vector>

#include "hasse/order/order.hpp"

// An element's place among its covers, and an order's components and ends.

namespace hasse::detail {

enum class Side { below, above };

template <std::invocable<std::size_t> Visit>
void for_each_neighbour(const Order& order, std::size_t element, Visit visit) {
  for (const std::size_t lower : order.lower_covers(element)) visit(lower);
  for (const std::size_t upper : order.upper_covers(element)) visit(upper);
}

/// The connected parts, each sorted.
inline std::vector<Indices> components(const Order& order) {
  std::vector<Indices> parts;
  std::vector<bool> seen(order.size());
  for (std::size_t first = 0; first < order.size(); ++first) {
    if (seen[first]) continue;
    seen[first] = true;
    Indices& part = parts.emplace_back(1, first);
    for (std::size_t i = 0; i < part.size(); ++i) {
      for_each_neighbour(order, part[i], [&](std::size_t next) {
        if (!seen[next]) part.push_back(next);
        seen[next] = true;
      });
    }
    std::sort(part.begin(), part.end());
  }
  return parts;
}

/// One of components() as an order: its element i is `part[i]`.
inline Order component_order(const Order& order, const Indices& part) {
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < part.size(); ++i) {
    for (const std::size_t upper : order.upper_covers(part[i])) {
      const auto found = std::lower_bound(part.begin(), part.end(), upper);
      edges.push_back({i, static_cast<std::size_t>(found - part.begin())});
    }
  }
  return {part.size(), edges};
}

/// Halfway between the lowest and the highest level that an element could take.
inline double middle_rank(const Order& order, std::size_t element) {
  return static_cast<double>(order.height() + order.height(element) - order.depth(element)) / 2;
}

/// An element with one line in and one line out.
inline bool is_chain_link(const Order& order, std::size_t element) {
  return order.lower_covers(element).size() == 1 && order.upper_covers(element).size() == 1;
}

/// A line that has every other element above or below it.
inline bool is_stem(const Order& order, Edge line) {
  return order.upper_covers(line.lower).size() == 1 && order.lower_covers(line.upper).size() == 1 &&
         count_bits(order.above(line.lower)) + count_bits(order.below(line.upper)) == order.size();
}

/// Whether one element is below all others, and whether one is above them.
inline bool has_bottom(const Order& order) {
  return !order.empty() &&
         count_bits(order.above(order.linear_extension().front())) + 1 == order.size();
}
inline bool has_top(const Order& order) {
  return !order.empty() &&
         count_bits(order.below(order.linear_extension().back())) + 1 == order.size();
}
inline bool is_bounded(const Order& order) { return has_bottom(order) && has_top(order); }

}  // namespace hasse::detail
