#pragma once

#include <array>
#include <vector>

#include "hasse/steps/start.hpp"

template <int D = 2>
hasse::Drawing<D> drawn(
    const std::vector<std::array<double, static_cast<std::size_t>(D)>>& points) {
  hasse::Drawing<D> drawing(points.size());
  for (std::size_t v = 0; v < points.size(); ++v) {
    for (int k = 0; k < D; ++k) drawing(v, k) = points[v][static_cast<std::size_t>(k)];
  }
  return drawing;
}

template <int D>
hasse::Drawing<D> random_drawing(const hasse::Order& order, const hasse::Options& options) {
  hasse::Drawing<D> drawing;
  hasse::RandomStart{}(order, drawing, options);
  return drawing;
}
