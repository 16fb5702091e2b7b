#pragma once

#include "hasse/geometry/repair.hpp"
#include "hasse/steps/finish/additive_fit.hpp"
#include "hasse/steps/finish/plan.hpp"

namespace hasse {
namespace detail {

/// Takes a drawing from grid cells to levels of height 1, with its lowest point at 0.
inline void leave_grid(const Order& order, Drawing<2>& drawing) {
  const Interval up = range_of(drawing.axis(1));
  // A power of two keeps equal lines exactly equal.
  const double factor =
      std::exp2(std::round(std::log2(static_cast<double>(order.height()) / up.length())));
  rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), factor);
  rescale(drawing.axis(1), up.low, factor);
}

inline void restore_constraints(const Order& order, Drawing<2>& drawing, bool additive) {
  if (additive) {
    repair_additively(order, drawing);
  } else {
    repair(order, drawing);
  }
}

inline StepResult finish(const Order& order, Drawing<2>& drawing, const Options& options,
                         Origin origin) {
  options.validate();
  require_rising(order, drawing);
  if (order.covers().empty()) {
    repair(order, drawing);
    return {.converged = true};
  }
  steepen(order, drawing);
  const FinishPlan plan(order, drawing, options, origin);
  Page page(order);
  if (origin == Origin::any && order.size() > 100) even_out(drawing.axis(0));
  page.fit(order, drawing);
  symmetrise(drawing, plan.freedom.mirror);
  if (!plan.fitted.empty()) {
    drawing = fit_additive(order, plan.fitted, plan.freedom.mirror, drawing);
  }
  snap(order, drawing);

  Weights weights = weights_for(order, page);
  if (origin == Origin::planar) weights.crossing = 100;
  Annealer annealer(order, drawing, weights, plan.freedom, options.seed);
  const StepResult result = annealer.run(plan.schedule(order, page, options, origin), options);
  drawing = annealer.drawing();
  leave_grid(order, drawing);
  restore_constraints(order, drawing, plan.stays_additive);
  return result;
}

}  // namespace detail

/// Turns a plane drawing into a tidy one on a grid, with parallelograms, few crossings and
/// directions, balance, and room round the dots. The result keeps the hard constraints.
struct FinishStep {
  StepResult operator()(const Order& order, Drawing<2>& drawing,
                        const Options& options = {}) const {
    return detail::finish(order, drawing, options, detail::Origin::any);
  }
};

}  // namespace hasse
