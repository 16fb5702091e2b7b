#pragma once

#include <cmath>
#include <concepts>

#include "hasse/geometry/anchors.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/extremes.hpp"

// The definitions of relax.hpp.

namespace hasse {

namespace detail {

class Relaxation {
 public:
  Relaxation(const Order& order, const Options& options, const CheckedConstraints& given,
             std::string_view name, int dimension)
      : options_(options),
        name_(name),
        size_(order.size()),
        across_(static_cast<std::size_t>(dimension - 1)),
        protection_(order, given),
        elements_(options.observer ? callers_elements(order, options) : Indices()) {}

  /// Moves the points by the forces and clears these, or returns false if the step has ended.
  bool advance(double* points, double* forces) {
    protection_.drop_held(forces, across_ + 1);
    result.remaining_force = largest_force(forces);
    result.converged = result.remaining_force <= options_.epsilon;
    if (result.converged || result.iterations == options_.max_iterations) return false;
    const double done =
        static_cast<double>(result.iterations) / static_cast<double>(options_.max_iterations);
    const auto dimension = static_cast<int>(across_ + 1);
    result.cancelled =
        options_.observer &&
        !options_.observer({name_, dimension, done, done, {points, size_, dimension}, elements_});
    if (result.cancelled) return false;
    scale_to_moves(forces,
                   options_.max_move * std::sqrt(static_cast<double>(size_)) * squared(1 - done));
    protection_.move(points, forces, across_ + 1, options_.c_vert / 10);
    std::fill_n(forces, (across_ + 1) * size_, 0.0);
    ++result.iterations;
    return true;
  }

  StepResult result;

 private:
  HASSE_INLINE double squared_across(const double* forces, std::size_t v) const {
    double sum = 0;
    for (std::size_t k = 0; k < across_; ++k) sum += squared(forces[k * size_ + v]);
    return sum;
  }

  double largest_force(const double* forces) const {
    double largest = 0;
    for (std::size_t v = 0; v < size_; ++v) {
      const double square = squared_across(forces, v) + squared(forces[across_ * size_ + v]);
      largest = square < beyond_all ? most(largest, square) : beyond_all;
    }
    return std::sqrt(largest);
  }

  HASSE_INLINE static double bounded_factor(double wanted, double square, double bound) {
    return bound > 0 && wanted * wanted * square > bound * bound ? bound / std::sqrt(square)
                                                                 : wanted;
  }

  /// The two parts are bounded apart, or the larger would starve the other.
  void scale_to_moves(double* forces, double bound) const {
    for (std::size_t v = 0; v < size_; ++v) {
      const double factor = bounded_factor(options_.delta, squared_across(forces, v), bound);
      for (std::size_t k = 0; k < across_; ++k) forces[k * size_ + v] *= factor;
      double& up = forces[across_ * size_ + v];
      up *= bounded_factor(options_.delta * options_.vertical_gain, squared(up), bound);
    }
  }

  const Options& options_;
  std::string_view name_;
  std::size_t size_, across_;
  Protection protection_;
  Indices elements_;  // for the observer
};

HASSE_DEFINITION StepResult iterate(const Order& order, const Options& options,
                                    const CheckedConstraints& given, std::string_view name,
                                    int dimension, double* points, double* forces,
                                    const std::function<void()>& add_forces) {
  Relaxation relaxation(order, options, given, name, dimension);
  do {
    add_forces();
  } while (relaxation.advance(points, forces));
  return relaxation.result;
}

}  // namespace detail

}  // namespace hasse
