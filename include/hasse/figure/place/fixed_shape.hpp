// The placer that keeps a drawing's shape. It only stretches and scales it, for dots and boxes
// alike.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "hasse/figure/place/box_fit.hpp"
#include "hasse/figure/place/dot_fit.hpp"
#include "hasse/figure/place/regularity.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// Makes a drawing taller on the page by a factor. It lengthens one axis, since shortening the
/// other could bring dots too near. Given heights stay as they are.
inline Drawing<2> stretched(const Canvas& canvas, Drawing<2> drawing, double factor) {
  const double upwards = canvas.options.sideways ? 1 / factor : factor;
  const bool widens = is_anchored(canvas.view.options) || upwards < 1;
  rescale(drawing.axis(widens ? 0 : 1), 0, widens ? 1 / upwards : upwards);
  return drawing;
}

struct FittedDrawing {
  Drawing<2> drawing;
  ScaleTrial trial;
};

/// `fit_of(drawing)` gives the ScaleFit of a drawing.
template <class FitOf>
concept FitMaker = ScaleFit < std::invoke_result_t < FitOf,
        const Drawing<2>
& >> ;

/// The stretch and the scale that suit the page best.
template <FitMaker FitOf>
FittedDrawing best_fit(const Canvas& canvas, const Drawing<2>& drawing, bool may_stretch,
                       FitOf fit_of) {
  const auto fit = fit_of(drawing);
  FittedDrawing best{drawing, fit.best_on_page()};
  if (!may_stretch || drawing.size() < 2) return best;
  for (const double factor : fit.stretches_to_try(best.trial)) {
    Drawing<2> other = stretched(canvas, drawing, factor);
    if (!is_valid(canvas.diagram.order, other)) continue;
    ScaleTrial trial = fit_of(other).best_on_page();
    trial.cost += fit.cost_of_stretching * std::abs(logarithm(factor));
    if (trial.beats(best.trial)) best = {std::move(other), trial};
  }
  return best;
}

/// Applies the user's scales. The scale on the page stays, unless the figure then fails to fit.
template <FitMaker FitOf>
Placement placed_with_scales(const Canvas& canvas, FittedDrawing fitted, FitOf fit_of) {
  const Scales scales = canvas.recipe.scales;
  rescale(fitted.drawing.axis(0), 0, scales.horizontal);
  rescale(fitted.drawing.axis(1), 0, scales.vertical);
  const auto fit = fit_of(fitted.drawing);
  ScaleTrial trial = fitted.trial;
  if (scales != Scales() && !(trial = fit.trial_at(trial.scale)).fits) trial = fit.best_on_page();
  return fit.placed(trial.fits ? trial.scale : fit.scale_beyond_page());
}

inline std::optional<Placement> fit_dots(const Canvas& canvas, const Drawing<2>& drawing,
                                         double most_excess) {
  const Recipe& recipe = canvas.recipe;
  const auto fit_of = [&](const Drawing<2>& own) { return DotFit(canvas, own); };
  const FittedDrawing fitted = best_fit(canvas, drawing, recipe.may_stretch, fit_of);
  // The thorough placing of labels that follows saves at most half of the misplaced ones.
  if ((!fitted.trial.fits && most_excess <= 1) ||
      fitted.trial.misplaced / 2 > recipe.most_misplaced) {
    return std::nullopt;
  }
  return placed_with_scales(canvas, fitted, fit_of);
}

/// Breaks the names as little as lets the boxes fit.
inline std::optional<Placement> fit_boxes(const Canvas& canvas, const Drawing<2>& drawing,
                                          double most_excess) {
  constexpr std::size_t most_breaks = 3;
  std::vector<NodeText> texts;
  const auto fit_of = [&](const Drawing<2>& own) { return BoxFit(canvas, own, texts); };
  for (std::size_t breaks = 0; breaks <= most_breaks && canvas.recipe.may_stretch; ++breaks) {
    texts.clear();
    for (const std::vector<NodeText>& own : canvas.sizes.node_choices(canvas.node_texts())) {
      texts.push_back(own[least(breaks, own.size() - 1)]);
    }
    const FittedDrawing fitted = best_fit(canvas, drawing, true, fit_of);
    if (fitted.trial.fits) return placed_with_scales(canvas, fitted, fit_of);
  }
  if (most_excess <= 1) return std::nullopt;
  texts = canvas.node_texts().usual(canvas.earlier);
  return placed_with_scales(canvas, best_fit(canvas, drawing, false, fit_of), fit_of);
}

inline std::optional<Placement> place_fixed_shape(const Canvas& canvas, const Drawing<2>& drawing,
                                                  double most_excess) {
  return (canvas.has_dots() ? fit_dots : fit_boxes)(canvas, drawing, most_excess);
}

/// The same, but it gives up on a drawing that is not regular.
inline std::optional<Placement> place_regular_shape(const Canvas& canvas, const Drawing<2>& drawing,
                                                    double most_excess) {
  if (!is_regular(canvas.diagram.order, drawing)) return std::nullopt;
  return place_fixed_shape(canvas, drawing, most_excess);
}

}  // namespace hasse::detail
