// The diagram that is to be drawn, and the options in line with it.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "hasse/figure/draw_options.hpp"
#include "hasse/figure/make_scene.hpp"
#include "hasse/geometry/proximity.hpp"
#include "hasse/model/advice.hpp"
#include "hasse/model/nest.hpp"
#include "hasse/model/view/counterparts.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/model/view/selection.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

inline bool is_anchored(const DrawOptions& options) {
  const Constraints& given = options.layout.constraints;
  return options.keep || !given.heights.empty() || !given.pins.empty();
}

inline bool allows_nesting(const DrawOptions& options) {
  return options.algorithm.value_or(Algorithm::redraw) == Algorithm::redraw &&
         !is_anchored(options) && !options.refine && !has_names_as_nodes(options.scene);
}

struct View {
  DrawOptions options;
  Diagram diagram;
  Indices sources;
  Indices kept = {};  ///< For each element, the one in DrawOptions::keep, or no_index.
  Names notes = {};
};

inline void settle_nesting(View& view, const Names& outer) {
  Diagram& diagram = view.diagram;
  const Nesting& nesting =
      diagram.nesting.emplace(outer.empty() ? nest(diagram) : nest(diagram, outer));
  const std::string sizes = std::to_string(nesting.outer.order.size()) +
                            " outer nodes, each with " +
                            std::to_string(nesting.inner.order.size()) + " inner ones";
  const bool helps = !outer.empty() || is_readable(nesting);
  view.notes.push_back(helps ? "nested: " + sizes
                             : "nesting does not help here, with " + sizes +
                                   ", so the plain diagram is drawn");
  if (!helps) diagram.nesting.reset();
}

inline void settle_styles(View& view) {
  DrawOptions& options = view.options;
  std::vector<Style>& styles = view.diagram.styles;
  styles.resize(view.sources.size());
  for (Style& style : styles) style.highlight = style.highlight && options.highlight.empty();
  for (std::size_t v = 0; v < styles.size() && options.scene.style; ++v) {
    overlay(styles[v], options.scene.style(view.sources[v]));
  }
  options.scene.style = {};
  if (options.highlight.empty()) return;
  const NameIndex index(view.diagram);
  for (const std::string& name : options.highlight) {
    for (const std::size_t v : index[name]) styles[v].highlight = true;
  }
}

/// A line that is new must not seem to end at a dot that was there before.
inline void free_dots_on_new_lines(View& view, const Diagram& before) {
  constexpr double clearance = 0.15;  // of the usual distance between dots
  const Proximity<2> proximity(before.drawing);
  Indices now(before.order.size(), no_index);
  for (std::size_t v = 0; v < view.kept.size(); ++v) {
    if (view.kept[v] != no_index) now[view.kept[v]] = v;
  }
  for (const auto [lower, upper] : view.diagram.order.covers()) {
    const Edge line{view.kept[lower], view.kept[upper]};
    if (line.lower == no_index || line.upper == no_index || is_cover(before.order, line) ||
        before.drawing.y(line.lower) >= before.drawing.y(line.upper)) {
      continue;
    }
    proximity.near_line(line, clearance * mean_spacing(before.drawing),
                        [&](std::size_t v, Edge, double) {
                          if (now[v] != no_index) {
                            view.options.layout.constraints.pins[now[v]].reset();
                          }
                        });
  }
}

inline void settle_constraints(View& view) {
  const std::optional<Diagram>& keep = view.options.keep;
  Constraints& given = view.options.layout.constraints;
  given = constraints_at(given, view.sources);
  if (!keep) return;
  require_complete(*keep);
  view.kept = counterparts(*keep, view.diagram);
  given.pins.resize(view.kept.size());
  given.soft_pins = true;
  for (std::size_t v = 0; v < view.kept.size(); ++v) {
    if (view.kept[v] != no_index && !given.pins[v]) {
      given.pins[v] = {keep->drawing.x(view.kept[v]), keep->drawing.y(view.kept[v])};
    }
  }
  if (!has_names_as_nodes(view.options.scene) && keep->order.size() <= readable_size) {
    free_dots_on_new_lines(view, *keep);
  }
}

/// A figure that was shown before keeps its kind of node and its direction, unless others are asked
/// for.
inline void settle_kind(View& view) {
  SceneOptions& asked = view.options.scene;
  const Diagram& earlier = view.options.keep ? *view.options.keep : view.diagram;
  if (!earlier.shown || !is_drawn(earlier)) return;
  if (asked.nodes == Nodes::automatic && !view.diagram.nesting) {
    asked.nodes = earlier.shown->options.nodes;
  }
  if (!asked.may_turn || asked.sideways) return;
  asked.may_turn = false;
  asked.sideways = earlier.shown->options.sideways;
  view.diagram.hints.direction = earlier.hints.direction;
}

inline View take_view(Selection selection, const DrawOptions& options) {
  options.validate();
  require_texts(selection.diagram);
  Given::require_size(options.layout.constraints, selection.sources.size());
  keep_part(selection, options.part);
  View view{options, std::move(selection.diagram), std::move(selection.sources)};
  if (options.flip) view.diagram.flip();
  if (options.algorithm || !allows_nesting(options)) view.diagram.nesting.reset();
  if (options.nest) settle_nesting(view, *options.nest);
  if (const std::string advice = advise_view(view.diagram); !advice.empty()) {
    view.notes.push_back(advice);
  }
  settle_styles(view);
  settle_kind(view);
  settle_constraints(view);
  return view;
}

/// Lets an error of the work name the elements, by the caller's indices.
template <std::invocable Work>
auto naming_elements(const View& view, Work work) {
  try {
    return work();
  } catch (const ConstraintError& error) {
    Names names(
        view.sources.empty() ? 0 : *std::max_element(view.sources.begin(), view.sources.end()) + 1);
    for (const std::size_t v : error.elements()) {
      names[view.sources[v]] = describe_element(view.diagram, v);
    }
    throw ConstraintError(error.cause(), items_at(view.sources, error.elements()), names);
  }
}

/// Says what has moved since DrawOptions::keep.
inline std::string describe_kept(const View& view, const Drawing<2>& before,
                                 const Drawing<2>& now) {
  std::size_t stayed = 0, moved = 0;
  for (std::size_t v = 0; v < view.kept.size(); ++v) {
    if (view.kept[v] == no_index) continue;
    ++(now.x(v) == before.x(view.kept[v]) && now.y(v) == before.y(view.kept[v]) ? stayed : moved);
  }
  return std::to_string(stayed) + " of " + counted(view.kept.size(), "element") +
         " keep their places, " + std::to_string(moved) + " moved, and " +
         std::to_string(view.kept.size() - stayed - moved) + " are new";
}

}  // namespace hasse::detail
