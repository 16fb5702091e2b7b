#pragma once

#include "hasse/io/view/context_part.hpp"

// Draws less: an interval, the labelled concepts, or the largest.

namespace hasse {

/// A part of any diagram. Elements keep their places, and inherited labels gather at the cut.
/// An unknown name throws std::invalid_argument, with the nearest ones.
inline Diagram select_part(const Diagram& diagram, const Part& part) {
  detail::require_texts(diagram);
  detail::Selection selection{diagram};
  detail::keep_part(selection, part);
  return std::move(selection.diagram);
}

/// The same part of a context's lattice, found without building the rest. A share for
/// `options.min_support` is of the objects in the interval.
inline Diagram select_part(const Context& context, const Part& part,
                           const LatticeOptions& options = {}) {
  if (part.below.empty() && part.above.empty()) return detail::diagram_of(context, part, options);
  return detail::diagram_of(detail::interval_of(context, part), part, options);
}

}  // namespace hasse
