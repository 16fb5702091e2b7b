#pragma once

#include <tuple>
#include "hasse/draw.hpp"
#include "hasse/figure/arrange.hpp"
#include "hasse/figure/notes.hpp"
#include "hasse/figure/place/place_dots.hpp"
#include "hasse/figure/place/place_names.hpp"
#include "hasse/support/definition.hpp"

// The definitions of draw.hpp.

namespace hasse {

namespace detail {

/// A scene for a new drawing, with nothing on its page.
inline Scene scene_for(const View& view, const Drawing<2>& drawing, Nodes nodes,
                       Direction direction) {
  Diagram diagram = view.diagram;
  SceneOptions options = view.options.scene;
  diagram.drawing = drawing;
  diagram.label_places = view.options.keep ? places_at(view.options.keep->label_places, view.kept)
                                           : std::vector<LabelPlace>();
  diagram.shown = view.options.keep ? view.options.keep->shown : nullptr;
  options.nodes = nodes;
  options.scale = 0;
  Scene scene = empty_scene(std::move(diagram), options);
  set_direction(scene, direction);
  return scene;
}

/// Returns whether they change anything.
inline bool apply_scales(Scene& scene, const View& view, const Measures& measures) {
  const Options& layout = view.options.layout;
  if (!measures.may_stretch) return false;
  rescale(scene.diagram.drawing.axis(0), 0, layout.horizontal_scale);
  if (!is_anchored(view.options)) rescale(scene.diagram.drawing.axis(1), 0, layout.vertical_scale);
  return layout.horizontal_scale != 1 || layout.vertical_scale != 1;
}

/// Readers of concept lattices expect them upright.
inline bool may_turn_dots(const View& view) {
  return view.diagram.order.size() <= max_analysed_size && view.diagram.objects.empty();
}

/// Nothing if the names find no room beside them, and may be the nodes instead.
inline std::optional<Scene> with_dots(const View& view, const Measures& measures,
                                      const Arrangement& arrangement) {
  // A lattice's shape is worth a stray name.
  const std::size_t size = view.diagram.order.size(),
                    bearable = !measures.names_as_nodes             ? no_index
                               : may_be_regular(view.diagram.order) ? 1
                                                                    : 0;
  std::vector<LabelRequest> requests;
  const auto place = [&](Direction direction) {
    Scene scene = scene_for(view, arrangement.drawing, Nodes::dots, direction);
    requests = requests_of(scene);
    DotFit::Trial trial = measures.may_stretch && !arrangement.has_own_angles && size > 1
                              ? stretch_for_labels(scene, requests, is_anchored(view.options))
                              : DotFit(scene, requests).best_on_page();
    if (apply_scales(scene, view, measures)) trial = DotFit(scene, requests).best_on_page();
    return std::pair{std::move(scene), trial};
  };
  auto [scene, trial] = place(measures.direction);
  if (measures.names_as_nodes && (!trial.fits || trial.misplaced > 2 * bearable + 1)) {
    return std::nullopt;
  }
  if (!trial.fits && measures.other_direction && may_turn_dots(view)) {
    if (auto other = place(*measures.other_direction); other.second.fits) {
      std::tie(scene, trial) = std::move(other);
    }
  }
  const double scale = trial.fits ? trial.scale : DotFit(scene, requests).scale_beyond_page();
  const bool may_move = view.options.layout.finish && !view.options.layout.additive &&
                        !view.diagram.nesting && !arrangement.has_own_angles;
  const double parting = part_dots(scene, scale, may_move, view.options.layout.constraints);
  if (!view.options.places_labels && !measures.names_as_nodes) requests.clear();
  if (DotFit(scene, requests).finish(parting) > bearable) return std::nullopt;
  return std::move(scene);
}

inline Scene with_names(const View& view, const Measures& measures,
                        const Arrangement& arrangement) {
  Scene scene = scene_for(view, arrangement.drawing, measures.names_as_nodes.value_or(Nodes::boxes),
                          measures.direction);
  const Diagram& diagram = scene.diagram;
  const std::vector<LabelRequest> requests = requests_of(scene);
  const NodeTexts node_texts(scene, requests);
  const bool has_wishes = !diagram.groups.empty() || !diagram.hints.sequences.empty() ||
                          (scene.options.implied && !diagram.implied.empty());
  if (!measures.may_stand_in_rows || (!has_wishes && is_regular(diagram.order, diagram.drawing))) {
    const bool stretches = measures.may_stretch && !is_anchored(view.options);
    const std::vector<NodeText> texts =
        stretches ? fit_by_stretching(scene, node_texts) : node_texts.usual(diagram.shown.get());
    if (is_anchored(view.options)) scene.options.scale = part_anchored_boxes(scene, texts, view);
    if (apply_scales(scene, view, measures)) scene.options.scale = 0;
    if (scene.options.scale > 0 || !measures.may_stand_in_rows) {
      BoxFit(scene, texts).finish();
      return scene;
    }
  }
  const auto [texts, placement] =
      place_in_rows(scene, node_texts, row_wishes(scene, view, measures));
  label_boxes(scene, texts, placement, route(box_problem(scene), placement));
  return scene;
}

/// Place, Route and Label.
inline Scene figure_of(const View& view, const Measures& measures, const Arrangement& arrangement) {
  std::optional<Scene> dots =
      measures.may_have_dots ? with_dots(view, measures, arrangement) : std::nullopt;
  Scene scene = dots ? std::move(*dots) : with_names(view, measures, arrangement);
  if (direction_of(scene) != measures.direction) {
    scene.notes.emplace_back(
        scene.options.sideways
            ? "turned sideways to suit the page; --sideways=false keeps it upright"
            : "turned upright to suit the page; --sideways keeps the file's direction");
  }
  if (view.options.keep) {
    scene.notes.insert(scene.notes.begin(),
                       describe_kept(view, view.options.keep->drawing, scene.diagram.drawing));
  }
  // No note is to advise a turn that has been tried.
  scene.options.may_turn = measures.other_direction && (!dots || may_turn_dots(view));
  close_scene(scene);
  return scene;
}

/// The best score first, by what the user will see.
inline std::vector<Panel> ranked_figures(const View& view, const Measures& measures,
                                         const std::vector<Arrangement>& arrangements) {
  std::vector<Panel> panels;
  std::vector<double> faults;
  for (const Arrangement& arrangement : arrangements) {
    using std::to_string;
    Scene scene = figure_of(view, measures, arrangement);
    const Readability f = measure(scene.diagram.order, scene.diagram.drawing);
    faults.push_back(-f.score);
    panels.push_back({std::move(scene),
                      {arrangement.name,
                       "score " + number(f.score, 1) + ", crossings " + to_string(f.crossings) +
                           ", touches " + to_string(f.touches),
                       "parallelograms " + to_string(f.parallelograms) + " of " +
                           to_string(f.squares) + ", directions " + to_string(f.directions)}});
  }
  return items_at(panels, sorted_by_key(faults));
}

/// A saved figure that is sound, and better than its refinement, stays.
inline Scene no_worse_than_saved(const View& view, Scene refined) {
  const Diagram& saved = view.diagram;
  const Options& layout = view.options.layout;
  const Nodes kind = saved.shown ? saved.shown->options.nodes : Nodes::dots;
  const bool asks_more = is_anchored(view.options) || layout.heights != Heights::automatic ||
                         layout.additive || layout.horizontal_scale != 1 ||
                         layout.vertical_scale != 1;
  if (!view.options.refine || view.options.algorithm || !is_drawn(saved) || asks_more ||
      kind != refined.options.nodes || !is_valid(saved.order, saved.drawing) ||
      measure(saved.order, saved.drawing).score <=
          measure(saved.order, refined.diagram.drawing).score) {
    return refined;
  }
  Scene scene = make_scene(saved, view.options.scene);
  return std::move(describe_collisions(scene).empty() ? scene : refined);
}

inline Scene laid_out(View& view, const Redraw& redraw) {
  Diagram& diagram = view.diagram;
  if (diagram.order.empty() || !view.options.lays_out(diagram)) {
    return make_scene(std::move(diagram), view.options.scene);
  }
  const Measures measures = measure_figure(view);
  if (diagram.nesting) {
    const Drawing<2> drawing =
        nested_drawing(diagram.order, *diagram.nesting, view.options.layout, redraw);
    return figure_of(view, measures, {"", drawing});
  }
  const std::vector<Arrangement> all = arrange(view, measures, redraw);
  if (all.size() > 1) return ranked_figures(view, measures, all).front().scene;
  return no_worse_than_saved(view, figure_of(view, measures, all.front()));
}

HASSE_DEFINITION Scene draw(Diagram diagram, const DrawOptions& options, const Redraw& redraw,
                            bool by_name) {
  Selection selection{std::move(diagram)};
  if (by_name) selection.take(sorted_by_name(selection.diagram.names));
  View view = take_view(std::move(selection), options);
  Scene scene = naming_elements(view, [&] { return laid_out(view, redraw); });
  scene.sources = view.sources;
  scene.notes.insert(scene.notes.begin(), view.notes.begin(), view.notes.end());
  return scene;
}

HASSE_DEFINITION std::vector<Panel> draw_panels(Diagram diagram, const DrawOptions& options,
                                                const Redraw& redraw) {
  View view = take_view({std::move(diagram)}, options);
  view.diagram.nesting.reset();
  view.options.algorithm = Algorithm::best;
  view.options.refine = false;
  if (view.diagram.order.empty()) {
    return {{make_scene(view.diagram, view.options.scene), {"redraw"}}};
  }
  return naming_elements(view, [&] {
    const Measures measures = measure_figure(view);
    return ranked_figures(view, measures, arrange(view, measures, redraw));
  });
}

}  // namespace detail

HASSE_DEFINITION bool DrawOptions::lays_out(const Diagram& diagram) const {
  if (diagram.nesting && detail::allows_nesting(*this) && !algorithm && !nest && part == Part()) {
    return !detail::is_drawn(diagram);
  }
  return !detail::is_drawn(diagram) || algorithm || refine || nest || detail::is_anchored(*this) ||
         layout.heights != Heights::automatic;
}

HASSE_DEFINITION void DrawOptions::validate() const {
  layout.validate();
  scene.validate();
  const auto refuse_if = [](bool is_asked, const char* cause) {
    if (is_asked) throw std::invalid_argument(cause);
  };
  const Algorithm chosen = algorithm.value_or(Algorithm::redraw);
  const bool is_rival = chosen != Algorithm::redraw && chosen != Algorithm::best;
  refuse_if(layout.additive && chosen != Algorithm::redraw,
            "--additive works with --algorithm redraw alone");
  refuse_if(
      detail::is_anchored(*this) && (is_rival || layout.additive),
      "--heights FILE and --keep work with --algorithm redraw or best, and without --additive");
  refuse_if(layout.heights == Heights::rank && is_rival && chosen != Algorithm::layered,
            "--heights rank works with --algorithm redraw, layered or best");
  refuse_if(nest && !detail::allows_nesting(*this),
            "--nest works with none of --algorithm, --refine, --heights FILE, --keep and --nodes "
            "boxes");
}

}  // namespace hasse
