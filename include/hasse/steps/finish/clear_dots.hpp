#pragma once

#include "hasse/steps/finish/finisher.hpp"

// The little finishing that the rivals get.

namespace hasse::detail {

/// Moves dots that visibly touch a line or a dot sideways, and little else. Heights keep their
/// ratios.
inline void clear_dots(const Problem& problem, Drawing<2>& drawing, const Run& run) {
  constexpr double share_of_work = 0.4;
  constexpr double cost_per_unit_moved = 20;
  const Order& order = problem.order;
  const Objective& objective = problem.objective();
  const double side = mean_spacing(drawing) * std::sqrt(static_cast<double>(order.size()));
  const double factor = power_of_two_below(tuning::max_side / side);
  rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), factor);
  rescale(drawing.axis(1), range_of(drawing.axis(1)).low, factor);
  Drawing<2> snapped = drawing;
  snap(order, snapped);
  const double unit = mean_spacing(snapped);
  ByTerm weights;
  for (const Term term : {Term::crossings, Term::touching}) {
    weights[term] = objective.targets.weights[term];
  }
  const auto half = static_cast<float>(side * factor / 2);
  Freedom sideways;
  for (const double y : snapped.axis(1)) {
    sideways.ranges.push_back({-half, half, static_cast<float>(y), static_cast<float>(y)});
  }
  Annealer annealer(objective, snapped, TermFormulas(unit, objective.structure.ranks.room, unit),
                    weights, sideways, run.seed);
  annealer.run({.work = share_of_work * Budget(order, problem.options).longest_work(),
                .hot = 1e-3,
                .cold = 1e-3,
                .reach = unit / 2,
                .inertia = cost_per_unit_moved / unit},
               run, problem.options.elements);
  const Drawing<2> cleared = annealer.drawing();
  for (std::size_t v = 0; v < order.size(); ++v) drawing.x(v) += cleared.x(v) - snapped.x(v);
  leave_grid(order, drawing);
}

}  // namespace hasse::detail
