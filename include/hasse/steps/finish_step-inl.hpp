#pragma once

#include "hasse/steps/finish/finisher.hpp"
#include "hasse/steps/finish_step.hpp"
#include "hasse/support/definition.hpp"

// The definitions of finish_step.hpp.

namespace hasse {

HASSE_DEFINITION StepResult FinishStep::operator()(const Order& order, Drawing<2>& drawing,
                                                   const Options& options) const {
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

}  // namespace hasse
