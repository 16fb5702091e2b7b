// The Place stage for names as nodes.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "hasse/figure/place/box_fit.hpp"
#include "hasse/figure/place/parting.hpp"
#include "hasse/figure/place/place_dots.hpp"
#include "hasse/figure/plan.hpp"
#include "hasse/figure/rows/compact_rows.hpp"
#include "hasse/figure/rows/wished_levels.hpp"
#include "hasse/geometry/readability.hpp"

namespace hasse::detail {

struct PlacedNames {
  std::vector<NodeText> texts;
  Placement placement;
};

inline bool is_regular(const Order& order, const Drawing<2>& drawing) {
  if (!may_be_regular(order)) return false;
  const Readability figures = measure(order, drawing);
  return 4 * figures.parallelograms >= 3 * figures.squares;
}

/// Stretches the drawing so that its nodes take the least room with all lines straight and none
/// flat. Returns the scale, or 0 if none fits the page.
inline double stretch_for_boxes(Scene& scene, const std::vector<NodeText>& texts) {
  constexpr double step = 1.2, cost_of_stretching = 0.6;
  constexpr int most_steps = 7;
  Drawing<2>& drawing = scene.diagram.drawing;
  const Drawing<2> given = drawing;
  Drawing<2> best = given;
  double least_cost = beyond_all, best_scale = 0;
  for (int steps = -most_steps; steps <= most_steps; ++steps) {
    drawing = given;
    stretch(scene, steps == 0 ? 1 : power(step, steps), false);
    const BoxFit fit(scene, texts);
    const double scale = fit.straight_scale(fit.least_scale(BoxFit::ample_air / 2));
    if (scale == 0) continue;
    const Rectangle bounds = bounds_of(fit.at(scale));
    const double cost = logarithm(bounds.width() * bounds.height()) +
                        cost_of_stretching * std::abs(steps * logarithm(step));
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = drawing;
    best_scale = scale;
  }
  drawing = best;
  return best_scale;
}

/// The same with the fewest breaks that let it fit. Returns the texts, which are the usual ones if
/// none do.
inline std::vector<NodeText> fit_by_stretching(Scene& scene, const NodeTexts& texts) {
  constexpr std::size_t most_breaks = 3;
  const std::vector<std::vector<NodeText>> choices = texts.choices();
  for (std::size_t breaks = 0; breaks <= most_breaks; ++breaks) {
    std::vector<NodeText> chosen;
    for (const std::vector<NodeText>& own : choices) {
      chosen.push_back(own[least(breaks, own.size() - 1)]);
    }
    scene.options.scale = stretch_for_boxes(scene, chosen);
    if (scene.options.scale > 0) return chosen;
  }
  return texts.usual(nullptr);
}

inline RowWishes row_wishes(const Scene& scene, const View& view, const Measures& measures) {
  const Order& order = scene.diagram.order;
  const Hints& hints = scene.diagram.hints;
  const Options& layout = view.options.layout;
  const bool demands_ranks = layout.heights == Heights::rank;
  const auto across = scene.diagram.drawing.axis(0);
  RowWishes wishes{
      .levels = {},
      .start = {across.begin(), across.end()},
      .trusts_start = is_ranked(order),
      .keeps_levels = demands_ranks || (is_ranked(order) && scene.diagram.groups.empty()),
      .splits_rows = !demands_ranks,
      .shares_rows = demands_ranks,
      .peers = hints.levels,
      .highest = hints.highest,
      .lowest = hints.lowest,
      .sequences = hints.sequences,
      .direction = measures.direction,
      .other_direction = measures.other_direction,
      .seed = layout.seed,
      .effort = layout.effort,
      .threads = layout.threads};
  // A blank node without lines only held a place in its file's own picture.
  for (Indices& peers : wishes.peers) {
    std::erase_if(peers, [&](std::size_t v) {
      return !is_labelled(scene.diagram, v) && order.height(v) + order.depth(v) == 0;
    });
  }
  std::erase(wishes.peers, Indices());
  settle_levels(order, wishes);
  return wishes;
}

/// Gives the scene the drawing, the scale and the direction of the rows.
inline PlacedNames place_in_rows(Scene& scene, const NodeTexts& texts, const RowWishes& wishes) {
  // A power of two, so that a place comes back from the drawing exactly.
  constexpr double scale = 64;
  std::vector<std::vector<NodeText>> choices = texts.choices();
  BoxProblem problem = box_problem(scene);
  for (std::size_t v = 0; v < choices.size(); ++v) {
    for (const NodeText& text : choices[v]) problem.nodes[v].sizes.push_back(text.size);
  }
  PlacedRows rows = compact_rows(problem, wishes);
  if (rows.is_split) {
    scene.notes.emplace_back("a rank that is too wide for the page is split into two close rows");
  }
  set_direction(scene, rows.placement.direction);
  scene.scale = scale;
  scene.origin = {};
  PlacedNames placed{{}, std::move(rows.placement)};
  for (std::size_t v = 0; v < choices.size(); ++v) {
    constexpr double grain = 256;
    const Point centre = to_upright(direction_of(scene), centre_of(placed.placement.boxes[v]));
    scene.diagram.drawing.x(v) = std::round(grain * centre.x) / grain / scale;
    scene.diagram.drawing.y(v) = std::round(grain * -centre.y) / grain / scale;
    placed.texts.push_back(std::move(choices[v][placed.placement.choices[v]]));
  }
  return placed;
}

/// For given heights: a scale at which lines have room to rise, as far as the page allows.
inline double scale_for_heights(const Scene& scene, const Boxes& sizes) {
  constexpr double gap = 24;
  const Drawing<2>& drawing = scene.diagram.drawing;
  std::vector<double> wanted;
  double tallest = 0;
  for (const Size size : sizes) tallest = most(tallest, size.height);
  for (const auto [lower, upper] : scene.diagram.order.covers()) {
    wanted.push_back(((sizes[lower].height + sizes[upper].height) / 2 + gap) /
                     (drawing.y(upper) - drawing.y(lower)));
  }
  const double height = range_of(drawing.axis(1)).length();
  if (wanted.empty()) {
    return height > 0 ? (tallest + gap) * std::sqrt(static_cast<double>(sizes.size())) / height
                      : gap;
  }
  std::sort(wanted.begin(), wanted.end());
  const double on_page = (turned(scene.options, page_size(scene)).height - tallest) / height;
  // A long chain outgrows the page, however even its heights.
  const double for_chain =
      (tallest + gap / 2) * static_cast<double>(scene.diagram.order.height()) / height;
  return least(wanted.back(), most(on_page, for_chain));
}

/// Given heights stay exactly, and kept places unless they are in each other's way. Returns the
/// scale, or 0 if the boxes are to find room by the scale alone.
inline double part_anchored_boxes(Scene& scene, const std::vector<NodeText>& texts,
                                  const View& view) {
  // Kept boxes may be as near as compact rows leave them. Others let a line pass.
  constexpr Size kept_gap{4.9, 1.5}, gap{14, 7};
  constexpr double unmoved = 1e-4;
  const Constraints& given = view.options.layout.constraints;
  const Scene* earlier = view.options.keep ? view.options.keep->shown.get() : nullptr;
  const bool has_scale =
      earlier != nullptr && earlier->options.nodes != Nodes::dots && earlier->options.scale > 0;
  if (!given.pins.empty() && !has_scale) return 0;
  Drawing<2>& drawing = scene.diagram.drawing;
  Boxes sizes = BoxFit(scene, texts).sizes();
  double widths = 0;
  for (Size& size : sizes) widths += (size = turned(scene.options, size)).width + gap.width;
  const double scale = has_scale ? earlier->options.scale : scale_for_heights(scene, sizes);
  if (const double width = range_of(drawing.axis(0)).length(); !has_scale && width > 0) {
    const double mean = widths / static_cast<double>(sizes.size());
    const double wanted = least(mean * demanded_rows(scene.diagram.order).widest,
                                turned(scene.options, page_size(scene)).width - 2 * mean);
    rescale(drawing.axis(0), 0, most(mean, wanted) / scale / width);
  }
  std::vector<double> x, y, weights;
  for (std::size_t v = 0; v < sizes.size(); ++v) {
    x.push_back(scale * drawing.x(v));
    y.push_back(scale * drawing.y(v));
    const auto pin = has_scale ? given.pins[v] : std::nullopt;
    weights.push_back(pin && pin->x == drawing.x(v) && pin->y == drawing.y(v) ? immovable : 1);
  }
  if (given.heights.empty()) part_upwards(scene.diagram.order, sizes, y, weights);
  part_across(sizes, x, y, weights, has_scale ? kept_gap : gap);
  for (std::size_t v = 0; v < sizes.size(); ++v) {
    if (std::abs(x[v] - scale * drawing.x(v)) > unmoved) drawing.x(v) = x[v] / scale;
    if (std::abs(y[v] - scale * drawing.y(v)) > unmoved) drawing.y(v) = y[v] / scale;
  }
  return scale;
}

}  // namespace hasse::detail
