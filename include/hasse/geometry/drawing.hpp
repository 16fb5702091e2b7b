#pragma once

#include <Eigen/Core>
#include <cmath>
#include <span>
#include <stdexcept>
#include <utility>

#include "hasse/order/order.hpp"
#include "hasse/support/elementary.hpp"
#include "hasse/support/finite.hpp"
#include "hasse/support/one_alignment.hpp"

// Points in any dimension, and the mean spacing in which other lengths are given.

namespace hasse {

/// A point for each element: D - 1 horizontal coordinates and, last, a height that grows upwards.
template <int D>
class Drawing {
  static_assert(D >= 2, "hasse: a drawing needs at least 2 dimensions");

 public:
  static constexpr int dimension = D;
  /// size() × D, column-major: each axis is contiguous, so loops over elements vectorise.
  using Matrix = Eigen::Matrix<double, Eigen::Dynamic, D>;

  Drawing() = default;
  /// All points at the origin.
  explicit Drawing(std::size_t size) : points_(Matrix::Zero(static_cast<Eigen::Index>(size), D)) {}
  explicit Drawing(Matrix points) : points_(std::move(points)) {}

  std::size_t size() const { return static_cast<std::size_t>(points_.rows()); }
  const Matrix& matrix() const { return points_; }
  Matrix& matrix() { return points_; }

  /// These throw std::out_of_range.
  double operator()(std::size_t element, int axis) const {
    return points_.data()[offset(element, axis)];
  }
  double& operator()(std::size_t element, int axis) {
    return points_.data()[offset(element, axis)];
  }

  /// The first horizontal coordinate.
  double x(std::size_t element) const { return (*this)(element, 0); }
  double& x(std::size_t element) { return (*this)(element, 0); }
  /// The height, in any dimension.
  double y(std::size_t element) const { return (*this)(element, D - 1); }
  double& y(std::size_t element) { return (*this)(element, D - 1); }

  /// One coordinate of every element.
  std::span<const double> axis(int which) const {
    return {points_.data() + start_of(which), size()};
  }
  std::span<double> axis(int which) { return {points_.data() + start_of(which), size()}; }

  friend bool operator==(const Drawing& a, const Drawing& b) {
    return a.size() == b.size() && a.points_ == b.points_;
  }

 private:
  HASSE_INLINE std::size_t start_of(int axis) const {
    if (axis < 0 || axis >= D) {
      detail::throw_out_of_range("axis", static_cast<std::size_t>(axis), D);
    }
    return static_cast<std::size_t>(axis) * size();
  }
  std::size_t offset(std::size_t element, int axis) const {
    return start_of(axis) + detail::checked(element, size());
  }

  Matrix points_;
};

namespace detail {

HASSE_INLINE constexpr double squared(double value) { return value * value; }

struct Interval {
  double low = 0;
  double high = 0;
  double length() const { return high - low; }
  double middle() const { return (low + high) / 2; }
};

inline Interval range_of(std::span<const double> values) {
  if (values.empty()) return {};
  const auto [low, high] = std::minmax_element(values.begin(), values.end());
  return {*low, *high};
}

/// Each value becomes (value - origin) * factor.
inline void rescale(std::span<double> values, double origin, double factor) {
  for (double& value : values) value = (value - origin) * factor;
}

/// Scales a drawing about the origin.
template <int D>
void magnify(Drawing<D>& drawing, double factor) {
  for (int axis = 0; axis < D; ++axis) rescale(drawing.axis(axis), 0, factor);
}

/// The room that one element has on a square page: the longest side over √size.
template <int D>
double mean_spacing(const Drawing<D>& drawing) {
  double side = 0;
  for (int axis = 0; axis < D; ++axis) {
    side = (std::max)(side, range_of(drawing.axis(axis)).length());
  }
  return side > 0 ? side / std::sqrt(static_cast<double>(drawing.size())) : 1;
}

template <int D>
bool is_finite(const Drawing<D>& drawing) {
  const double* values = drawing.matrix().data();
  return std::all_of(values, values + D * drawing.size(),
                     [](const double& value) { return is_finite(value); });
}

template <int D>
void require_same_size(const Order& order, const Drawing<D>& drawing) {
  if (order.size() != drawing.size()) {
    throw std::invalid_argument("the drawing must have one point for each element of the order");
  }
}

}  // namespace detail
}  // namespace hasse
