// Moves nodes that already have places apart, as little as possible. Sizes and gaps are in a
// scene's units, and upright.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/geometry/separation.hpp"

namespace hasse::detail {

/// Returns the drawing with one axis changed so that the gaps hold at this scale. An element that
/// need not move keeps its coordinate exactly.
inline Drawing<2> with_gaps(Drawing<2> drawing, int axis, double scale,
                            std::vector<Separation::Gap> gaps, const std::vector<double>& weights) {
  constexpr double unmoved = 1e-4;
  std::vector<double> places;
  for (const double place : drawing.axis(axis)) places.push_back(scale * place);
  Separation(places.size(), std::move(gaps)).part(places, weights);
  for (std::size_t v = 0; v < places.size(); ++v) {
    if (std::abs(places[v] - scale * drawing(v, axis)) > unmoved) {
      drawing(v, axis) = places[v] / scale;
    }
  }
  return drawing;
}

/// Nodes that stand beside each other keep their sequence, and move apart sideways.
inline Drawing<2> parted_across(const Drawing<2>& drawing, double scale, const Boxes& sizes,
                                const std::vector<double>& weights, Size gap) {
  const Indices upwards = sorted_by_key(drawing.axis(1)),
                place = positions_in(sorted_by_key(drawing.axis(0)));
  const double reach = longest_diagonal(sizes) + gap.height;
  std::vector<Separation::Gap> gaps;
  for (std::size_t i = 0; i < upwards.size(); ++i) {
    for (std::size_t j = i + 1; j < upwards.size(); ++j) {
      const std::size_t a = upwards[i], b = upwards[j];
      const double rise = scale * drawing.y(b) - scale * drawing.y(a);
      if (rise >= reach) break;
      if (rise >= (sizes[a].height + sizes[b].height) / 2 + gap.height) continue;
      gaps.push_back({place[a] < place[b] ? a : b, place[a] < place[b] ? b : a,
                      (sizes[a].width + sizes[b].width) / 2 + gap.width});
    }
  }
  return with_gaps(drawing, 0, scale, std::move(gaps), weights);
}

/// Each line gets room to rise between its boxes, unless both of its ends are to stay.
inline Drawing<2> parted_upwards(const Order& order, const Drawing<2>& drawing, double scale,
                                 const Boxes& sizes, const std::vector<double>& weights) {
  constexpr double gap = 18;
  std::vector<Separation::Gap> gaps;
  for (const auto [lower, upper] : order.covers()) {
    const double wanted = (sizes[lower].height + sizes[upper].height) / 2 + gap;
    const bool stays = (std::min)(weights[lower], weights[upper]) == immovable;
    gaps.push_back(
        {lower, upper,
         stays ? (std::min)(wanted, scale * drawing.y(upper) - scale * drawing.y(lower)) : wanted});
  }
  return with_gaps(drawing, 1, scale, std::move(gaps), weights);
}

}  // namespace hasse::detail
