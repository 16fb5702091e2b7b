// What the fixed-shape placer asks of a kind of node.
#pragma once

#include <concepts>
#include <vector>

#include "hasse/figure/canvas/placement.hpp"

namespace hasse::detail {

/// How well a drawing stands on the page at one scale.
struct ScaleTrial {
  double scale = 0;
  double cost = beyond_all;
  bool fits = false;
  bool is_flawed = true;      ///< Another scale or stretch might do better.
  std::size_t misplaced = 0;  ///< Labels that a line strikes, or that need a leader.

  bool beats(const ScaleTrial& other) const {
    return fits != other.fits ? fits : cost < other.cost;
  }
};

/// Finds the scale of one drawing. DotFit does that for dots, and BoxFit for names as nodes.
template <class Fit>
concept ScaleFit = requires(const Fit fit, double scale) {
  { Fit::cost_of_stretching } -> std::convertible_to<double>;
  { fit.trial_at(scale) } -> std::same_as<ScaleTrial>;
  { fit.best_on_page() } -> std::same_as<ScaleTrial>;
  { fit.stretches_to_try(ScaleTrial()) } -> std::same_as<std::vector<double>>;
  { fit.scale_beyond_page() } -> std::same_as<double>;
  { fit.placed(scale) } -> std::same_as<Placement>;
};

}  // namespace hasse::detail
