#pragma once

#include "hasse/geometry/readability.hpp"
#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/line_step.hpp"
#include "hasse/steps/options.hpp"

// Improves a drawing that is there already.

namespace hasse {

/// Improves any drawing whose lines rise, by the line step and the finishing step. If no start
/// scores better, the result is the drawing itself, scaled as the options say and repaired if need
/// be. That does not hold for a drawing that lacks what the options demand: additivity, rows,
/// heights or pins.
Drawing<2> refine(const Order& order, Drawing<2> drawing, const Options& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/refine-inl.hpp"
#endif
