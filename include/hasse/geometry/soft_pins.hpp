#pragma once

#include "hasse/geometry/anchors.hpp"

// Turns soft pins into pins that a valid drawing can keep. Lengths are the pins' own.

namespace hasse::detail {

/// The same constraints, with no pin that a drawing could not keep. With `in_rows`, soft pins give
/// way to the rows of the ranks too.
CheckedConstraints with_firm_pins(const Order& order, const Constraints& constraints,
                                  bool in_rows = false);

}  // namespace hasse::detail

#ifndef HASSE_COMPILED
#include "hasse/geometry/soft_pins-inl.hpp"
#endif
