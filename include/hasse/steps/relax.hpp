#pragma once

#include <functional>
#include <string_view>
#include <utility>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/protection.hpp"
#include "hasse/geometry/repair.hpp"
#include "hasse/geometry/soft_pins.hpp"
#include "hasse/order/lattice.hpp"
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
/// Given heights and pins are imposed first, and then held.
template <int D, std::invocable<const Drawing<D>&, Drawing<D>&> AddForces>
StepResult relax(const Order& order, Drawing<D>& drawing, const Options& options,
                 std::string_view name, AddForces&& add_forces) {
  options.validate();
  detail::require_rising(order, drawing);
  const detail::CheckedConstraints given = detail::with_firm_pins(order, options.constraints);
  detail::impose(order, given, drawing);
  Drawing<D> forces(order.size());
  return detail::iterate(order, options, given, name, D, drawing.matrix().data(),
                         forces.matrix().data(),
                         [&] { add_forces(std::as_const(drawing), forces); });
}

namespace detail {

/// Adds to the forces on points of one dimension. Both are stored axis by axis.
using ForceLaw = std::function<void(const double* points, double* forces)>;

/// A law as relax() takes it.
struct Applying {
  ForceLaw law;

  template <int D>
  void operator()(const Drawing<D>& drawing, Drawing<D>& forces) const {
    law(drawing.matrix().data(), forces.matrix().data());
  }
};

}  // namespace detail
}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/relax-inl.hpp"
#endif
