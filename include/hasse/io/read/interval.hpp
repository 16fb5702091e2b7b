#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/model/view/groups.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/order/depth_first.hpp"

// Cuts a relation down to a part before its order is built, which takes the square of its size.

namespace hasse::detail {

/// The elements that the part names, and those between them. Throws std::invalid_argument.
inline Indices interval_within(const Relation& relation, const Part& part) {
  const std::size_t size = relation.elements.names.size();
  Names ids(size);
  for (const auto& [v, id] : relation.ids) ids[v] = id;
  const NameIndex index(relation.elements.names, ids);
  std::vector<bool> is_named(size), is_outside(size);
  for (const auto& [name, goes_down] : {std::pair{part.below, true}, {part.above, false}}) {
    // The name of a merged cycle is none of the relation's.
    if (name.empty() || (!index.has(name) && holds_any(name, ","))) continue;
    std::vector<Indices> next(size);
    for (const auto [lower, upper] : relation.pairs) {
      next[goes_down ? upper : lower].push_back(goes_down ? lower : upper);
    }
    std::vector<bool> seen(size);
    for (const std::size_t v : index[name]) {
      is_named[v] = true;
      walk_depth_first(next, v, seen, [](std::size_t) {});
    }
    for (std::size_t v = 0; v < size; ++v) is_outside[v] = is_outside[v] || !seen[v];
  }
  Indices kept = first_indices(size);
  std::erase_if(kept, [&](std::size_t v) { return is_outside[v] && !is_named[v]; });
  return kept;
}

/// Returns how many elements it has dropped. Concepts inherit labels, so none of those is.
inline std::size_t keep_interval(Relation& whole, const Part& part) {
  if ((part.below.empty() && part.above.empty()) || !whole.concepts.empty() ||
      !whole.labels.empty()) {
    return 0;
  }
  const Names keys = whole.elements.keys();
  Relation rest;
  rest.title = whole.title;
  rest.usual_shape = whole.usual_shape;
  Indices position(keys.size(), no_index);
  for (const std::size_t v : interval_within(whole, part)) {
    position[v] = rest.elements.add(keys[v], whole.elements.names[v]);
    if (whole.ids.contains(v)) rest.ids[position[v]] = whole.ids[v];
    if (whole.styles.contains(v)) rest.styles[position[v]] = whole.styles[v];
  }
  const auto stays = [&](Edge& pair) {
    pair = {position[pair.lower], position[pair.upper]};
    return pair.lower != no_index && pair.upper != no_index;
  };
  for (std::size_t p = 0; p < whole.pairs.size(); ++p) {
    if (!stays(whole.pairs[p])) continue;
    rest.pairs.push_back(whole.pairs[p]);
    if (p < whole.heads.size()) rest.heads.push_back(whole.heads[p]);
    if (p < whole.offsets.size()) rest.offsets.push_back(whole.offsets[p]);
  }
  for (LineStyle& line : whole.line_styles) {
    if (stays(line.ends)) rest.line_styles.push_back(line);
  }
  rest.groups = moved_to(whole.groups, position);
  rest.hints = moved_to(whole.hints, position);
  whole = std::move(rest);
  return keys.size() - whole.elements.names.size();
}

}  // namespace hasse::detail
