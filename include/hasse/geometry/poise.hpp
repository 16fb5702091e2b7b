#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/levels.hpp"

// The figures for the shape of a whole drawing. `page` is in page units, and centred.

namespace hasse::detail {

/// Weights w for which Σ w·x is the mean x of the elements that have no cover on one side.
inline std::vector<double> end_weights(const Order& order, bool top) {
  std::vector<double> weights(order.size());
  double count = 0;
  for (std::size_t v = 0; v < order.size(); ++v) {
    weights[v] = (top ? order.depth(v) : order.height(v)) == 0 ? 1 : 0;
    count += weights[v];
  }
  rescale(weights, 0, 1 / count);
  return weights;
}

inline double imbalance(const Order& order, const Drawing<2>& page) {
  const auto mean = [&](const std::vector<double>& weights) {
    return std::inner_product(weights.begin(), weights.end(), page.axis(0).begin(), 0.0);
  };
  const double top = mean(end_weights(order, true));
  const double bottom = mean(end_weights(order, false));
  const double centroid =
      mean(std::vector<double>(page.size(), 1 / static_cast<double>(page.size())));
  double lean = std::abs(top - bottom);
  for (const Edge line : order.covers()) {
    if (is_stem(order, line)) lean += 2 * std::abs(page.x(line.upper) - page.x(line.lower));
  }
  return lean + std::abs(centroid - (top + bottom) / 2);
}

inline double bends(const Order& order, const Drawing<2>& page) {
  const auto angle = [&](std::size_t from, std::size_t to) {
    return std::atan2(page.x(to) - page.x(from), page.y(to) - page.y(from));
  };
  double sum = 0;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (is_chain_link(order, v)) {
      sum += 1 - std::cos(angle(order.lower_covers(v).front(), v) -
                          angle(v, order.upper_covers(v).front()));
    }
  }
  return sum;
}

/// The mean squared error of the lines' heights, in ranks.
inline double unevenness(const Order& order, const Ranks& ranks, const Drawing<2>& page) {
  double height = 0;
  double spans = 0;
  for (const Edge line : order.covers()) {
    height += std::abs(page.y(line.upper) - page.y(line.lower));
    spans += ranks.span(line);
  }
  if (height == 0) return 0;
  double sum = 0;
  for (const Edge line : order.covers()) {
    sum += squared((page.y(line.upper) - page.y(line.lower)) * spans / height - ranks.span(line));
  }
  return sum / static_cast<double>(order.covers().size());
}

inline double symmetry(const Order& order, const Drawing<2>& page) {
  constexpr double tolerance = 0.01;
  const Indices by_height = sorted_by_key(page.axis(1));
  Indices image(page.size(), no_index);
  for (std::size_t i = 0; i < page.size(); ++i) {
    const std::size_t a = by_height[i];
    for (std::size_t j = i; j < page.size() && page.y(by_height[j]) - page.y(a) < tolerance; ++j) {
      if (std::abs(page.x(a) + page.x(by_height[j])) >= tolerance) continue;
      image[a] = by_height[j];
      image[by_height[j]] = a;
    }
  }
  double slanted = 0;
  double mirrored = 0;
  for (const auto [a, b] : order.covers()) {
    if (image[a] == a && image[b] == b) continue;
    ++slanted;
    if (image[a] == no_index) continue;
    const Indices& above = order.upper_covers(image[a]);
    mirrored += std::binary_search(above.begin(), above.end(), image[b]) ? 1 : 0;
  }
  return slanted > 0 ? mirrored / slanted : 1;
}

}  // namespace hasse::detail
