// Whether a drawing has a shape that a figure should keep.
#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/elementary.hpp"

namespace hasse::detail {

/// Whether an order is a lattice with enough squares that its drawing may have a shape to keep.
inline bool may_be_regular(const Order& order) {
  return order.size() <= readable_size && order.height() > 1 && is_semilattice(order) &&
         4 * squares(order).size() >= order.size();
}

/// Whether three in four of a drawing's squares are parallelograms, to a twentieth of their
/// diagonal.
inline bool is_regular(const Order& order, const Drawing<2>& drawing) {
  const std::vector<Square> all = squares(order);
  const auto exact = std::count_if(all.begin(), all.end(), [&](const Square& square) {
    const auto [a, b, c, d] = square;
    const auto skew = [&, a = a, b = b, c = c, d = d](int axis) {
      return drawing(a, axis) + drawing(d, axis) - drawing(b, axis) - drawing(c, axis);
    };
    return 20 * hypotenuse(skew(0), skew(1)) <
           hypotenuse(drawing.x(d) - drawing.x(a), drawing.y(d) - drawing.y(a));
  });
  return 4 * exact >= 3 * std::ssize(all);
}

}  // namespace hasse::detail
