#pragma once

#include <cmath>
#include <concepts>
#include <string_view>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/protection.hpp"
#include "hasse/geometry/soft_pins.hpp"
#include "hasse/steps/options.hpp"

// The iteration that all force steps share.

namespace hasse {

/// How a step ended. Not converging is no error.
struct StepResult {
  std::size_t iterations = 0;
  double remaining_force = 0;  ///< The largest force on an element of the drawing as it was left.
  bool converged = false;
  bool cancelled = false;
};

namespace detail {

/// The part of relax() that is the same in every dimension.
class Relaxation {
 public:
  Relaxation(const Order& order, const Options& options, const Given& given, std::string_view name,
             int dimension)
      : options_(options),
        name_(name),
        size_(order.size()),
        across_(static_cast<std::size_t>(dimension - 1)),
        protection_(order, given) {}

  /// Moves the points by the forces and clears these, or returns false if the step has ended.
  bool advance(double* points, double* forces) {
    protection_.drop_held(forces, across_ + 1);
    result.remaining_force = largest_force(forces);
    result.converged = result.remaining_force <= options_.epsilon;
    if (result.converged || result.iterations == options_.max_iterations) return false;
    const double done =
        static_cast<double>(result.iterations) / static_cast<double>(options_.max_iterations);
    result.cancelled =
        options_.observer && !options_.observer({name_, static_cast<int>(across_ + 1), done, done});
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
};

}  // namespace detail

/// The loop of a force step. Each iteration calls `add_forces(drawing, forces)` with `forces`
/// zeroed, one row an element, and moves by δ times them under overshooting protection.
/// Given heights and pins are imposed first, and then held.
template <int D, std::invocable<const Drawing<D>&, Drawing<D>&> AddForces>
StepResult relax(const Order& order, Drawing<D>& drawing, const Options& options,
                 std::string_view name, AddForces&& add_forces) {
  options.validate();
  detail::require_rising(order, drawing);
  const detail::Given given = detail::with_firm_pins(order, options.constraints);
  detail::impose(order, given, drawing);
  detail::Relaxation relaxation(order, options, given, name, D);
  Drawing<D> forces(order.size());
  do {
    add_forces(std::as_const(drawing), forces);
  } while (relaxation.advance(drawing.matrix().data(), forces.matrix().data()));
  return relaxation.result;
}

}  // namespace hasse
