#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/proximity.hpp"

// The three hard constraints of a diagram, as checks.

namespace hasse {

/// The gap that default drawings guarantee, in mean spacings: the longest side over √size.
inline constexpr double guaranteed_gap = 1e-6;

/// The vertical invariant: all coordinates are finite, and each line rises strictly.
template <int D>
bool lines_rise(const Order& order, const Drawing<D>& drawing) {
  detail::require_same_size(order, drawing);
  if (!detail::is_finite(drawing)) return false;
  return std::all_of(order.covers().begin(), order.covers().end(),
                     [&](Edge line) { return drawing.y(line.lower) < drawing.y(line.upper); });
}

/// No two dots are nearer than `gap` mean spacings.
template <int D>
bool dots_are_apart(const Drawing<D>& drawing, double gap = guaranteed_gap) {
  return detail::count_near_dots(drawing, gap) == 0;
}

/// No dot is nearer than `gap` mean spacings to a line that is not its own.
template <int D>
bool dots_are_off_lines(const Order& order, const Drawing<D>& drawing,
                        double gap = guaranteed_gap) {
  detail::require_same_size(order, drawing);
  return detail::count_near_lines(order, drawing, gap) == 0;
}

/// All three hard constraints.
template <int D>
bool is_valid(const Order& order, const Drawing<D>& drawing, double gap = guaranteed_gap) {
  return lines_rise(order, drawing) && dots_are_apart(drawing, gap) &&
         dots_are_off_lines(order, drawing, gap);
}

namespace detail {

template <int D>
void require_rising(const Order& order, const Drawing<D>& drawing) {
  if (!lines_rise(order, drawing)) {
    throw std::invalid_argument(
        "the drawing must be finite, with each element strictly higher than those below it");
  }
}

}  // namespace detail
}  // namespace hasse
