// The placer that puts names as nodes in compact rows. Of the drawing it takes only the sequence
// from left to right.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/figure/rows/compact_rows.hpp"
#include "hasse/figure/rows/wished_levels.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

inline RowWishes row_wishes(const Canvas& canvas, const Drawing<2>& drawing) {
  const Diagram& diagram = canvas.diagram;
  const Options& layout = canvas.view.options.layout;
  const bool demands_ranks = layout.heights == Heights::rank, is_graded = is_ranked(diagram.order);
  RowWishes wishes{.levels = {},
                   .start = {drawing.axis(0).begin(), drawing.axis(0).end()},
                   .trusts_start = is_graded,
                   .keeps_levels = demands_ranks || (is_graded && diagram.groups.empty()),
                   .splits_rows = !demands_ranks,
                   .shares_rows = demands_ranks,
                   .squeezes = canvas.recipe.must_fit,
                   .peers = wished_peers(diagram),
                   .highest = diagram.hints.highest,
                   .lowest = diagram.hints.lowest,
                   .sequences = diagram.hints.sequences,
                   .direction = canvas.direction,
                   .scales = canvas.recipe.scales,
                   .seed = layout.seed,
                   .effort = layout.effort,
                   .threads = layout.threads};
  return with_levels(diagram.order, std::move(wishes));
}

/// The factor by which the boxes alone are too large for the page, however they are arranged.
inline double least_excess(const BoxProblem& problem) {
  double area = 0;
  for (const BoxProblem::Node& node : problem.nodes) {
    double smallest = beyond_all;
    for (const Size size : node.sizes) smallest = least(smallest, size.width * size.height);
    area += smallest;
  }
  return std::sqrt(area / (problem.page.width * problem.page.height));
}

inline std::optional<Placement> place_in_rows(const Canvas& canvas, const Drawing<2>& start,
                                              double most_excess) {
  // Both are powers of two, so that a place comes back from the drawing exactly.
  constexpr double scale = 64, steps_per_unit = 256;
  const std::vector<std::vector<NodeText>>& choices =
      canvas.sizes.node_choices(canvas.node_texts());
  BoxProblem problem = canvas.box_problem();
  for (std::size_t v = 0; v < choices.size(); ++v) {
    for (const NodeText& text : choices[v]) problem.nodes[v].sizes.push_back(text.size);
  }
  if (least_excess(problem) > most_excess) return std::nullopt;
  FigureInRows figure(problem, row_wishes(canvas, start));
  constexpr double error_of_estimate = 1.02;
  if (figure.excess() > error_of_estimate * most_excess) return std::nullopt;
  std::optional<PlacedRows> placed = figure.placed();
  if (!placed) return std::nullopt;
  PlacedRows& rows = *placed;
  Drawing<2> drawing(choices.size());
  for (std::size_t v = 0; v < choices.size(); ++v) {
    const Point centre = to_upright(canvas.direction, centre_of(rows.placement.boxes[v]));
    drawing.x(v) = std::round(steps_per_unit * centre.x) / steps_per_unit / scale;
    drawing.y(v) = std::round(steps_per_unit * -centre.y) / steps_per_unit / scale;
  }
  Placement placement{.drawing = std::move(drawing),
                      .projection = {canvas.direction, scale},
                      .boxes = std::move(rows.placement),
                      .distortion = rows.distortion,
                      .has_split_row = rows.is_split};
  for (std::size_t v = 0; v < choices.size(); ++v) {
    placement.texts.push_back(choices[v][placement.boxes.choices[v]]);
  }
  return placement;
}

}  // namespace hasse::detail
