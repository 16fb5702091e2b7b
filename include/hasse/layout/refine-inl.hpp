#pragma once

#include "hasse/layout/plan.hpp"
#include "hasse/layout/refine.hpp"
#include "hasse/steps/line_step.hpp"
#include "hasse/support/definition.hpp"

// The definitions of refine.hpp.

namespace hasse {

namespace detail {

inline Draft<> after_line_step(const Order& order, Drawing<2> drawing, const Options& options) {
  // The line step's reach is an absolute length, so it needs a known scale.
  magnify(drawing, 2 / mean_spacing(drawing));
  steepen(order, drawing);
  const bool is_at_rest =
      options.line_steps == LineSteps::never || LineStep{}(order, drawing, options).converged;
  return {drawing, is_at_rest};
}

/// The problem's method does not split.
inline Drawing<2> refined(const Problem& problem, Drawing<2> drawing, const Run& run) {
  const Order& order = problem.order;
  require_rising(order, drawing);
  const bool competes =
      !problem.demands_heights() && (!problem.options.additive || is_additive(order, drawing));
  const Drawing<2> before = competes ? deliver(problem, {drawing, false}, run) : Drawing<2>();
  repair(order, drawing);
  const ErasedStages stages{
      [&](const Order&, const Options& own) { return after_line_step(order, drawing, own); }};
  const Drawing<2> after = lay_out_by(problem, stages, run);
  const bool is_better = !competes || (measure(order, after).score > measure(order, before).score &&
                                       keeps_symmetries(order, before, after));
  return is_better ? after : before;
}

}  // namespace detail

HASSE_DEFINITION Drawing<2> refine(const Order& order, Drawing<2> drawing, const Options& options) {
  return detail::refined({order, options, {.splits = false, .reorders = false}}, std::move(drawing),
                         detail::Run(options));
}

}  // namespace hasse
