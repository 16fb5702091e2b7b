#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/neighbours.hpp"

// The figures for the shape of a whole drawing. `page` is in mean spacings, and centred.

namespace hasse::detail {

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
