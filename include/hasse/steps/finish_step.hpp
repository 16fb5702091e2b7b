#pragma once

#include "hasse/steps/finish/finisher.hpp"

// The step that follows the forces, in the plane.

namespace hasse {

namespace detail {

/// Needs lines that rise. Gives a valid drawing that keeps the anchors, with room for its boxes.
template <int D>
void meet_demands(const Problem& problem, Drawing<D>& drawing) {
  if constexpr (D == 2) {
    if (problem.options.additive) repair_additively(problem.order, drawing);
    meet_constraints(problem.order, drawing, problem.given, problem.method.first_nudge);
  } else {
    repair_around(problem.order, drawing, problem.given);
  }
}

}  // namespace detail

/// Turns a plane drawing into a tidy one on a grid, with rows, parallelograms, few crossings and
/// directions, and room round the dots. The result keeps the hard constraints. Consecutive seeds
/// take the strategies that suit the order in turn.
struct FinishStep {
  StepResult operator()(const Order& order, Drawing<2>& drawing,
                        const Options& options = {}) const {
    using namespace detail;
    const Problem problem(order, options, {.splits = false});
    require_rising(order, drawing);
    StepResult result{.converged = true};
    if (order.size() > 1 && !problem.method.splits) {
      const auto strategies = strategies_for(problem, problem.objective().structure);
      Finisher finisher(problem, problem.objective(), strategies[options.seed % strategies.size()]);
      const Run run(options);
      result = finisher.begin(drawing, Budget(order, options).longest_work(), false, run);
      run.end(result.converged);
      drawing = finisher.drawing();
    }
    meet_demands(problem, drawing);
    return result;
  }
};

}  // namespace hasse
