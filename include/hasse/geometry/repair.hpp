#pragma once

#include <vector>

#include "hasse/geometry/constraints.hpp"

namespace hasse {
namespace detail {

/// The dots that break a hard constraint, with room to spare for rounding.
template <int D>
Indices offending_dots(const Order& order, const Drawing<D>& drawing) {
  const Proximity<D> proximity(drawing);
  const double reach = 1.5 * guaranteed_gap * page_unit(drawing);
  std::vector<bool> offends(order.size());
  proximity.near_dots(reach, [&](std::size_t, std::size_t v, double) { offends[v] = true; });
  for (const Edge line : order.covers()) {
    proximity.near_line(line, reach, [&](std::size_t v, double) { offends[v] = true; });
  }
  Indices dots;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (offends[v]) dots.push_back(v);
  }
  return dots;
}

/// Raises elements until each line rises by a billionth of a page unit. Rounding can level a line
/// that rises less, as soon as the drawing is scaled.
template <int D>
void steepen(const Order& order, Drawing<D>& drawing) {
  const double least_rise = 1e-9 * page_unit(drawing);
  for (const std::size_t v : order.linear_extension()) {
    for (const std::size_t lower : order.lower_covers(v)) {
      const double floor = drawing.y(lower);
      drawing.y(v) =
          (std::max)({drawing.y(v), floor + least_rise, std::nextafter(floor, HUGE_VAL)});
    }
  }
}

/// Calls `nudge(offenders, amplitude, random)`, ever harder, until none is left.
template <int D, std::invocable<const Indices&, double, Random&> Nudge>
void nudge_until_valid(const Order& order, Drawing<D>& drawing, Nudge nudge) {
  require_rising(order, drawing);
  Random random(order.size());
  double amplitude = 0.01;
  for (int round = 1; round <= 400; ++round) {
    const Indices offenders = offending_dots(order, drawing);
    if (offenders.empty()) return;
    nudge(offenders, amplitude * page_unit(drawing), random);
    amplitude = (std::min)(1.5 * amplitude, 0.5);
    // No sideways move takes a dot off a line that is all but level.
    if (round % 12 == 0) {
      const double rise = page_unit(drawing) / static_cast<double>(order.height() + 1);
      for (std::size_t v = 0; v < order.size(); ++v) {
        drawing.y(v) += rise * static_cast<double>(order.height(v));
      }
    }
  }
  throw std::runtime_error("the drawing is too dense to keep its dots off its lines");
}

}  // namespace detail

/// Moves offending dots sideways until is_valid() holds. Lines must rise already. A drawing whose
/// gaps are 1.5 times the guaranteed ones stays as it is.
template <int D>
void repair(const Order& order, Drawing<D>& drawing) {
  detail::nudge_until_valid(
      order, drawing, [&](const detail::Indices& dots, double amplitude, detail::Random& random) {
        for (const std::size_t v : dots) drawing.x(v) += random.uniform(-amplitude, amplitude);
      });
}

}  // namespace hasse
