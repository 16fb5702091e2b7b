#pragma once

#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/options.hpp"

// The rival that puts every element on a level.

namespace hasse {

/// Sugiyama's method with straight lines. Elements stand on evenly spaced levels, chosen to keep
/// lines short, so a graded order has one height for each rank. Components stand side by side.
Drawing<2> layered(const Order& order, const Options& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/layered-inl.hpp"
#endif
