#pragma once

#include <functional>
#include <utility>

#include "hasse/layout/draft.hpp"
#include "hasse/layout/stages.hpp"

// How redraw() composes its stages.

namespace hasse::detail {

/// Searches among the stages' drawings in the plane. `has_start` says that the caller gave one.
Drawing<2> redraw_in_plane(const Order& order, const Options& options, const ErasedStages& stages,
                           bool has_start);

/// Calls `by_forces`, which says whether they came to rest, and then `finish(given, repairs)`.
void redraw_in_space(const Order& order, const Options& options, int dimension,
                     const std::function<bool(const Options&)>& by_forces,
                     const std::function<void(const CheckedConstraints&, bool)>& finish);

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
  const auto by_forces = [&](const Order& part, const Options& own) {
    Drawing<D> drawing = first != nullptr ? *first : Drawing<D>(part.size());
    if (first == nullptr) stages.start(part, drawing, own);
    return descend<Target>(part, std::move(drawing), own, stages);
  };
  if constexpr (Target > 2) {
    Draft<Target> draft;
    redraw_in_space(
        order, options, Target,
        [&](const Options& own) { return (draft = by_forces(order, own)).has_converged; },
        [&](const CheckedConstraints& given, bool repairs) {
          scale_and_anchor(order, options, given, draft.drawing);
          if (repairs) repair_around(order, draft.drawing, given);
        });
    return std::move(draft.drawing);
  } else {
    ErasedStages erased{by_forces, {}, std::same_as<S, Stages<>> && first == nullptr};
    if constexpr (!std::same_as<decltype(stages.finish_step), FinishStep>) {
      erased.finish_step = std::cref(stages.finish_step);
    }
    return redraw_in_plane(order, options, erased, first != nullptr);
  }
}

/// redraw() from some dimension.
using Redraw = std::function<Drawing<2>(const Order&, const Options&)>;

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

}  // namespace hasse::detail

#ifndef HASSE_COMPILED
#include "hasse/layout/compose-inl.hpp"
#endif
