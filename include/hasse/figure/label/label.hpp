// The labelling stage: the place of each text, once nodes and lines have theirs. Lengths are in a
// scene's units.
#pragma once

#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/figure/label/label_placer.hpp"
#include "hasse/figure/label/line_labels.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// The dots and the dark lines that labels must avoid.
inline Obstacles obstacles_of(const Canvas& canvas, const Placement& placement,
                              const Routes& routes) {
  const auto& nesting = canvas.diagram.nesting;
  Obstacles obstacles{placement.dots, placement.dot_radius + placement.stroke_width / 2};
  for (const Scene::Stroke& stroke :
       nesting ? nested_strokes(*nesting, placement.projection)
               : placed_strokes(canvas.lines, placement.dots, routes.paths)) {
    const Polyline points =
        stroke.kind == Scene::Stroke::Kind::faint || stroke.kind == Scene::Stroke::Kind::pale
            ? Polyline()
            : points_of(stroke);
    for (std::size_t i = 1; i < points.size(); ++i) {
      obstacles.lines.push_back({points[i - 1], points[i]});
    }
  }
  if (nesting) add_nested_obstacles(canvas.diagram, *nesting, placement.projection, obstacles);
  return obstacles;
}

/// The bounds of the dots, a nested diagram's frames and the bent lines.
inline Rectangle bounds_of_dots(const Canvas& canvas, const Placement& placement,
                                const Routes& routes) {
  Rectangle all = around(placement.dots.front(), 0);
  for (const Point dot : placement.dots) all = enclosing(all, around(dot, placement.dot_radius));
  if (const auto& nesting = canvas.diagram.nesting) {
    for (const Rectangle& frame : nested_frames(*nesting, placement.projection)) {
      all = enclosing(all, frame);
    }
  }
  for (const Path& path : routes.paths) all = enclosing(all, bounds_of(path));
  return all;
}

/// Lays a page round the dots. Each side gets its share of the room that the labels want.
inline Rectangle page_around(const Rectangle& dots, const Rectangle& wanted, Size page) {
  const auto spare_before = [](double spare, double before, double after) {
    return spare > before + after ? before + (spare - before - after) / 2
                                  : spare * (before + 1e-9) / (before + after + 2e-9);
  };
  const Point corner{
      dots.left - spare_before(page.width - dots.width(), most(0.0, dots.left - wanted.left),
                               most(0.0, wanted.right - dots.right)),
      dots.top - spare_before(page.height - dots.height(), most(0.0, dots.top - wanted.top),
                              most(0.0, wanted.bottom - dots.bottom))};
  return {corner.x, corner.y, corner.x + page.width, corner.y + page.height};
}

/// Gives each label a first spot beside its dot, clear of the texts on lines. With `wanted`, which
/// is Placement::label_bounds, the labels stay on the page.
inline LabelPlacer start_labels(const Canvas& canvas, const Placement& placement,
                                const Routes& routes, const std::vector<Label>& line_texts,
                                const std::optional<Rectangle>& wanted) {
  Obstacles obstacles = obstacles_of(canvas, placement, routes);
  for (const Label& text : line_texts) obstacles.boxes.push_back(text.box);
  if (wanted) {
    obstacles.page = page_around(bounds_of_dots(canvas, placement, routes), *wanted, canvas.page);
  }
  return {std::move(obstacles), canvas.requests, placement.spots};
}

/// The labels leave the page only if some of them find no spot on it.
inline Labelling labels_beside_dots(const Canvas& canvas, const Placement& placement,
                                    const Routes& routes, const std::vector<Label>& line_texts) {
  constexpr int rounds = 10;
  // A recipe that is judged by its labels must place them, even if the caller wants none.
  if (!canvas.view.options.places_labels && canvas.recipe.most_misplaced == no_index &&
      !canvas.recipe.weighs_labels) {
    return {};
  }
  for (std::optional<Rectangle> wanted = placement.label_bounds;; wanted.reset()) {
    LabelPlacer placer = start_labels(canvas, placement, routes, line_texts, wanted);
    placer.improve(rounds);
    if (placer.unplaced() == 0 || !wanted) {
      return {placer.labels(), placer.misplaced(), placer.struck()};
    }
  }
}

inline Labelling labels_in_boxes(const Placement& placement) {
  Labelling all;
  for (std::size_t v = 0; v < placement.texts.size(); ++v) {
    for (Label label : placement.texts[v].labels) {
      const double spare = label.align == Label::Align::left
                               ? placement.boxes.boxes[v].width() - placement.texts[v].size.width
                               : 0;
      label.box = shifted(label.box, {placement.dots[v].x - spare / 2, placement.dots[v].y});
      all.labels.push_back(std::move(label));
    }
  }
  return all;
}

inline Labelling label(const Canvas& canvas, const Placement& placement, const Routes& routes) {
  if (placement.labelling) return *placement.labelling;
  const std::vector<Label> line_texts = LineLabeller(canvas, placement, routes).labels();
  Labelling all = canvas.has_dots() ? labels_beside_dots(canvas, placement, routes, line_texts)
                                    : labels_in_boxes(placement);
  all.labels.insert(all.labels.end(), line_texts.begin(), line_texts.end());
  return all;
}

}  // namespace hasse::detail
