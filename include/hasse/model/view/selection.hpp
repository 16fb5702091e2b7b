#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/model/names.hpp"
#include "hasse/model/view/groups.hpp"
#include "hasse/model/view/part.hpp"
#include "hasse/text/strings.hpp"

// Takes a part of a diagram that has already been built.

namespace hasse::detail {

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
    return items_at(names, used);
  };
  part.objects = keep_used(part.objects, &Concept::objects);
  part.attributes = keep_used(part.attributes, &Concept::attributes);
}

/// Some elements of a diagram, in any sequence, with their places. The labels of the others go to
/// the nearest kept elements that inherit them.
inline Diagram restricted(const Diagram& whole, const Indices& kept) {
  Diagram part{.order = Order(kept.size(),
                              [&](std::size_t a, std::size_t b) {
                                return whole.order.less(kept[a], kept[b]);
                              }),
               .drawing = Drawing<2>(is_drawn(whole) ? kept.size() : 0),
               .names = items_at(whole.names, kept),
               .objects = whole.objects,
               .attributes = whole.attributes,
               .flipped = whole.flipped,
               .label_places = places_at(whole.label_places, kept),
               .title = whole.title,
               .key = whole.key};
  if (!whole.styles.empty()) part.styles = items_at(whole.styles, kept);
  if (!whole.ids.empty()) part.ids = items_at(whole.ids, kept);
  Indices position(whole.order.size(), no_index);
  for (std::size_t v = 0; v < kept.size(); ++v) position[kept[v]] = v;
  for (LineStyle line : whole.line_styles) {
    line.ends = {position[line.ends.lower], position[line.ends.upper]};
    if (line.ends.lower != no_index && line.ends.upper != no_index) {
      part.line_styles.push_back(line);
    }
  }
  for (const auto [lower, upper] : whole.implied) {
    if (position[lower] != no_index && position[upper] != no_index) {
      part.implied.push_back({position[lower], position[upper]});
    }
  }
  part.groups = moved_to(whole.groups, position);
  part.hints = moved_to(whole.hints, position);
  part.shown = whole.shown;
  std::vector<Indices> extents, intents;
  for (std::size_t v = 0; v < kept.size(); ++v) {
    extents.push_back(whole.extent(kept[v]));
    intents.push_back(whole.intent(kept[v]));
    for (int axis = 0; axis < 2 && is_drawn(whole); ++axis) {
      part.drawing(v, axis) = whole.drawing(kept[v], axis);
    }
  }
  part.concepts = reduced_concepts(part.order, extents, intents, whole.flipped);
  drop_unused_labels(part);
  return part;
}

/// What is left of a diagram, and where each of its elements stood at first.
struct Selection {
  Diagram diagram;
  Indices sources = first_indices(diagram.order.size());

  void take(const Indices& kept) {
    if (kept == first_indices(sources.size())) return;
    diagram = restricted(diagram, kept);
    sources = items_at(sources, kept);
  }

  template <std::predicate<std::size_t> Keeps>
  void keep_if(Keeps keeps) {
    Indices kept = first_indices(sources.size());
    std::erase_if(kept, [&](std::size_t v) { return !keeps(v); });
    take(kept);
  }
};

inline void keep_interval(Selection& selection, const Part& part) {
  const Diagram& diagram = selection.diagram;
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
  selection.keep_if([&](std::size_t v) {
    return (upper == no_index || diagram.order.less_equal(v, upper)) &&
           (lower == no_index || diagram.order.less_equal(lower, v));
  });
}

/// Keeps the `count` largest concepts, or all if that is 0.
inline void keep_largest(Selection& selection, std::size_t count, double least_extent = 0) {
  const Diagram& diagram = selection.diagram;
  if (count == 0 && least_extent == 0) return;
  if (diagram.objects.empty() && diagram.order.size() > count) {
    throw std::invalid_argument("`Part::top` needs a context, but this is an order");
  }
  std::vector<double> sizes;
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    sizes.push_back(static_cast<double>(diagram.extent(v).size()));
  }
  if (count > 0 && count < sizes.size()) {
    least_extent =
        (std::max)(least_extent, sizes[sorted_by_key(sizes)[sizes.size() - 1 - count]] + 1);
  }
  selection.keep_if([&](std::size_t v) { return sizes[v] >= least_extent; });
}

inline void drop_bounds(Selection& selection) {
  const Diagram& diagram = selection.diagram;
  const Order& order = diagram.order;
  const std::size_t bottom = has_bottom(order) ? order.linear_extension().front() : no_index;
  const std::size_t top = has_top(order) ? order.linear_extension().back() : no_index;
  selection.keep_if(
      [&](std::size_t v) { return (v != bottom && v != top) || is_labelled(diagram, v); });
}

inline void keep_part(Selection& selection, const Part& part) {
  keep_interval(selection, part);
  if (part.labelled_only) {
    selection.keep_if([&](std::size_t v) { return is_labelled(selection.diagram, v); });
  }
  keep_largest(selection, part.top);
  if (part.no_bounds) drop_bounds(selection);
}

}  // namespace hasse::detail
