#pragma once

#include <optional>

#include "hasse/geometry/crossings.hpp"
#include "hasse/layout/trees.hpp"
#include "hasse/order/realizer.hpp"

// Drawings from two linear extensions, which have no crossing in a planar lattice.

namespace hasse::detail {

/// Two linear extensions as axes, turned by 45 degrees. An axis advances only where it must in
/// order to keep incomparable elements apart, which turns a product of two chains into a grid.
inline Drawing<2> dominance_drawing(const Order& order, const ExtensionPair& pair) {
  Drawing<2> drawing(order.size());
  const auto lay_axis = [&](const Indices& axis, const Indices& other, double sign) {
    const Indices position = positions_in(other);
    double along = 0;
    for (std::size_t i = 1; i < axis.size(); ++i) {
      if (!order.less(axis[i - 1], axis[i]) || position[axis[i]] == position[axis[i - 1]] + 1) {
        ++along;
      }
      drawing.x(axis[i]) += sign * along;
      drawing.y(axis[i]) += along;
    }
  };
  lay_axis(pair.first, pair.second, 1);
  lay_axis(pair.second, pair.first, -1);
  return drawing;
}

/// A drawing without a crossing. It finds one for every tree and every planar lattice.
inline std::optional<Drawing<2>> find_planar_drawing(const Order& connected) {
  if (is_tree(connected)) return draw_any_tree(connected);
  // Euler's bound for a graph without triangles.
  if (connected.covers().size() + 4 > 2 * connected.size()) return std::nullopt;
  const auto realizer = find_realizer(connected);
  if (!realizer) return std::nullopt;
  Drawing<2> drawing = dominance_drawing(connected, *realizer);
  if (count_crossings(connected, drawing) > 0) return std::nullopt;
  return drawing;
}

}  // namespace hasse::detail
