#pragma once

#include "hasse/io/scene/box_fit.hpp"
#include "hasse/io/scene/dot_mover.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/support/workers.hpp"

// Adapts a fresh drawing to its page and its labels: it is stretched, and dots then move with their
// labels. Lengths are in the scene's units.

namespace hasse::detail {

/// What may be done to a drawing.
struct Leeway {
  bool stretches = false;
  bool moves_dots = false;
  bool keeps_heights = false;  ///< Exactly, so that a stretch changes only widths.
  bool keeps_levels = false;   ///< In their ratios.
};

/// Makes the drawing taller on the page, by a factor.
inline void stretch(Scene& scene, double factor, const Leeway& leeway) {
  const double upwards = scene.options.sideways ? 1 / factor : factor;
  // Never by shrinking an axis, which could bring dots too near.
  const bool widens = leeway.keeps_heights || upwards < 1;
  rescale(scene.diagram.drawing.axis(widens ? 0 : 1), 0, widens ? 1 / upwards : upwards);
}

/// The drawing with each level as far from the next as its boxes, and the runs of its lines, need.
/// Its height stays.
inline Drawing<2> respaced(const Scene& scene, const Boxes& sizes) {
  constexpr double least_gap = 24;
  const double gap_per_run = scene.options.sideways ? 0.15 : 0.4;
  Drawing<2> drawing = scene.diagram.drawing;
  const Interval before = range_of(drawing.axis(1));
  double widths = 0, height = 0;
  for (const auto& size : sizes) widths += turned(scene.options, size).width;
  const std::vector<Indices> levels = levels_of(drawing);
  std::size_t widest = 1;
  for (const Indices& level : levels) widest = (std::max)(widest, level.size());
  const double per_length = widths / static_cast<double>(sizes.size()) *
                            static_cast<double>(widest) /
                            most(range_of(drawing.axis(0)).length(), before.length() / 100);
  for (const Indices& level : levels) {
    double depth = 0, run = 0;
    for (const std::size_t v : level) {
      depth = most(depth, turned(scene.options, sizes[v]).height);
      for (const std::size_t lower : scene.diagram.order.lower_covers(v)) {
        run = most(run, std::abs(drawing.x(v) - drawing.x(lower)));
      }
    }
    height += most(least_gap, gap_per_run * per_length * run) + depth;
    for (const std::size_t v : level) drawing.y(v) = height - depth / 2;
  }
  const Interval after = range_of(drawing.axis(1));
  rescale(drawing.axis(1), after.low, before.length() / after.length());
  return drawing;
}

/// Gives a drawing the shape in which its boxes take least of the page, or if they fit in several,
/// least room.
inline void adapt_to_boxes(Scene& scene, const std::vector<LabelRequest>& requests,
                           const Leeway& leeway) {
  constexpr double step = 1.125, cost_of_stretching = 0.35, cost_of_excess = 10,
                   cost_of_respacing = 0.3;
  const Order& order = scene.diagram.order;
  const Boxes sizes = box_sizes(scene, requests);
  const int steps = order.size() > surveyable_size ? 0 : 16;
  Drawing<2>& drawing = scene.diagram.drawing;
  std::vector<Drawing<2>> shapes{drawing};
  if (steps > 0 && leeway.moves_dots && !leeway.keeps_heights && !leeway.keeps_levels &&
      order.height() > 0) {
    const Drawing<2> other = respaced(scene, sizes);
    if (is_valid(order, other) &&
        count_crossings(order, other) <= count_crossings(order, drawing)) {
      shapes.push_back(other);
    }
  }
  Drawing<2> best = drawing;
  double best_cost = beyond_all;
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    for (int i = -steps; i <= steps; ++i) {
      const double factor = i == 0 ? 1 : power(step, i);
      drawing = shapes[shape];
      stretch(scene, factor, leeway);
      if (!is_valid(order, drawing)) continue;
      const double excess = fit_boxes(scene, sizes);
      const Rectangle all = bounds_of(scene);
      const double cost =
          logarithm(all.width() * all.height()) + cost_of_excess * logarithm(most(1.0, excess)) +
          cost_of_stretching * std::abs(logarithm(factor)) + (shape > 0 ? cost_of_respacing : 0);
      if (cost < best_cost) best = drawing;
      best_cost = least(cost, best_cost);
    }
  }
  drawing = best;
}

/// Stretches a drawing towards the shape of the page, if its labels gain by that.
inline DotFit::Trial stretch_for_labels(Scene& scene, const std::vector<LabelRequest>& requests,
                                        const Leeway& leeway, std::size_t threads) {
  constexpr double cost_of_stretching = 0.2, noticed = 1.15, widest = 0.5, tallest = 2.5;
  DotFit fit(scene, requests);
  DotFit::Trial best = fit.best_on_page();
  if (!best.is_troubled || requests.empty() || requests.size() > LabelPlacer::many_labels) {
    return best;
  }
  const double filling = within(fit.filling_stretch(), widest, tallest);
  std::vector<double> factors{std::sqrt(filling), filling};
  std::erase_if(factors, [](double factor) { return most(factor, 1 / factor) < noticed; });
  std::vector<DotFit::Trial> trials(factors.size());
  Workers(least(threads, factors.size())).run(factors.size(), [&](std::size_t i) {
    Scene own = scene;
    stretch(own, factors[i], leeway);
    if (!is_valid(own.diagram.order, own.diagram.drawing)) return;
    trials[i] = DotFit(own, requests).best_on_page();
    trials[i].cost += cost_of_stretching * std::abs(logarithm(factors[i]));
  });
  double chosen = 1;
  for (std::size_t i = 0; i < factors.size() && best.is_troubled; ++i) {
    if (!trials[i].beats(best)) continue;
    best = trials[i];
    chosen = factors[i];
  }
  stretch(scene, chosen, leeway);
  return best;
}

/// As make_scene(), which gives the same again from the scene's diagram and options.
inline Scene adapted_scene(Diagram diagram, const SceneOptions& options, const Leeway& leeway,
                           std::size_t threads) {
  if (!leeway.stretches || diagram.order.size() < 2) return make_scene(std::move(diagram), options);
  Scene scene = empty_scene(std::move(diagram), options);
  const std::vector<LabelRequest> requests = requests_of(scene);
  if (options.nodes == Nodes::boxes) {
    adapt_to_boxes(scene, requests, leeway);
    fill_scene(scene, requests);
    return scene;
  }
  const DotFit::Trial best = stretch_for_labels(scene, requests, leeway, threads);
  const bool moves_dots = leeway.moves_dots && best.is_troubled && best.scale > 0 &&
                          scene.diagram.order.size() <= readable_size;
  const auto fill_unmoved = [&] {
    scene.options.scale = best.fits ? best.scale : DotFit(scene, requests).scale_beyond_page();
    return fill_scene(scene, requests);
  };
  if (!moves_dots) {
    fill_unmoved();
    return scene;
  }
  Scene moved = scene;
  const auto fill_moved = [&] {
    const bool keeps_heights = leeway.keeps_heights || leeway.keeps_levels;
    if (!DotMover(moved, requests, keeps_heights, best.scale).run()) return beyond_all;
    moved.options.scale = best.scale;
    return fill_scene(moved, requests);
  };
  std::array<double, 2> costs{};
  Workers(least(threads, costs.size())).run(costs.size(), [&](std::size_t job) {
    costs.at(job) = job == 0 ? fill_moved() : fill_unmoved();
  });
  return std::move(costs[0] < costs[1] ? moved : scene);
}

}  // namespace hasse::detail
