#pragma once

// Ways to spoil a drawing a little.

#include <array>

#include "hasse/geometry/score/faults.hpp"
#include "hasse/support/random.hpp"

using Disturbance = void (*)(const hasse::Order&, hasse::Drawing<2>&, hasse::detail::Random&);

/// In mean spacings, with the coordinates made equal that a figure's rounding has parted.
inline hasse::Drawing<2> without_noise(const hasse::Drawing<2>& drawing) {
  constexpr double noise = 0.02;
  hasse::Drawing<2> page = hasse::detail::on_page(drawing);
  for (const int axis : {0, 1}) {
    std::vector<double> sizes;
    for (const double value : page.axis(axis)) sizes.push_back(std::abs(value));
    double kept = 0;
    for (const std::size_t v : hasse::detail::sorted_by_key(sizes)) {
      if (sizes[v] - kept > noise) kept = sizes[v];
      page(v, axis) = std::copysign(kept, page(v, axis));
    }
  }
  return page;
}

namespace disturb {

using hasse::Drawing;
using hasse::Order;
using hasse::detail::Random;

inline double either_way(Random& random, double least, double most) {
  return (random.chance(0.5) ? 1 : -1) * random.uniform(least, most);
}

inline void move_dot(const Order& order, Drawing<2>& drawing, Random& random) {
  drawing(random.below(order.size()), random.chance(0.5) ? 0 : 1) += either_way(random, 0.2, 0.8);
}

inline void move_up_set(const Order& order, Drawing<2>& drawing, Random& random) {
  const std::size_t least = random.below(order.size());
  const double by = either_way(random, 0.3, 1);
  for (std::size_t v = 0; v < order.size(); ++v) {
    drawing.x(v) += order.less_equal(least, v) ? by : 0;
  }
}

/// Two incomparable elements.
inline void swap_dots(const Order& order, Drawing<2>& drawing, Random& random) {
  const std::size_t a = random.below(order.size());
  for (std::size_t tries = 0; tries < order.size(); ++tries) {
    const std::size_t b = random.below(order.size());
    if (!order.comparable(a, b)) return std::swap(drawing.x(a), drawing.x(b));
  }
}

inline void shear(const Order& order, Drawing<2>& drawing, Random& random) {
  const int axis = random.chance(0.5) ? 0 : 1;
  const double by = either_way(random, 0.1, 0.4);
  for (std::size_t v = 0; v < order.size(); ++v) drawing(v, axis) += by * drawing(v, 1 - axis);
}

inline void stretch(const Order&, Drawing<2>& drawing, Random& random) {
  hasse::detail::rescale(drawing.axis(0), 0, std::exp2(either_way(random, 0.7, 1.3)));
}

inline void shake(const Order& order, Drawing<2>& drawing, Random& random) {
  for (std::size_t v = 0; v < order.size(); ++v) drawing.x(v) += random.uniform(-0.15, 0.15);
}

}  // namespace disturb

inline constexpr std::array<Disturbance, 6> disturbances{disturb::move_dot,  disturb::move_up_set,
                                                         disturb::swap_dots, disturb::shear,
                                                         disturb::stretch,   disturb::shake};
