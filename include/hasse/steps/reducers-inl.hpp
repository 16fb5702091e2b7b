#pragma once

#include <Eigen/SVD>
#include <algorithm>

#include "hasse/steps/reducers.hpp"
#include "hasse/support/definition.hpp"

// The definitions of reducers.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION std::vector<double> principal_axes(const double* points, std::size_t size,
                                                    int dimension) {
  const auto axis = [&](int k) { return points + static_cast<std::size_t>(k) * size; };
  Eigen::MatrixXd scatter(dimension, dimension);
  for (int i = 0; i < dimension; ++i) {
    for (int j = 0; j < dimension; ++j) {
      scatter(i, j) = std::inner_product(axis(i), axis(i + 1), axis(j), 0.0);
      if (!is_finite(scatter(i, j))) {
        throw std::invalid_argument("PCA needs coordinates whose squares are finite");
      }
    }
  }
  // Jacobi rotations alone keep this quick to compile.
  const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(scatter,
                                                                         Eigen::ComputeFullV);
  return {svd.matrixV().data(), svd.matrixV().data() + svd.matrixV().size()};
}

}  // namespace detail

}  // namespace hasse
