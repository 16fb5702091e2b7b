// The values that the stages of a figure hand on. Lengths are in a scene's units.
#pragma once

#include <optional>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/figure/measure/node_texts.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

/// The result of the labelling stage.
struct Labelling {
  std::vector<Label> labels = {};
  std::size_t misplaced = 0;  ///< Labels that a line strikes, or that need a leader.
  std::size_t struck = 0;     ///< The first kind alone.
  /// The title and the key as an earlier figure had them. They stay there if they say the same.
  std::vector<Scene::Caption> captions = {};
};

/// The result of a placer: where each node stands, and how large it is. No later stage moves one.
struct Placement {
  Drawing<2> drawing;  ///< With any stretch that the placer has given it.
  Projection projection;
  std::vector<Point> dots = projection.of(drawing);  ///< The centres of the nodes.
  double dot_radius = 5, stroke_width = 1;

  /// Both are empty if the nodes are dots.
  BoxPlacement boxes = {};
  std::vector<NodeText> texts = {};

  /// For dots on a page: the bounds that the picture would have if every label stood outwards.
  std::optional<Rectangle> label_bounds = {};
  /// If the placer has chosen them, the spot of each of Canvas::requests. A label leaves its spot
  /// only for a better one.
  std::vector<SpotChoice> spots = {};
  /// What the placer has given up to fit the page. 1 is as bad as every line spanning one more row.
  double distortion = 0;
  bool has_split_row = false;

  /// A placer that has had to find the routes or the labels hands them on.
  std::optional<Routes> routes = {};
  std::optional<Labelling> labelling = {};

  /// The rectangle that each node covers.
  std::vector<Rectangle> node_bounds() const {
    return bounds_of_nodes(boxes.boxes, dots, dot_radius);
  }
};

}  // namespace hasse::detail
