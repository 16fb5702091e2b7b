#pragma once

#include <set>

#include "hasse/geometry/anchors.hpp"
#include "hasse/io/scene.hpp"
#include "hasse/io/scene/box_fit.hpp"
#include "hasse/io/scene/dot_fit.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/style/links.hpp"
#include "hasse/support/definition.hpp"

// The definitions of scene.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Scene empty_scene(Diagram diagram, const SceneOptions& options) {
  require_complete(diagram);
  options.validate();
  if (diagram.nesting && options.nodes == Nodes::boxes) {
    throw std::invalid_argument("a nested diagram has dots, not boxes");
  }
  Scene scene{.diagram = std::move(diagram),
              .width = 24,
              .height = 24,
              .font_size = font_units,
              .tex_names = options.tex_names,
              .options = options};
  scene.options.style = {};
  Diagram& own = scene.diagram;
  own.styles.resize(own.order.size());
  for (std::size_t v = 0; v < own.order.size() && options.style; ++v) {
    overlay(own.styles[v], options.style(v));
  }
  std::set<Edge> styled;
  std::erase_if(own.line_styles, [&](const LineStyle& line) {
    return own.nesting || !is_cover(own.order, line.ends) || !styled.insert(line.ends).second;
  });
  if (const std::string note = drop_unsafe_links(own); !note.empty()) scene.notes.push_back(note);
  scene.styles = own.styles;
  return scene;
}

/// For a scene that is larger than its page, what it needs and what may help. Otherwise nothing.
inline std::string describe_excess(const Scene& scene) {
  const SceneOptions& options = scene.options;
  const double width = scene.width * points_per_unit(options),
               height = scene.height * points_per_unit(options);
  if (width <= options.page.width && height <= options.page.height) return "";
  const auto millimetres = [](double points) {
    return std::to_string(std::llround(std::ceil(points / 72 * 25.4 - 1e-6)));
  };
  const bool is_too_wide = width / options.page.width > height / options.page.height;
  const bool has_lists = !scene.diagram.objects.empty() && options.labels != Labels::counts &&
                         options.labels != Labels::none;
  Names help;
  double names = 0;  // the mean width of a label, which each level takes sideways
  for (const Label& label : scene.labels) {
    names += label.box.width() / static_cast<double>(scene.labels.size());
  }
  const std::size_t levels = scene.diagram.order.height() + 1;
  const bool is_shallow = 1.5 * names * static_cast<double>(levels) < scene.width;
  const bool is_narrow = scene.diagram.order.size() < levels * levels;
  if (is_too_wide && options.sideways && is_narrow) help.emplace_back("leaving out --sideways");
  if (is_too_wide && !options.sideways && is_shallow) help.emplace_back("--sideways");
  if (options.nodes == Nodes::boxes) help.emplace_back("--nodes dots");
  if (has_lists) help.emplace_back("--labels counts");
  help.emplace_back(scene.diagram.objects.empty() ? "a view such as --below NAME"
                                                  : "a view such as --top 30");
  return "the figure needs " + millimetres(width) + " by " + millimetres(height) +
         " mm, more than the page of " + millimetres(options.page.width) + " by " +
         millimetres(options.page.height) + " mm; try " + joined(help, ", ") +
         " or a larger --page";
}

HASSE_DEFINITION std::vector<LabelRequest> requests_of(const Scene& scene) {
  if (const auto& nesting = scene.diagram.nesting) {
    return nested_requests(scene.diagram, *nesting, scene.options);
  }
  std::vector<LabelRequest> requests = label_requests(scene.diagram, scene.options);
  if (scene.options.nodes == Nodes::boxes) return requests;
  for (const LabelRequest& request : line_requests(scene.diagram, scene.options)) {
    requests.push_back(request);
  }
  return requests;
}

inline void add_texts_between_boxes(Scene& scene) {
  const std::vector<LabelRequest> requests = line_requests(scene.diagram, scene.options);
  if (requests.empty()) return;
  LabelPlacer placer(obstacles_of(scene), requests);
  placer.improve(DotFit::final_rounds);
  for (const Label& label : placer.labels()) scene.labels.push_back(label);
}

HASSE_DEFINITION double fill_scene(Scene& scene, const std::vector<LabelRequest>& requests) {
  // A scale may be left from a drawing whose lengths were quite other ones.
  constexpr double least_share = 0.1, most_share = 50;
  if (double& scale = scene.options.scale; scale > 0) {
    const double share = scale / natural_scale(scene, Gaps(scene.diagram));
    if (share < least_share || share > most_share) scale = 0;
  }
  double cost = 0;
  if (scene.options.nodes == Nodes::boxes) {
    fit_boxes(scene, box_sizes(scene, requests));
    scene.labels = labels_in_boxes(scene.dots, requests, scene.options);
    add_texts_between_boxes(scene);
    scene.notes.push_back(describe_collisions(scene));
  } else {
    DotFit fit(scene, requests);
    double scale = scene.options.scale;
    if (scale == 0) {
      const DotFit::Trial best = fit.best_on_page();
      scale = best.fits ? best.scale : fit.scale_beyond_page();
    }
    cost = fit.finish(scale);
  }
  scene.options.scale = scene.scale;
  crop(scene);
  scene.notes.push_back(describe_excess(scene));
  std::erase(scene.notes, "");
  return cost;
}

HASSE_DEFINITION Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                                              const SceneOptions& options, double stretch) {
  constexpr double least_units_per_page_unit = 50, share_for_dots = 0.8;
  require_texts(diagram);
  options.validate();
  const Given known(diagram.order, given);
  const std::size_t size = diagram.order.size();
  const bool are_nodes = options.nodes == Nodes::boxes;
  // In a thicket, lines run through every place.
  if (!are_nodes && size > surveyable_size) return given;
  const std::vector<LabelRequest> requests = label_requests(diagram, options);
  if (!are_nodes && requests.empty()) return given;

  Boxes sizes =
      are_nodes ? box_sizes(size, requests, options) : text_sizes(size, requests, options);
  double area = 0;
  for (Constraints::Box& box : sizes) {
    area += box.width * box.height;
    box = are_nodes ? spaced_boxes({box}, options).front() : turned(options, box);
  }
  const double units = std::sqrt(static_cast<double>(size));
  const bool is_anchored = known.is_anchored();
  // A large diagram outgrows its page, and anchors cannot make room by growing.
  const double page =
      (std::max)({share_for_dots * turned(options, page_size(options)).width,
                  least_units_per_page_unit * units, is_anchored ? 3 * std::sqrt(area) : 0});
  const double side =
      is_anchored
          ? anchored_scale(known, Ranks(diagram.order, Fans(diagram.order, {}), Rows::never).of)
                .side
          : units;
  // Sideways, lines join the sides of boxes, and keep clear of much of their length.
  constexpr double share_in_the_way = 0.5;
  if (are_nodes && options.sideways && stretch != 1) stretch /= share_in_the_way;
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
  if (!scene.diagram.order.empty()) detail::fill_scene(scene, detail::requests_of(scene));
  return scene;
}

}  // namespace hasse
