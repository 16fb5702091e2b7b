#pragma once

#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/options.hpp"
#include "hasse/steps/reducers.hpp"

// The rival that projects from three dimensions.

namespace hasse {

/// Freese's method: heights from ranks, forces in three dimensions, and the projection that reads
/// best. Dots that touch a line are then moved aside.
Drawing<2> freese(const Order& order, const Options& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/freese-inl.hpp"
#endif
