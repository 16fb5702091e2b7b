#pragma once

#include <concepts>
#include <utility>

#include "hasse/layout/components.hpp"
#include "hasse/layout/search.hpp"
#include "hasse/layout/stages.hpp"

namespace hasse {
namespace detail {

/// The paper's loop, unrolled over the dimensions.
template <int Target, int D, StagesFor<D> S>
Drawing<Target> descend(const Order& order, Drawing<D> drawing, const Options& options,
                        const S& stages) {
  stages.node_step(order, drawing, options);
  if (options.line_steps == LineSteps::every_cycle ||
      (options.line_steps == LineSteps::last_cycle && D == Target)) {
    stages.line_step(order, drawing, options);
  }
  if constexpr (D == Target) {
    require_rising(order, drawing);
    return drawing;
  } else {
    static_assert(Reducer<decltype(stages.reducer), D>,
                  "hasse: a reducer turns a Drawing<D> into a Drawing<D - 1>");
    return descend<Target>(order, stages.reducer(std::as_const(drawing)), options, stages);
  }
}

/// One start: forces from the drawing given, and then the finishing step.
template <int D, StagesFor<D> S>
Drawing<2> descend_and_finish(const Order& order, Drawing<D> start, const Options& options,
                              const S& stages) {
  // The forces are a small part of the time, and each of their steps counts from 0.
  Drawing<2> drawing = descend<2>(order, std::move(start), part_of(options, 0, 1, 8), stages);
  stages.finish_step(order, drawing, part_of(options, 1, 8, 8));
  return drawing;
}

/// The published ending: only a scaling. A run that was cut short is repaired as well.
template <int Target, int D, StagesFor<D> S>
Drawing<Target> descend_and_scale(const Order& order, Drawing<D> start, const Options& options,
                                  const S& stages) {
  Drawing<Target> drawing = descend<Target>(order, std::move(start), options, stages);
  for (int axis = 0; axis < Target; ++axis) {
    rescale(drawing.axis(axis), 0,
            axis == Target - 1 ? options.vertical_scale : options.horizontal_scale);
  }
  if (options.finish || !report(options, "scale", Target, 1)) repair(order, drawing);
  return drawing;
}

template <int D, StagesFor<D> S>
Drawing<D> fresh_start(const Order& order, const Options& options, const S& stages) {
  Drawing<D> drawing(order.size());
  stages.start(order, drawing, options);
  return drawing;
}

template <int D, int Target>
constexpr bool dimensions_are_valid() {
  static_assert(Target >= 2, "hasse::redraw<D, Target>: Target must be at least 2");
  static_assert(D >= Target,
                "hasse::redraw<D, Target>: D must be at least Target, which is 2 by default");
  return Target >= 2 && D >= Target;
}

}  // namespace detail

/// Lays an order out by forces in D dimensions, and reduces it one dimension at a time to Target.
/// In the plane, and with Options::finish, it finishes several starts and keeps the best.
template <int D = 5, int Target = 2, StagesFor<(D < 2 ? 2 : D)> S = Stages<>>
auto redraw(const Order& order, const Options& options = {}, const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    const Options run = detail::watched(options);
    const auto unfinished = [&](std::size_t, const Options& own) {
      return detail::descend_and_scale<Target>(order, detail::fresh_start<D>(order, own, stages),
                                               own, stages);
    };
    if constexpr (Target == 2) {
      if (!run.finish && run.starts > 1) return detail::best_of(order, run, run.starts, unfinished);
      if (run.finish) {
        return detail::draw_components(order, run, [&](const Order& part, const Options& shared) {
          const detail::Attempt attempt = [&](std::size_t, const Options& own) {
            return detail::descend_and_finish(part, detail::fresh_start<D>(part, own, stages), own,
                                              stages);
          };
          // A caller's own stages are never bypassed.
          if (std::same_as<S, Stages<>>) return detail::search(part, shared, attempt);
          return detail::best_of(part, shared, detail::Budget(part, shared).starts, attempt);
        });
      }
    }
    return unfinished(0, run);
  }
}

/// The same, beginning from a drawing whose lines rise. Components stay together.
template <int D, int Target = 2, StagesFor<D> S = Stages<>>
auto redraw(const Order& order, const Drawing<D>& start, const Options& options = {},
            const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    detail::require_rising(order, start);
    const Options run = detail::watched(options);
    if constexpr (Target == 2) {
      if (run.finish) {
        Drawing<2> best = detail::best_of(
            order, run, detail::Budget(order, run).starts, [&](std::size_t, const Options& own) {
              return detail::descend_and_finish(order, start, own, stages);
            });
        detail::scale_and_restore(order, best, run);
        return best;
      }
    }
    return detail::descend_and_scale<Target>(order, start, run, stages);
  }
}

/// Improves any drawing whose lines rise, by the line step and the finishing step. If no start
/// scores better, the result is the drawing itself, repaired if need be.
inline Drawing<2> refine(const Order& order, Drawing<2> drawing, const Options& options = {}) {
  const Options run = detail::watched(options);
  repair(order, drawing);
  if (order.covers().empty()) return drawing;
  const detail::Attempt attempt = [&](std::size_t, const Options& own) {
    Drawing<2> start = drawing;
    // The line step's reach is an absolute length, so it needs a known scale.
    for (const int axis : {0, 1}) {
      detail::rescale(start.axis(axis), 0, 2 / detail::page_unit(drawing));
    }
    detail::steepen(order, start);
    if (own.line_steps != LineSteps::never) LineStep{}(order, start, detail::part_of(own, 0, 1, 8));
    if (own.finish) FinishStep{}(order, start, detail::part_of(own, 1, 8, 8));
    detail::scale_and_restore(order, start, own);
    return start;
  };
  return detail::best_of(order, run, detail::Budget(order, run).starts, attempt,
                         run.additive ? nullptr : &drawing);
}

}  // namespace hasse
