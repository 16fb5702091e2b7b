#pragma once

#include "hasse/model/select_part.hpp"
#include "hasse/model/view/context_part.hpp"
#include "hasse/support/definition.hpp"

// The definitions of part.hpp.

namespace hasse {

HASSE_DEFINITION Diagram select_part(const Diagram& diagram, const Part& part) {
  detail::require_texts(diagram);
  detail::Selection selection{diagram};
  detail::keep_part(selection, part);
  return std::move(selection.diagram);
}

HASSE_DEFINITION Diagram select_part(const Context& context, const Part& part,
                                     const LatticeOptions& options) {
  if (part.below.empty() && part.above.empty()) return detail::diagram_of(context, part, options);
  return detail::diagram_of(detail::interval_of(context, part), part, options);
}

}  // namespace hasse
