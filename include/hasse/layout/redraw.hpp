#pragma once

#include <concepts>
#include <utility>

#include "hasse/layout/refine.hpp"
#include "hasse/layout/stages.hpp"

// ReDraw: forces in a high dimension, reduced step by step.

namespace hasse {
namespace detail {

/// The paper's loop, unrolled over the dimensions.
template <int Target, int D, StagesFor<D> S>
Draft<Target> descend(const Order& order, Drawing<D> drawing, const Options& options,
                      const S& stages) {
  StepResult result = stages.node_step(order, drawing, options);
  if (options.line_steps == LineSteps::every_cycle ||
      (options.line_steps == LineSteps::last_cycle && D == Target)) {
    result = stages.line_step(order, drawing, options);
  }
  if constexpr (D > Target) {
    static_assert(Reducer<decltype(stages.reducer), D>,
                  "hasse: a reducer turns a Drawing<D> into a Drawing<D - 1>");
    return descend<Target>(order, stages.reducer(std::as_const(drawing)), options, stages);
  } else {
    require_rising(order, drawing);
    return {std::move(drawing), result.converged};
  }
}

/// Runs the loop from `first`, or without one from the stages' start, as often as the options ask.
template <int D, int Target, StagesFor<D> S>
Drawing<Target> compose(const Order& order, const Drawing<D>* first, const Options& options,
                        const S& stages) {
  const bool is_finished = Target == 2 && options.finish;
  const bool is_all_ours = std::same_as<S, Stages<>> && first == nullptr;
  const Problem problem(order, options,
                        {.splits = is_finished && first == nullptr,
                         .reorders = is_finished && is_all_ours,
                         .repairs = options.finish,
                         .dimension = Target});
  const Run run(options);
  const auto by_forces = [&](const Order& part, const Options& own) {
    Drawing<D> drawing = first != nullptr ? *first : Drawing<D>(part.size());
    if (first == nullptr) stages.start(part, drawing, own);
    return descend<Target>(part, std::move(drawing), own, stages);
  };
  if constexpr (Target > 2) {
    return deliver(problem, by_forces(order, run.steer(for_bare_forces(problem))), run);
  } else {
    ErasedStages erased{by_forces, {}, is_all_ours};
    if constexpr (!std::same_as<decltype(stages.finish_step), FinishStep>) {
      erased.finish_step = std::cref(stages.finish_step);
    }
    return lay_out_by(problem, erased, run);
  }
}

template <int D, int Target>
constexpr bool dimensions_are_valid() {
  static_assert(Target >= 2, "hasse::redraw<D, Target>: Target must be at least 2");
  static_assert(D >= Target,
                "hasse::redraw<D, Target>: D must be at least Target, which is 2 by default");
  return Target >= 2 && D >= Target;
}

/// So that a wrong dimension gives one error, the one above.
template <int D>
inline constexpr int at_least_plane = D < 2 ? 2 : D;

}  // namespace detail

/// Lays an order out by forces in D dimensions, and reduces it one dimension at a time to Target.
/// In the plane, and with Options::finish, it finishes several starts and keeps the best.
template <int D = 5, int Target = 2, StagesFor<detail::at_least_plane<D>> S = Stages<>>
Drawing<detail::at_least_plane<Target>> redraw(const Order& order, const Options& options = {},
                                               const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    return detail::compose<D, Target>(order, nullptr, options, stages);
  }
}

/// The same, beginning from a drawing whose lines rise. Components stay together.
template <int D, int Target = 2, StagesFor<D> S = Stages<>>
Drawing<detail::at_least_plane<Target>> redraw(const Order& order, const Drawing<D>& start,
                                               const Options& options = {}, const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    detail::require_rising(order, start);
    return detail::compose<D, Target>(order, &start, options, stages);
  }
}

// With HASSE_COMPILED, these are left to the one source file that includes <hasse/compile.hpp>.
// NOLINTBEGIN(bugprone-macro-parentheses): keywords take none
#define HASSE_SLOW_TO_COMPILE(keywords)                                                      \
  keywords Drawing<2> redraw<5, 2, Stages<>>(const Order&, const Options&, const Stages<>&); \
  namespace detail {                                                                         \
  keywords Drawing<2> lay_out<2>(const Problem&, const Planner&, const Run&);                \
  keywords Drawing<2> lay_out_by<2>(const Problem&, const ErasedStages&, const Run&);        \
  keywords void run_widest(Annealer&, const Annealer::Climate*);                             \
  keywords void run_widest(NodeForces&, std::size_t, std::size_t, Forces);                   \
  keywords void run_widest(LineDirectionForces&, std::size_t, std::size_t, std::size_t);     \
  keywords void run_widest(DotLineForces&, std::size_t, std::size_t, Points, std::size_t);   \
  }
// NOLINTEND(bugprone-macro-parentheses)
#ifdef HASSE_COMPILED
HASSE_SLOW_TO_COMPILE(extern template)
#endif

}  // namespace hasse
