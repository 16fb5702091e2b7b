#pragma once

#include <set>

#include "hasse/figure/make_scene.hpp"
#include "hasse/figure/notes.hpp"
#include "hasse/figure/place/as_shown.hpp"
#include "hasse/figure/place/box_fit.hpp"
#include "hasse/figure/place/dot_fit.hpp"
#include "hasse/geometry/anchors.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/model/style/links.hpp"
#include "hasse/support/definition.hpp"

// The definitions of scene.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Scene empty_scene(Diagram diagram, const SceneOptions& options) {
  require_complete(diagram);
  options.validate();
  if (diagram.nesting && has_names_as_nodes(options)) {
    throw std::invalid_argument("a nested diagram has dots, not boxes");
  }
  Scene scene{.diagram = std::move(diagram),
              .width = 24,
              .height = 24,
              .font_size = font_units,
              .tex_names = options.tex_names,
              .options = options};
  scene.options.style = {};
  scene.options.formulas = sets_formulas(options);
  scene.options.may_turn = false;
  if (!has_names_as_nodes(options)) scene.options.nodes = Nodes::dots;
  Diagram& own = scene.diagram;
  own.styles.resize(own.order.size());
  for (std::size_t v = 0; v < own.order.size() && options.style; ++v) {
    overlay(own.styles[v], options.style(v));
  }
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
  if (const std::string note = drop_unsafe_links(own); !note.empty()) scene.notes.push_back(note);
  scene.styles = own.styles;
  if (scene.options.nodes == Nodes::dots) colour_groups(scene);
  return scene;
}

HASSE_DEFINITION std::vector<LabelRequest> requests_of(const Scene& scene) {
  if (const auto& nesting = scene.diagram.nesting) {
    return nested_requests(scene.diagram, *nesting, scene.options);
  }
  std::vector<LabelRequest> requests = label_requests(scene.diagram, scene.options);
  std::erase_if(requests, [&](const LabelRequest& request) {
    const Shape shape = scene.styles[request.element].shape;
    return scene.options.nodes == Nodes::dots ? shape == Shape::hidden : !shows_name(shape);
  });
  return requests;
}

HASSE_DEFINITION void close_scene(Scene& scene) {
  colour_groups(scene);
  scene.options.scale = scene.scale;
  place_captions(scene);
  crop(scene);
  scene.notes.insert(scene.notes.end(), {describe_unknown_commands(scene), describe_groups(scene),
                                         describe_excess(scene)});
  scene.options.may_turn = false;
  remember_as_shown(scene);
  std::erase(scene.notes, "");
}

/// Of a scene that is not empty.
inline void fill_scene(Scene& scene) {
  // A scale may be left from a drawing whose lengths were quite other ones.
  constexpr double least_share = 0.1, most_share = 50;
  const std::vector<LabelRequest> requests = requests_of(scene);
  if (repeat_shown(scene, requests)) return;
  double& scale = scene.options.scale;
  if (const double share = scale > 0 ? scale / natural_scale(scene, Gaps(scene.diagram)) : 0;
      share < least_share || share > most_share) {
    scale = 0;
  }
  if (scene.options.nodes != Nodes::dots) {
    const std::vector<NodeText> texts = NodeTexts(scene, requests).usual(scene.diagram.shown.get());
    return BoxFit(scene, texts).finish();
  }
  DotFit fit(scene, requests);
  if (scale == 0) {
    const DotFit::Trial best = fit.best_on_page();
    scale = best.fits ? best.scale : fit.scale_beyond_page();
  }
  fit.finish(scale);
}

HASSE_DEFINITION Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                                              const SceneOptions& options, double stretch) {
  constexpr double least_units_per_mean_spacing = 50, share_for_dots = 0.8, gap_in_row = 5,
                   gap_between_rows = 12;
  require_texts(diagram);
  options.validate();
  const Given known(diagram.order, given);
  const std::size_t size = diagram.order.size();
  const bool are_nodes = has_names_as_nodes(options);
  // In a large order, lines run through every place.
  if (!are_nodes && size > max_analysed_size) return given;
  const std::vector<LabelRequest> requests = label_requests(diagram, options);
  if (!are_nodes && requests.empty()) return given;

  Boxes sizes(size);
  for (const LabelRequest& request : requests) {
    const TextBlock& text = compact_block(request, options);
    Size& own = sizes[request.element];
    own = {(std::max)(own.width, text.width), own.height + text.height};
  }
  double area = 0;
  for (Constraints::Box& box : sizes) {
    if (are_nodes) box = size_around(Shape::rounded, box);
    area += box.width * box.height;
    box = turned(options, box);
    if (are_nodes) {
      box = {box.width + gap_in_row, box.height + (options.sideways ? 2 : 1) * gap_between_rows};
    }
  }
  const double units = std::sqrt(static_cast<double>(size));
  const bool is_anchored = known.is_anchored();
  // A large diagram outgrows its page, and anchors cannot make room by growing.
  const double page =
      (std::max)({share_for_dots * turned(options, page_size(options)).width,
                  least_units_per_mean_spacing * units, is_anchored ? 3 * std::sqrt(area) : 0});
  const double side =
      is_anchored
          ? anchored_scale(known, Ranks(diagram.order, Fans(diagram.order, {}), Rows::never).of)
                .side
          : units;

  given.soft_boxes = !are_nodes && !known.has_firm_boxes();
  if (given.page_width == 0) given.page_width = are_nodes ? side / share_for_dots : side;
  given.boxes.resize(size);
  for (std::size_t v = 0; v < size; ++v) {
    // Pins must not be refused for their boxes, for which the scene makes room by its scale.
    const double factor = are_nodes && known.is_pinned(v) ? 0 : side / page;
    given.boxes[v] = {(std::max)(given.boxes[v].width, factor * sizes[v].width),
                      (std::max)(given.boxes[v].height, factor * sizes[v].height / stretch)};
  }
  return given;
}

}  // namespace detail

HASSE_DEFINITION Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                                              const SceneOptions& options) {
  return detail::with_label_boxes(std::move(given), diagram, options, 1);
}

HASSE_DEFINITION Scene make_scene(Diagram diagram, const SceneOptions& options) {
  Scene scene = detail::empty_scene(std::move(diagram), options);
  if (scene.diagram.order.empty()) return scene;
  detail::fill_scene(scene);
  for (std::string& note : detail::describe_collisions(scene)) {
    scene.notes.push_back(std::move(note));
  }
  detail::close_scene(scene);
  return scene;
}

}  // namespace hasse
