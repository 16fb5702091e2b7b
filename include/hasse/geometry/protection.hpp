#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/drawing.hpp"

namespace hasse {

/// Overshooting protection. Adds `moves` (one row an element) to the drawing, but stops each
/// element `margin` short of its covers' heights. One that is nearer already comes no nearer.
/// Elements move one after the other, so two that approach each other cannot cross.
template <int D>
void move_protected(const Order& order, Drawing<D>& drawing, const Drawing<D>& moves,
                    double margin) {
  detail::require_same_size(order, drawing);
  detail::require_same_size(order, moves);
  if (!(margin >= 0)) throw std::invalid_argument("the margin must not be negative");
  // Bounded moves keep coordinates finite, and the margin above their rounding error.
  const auto bounded = [](double move) {
    return std::isnan(move) ? 0 : std::clamp(move, -1e9, 1e9);
  };
  for (std::size_t v = 0; v < order.size(); ++v) {
    for (int axis = 0; axis < D - 1; ++axis) drawing(v, axis) += bounded(moves(v, axis));
    const double now = drawing.y(v);
    const double wanted = now + bounded(moves.y(v));
    const bool rises = wanted > now;
    double nearest = rises ? HUGE_VAL : -HUGE_VAL;
    for (const std::size_t other : rises ? order.upper_covers(v) : order.lower_covers(v)) {
      nearest =
          rises ? (std::min)(nearest, drawing.y(other)) : (std::max)(nearest, drawing.y(other));
    }
    const double reached = rises ? (std::max)(now, (std::min)(wanted, nearest - margin))
                                 : (std::min)(now, (std::max)(wanted, nearest + margin));
    if (reached != nearest) drawing.y(v) = reached;
  }
}

}  // namespace hasse
