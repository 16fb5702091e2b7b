#pragma once

#include <cmath>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/neighbours.hpp"
#include "hasse/steps/options.hpp"
#include "hasse/support/random.hpp"

// The drawing that the forces begin from.

namespace hasse {
namespace detail {

/// About the length of a line once the forces have settled.
inline double start_spread(const Order& order) {
  return std::sqrt(static_cast<double>(order.size())) / 2;
}

}  // namespace detail

/// Scatters the elements horizontally, at the heights that Options::start_heights names.
struct RandomStart {
  template <int D>
  void operator()(const Order& order, Drawing<D>& drawing, const Options& options = {}) const {
    drawing = Drawing<D>(order.size());
    detail::Random random(options.seed);
    double spread = 1;
    if (options.start_heights == StartHeights::linear_extension) {
      double height = 0;
      for (const std::size_t v : order.random_linear_extension(random.next())) {
        drawing.y(v) = height++;
      }
    } else {
      spread = detail::start_spread(order);
      for (std::size_t v = 0; v < order.size(); ++v) {
        drawing.y(v) = spread * detail::middle_rank(order, v);
      }
    }
    for (std::size_t v = 0; v < order.size(); ++v) {
      for (int k = 0; k < D - 1; ++k) drawing(v, k) = random.uniform(-spread, spread);
    }
  }
};

}  // namespace hasse
