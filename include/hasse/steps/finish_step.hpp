#pragma once

#include "hasse/geometry/repair.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/steps/start.hpp"

// The step that follows the forces, in the plane.

namespace hasse {

/// Turns a plane drawing into a tidy one on a grid, with rows, parallelograms, few crossings and
/// directions, and room round the dots. The result keeps the hard constraints. Consecutive seeds
/// take the strategies that suit the order in turn.
struct FinishStep {
  StepResult operator()(const Order& order, Drawing<2>& drawing, const Options& options = {}) const;
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/finish_step-inl.hpp"
#endif
