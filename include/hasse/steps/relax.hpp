#pragma once

#include <functional>
#include <string_view>
#include <utility>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/protection.hpp"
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

/// The part of relax() that is the same in every dimension. `add_forces` fills `forces`.
StepResult iterate(const Order& order, const Options& options, const CheckedConstraints& given,
                   std::string_view name, int dimension, double* points, double* forces,
                   const std::function<void()>& add_forces);

}  // namespace detail

/// The loop of a force step. Each iteration calls `add_forces(drawing, forces)` with `forces`
/// zeroed, one row an element, and moves by δ times them under overshooting protection.
/// Given heights and pins are imposed first, and then held. A soft pin that contradicts the order
/// is let go.
template <int D, std::invocable<const Drawing<D>&, Drawing<D>&> AddForces>
StepResult relax(const Order& order, Drawing<D>& drawing, const Options& options,
                 std::string_view name, AddForces&& add_forces) {
  options.validate();
  detail::require_rising(order, drawing);
  const detail::CheckedConstraints given = detail::with_rising_pins(order, options.constraints);
  detail::impose(order, given, drawing);
  Drawing<D> forces(order.size());
  return detail::iterate(order, options, given, name, D, drawing.matrix().data(),
                         forces.matrix().data(),
                         [&] { add_forces(std::as_const(drawing), forces); });
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/relax-inl.hpp"
#endif
