#pragma once

#include <Eigen/SVD>
#include <algorithm>
#include <numeric>

#include "hasse/geometry/drawing.hpp"

// Takes a drawing down by one dimension.

namespace hasse {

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
    // One matrix type for every D, and Jacobi rotations alone, keep this quick to compile.
    using Square =
        Eigen::Matrix<typename Drawing<D>::Matrix::Scalar, Eigen::Dynamic, Eigen::Dynamic>;
    Square scatter(across, across);
    for (int i = 0; i < across; ++i) {
      for (int j = 0; j < across; ++j) {
        scatter(i, j) = std::inner_product(drawing.axis(i).begin(), drawing.axis(i).end(),
                                           drawing.axis(j).begin(), 0.0);
        if (!detail::is_finite(scatter(i, j))) {
          throw std::invalid_argument("PCA needs coordinates whose squares are finite");
        }
      }
    }
    const Eigen::JacobiSVD<Square, Eigen::NoQRPreconditioner> svd(scatter, Eigen::ComputeFullV);
    for (int to = 0; to < across - 1; ++to) {
      for (int from = 0; from < across; ++from) {
        for (std::size_t v = 0; v < drawing.size(); ++v) {
          reduced(v, to) += drawing(v, from) * svd.matrixV()(from, to);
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
