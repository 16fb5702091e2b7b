#pragma once

#include "hasse/steps/finish/finisher.hpp"

namespace hasse {
namespace detail {

inline Rows rows_for(const Options& options, const Order& order) {
  if (options.additive && !anchors(options.constraints).empty()) {
    throw std::invalid_argument("an additive drawing cannot keep given heights or pins");
  }
  if (!anchors(options.constraints).empty() || options.heights == Heights::free) return Rows::never;
  // Ranks are sums of generators only in a distributive lattice.
  if (options.additive && !is_distributive(order)) {
    if (options.heights != Heights::rank) return Rows::never;
    throw std::invalid_argument("an additive drawing stands in rows only if it is distributive");
  }
  return options.heights == Heights::rank ? Rows::always : Rows::where_apt;
}

inline void restore_constraints(const Order& order, Drawing<2>& drawing, const Options& options) {
  if (options.additive) repair_additively(order, drawing);
  meet_constraints(order, drawing, options.constraints);
}

}  // namespace detail

/// Turns a plane drawing into a tidy one on a grid, with rows, parallelograms, few crossings and
/// directions, and room round the dots. The result keeps the hard constraints. Consecutive seeds
/// take the strategies that suit the order in turn.
struct FinishStep {
  StepResult operator()(const Order& order, Drawing<2>& drawing,
                        const Options& options = {}) const {
    options.validate();
    detail::require_rising(order, drawing);
    detail::validate(order, options.constraints);
    if (order.covers().empty()) {
      detail::meet_constraints(order, drawing, options.constraints);
      return {.converged = true};
    }
    const detail::Study study(order, detail::rows_for(options, order), options.constraints);
    const auto strategies =
        detail::strategies_for(study.structure, options, detail::Origins::forces);
    const auto turn = static_cast<std::size_t>(options.seed % strategies.size());
    return detail::Finisher(study, options, strategies[turn]).run(drawing);
  }
};

}  // namespace hasse
