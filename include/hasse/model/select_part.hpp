#pragma once

#include "hasse/model/diagram.hpp"
#include "hasse/model/names.hpp"
#include "hasse/model/view/part.hpp"

// Draws less: an interval, the labelled concepts, or the largest.

namespace hasse {

/// A part of any diagram. Elements keep their places, and inherited labels gather at the cut.
/// An unknown name throws std::invalid_argument, with the nearest ones.
Diagram select_part(const Diagram& diagram, const Part& part);

/// The same part of a context's lattice, found without building the rest. A share for
/// `options.min_support` is of the objects in the interval.
Diagram select_part(const Context& context, const Part& part, const LatticeOptions& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/select_part-inl.hpp"
#endif
