// Takes to a diagram what a file shows beside its order. `element_of` takes the relation's indices
// to the diagram's.
#pragma once

#include <algorithm>
#include <bit>
#include <map>
#include <vector>

#include "hasse/geometry/outline.hpp"
#include "hasse/io/read/contents.hpp"
#include "hasse/model/view/groups.hpp"

namespace hasse::detail {

/// Shapes matter where they tell kinds apart. If all are the format's usual one, they are ours.
inline void drop_usual_shapes(Shape usual, Diagram& diagram) {
  const auto differs = [&](const Style& style) {
    return style.shape != Shape::usual && style.shape != usual && style.shape != Shape::text &&
           shows_name(style.shape);
  };
  const auto is_point = [](const Style& style) { return !shows_name(style.shape); };
  const bool has_kinds = std::any_of(diagram.styles.begin(), diagram.styles.end(), differs);
  const bool are_all_dots = std::all_of(diagram.styles.begin(), diagram.styles.end(), is_point);
  for (Style& style : diagram.styles) {
    if (style.shape == Shape::usual || style.shape == usual) {
      style.shape = has_kinds ? usual : Shape::usual;
    }
    if (are_all_dots && style.shape == Shape::point) style.shape = Shape::usual;
  }
}

/// Returns whether the heads say more than the order does. If not, it notes which way they point.
inline bool weigh_heads(const Relation& relation, Hints& hints) {
  using Head = Style::Head;
  const auto count = [&](Relation::Heads kind) {
    return std::count(relation.heads.begin(), relation.heads.end(), kind);
  };
  const auto up = count({Head::none, Head::plain}), down = count({Head::plain, Head::none});
  if (up + down > 0) hints.arrows = down > up ? Hints::Arrows::down : Hints::Arrows::up;
  return (std::max)(up, down) + count({}) < std::ssize(relation.heads);
}

inline void add_lines(const Relation& relation, const Indices& element_of, Diagram& diagram) {
  std::map<Edge, LineStyle> lines;
  const auto ends_of = [&](Edge pair) {
    return Edge{element_of[pair.lower], element_of[pair.upper]};
  };
  const auto add = [&](Edge pair, const Style& style, const std::string& text) {
    const Edge ends = ends_of(pair);
    if (ends.lower == ends.upper) return;
    LineStyle& line = lines.try_emplace(ends, LineStyle{ends}).first->second;
    overlay(line.style, style);
    if (line.text != text) line.text += (line.text.empty() || text.empty() ? "" : ", ") + text;
  };
  for (const auto& [pair, style, text] : relation.line_styles) add(pair, style, text);
  const bool draws_heads = weigh_heads(relation, diagram.hints);
  for (std::size_t p = 0; p < relation.pairs.size(); ++p) {
    if (draws_heads) {
      add(relation.pairs[p],
          {.lower_head = relation.heads[p].lower, .upper_head = relation.heads[p].upper}, "");
    }
    const Edge ends = ends_of(relation.pairs[p]);
    if (ends.lower != ends.upper && !is_cover(diagram.order, ends)) diagram.implied.push_back(ends);
  }
  for (const auto& entry : lines) diagram.line_styles.push_back(entry.second);
  std::sort(diagram.implied.begin(), diagram.implied.end());
  diagram.implied.erase(std::unique(diagram.implied.begin(), diagram.implied.end()),
                        diagram.implied.end());
}

/// Counts the implied edges for the summary. A file that lists every pair of its order, and is no
/// picture, gets no such note.
inline std::string describe_implied(const Diagram& diagram, bool are_drawn) {
  std::size_t pairs = 0;
  for (std::size_t v = 0; v < diagram.order.size() && !diagram.implied.empty(); ++v) {
    for (const std::uint64_t word : diagram.order.above(v)) {
      pairs += static_cast<std::size_t>(std::popcount(word));
    }
  }
  const bool is_whole_order = pairs == diagram.implied.size() + diagram.order.covers().size();
  if (diagram.implied.empty() || (is_whole_order && !shows_edges(diagram))) return "";
  return counted(diagram.implied.size(), "implied edge") +
         (are_drawn ? ", drawn too" : ", drawn only with `SceneOptions::implied`");
}

inline void add_looks(Source& source, const Relation& relation, const Indices& element_of,
                      Diagram& diagram) {
  diagram.title = relation.title;
  for (const auto& [v, id] : relation.ids) {
    if (id == relation.elements.names[v]) continue;
    diagram.ids.resize(diagram.order.size());
    std::string& own = diagram.ids[element_of[v]];
    own += (own.empty() ? "" : ", ") + id;
  }
  if (!relation.styles.empty()) diagram.styles.resize(diagram.order.size());
  for (const auto& [v, style] : relation.styles) overlay(diagram.styles[element_of[v]], style);
  drop_usual_shapes(relation.usual_shape, diagram);
  diagram.groups = sorted_groups(moved_to(relation.groups, element_of));
  diagram.hints = moved_to(relation.hints, element_of);
  for (Indices& level : diagram.hints.levels) {
    std::sort(level.begin(), level.end());
    Indices unrelated;
    for (const std::size_t v : level) {
      const auto is_related = [&](std::size_t u) { return diagram.order.comparable(u, v); };
      if (std::none_of(unrelated.begin(), unrelated.end(), is_related)) unrelated.push_back(v);
    }
    if (unrelated.size() < level.size()) source.leave_out("one rank for related elements");
    level = unrelated;
  }
  std::sort(diagram.hints.levels.begin(), diagram.hints.levels.end());
  const auto is_loop = [](Edge pair) { return pair.lower == pair.upper; };
  // Where edges are drawn, a loop says more than that an order is reflexive. Some files hang labels
  // on them.
  if (!relation.heads.empty() && relation.labels.empty() &&
      std::any_of(relation.pairs.begin(), relation.pairs.end(), is_loop)) {
    source.leave_out("loops");
  }
  add_lines(relation, element_of, diagram);
}

}  // namespace hasse::detail
