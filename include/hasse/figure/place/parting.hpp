// The Place stage for boxes that have places already: they give way as little as they can. Lengths
// are in a scene's units, and upright.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/figure/rows/springs.hpp"

namespace hasse::detail {

/// Boxes that stand beside each other keep their sequence, and part.
inline void part_across(const Boxes& sizes, std::vector<double>& x, const std::vector<double>& y,
                        const std::vector<double>& weights, Size gap) {
  const Indices upwards = sorted_by_key(y), place = positions_in(sorted_by_key(x));
  const double reach = longest_diagonal(sizes) + gap.height;
  std::vector<Separation::Gap> gaps;
  for (std::size_t i = 0; i < upwards.size(); ++i) {
    for (std::size_t j = i + 1; j < upwards.size() && y[upwards[j]] - y[upwards[i]] < reach; ++j) {
      const std::size_t a = upwards[i], b = upwards[j];
      if (y[b] - y[a] >= (sizes[a].height + sizes[b].height) / 2 + gap.height) continue;
      gaps.push_back({place[a] < place[b] ? a : b, place[a] < place[b] ? b : a,
                      (sizes[a].width + sizes[b].width) / 2 + gap.width});
    }
  }
  Separation(x.size(), std::move(gaps)).part(x, weights);
}

/// Each line gets room to rise between its boxes, unless both ends are to stay.
inline void part_upwards(const Order& order, const Boxes& sizes, std::vector<double>& y,
                         const std::vector<double>& weights) {
  constexpr double gap = 18;
  std::vector<Separation::Gap> gaps;
  for (const auto [lower, upper] : order.covers()) {
    const double wanted = (sizes[lower].height + sizes[upper].height) / 2 + gap;
    const bool stays = (std::min)(weights[lower], weights[upper]) == immovable;
    gaps.push_back({lower, upper, stays ? (std::min)(wanted, y[upper] - y[lower]) : wanted});
  }
  Separation(y.size(), std::move(gaps)).part(y, weights);
}

}  // namespace hasse::detail
