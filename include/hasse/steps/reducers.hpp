#pragma once

#include <numeric>
#include <vector>

#include "hasse/geometry/drawing.hpp"

// Takes a drawing down by one dimension.

namespace hasse {
namespace detail {

/// Of `size` centred points that are stored axis by axis: the directions, the strongest first.
std::vector<double> principal_axes(const double* points, std::size_t size, int dimension);

}  // namespace detail

/// Projects the horizontal coordinates on their principal components, all but the weakest.
/// Heights stay exactly as they are.
struct PcaReducer {
  template <int D>
  requires(D >= 3) Drawing<D - 1>
  operator()(Drawing<D> drawing) const {
    constexpr int across = D - 1;
    Drawing<D - 1> reduced(drawing.size());
    if (drawing.size() == 0) return reduced;
    for (int k = 0; k < across; ++k) {
      const auto values = drawing.axis(k);
      detail::rescale(
          values,
          std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size()),
          1);
    }
    const std::vector<double> axes =
        detail::principal_axes(drawing.matrix().data(), drawing.size(), across);
    for (int to = 0; to < across - 1; ++to) {
      for (int from = 0; from < across; ++from) {
        for (std::size_t v = 0; v < drawing.size(); ++v) {
          reduced(v, to) +=
              drawing(v, from) *
              axes[static_cast<std::size_t>(to) * across + static_cast<std::size_t>(from)];
        }
      }
    }
    for (std::size_t v = 0; v < drawing.size(); ++v) reduced.y(v) = drawing.y(v);
    return reduced;
  }
};

/// Drops the last horizontal coordinate.
struct DropReducer {
  template <int D>
  requires(D >= 3) Drawing<D - 1>
  operator()(const Drawing<D>& drawing) const {
    Drawing<D - 1> reduced(drawing.size());
    for (std::size_t v = 0; v < drawing.size(); ++v) {
      for (int k = 0; k < D - 2; ++k) reduced(v, k) = drawing(v, k);
      reduced.y(v) = drawing.y(v);
    }
    return reduced;
  }
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/reducers-inl.hpp"
#endif
