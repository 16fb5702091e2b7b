// The Place stage for dots: one stretch and one scale.
#pragma once

#include <cmath>
#include <vector>

#include "hasse/figure/place/dot_fit.hpp"
#include "hasse/figure/place/parting.hpp"
#include "hasse/geometry/constraints.hpp"

namespace hasse::detail {

/// Makes the drawing taller on the page, by a factor. Given heights stay as they are.
inline void stretch(Scene& scene, double factor, bool keeps_heights) {
  const double upwards = scene.options.sideways ? 1 / factor : factor;
  // Never by shrinking an axis, which could bring dots too near.
  const bool widens = keeps_heights || upwards < 1;
  rescale(scene.diagram.drawing.axis(widens ? 0 : 1), 0, widens ? 1 / upwards : upwards);
}

/// So that no dot lies on another as printed. Returns the scale, which grows for those that may not
/// move.
inline double part_dots(Scene& scene, double scale, bool may_move, const Constraints& given) {
  constexpr double air = 1.1, most_growth = 8;
  Drawing<2>& drawing = scene.diagram.drawing;
  const double across = air * 2 * least_radius(scene);
  if (Gaps(scene.diagram).least_dot * scale >= across) return scale;
  if (may_move && (given.pins.empty() || given.soft_pins)) {
    std::vector<double> x, y;
    for (std::size_t v = 0; v < drawing.size(); ++v) {
      x.push_back(scale * drawing.x(v));
      y.push_back(scale * drawing.y(v));
    }
    std::vector<double> weights(x.size(), 1);
    for (std::size_t v = 0; v < given.pins.size(); ++v) weights[v] = given.pins[v] ? immovable : 1;
    part_across(Boxes(x.size(), {across, across}), x, y, weights, {0, 0.5});
    Drawing<2> parted = drawing;
    for (std::size_t v = 0; v < x.size(); ++v) {
      parted.x(v) = std::abs(x[v] - scale * drawing.x(v)) > 1e-4 ? x[v] / scale : drawing.x(v);
    }
    if (is_valid(scene.diagram.order, parted)) drawing = parted;
  }
  return within(across / air / (Gaps(scene.diagram).least_dot + 1 / beyond_all), scale,
                most_growth * scale);
}

/// Stretches a drawing towards the shape of the page, if its labels gain by that.
inline DotFit::Trial stretch_for_labels(Scene& scene, const std::vector<LabelRequest>& requests,
                                        bool keeps_heights) {
  constexpr double cost_of_stretching = 0.2, noticed = 1.15, widest = 0.5, tallest = 2.5;
  DotFit fit(scene, requests);
  DotFit::Trial best = fit.best_on_page();
  if (!best.is_troubled || requests.empty() || requests.size() > LabelPlacer::many_labels) {
    return best;
  }
  const double factor = within(fit.filling_stretch(), widest, tallest);
  if (most(factor, 1 / factor) < noticed) return best;
  const Drawing<2> before = scene.diagram.drawing;
  stretch(scene, factor, keeps_heights);
  DotFit::Trial stretched = is_valid(scene.diagram.order, scene.diagram.drawing)
                                ? DotFit(scene, requests).best_on_page()
                                : DotFit::Trial();
  stretched.cost += cost_of_stretching * std::abs(logarithm(factor));
  if (stretched.beats(best)) return stretched;
  scene.diagram.drawing = before;
  return best;
}

}  // namespace hasse::detail
