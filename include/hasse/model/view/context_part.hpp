#pragma once

#include "hasse/model/view/selection.hpp"
#include "hasse/order/context_parts.hpp"

// A part of a context's lattice, without building the rest.

namespace hasse::detail {

/// The intent of the concept that a name labels.
inline Indices intent_named(const Context& context, const std::string& name,
                            bool prefers_attribute) {
  std::vector<Indices> of_objects;
  std::vector<Indices> of_attributes;
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    if (context.objects()[g] == name) of_objects.push_back(context.row(g));
  }
  for (std::size_t m = 0; m < context.attributes().size(); ++m) {
    if (context.attributes()[m] == name) of_attributes.push_back(closed_intent(context, {m}));
  }
  std::vector<Indices>& found = of_objects.empty() || (prefers_attribute && !of_attributes.empty())
                                    ? of_attributes
                                    : of_objects;
  if (found.empty()) {
    Names known = context.attributes();
    known.insert(known.end(), context.objects().begin(), context.objects().end());
    throw std::invalid_argument(unknown_name("object or attribute", name, known));
  }
  found.erase(std::unique(found.begin(), found.end()), found.end());
  require_one(found.size(), name);
  return found.front();
}

inline Context interval_of(const Context& context, const Part& part) {
  const Indices upper = part.below.empty() ? Indices() : intent_named(context, part.below, true);
  const Indices lower = part.above.empty() ? first_indices(context.attributes().size())
                                           : intent_named(context, part.above, false);
  if (!includes(lower, upper)) throw_empty_interval(part);
  return interval_context(context, lower, upper);
}

/// The diagram of a part of a context's lattice. The context must already be cut to the part's
/// interval.
inline Diagram diagram_of(const Context& context, const Part& part, const LatticeOptions& options) {
  std::size_t least = least_extent(context, options.min_support);
  if (part.top > 0 && !part.labelled_only) {
    least = (std::max)(least, least_extent_for(context, part.top));
  }
  const Poset<Concept> concepts = part.labelled_only
                                      ? labelled_concepts(context, options.max_elements)
                                      : find_concepts(context, least, options.max_elements);
  Selection selection{{concepts,
                       {},
                       Names(concepts.size()),
                       concepts.elements(),
                       context.objects(),
                       context.attributes()}};
  if (part.labelled_only) keep_largest(selection, part.top, static_cast<double>(least));
  if (part.top > 0) drop_unused_labels(selection.diagram);
  if (part.no_bounds) drop_bounds(selection);
  return std::move(selection.diagram);
}

}  // namespace hasse::detail
