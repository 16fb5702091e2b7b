#pragma once

#include <limits>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/given.hpp"
#include "hasse/support/random.hpp"

// Makes a drawing whose lines rise valid.

namespace hasse {
namespace detail {

/// The dots to move because of a broken hard constraint, with room to spare for rounding. Throws
/// if all that are involved are pinned.
template <int D>
Indices offending_dots(const Order& order, const Drawing<D>& drawing,
                       const CheckedConstraints& given) {
  const Proximity<D> proximity(drawing);
  const double least_gap = guaranteed_gap * mean_spacing(drawing);
  std::vector<bool> offends(order.size());
  const auto blame = [&](const Indices& involved, double gap, const char* cause) {
    for (const std::size_t v : involved) {
      if (given.is_pinned(v)) continue;
      offends[v] = true;
      return;
    }
    if (gap < least_gap) throw ConstraintError(cause, involved);
  };
  proximity.near_dots(1.5 * least_gap, [&](std::size_t u, std::size_t v, double gap) {
    blame({v, u}, gap, "# and # are pinned to one place");
  });
  proximity.near_lines(order, 1.5 * least_gap, [&](std::size_t v, Edge line, double gap) {
    blame({v, line.lower, line.upper}, gap, "# is pinned on the line between the pinned # and #");
  });
  Indices dots;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (offends[v]) dots.push_back(v);
  }
  return dots;
}

/// Raises elements until each line rises by a billionth of a mean spacing. Rounding can level a
/// line that rises less, as soon as the drawing is scaled.
template <int D>
void steepen(const Order& order, Drawing<D>& drawing) {
  const double least_rise = 1e-9 * mean_spacing(drawing);
  for (const std::size_t v : order.linear_extension()) {
    for (const std::size_t lower : order.lower_covers(v)) {
      const double floor = drawing.y(lower);
      drawing.y(v) = (std::max)({drawing.y(v), floor + least_rise,
                                 std::nextafter(floor, (std::numeric_limits<double>::max)())});
    }
  }
}

/// The first move of a repair, in mean spacings.
inline constexpr double usual_nudge = 0.01;

/// Calls `nudge(offenders, amplitude, random)`, ever harder, until none is left.
template <int D, std::invocable<const Indices&, double, Random&> Nudge>
void nudge_until_valid(const Order& order, Drawing<D>& drawing, const CheckedConstraints& given,
                       double amplitude, Nudge nudge) {
  require_rising(order, drawing);
  Random random(order.size());
  constexpr int most_rounds = 400;
  for (int round = 1;; ++round) {
    const Indices offenders = offending_dots(order, drawing, given);
    if (offenders.empty()) return;
    if (round > most_rounds) {
      throw ConstraintError("there is no room to keep # off the lines and dots round it",
                            {offenders.front()});
    }
    nudge(offenders, amplitude * mean_spacing(drawing), random);
    amplitude = (std::min)(1.5 * amplitude, 0.5);
    // No sideways move takes a dot off a line that is all but level.
    if (round % 12 == 0 && !given.is_anchored()) {
      const double rise = mean_spacing(drawing) / static_cast<double>(order.height() + 1);
      for (std::size_t v = 0; v < order.size(); ++v) {
        drawing.y(v) += rise * static_cast<double>(order.height(v));
      }
    }
  }
}

template <int D>
void repair_around(const Order& order, Drawing<D>& drawing, const CheckedConstraints& given,
                   double first_nudge = usual_nudge) {
  nudge_until_valid(order, drawing, given, first_nudge,
                    [&](const Indices& dots, double amplitude, Random& random) {
                      for (const std::size_t v : dots) {
                        drawing.x(v) += random.uniform(-amplitude, amplitude);
                      }
                    });
}

}  // namespace detail

/// Moves offending dots sideways until is_valid() holds. Lines must rise already. A drawing whose
/// gaps are 1.5 times the guaranteed ones stays as it is.
template <int D>
void repair(const Order& order, Drawing<D>& drawing) {
  detail::repair_around(order, drawing, {});
}

}  // namespace hasse
