// The levels that compact rows start from.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/rows/row_wishes.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// Gives the wishes their levels: those of Heights::rank, but with each set of peers on one level.
/// A set that cannot stand level is dropped. So is a wish for the top or the bottom by a node that
/// has others beyond it.
inline RowWishes with_levels(const Order& order, RowWishes wishes) {
  const Ranks ranks = demanded_rows(order);
  wishes.levels.assign(ranks.of.begin(), ranks.of.end());
  Indices leader = first_indices(order.size());
  std::vector<Indices> possible;
  for (const Indices& peers : wishes.peers) {
    Indices joined = leader;
    for (std::size_t& own : joined) {
      if (std::any_of(peers.begin(), peers.end(),
                      [&](std::size_t v) { return leader[v] == own; })) {
        own = leader[peers.front()];
      }
    }
    std::vector<Edge> lines;
    for (const auto [lower, upper] : order.covers()) {
      lines.push_back({joined[lower], joined[upper]});
    }
    const Indices cycle_of = cycle_classes(order.size(), lines);
    if (std::any_of(lines.begin(), lines.end(),
                    [&](Edge line) { return cycle_of[line.lower] == cycle_of[line.upper]; })) {
      continue;
    }
    leader = joined;
    possible.push_back(peers);
    const auto is_astray = [&](std::size_t v) {
      return wishes.levels[v] != wishes.levels[peers.front()];
    };
    if (std::any_of(peers.begin(), peers.end(), is_astray)) {
      wishes.levels = items_at(short_line_levels(Order(order.size(), lines)), leader);
    }
  }
  wishes.peers = possible;
  const std::ptrdiff_t top = *std::max_element(wishes.levels.begin(), wishes.levels.end());
  std::erase_if(wishes.highest, [&](std::size_t v) { return !order.upper_covers(v).empty(); });
  std::erase_if(wishes.lowest, [&](std::size_t v) { return !order.lower_covers(v).empty(); });
  for (const std::size_t v : wishes.highest) wishes.levels[v] = top;
  for (const std::size_t v : wishes.lowest) wishes.levels[v] = 0;
  return wishes;
}

/// Whether an order is bounded and graded. Its drawing then shows a structure, and its elements
/// keep their ranks.
inline bool is_ranked(const Order& order) {
  return is_bounded(order) && grading(order).has_value();
}

}  // namespace hasse::detail
