#pragma once

#include "hasse/geometry/readability.hpp"
#include "hasse/layout/conclude.hpp"
#include "hasse/steps/line_step.hpp"

namespace hasse {
namespace detail {

inline Drawing<2> after_line_step(const Order& order, Drawing<2> drawing, const Options& options) {
  // The line step's reach is an absolute length, so it needs a known scale.
  const double factor = 2 / page_unit(drawing);
  for (const int axis : {0, 1}) rescale(drawing.axis(axis), 0, factor);
  steepen(order, drawing);
  if (options.line_steps != LineSteps::never) LineStep{}(order, drawing, options);
  return drawing;
}

/// Whether a drawing is a sum of generator vectors: by Gram and Schmidt, nothing else is left of
/// it.
inline bool is_additive(const Order& order, const Drawing<2>& drawing) {
  std::vector<std::vector<double>> basis;
  const auto rest_of = [&](std::vector<double> values) {
    for (const std::vector<double>& unit : basis) {
      const double share = std::inner_product(unit.begin(), unit.end(), values.begin(), 0.0);
      for (std::size_t v = 0; v < values.size(); ++v) values[v] -= share * unit[v];
    }
    return values;
  };
  const auto length = [](const std::vector<double>& values) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0));
  };
  const auto add = [&](const std::vector<double>& values) {
    std::vector<double> rest = rest_of(values);
    if (length(rest) < 1e-6) return;
    rescale(rest, 0, 1 / length(rest));
    basis.push_back(rest);
  };
  add(std::vector<double>(order.size(), 1));
  for (const Side side : {Side::above, Side::below}) {
    for (const Generator& generator : generators(order, side)) {
      std::vector<double> levels;
      for (std::size_t v = 0; v < order.size(); ++v) levels.push_back(generator.level(order, v));
      add(levels);
    }
  }
  const Drawing<2> page = on_page(drawing);
  return length(rest_of({page.axis(0).begin(), page.axis(0).end()})) +
             length(rest_of({page.axis(1).begin(), page.axis(1).end()})) <
         1e-6;
}

}  // namespace detail

/// Improves any drawing whose lines rise, by the line step and the finishing step. If no start
/// scores better, the result is the drawing itself, scaled as the options say and repaired if need
/// be. That does not hold for a drawing that lacks what the options demand: additivity, rows,
/// heights or pins.
inline Drawing<2> refine(const Order& order, Drawing<2> drawing, const Options& options = {}) {
  detail::Watch watch(order, options);
  const Options& run = watch.options;
  detail::require_rising(order, drawing);
  const bool is_constrained = detail::is_constrained(run);
  const bool competes = !is_constrained && (!run.additive || detail::is_additive(order, drawing));
  if (competes) {
    detail::restore_constraints(order, drawing, run);
  } else {
    repair(order, drawing);
  }
  Drawing<2> refined = drawing;
  if (!order.covers().empty() || is_constrained) {
    const detail::Composition how{[&](const Order&, const Options& own) {
      return detail::after_line_step(order, drawing, own);
    }};
    refined = detail::conclude(order, run, how, detail::Components::together);
    detail::restore_constraints(order, refined, run);
  }
  if (!competes) return refined;
  detail::scale_and_restore(order, drawing, run);
  return measure(order, refined).score > measure(order, drawing).score ? refined : drawing;
}

}  // namespace hasse
