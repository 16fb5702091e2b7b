// The first stage of a figure: the part of the diagram that is to be drawn, and options that match
// it.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "hasse/figure/view/draw_options.hpp"
#include "hasse/figure/view/label_choice.hpp"
#include "hasse/geometry/proximity.hpp"
#include "hasse/model/advice.hpp"
#include "hasse/model/nest.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/model/style/links.hpp"
#include "hasse/model/view/counterparts.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/model/view/selection.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

struct View {
  DrawOptions options;
  Diagram diagram;  ///< It has a style for each element, and no style of a line that is not drawn.
  Indices sources = {};   ///< For each element, its index in what the caller gave.
  bool lays_out = false;  ///< Whether the diagram gets a new drawing, or a refined one.
  Indices kept = {};      ///< For each element, the one in DrawOptions::keep, or no_index.
  std::vector<LabelPlace> kept_label_places = {};
  Names notes = {};

  const Scene* kept_figure() const { return options.keep ? options.keep->shown.get() : nullptr; }
};

inline void apply_nesting(View& view, const Names& outer) {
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

/// Drops the groups, implied lines, styles of lines and links that cannot be drawn.
inline void drop_undrawable(View& view) {
  Diagram& own = view.diagram;
  own.groups = moved_to(std::move(own.groups), first_indices(own.order.size()));
  std::sort(own.implied.begin(), own.implied.end());
  own.implied.erase(std::unique(own.implied.begin(), own.implied.end()), own.implied.end());
  std::erase_if(own.implied, [&](Edge line) {
    return own.nesting || !own.order.less(line.lower, line.upper) || is_cover(own.order, line);
  });
  std::set<Edge> styled;
  std::erase_if(own.line_styles, [&](const LineStyle& line) {
    const bool is_line = is_cover(own.order, line.ends) ||
                         std::binary_search(own.implied.begin(), own.implied.end(), line.ends);
    return own.nesting || !is_line || !styled.insert(line.ends).second;
  });
  view.notes.push_back(drop_unsafe_links(own));
}

/// Moves the styles and the highlights that the options give into the diagram.
inline void apply_styles(View& view) {
  DrawOptions& options = view.options;
  std::vector<Style>& styles = view.diagram.styles;
  styles.resize(view.diagram.order.size());
  const bool has_marks = !options.highlight.empty() || !options.trace.empty();
  for (Style& style : styles) style.highlight = style.highlight && !has_marks;
  for (std::size_t v = 0; v < styles.size() && options.scene.style; ++v) {
    overlay(styles[v], options.scene.style(view.sources.empty() ? v : view.sources[v]));
  }
  options.scene.style = {};
  options.scene.formulas = sets_formulas(options.scene);
  if (!has_marks) return;
  const NameIndex index(view.diagram);
  for (const std::string& name : options.highlight) {
    for (const std::size_t v : index[name]) styles[v].highlight = true;
  }
  for (const std::string& name : options.trace) {
    for (const std::size_t v : index[name]) {
      for (std::size_t u = 0; u < styles.size(); ++u) {
        styles[u].highlight = styles[u].highlight || u == v || view.diagram.order.comparable(u, v);
      }
    }
  }
}

/// Unpins the kept dots that a new line would pass through, since the line would seem to end there.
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

/// Takes the constraints to the view's indices, and adds a pin for each element of
/// DrawOptions::keep.
inline void apply_constraints(View& view) {
  const std::optional<Diagram>& keep = view.options.keep;
  Constraints& given = view.options.layout.constraints;
  given = constraints_at(given, view.sources);
  view.options.layout.elements = view.sources;
  if (!keep) return;
  require_complete(*keep);
  view.kept = counterparts(*keep, view.diagram);
  view.kept_label_places = places_at(keep->label_places, view.kept);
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

/// A figure that was shown before keeps its kind of node, its labels, its ink and its direction,
/// unless others are asked for.
inline void follow_earlier_figure(View& view) {
  SceneOptions& asked = view.options.scene;
  const Diagram& earlier = view.options.keep ? *view.options.keep : view.diagram;
  if (!earlier.shown || !is_drawn(earlier)) return;
  if (asked.nodes == Nodes::automatic && !view.diagram.nesting) {
    asked.nodes = earlier.shown->options.nodes;
  }
  if (asked.labels == Labels::automatic) asked.labels = earlier.shown->options.labels;
  asked.light_ink = asked.light_ink || earlier.shown->options.light_ink;
  if (!asked.may_turn || asked.sideways) return;
  asked.may_turn = false;
  asked.sideways = earlier.shown->options.sideways;
  view.diagram.hints.direction = earlier.hints.direction;
}

/// A saved figure's scale suits only the options that it was made with.
inline void drop_stale_scale(View& view) {
  SceneOptions& asked = view.options.scene;
  if (!view.diagram.shown) return;
  const SceneOptions& saved = view.diagram.shown->options;
  const auto are_same = [&](auto... fields) { return ((asked.*fields == saved.*fields) && ...); };
  if (asked.scale == saved.scale &&
      !are_same(&SceneOptions::labels, &SceneOptions::label_lines, &SceneOptions::nodes,
                &SceneOptions::page, &SceneOptions::text_size, &SceneOptions::sideways,
                &SceneOptions::implied)) {
    asked.scale = 0;
  }
}

inline void require_drawable(const View& view) {
  if (!view.lays_out) require_complete(view.diagram);
  if (view.diagram.nesting && has_names_as_nodes(view.options.scene)) {
    throw std::invalid_argument("a nested diagram has dots, not boxes");
  }
}

/// The view of draw().
inline View take_view(Selection selection, const DrawOptions& options) {
  options.validate();
  require_texts(selection.diagram);
  CheckedConstraints::require_size(options.layout.constraints, selection.sources.size());
  keep_part(selection, options.part);
  View view{options, std::move(selection.diagram), std::move(selection.sources)};
  if (options.flip) view.diagram.flip();
  if (options.algorithm || !allows_nesting(options)) view.diagram.nesting.reset();
  if (options.nest) apply_nesting(view, *options.nest);
  view.notes.push_back(advice_for(view.diagram, options.scene));
  apply_styles(view);
  drop_undrawable(view);
  follow_earlier_figure(view);
  if (view.options.scene.labels == Labels::automatic) {
    const LabelChoice choice = choose_labels(view.diagram, view.options.scene);
    view.options.scene.labels = choice.labels;
    view.notes.push_back(choice.note);
  }
  drop_stale_scale(view);
  apply_constraints(view);
  view.lays_out = view.options.lays_out(view.diagram);
  require_drawable(view);
  return view;
}

/// The view of make_scene(), which draws all of a diagram where it stands.
inline View view_as_given(Diagram diagram, const SceneOptions& options) {
  options.validate();
  View view{{.scene = options}, std::move(diagram)};
  if (options.labels == Labels::automatic) view.options.scene.labels = Labels::reduced;
  require_drawable(view);
  apply_styles(view);
  drop_undrawable(view);
  return view;
}

/// Runs `work`. If it throws a ConstraintError, that is thrown again with the elements' names and
/// the caller's indices.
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

}  // namespace hasse::detail
