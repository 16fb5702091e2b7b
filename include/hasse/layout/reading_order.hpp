#pragma once

#include <utility>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/structure.hpp"

// Chooses among drawings that look the same but for their names.

namespace hasse::detail {

/// Of the drawings that differ only by an automorphism or by being turned over, the one in which
/// elements run most nearly left to right by index, which for a file is the order of their names.
/// The lowest ones count first. Without `colours` it can only turn the drawing over.
inline Drawing<2> in_reading_order(const Order& order, const Colours& colours,
                                   const Drawing<2>& drawing) {
  std::vector<double> heights;
  for (std::size_t v = 0; v < order.size(); ++v) {
    heights.push_back(static_cast<double>(order.height(v)));
  }
  const Indices turns = sorted_by_key(heights);

  const auto arranged = [&](double direction) {
    Drawing<2> turned = drawing;
    rescale(turned.axis(0), range_of(drawing.axis(0)).middle(), direction);
    const Indices place = colours.empty()
                              ? Indices()
                              : AutomorphismSearch(order, colours, AutomorphismSearch::Kind::any)
                                    .find(turns, sorted_by_key(turned.axis(0)));
    Drawing<2> result = turned;
    for (std::size_t v = 0; v < place.size(); ++v) {
      for (const int axis : {0, 1}) result(v, axis) = turned(place[v], axis);
    }
    return result;
  };
  const auto descents = [&](const Drawing<2>& arrangement) {
    Indices by_height(order.height() + 1);
    for (std::size_t i = 1; i < turns.size(); ++i) {
      const bool descends = heights[turns[i]] == heights[turns[i - 1]] &&
                            arrangement.x(turns[i]) < arrangement.x(turns[i - 1]);
      by_height[order.height(turns[i])] += descends ? 1U : 0U;
    }
    return by_height;
  };
  const Drawing<2> straight = arranged(1);
  const Drawing<2> turned = arranged(-1);
  return descents(turned) < descents(straight) ? turned : straight;
}

}  // namespace hasse::detail
