#pragma once

#include "hasse/io/names.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/projection.hpp"
#include "hasse/io/scene/spatial_index.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/scene/text_boxes.hpp"

// Fits boxes to the page. Lengths are in the scene's units.

namespace hasse::detail {

/// The elements of each height, from the lowest up.
inline std::vector<Indices> levels_of(const Drawing<2>& drawing) {
  std::vector<Indices> levels;
  for (const std::size_t v : sorted_by_key(drawing.axis(1))) {
    if (levels.empty() || drawing.y(v) != drawing.y(levels.back().back())) levels.emplace_back();
    levels.back().push_back(v);
  }
  return levels;
}

/// Sideways the boxes of a level are equally long, so that none stands in the way of a line to
/// another.
inline Boxes box_sizes(const Scene& scene, const std::vector<LabelRequest>& requests) {
  Boxes sizes = box_sizes(scene.diagram.order.size(), requests, scene.options);
  if (!scene.options.sideways) return sizes;
  for (const Indices& level : levels_of(scene.diagram.drawing)) {
    double longest = 0;
    for (const std::size_t v : level) longest = (std::max)(longest, sizes[v].width);
    for (const std::size_t v : level) sizes[v].width = longest;
  }
  return sizes;
}

/// Whether no line passes through a foreign box.
inline bool are_lines_clear(const Scene& scene, const Boxes& sizes) {
  constexpr double air = 1.5;
  bool are_clear = true;
  Proximity<2>(scene.diagram.drawing)
      .near_lines(scene.diagram.order, (longest_diagonal(sizes) + air) / scene.scale,
                  [&](std::size_t v, Edge line, double) {
                    const Scene::Stroke stroke = between_boxes(
                        scene.boxes[line.lower], scene.boxes[line.upper], scene.options.sideways);
                    are_clear = are_clear &&
                                !passes_through(stroke.from, stroke.to, scene.boxes[v].grown(air));
                  });
  return are_clear;
}

/// By which the levels must stand further apart.
inline double room_for_line_texts(const Scene& scene) {
  double room = 0;
  for (const LabelRequest& request : line_requests(scene.diagram, scene.options)) {
    const TextBlock& text = compact_block(request, scene.options);
    room =
        (std::max)(room, turned(scene.options, {text.width, text.height}).height + font_units / 2);
  }
  return room;
}

/// Puts the boxes on the scene, at the least scale at which they have room, or at a larger one
/// that looks natural and fits the page. Returns the factor by which they exceed the page.
inline double fit_boxes(Scene& scene, const Boxes& sizes) {
  constexpr double natural_share = 0.7, ample_air = 10;
  const Diagram& diagram = scene.diagram;
  scene.boxes.clear();
  for (const auto [width, height] : sizes) scene.boxes.push_back(centred({}, width, height));
  const Gaps gaps(diagram);
  const auto excess_at = [&, page = page_size(scene)](double scale) {
    set_scale(scene, scale, gaps);
    const Rectangle all = bounds_of(scene);
    return (std::max)(all.width() / page.width, all.height() / page.height);
  };
  if (scene.options.scale > 0) return excess_at(scene.options.scale);
  if (!is_valid(diagram.order, diagram.drawing)) {
    throw std::invalid_argument("boxes need a valid drawing");
  }
  const auto scale_with = [&, texts = room_for_line_texts(scene)](double air) {
    Boxes spaced = spaced_boxes(sizes, scene.options);
    for (Constraints::Box& box : spaced) {
      box = {box.width + air / 2, box.height + (std::max)(air, texts)};
    }
    return (scene.options.sideways ? scale_to_part_boxes : scale_for_boxes)(
        diagram.order, diagram.drawing, spaced);
  };
  const double needed = scale_with(0);
  double scale = (std::max)(scale_with(ample_air), natural_share * natural_scale(scene, gaps));
  for (int trial = 0; trial < 8 && scale > needed && excess_at(scale) > 1; ++trial) {
    scale = (std::max)(needed, 0.98 * scale / excess_at(scale));
  }
  // Lines between sides turn as the scale changes, so theirs must be sought.
  for (double step = 0.03; scene.options.sideways; step *= 1.15) {
    set_scale(scene, scale, gaps);
    if (are_lines_clear(scene, sizes)) break;
    scale *= 1 + step;
  }
  return excess_at(scale);
}

/// For a scale that the user has settled: the first few pairs of boxes that overlap.
inline std::string describe_collisions(const Scene& scene) {
  constexpr std::size_t most_named = 5;
  SpatialIndex index(bounds_of(scene), scene.boxes.size());
  Names pairs;
  std::size_t count = 0;
  for (std::size_t v = 0; v < scene.boxes.size(); ++v) {
    index.nearby(scene.boxes[v], [&](std::size_t u) {
      if (!scene.boxes[u].overlaps(scene.boxes[v]) || ++count > most_named) return;
      pairs.push_back(describe_element(scene.diagram, u) + " and " +
                      describe_element(scene.diagram, v));
    });
    index.insert(v, scene.boxes[v]);
  }
  if (count == 0) return "";
  return "these boxes overlap: " + joined(pairs, "; ") +
         (count > most_named ? "; and " + counted(count - most_named, "more pair") : "") +
         " (--refine parts them)";
}

}  // namespace hasse::detail
