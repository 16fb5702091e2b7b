#pragma once

#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/options.hpp"

// The rival that takes two linear extensions as axes.

namespace hasse {

/// DimDraw: two linear extensions that disagree as much as possible are the axes. Exact for orders
/// of dimension 2, which include all planar lattices. Beyond, a bounded heuristic, after which
/// dots that touch a line are moved aside.
Drawing<2> dimdraw(const Order& order, const Options& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/dimdraw-inl.hpp"
#endif
