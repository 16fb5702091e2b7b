#pragma once

#include <cmath>
#include <concepts>
#include <string_view>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/protection.hpp"
#include "hasse/steps/options.hpp"

namespace hasse {

/// How a step ended. Not converging is no error.
struct StepResult {
  std::size_t iterations = 0;
  double remaining_force = 0;  ///< The largest force on an element of the drawing as it was left.
  bool converged = false;
  bool cancelled = false;
};

namespace detail {

/// Tells the observer, and returns whether to go on.
inline bool report(const Options& options, std::string_view step, int dimension, double done) {
  return !options.observer || options.observer({step, dimension, done, done});
}

template <int D>
double squared_length(const Drawing<D>& vectors, std::size_t v, int first_axis, int end_axis) {
  double sum = 0;
  for (int axis = first_axis; axis < end_axis; ++axis) sum += squared(vectors(v, axis));
  return sum;
}

/// Turns forces into moves. The two parts are bounded apart, or the larger would starve the other.
template <int D>
void scale_to_moves(Drawing<D>& forces, const Options& options, double bound) {
  const auto factor = [bound](double wanted, double square) {
    return bound > 0 && wanted * wanted * square > bound * bound ? bound / std::sqrt(square)
                                                                 : wanted;
  };
  for (std::size_t v = 0; v < forces.size(); ++v) {
    const double across = factor(options.delta, squared_length(forces, v, 0, D - 1));
    for (int axis = 0; axis < D - 1; ++axis) forces(v, axis) *= across;
    forces.y(v) *= factor(options.delta * options.vertical_gain, squared(forces.y(v)));
  }
}

}  // namespace detail

/// The loop of a force step. Each iteration calls `add_forces(drawing, forces)` with `forces`
/// zeroed, one row an element, and moves by δ times them under overshooting protection.
template <int D, std::invocable<const Drawing<D>&, Drawing<D>&> AddForces>
StepResult relax(const Order& order, Drawing<D>& drawing, const Options& options,
                 std::string_view name, AddForces&& add_forces) {
  options.validate();
  detail::require_rising(order, drawing);
  const double first_bound = options.max_move * std::sqrt(static_cast<double>(order.size()));
  Drawing<D> forces(order.size());
  for (StepResult result;; ++result.iterations) {
    forces.matrix().setZero();
    add_forces(std::as_const(drawing), forces);
    double largest = 0;
    for (std::size_t v = 0; v < order.size(); ++v) {
      const double square = detail::squared_length(forces, v, 0, D);
      largest = std::isnan(square) ? HUGE_VAL : (std::max)(largest, square);
    }
    result.remaining_force = std::sqrt(largest);
    result.converged = result.remaining_force <= options.epsilon;
    if (result.converged || result.iterations == options.max_iterations) return result;
    const double done =
        static_cast<double>(result.iterations) / static_cast<double>(options.max_iterations);
    result.cancelled = !detail::report(options, name, D, done);
    if (result.cancelled) return result;
    detail::scale_to_moves(forces, options, first_bound * detail::squared(1 - done));
    move_protected(order, drawing, forces, options.c_vert / 10);
  }
}

}  // namespace hasse
