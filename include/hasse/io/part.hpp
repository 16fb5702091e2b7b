#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/io/names.hpp"
#include "hasse/io/read/read_options.hpp"
#include "hasse/order/context_parts.hpp"

namespace hasse {
namespace detail {

inline void require_one(std::size_t count, const std::string& name) {
  if (count > 1) {
    throw std::invalid_argument(in_quotes(name) + " names " + counted(count, "element") +
                                ", but a part needs one");
  }
}

[[noreturn]] inline void throw_empty_interval(const Part& part) {
  throw std::invalid_argument(in_quotes(part.above) + " is not below " + in_quotes(part.below) +
                              ", so nothing lies between them");
}

inline void drop_unused_labels(Diagram& part) {
  const auto keep_used = [&](const Names& names, Indices Concept::*kind) {
    Indices used;
    for (const Concept& own : part.concepts) {
      used.insert(used.end(), (own.*kind).begin(), (own.*kind).end());
    }
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());
    for (Concept& own : part.concepts) {
      for (std::size_t& label : own.*kind) {
        label = static_cast<std::size_t>(std::lower_bound(used.begin(), used.end(), label) -
                                         used.begin());
      }
    }
    return names_at(names, used);
  };
  part.objects = keep_used(part.objects, &Concept::objects);
  part.attributes = keep_used(part.attributes, &Concept::attributes);
}

/// Some elements of a diagram, with their places. The labels of the others go to the nearest kept
/// elements that inherit them.
inline Diagram restricted(const Diagram& whole, const Indices& kept) {
  if (kept.size() == whole.order.size()) return whole;
  const bool is_drawn = whole.drawing.size() == whole.order.size();
  Diagram part{.order = Order(kept.size(),
                              [&](std::size_t a, std::size_t b) {
                                return whole.order.less(kept[a], kept[b]);
                              }),
               .drawing = Drawing<2>(is_drawn ? kept.size() : 0),
               .names = names_at(whole.names, kept),
               .objects = whole.objects,
               .attributes = whole.attributes,
               .flipped = whole.flipped};
  std::vector<Concept> full;
  for (std::size_t v = 0; v < kept.size(); ++v) {
    full.push_back({whole.extent(kept[v]), whole.intent(kept[v])});
    for (int axis = 0; axis < 2 && is_drawn; ++axis) {
      part.drawing(v, axis) = whole.drawing(kept[v], axis);
    }
  }
  part.concepts = full;
  const auto reduce = [](Indices& own, const Indices& inherited) {
    std::erase_if(own, [&](std::size_t label) {
      return std::binary_search(inherited.begin(), inherited.end(), label);
    });
  };
  for (auto [smaller, larger] : part.order.covers()) {
    if (whole.flipped) std::swap(smaller, larger);
    reduce(part.concepts[larger].objects, full[smaller].objects);
    reduce(part.concepts[smaller].attributes, full[larger].attributes);
  }
  drop_unused_labels(part);
  return part;
}

template <std::predicate<std::size_t> Keeps>
Diagram restricted_to(const Diagram& whole, Keeps keeps) {
  Indices kept = first_indices(whole.order.size());
  std::erase_if(kept, [&](std::size_t v) { return !keeps(v); });
  return restricted(whole, kept);
}

inline bool is_labelled(const Diagram& diagram, std::size_t v) {
  return !diagram.names[v].empty() || !diagram.concepts[v].objects.empty() ||
         !diagram.concepts[v].attributes.empty();
}

inline Diagram interval_of(const Diagram& diagram, const Part& part) {
  // A name that is both an object's and an attribute's stands for the one that keeps more.
  const auto end_named = [&](const std::string& name, bool is_upper) {
    if (name.empty()) return no_index;
    const Indices all = elements_named(diagram, name);
    const auto further = [&](std::size_t a, std::size_t b) {
      return is_upper ? diagram.order.less_equal(a, b) : diagram.order.less_equal(b, a);
    };
    const auto end = std::find_if(all.begin(), all.end(), [&](std::size_t v) {
      return std::all_of(all.begin(), all.end(), [&](std::size_t u) { return further(u, v); });
    });
    require_one(end == all.end() ? all.size() : 1, name);
    return *end;
  };
  const std::size_t upper = end_named(part.below, true);
  const std::size_t lower = end_named(part.above, false);
  if (upper != no_index && lower != no_index && !diagram.order.less_equal(lower, upper)) {
    throw_empty_interval(part);
  }
  return restricted_to(diagram, [&](std::size_t v) {
    return (upper == no_index || diagram.order.less_equal(v, upper)) &&
           (lower == no_index || diagram.order.less_equal(lower, v));
  });
}

/// Those with at least `least` objects, and of them at most `count`, unless that is 0.
inline Diagram largest_of(const Diagram& diagram, std::size_t count, double least = 0) {
  if (count == 0 && least == 0) return diagram;
  if (diagram.objects.empty() && diagram.order.size() > count) {
    throw std::invalid_argument("--top needs a context, but this is an order");
  }
  std::vector<double> sizes;
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    sizes.push_back(static_cast<double>(diagram.extent(v).size()));
  }
  if (count > 0 && count < sizes.size()) {
    least = (std::max)(least, sizes[sorted_by_key(sizes)[sizes.size() - 1 - count]] + 1);
  }
  return restricted_to(diagram, [&](std::size_t v) { return sizes[v] >= least; });
}

inline Diagram without_bounds(const Diagram& diagram) {
  const Order& order = diagram.order;
  const std::size_t bottom = has_bottom(order) ? order.linear_extension().front() : no_index;
  const std::size_t top = has_top(order) ? order.linear_extension().back() : no_index;
  return restricted_to(
      diagram, [&](std::size_t v) { return (v != bottom && v != top) || is_labelled(diagram, v); });
}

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

inline Diagram diagram_of(const Context& context, const Part& part, LatticeOptions options) {
  if (part.labelled_only) {
    const Poset<Concept> concepts = labelled_concepts(context, options.max_elements);
    const Diagram all{concepts,
                      {},
                      Names(concepts.size()),
                      concepts.elements(),
                      context.objects(),
                      context.attributes()};
    return largest_of(
        all, part.top,
        options.min_support * static_cast<double>(context.objects().size()) * (1 - 1e-12));
  }
  if (part.top > 0) {
    options.min_support = (std::max)(options.min_support, support_for(context, part.top));
  }
  Diagram diagram = make_diagram(ConceptLattice(context, options), {});
  if (part.top > 0) drop_unused_labels(diagram);
  return diagram;
}

}  // namespace detail

/// A part of any diagram. Elements keep their places, and inherited labels gather at the cut.
/// An unknown name throws std::invalid_argument, with the nearest ones.
inline Diagram select_part(const Diagram& diagram, const Part& part) {
  Diagram rest = detail::interval_of(diagram, part);
  if (part.labelled_only) {
    rest = detail::restricted_to(rest, [&](std::size_t v) { return detail::is_labelled(rest, v); });
  }
  rest = detail::largest_of(rest, part.top);
  return part.no_bounds ? detail::without_bounds(rest) : rest;
}

/// The same part of a context's lattice, found without building the rest. A share for
/// `options.min_support` is of the objects in the interval.
inline Diagram select_part(const Context& context, const Part& part,
                           const LatticeOptions& options = {}) {
  const bool is_cut = !part.below.empty() || !part.above.empty();
  const Diagram rest = is_cut
                           ? detail::diagram_of(detail::interval_of(context, part), part, options)
                           : detail::diagram_of(context, part, options);
  return part.no_bounds ? detail::without_bounds(rest) : rest;
}

}  // namespace hasse
