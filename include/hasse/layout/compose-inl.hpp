#pragma once

#include "hasse/layout/compose.hpp"
#include "hasse/layout/plan.hpp"
#include "hasse/support/definition.hpp"

// The definitions of compose.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Drawing<2> redraw_in_plane(const Order& order, const Options& options,
                                            const ErasedStages& stages, bool has_start) {
  const Method method{.splits = options.finish && !has_start,
                      .reorders = options.finish && stages.allows_other_starts,
                      .repairs = options.finish};
  return lay_out_by({order, options, method}, stages, Run(options));
}

HASSE_DEFINITION void redraw_in_space(
    const Order& order, const Options& options, int dimension,
    const std::function<bool(const Options&)>& by_forces,
    const std::function<void(const CheckedConstraints&, bool)>& finish) {
  const Problem problem(
      order, options,
      {.splits = false, .reorders = false, .repairs = options.finish, .dimension = dimension});
  const Run run(options);
  const bool has_converged = by_forces(run.steer(for_bare_forces(problem)));
  finish(problem.given, options.finish || run.is_cancelled());
  run.end(has_converged);
}

}  // namespace detail

}  // namespace hasse
