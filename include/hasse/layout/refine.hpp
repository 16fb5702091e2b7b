#pragma once

#include "hasse/geometry/readability.hpp"
#include "hasse/layout/plan.hpp"
#include "hasse/steps/line_step.hpp"

// Improves a drawing that is there already.

namespace hasse {
namespace detail {

inline Draft<> after_line_step(const Order& order, Drawing<2> drawing, const Options& options) {
  // The line step's reach is an absolute length, so it needs a known scale.
  magnify(drawing, 2 / page_unit(drawing));
  steepen(order, drawing);
  const bool is_at_rest =
      options.line_steps == LineSteps::never || LineStep{}(order, drawing, options).converged;
  return {drawing, is_at_rest};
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

/// The problem's method does not split.
inline Drawing<2> refined(const Problem& problem, Drawing<2> drawing, const Run& run) {
  const Order& order = problem.order;
  require_rising(order, drawing);
  const bool competes =
      !problem.demands_heights() && (!problem.options.additive || is_additive(order, drawing));
  const Drawing<2> before = competes ? deliver<2>(problem, {drawing, false}, run) : Drawing<2>();
  repair(order, drawing);
  const ErasedStages stages{
      [&](const Order&, const Options& own) { return after_line_step(order, drawing, own); }};
  const Drawing<2> after = lay_out_by(problem, stages, run);
  return !competes || measure(order, after).score > measure(order, before).score ? after : before;
}

}  // namespace detail

/// Improves any drawing whose lines rise, by the line step and the finishing step. If no start
/// scores better, the result is the drawing itself, scaled as the options say and repaired if need
/// be. That does not hold for a drawing that lacks what the options demand: additivity, rows,
/// heights or pins.
inline Drawing<2> refine(const Order& order, Drawing<2> drawing, const Options& options = {}) {
  return detail::refined({order, options, {.splits = false, .reorders = false}}, std::move(drawing),
                         detail::Run(options));
}

}  // namespace hasse
