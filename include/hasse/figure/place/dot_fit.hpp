// Finds the scale at which dots with labels beside them suit the page. Lengths are in a scene's
// units.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/label/label.hpp"
#include "hasse/figure/place/dot_scale.hpp"
#include "hasse/figure/place/parting.hpp"
#include "hasse/figure/place/scale_trial.hpp"
#include "hasse/figure/route/route.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// Tries a drawing at several scales, with a quick placing of its labels at each. The canvas must
/// outlive it.
class DotFit {
 public:
  static constexpr double cost_of_stretching = 0.2;

  DotFit(const Canvas& canvas, const Drawing<2>& drawing)
      : canvas_(canvas), requests_(canvas.requests), scales_(canvas, drawing) {
    const Placement natural = scales_.at(scales_.natural);
    extent_ = bounds_of_dots(canvas, natural, {}).grown(-natural.dot_radius);
    marks_ = obstacles_of(canvas, natural, {}).marks;
  }

  ScaleTrial trial_at(double scale) const {
    return scale >= scales_.least && scale <= largest_scale(0) ? try_labels(scale, true)
                                                               : ScaleTrial();
  }

  /// Grows the picture, but not its text, while the labels gain enough by it and the page has room.
  ScaleTrial best_on_page() const {
    ScaleTrial best;
    for (const double scale : scales_to_try()) {
      if (growth_cost(scale) >= best.cost || !best.is_flawed || is_too_full()) break;
      const ScaleTrial trial = try_labels(scale, !best.fits);
      if (trial.beats(best)) best = trial;
    }
    return best;
  }

  /// The factor that gives the picture the shape of the page, if its labels might gain by that.
  std::vector<double> stretches_to_try(const ScaleTrial& unstretched) const {
    constexpr double noticed = 1.15, widest = 0.5, tallest = 2.5;
    if (!unstretched.is_flawed || requests_.empty() ||
        requests_.size() > LabelPlacer::many_labels) {
      return {};
    }
    const double scale = largest_scale(0.5);
    const Rectangle all = with_labels(scale, 0.5);
    const auto room = [&](double page, double used, double dots) {
      return 1 + (page - used) / (dots * scale / scales_.natural + 1e-9);
    };
    const double factor = within(room(canvas_.page.height, all.height(), extent_.height()) /
                                     room(canvas_.page.width, all.width(), extent_.width()),
                                 widest, tallest);
    return most(factor, 1 / factor) < noticed ? std::vector<double>() : std::vector{factor};
  }

  /// The least scale, whatever the page, at which few labels need a leader and no text is covered.
  /// Failing that, it is a little more than gives each label a spot near its dot.
  double scale_beyond_page() const {
    constexpr double step = 1.2, tolerated_share = 0.25;
    constexpr int most_trials = 6, enough_near = 3, most_steps_for_line_texts = 12;
    const bool is_large = requests_.size() > LabelPlacer::many_labels;
    const double side =
        scales_.gaps.unit * std::sqrt(static_cast<double>(canvas_.diagram.order.size()));
    double scale = (std::max)(
        {scales_.least, largest_scale(0.5), std::sqrt((is_large ? 12 : 4) * text_area()) / side});
    for (int trial = 0, times_near = 0; trial < most_trials && !is_large; ++trial, scale *= step) {
      const Placement placement = scales_.at(scale);
      const Routes routes = route_for_trial(canvas_, placement);
      const std::vector<Label> labels =
          start_labels(canvas_, placement, routes,
                       LineLabeller(canvas_, placement, routes).labels(), {})
              .labels();
      double leaders = 0, longest = 0;
      for (const Label& label : labels) {
        const Point mark = label.anchor.value_or(placement.dots[label.element]);
        leaders += label.has_leader ? 1 : 0;
        longest = most(longest, distance(mark, label.box.nearest_to(mark)));
      }
      times_near += longest < 2 * LabelSpots::longest_leader ? 1 : 0;
      if (times_near == enough_near ||
          (times_near > 0 && leaders <= tolerated_share * static_cast<double>(labels.size()))) {
        break;
      }
    }
    for (int steps = 0; steps < most_steps_for_line_texts && has_line_texts(canvas_);
         ++steps, scale *= step) {
      const Placement placement = scales_.at(scale);
      if (!LineLabeller(canvas_, placement, route_for_trial(canvas_, placement))
               .covers_anything()) {
        break;
      }
    }
    return scale;
  }

  /// Dots that would overlap in print move apart if the recipe allows that. Otherwise the scale
  /// grows.
  Placement placed(double scale) const {
    constexpr double padding = 1.1, most_growth = 8;
    const double across = padding * 2 * scales_.least_radius;
    if (scales_.gaps.least_dot * scale >= across) return at(scale);
    const DotFit parted(
        canvas_, canvas_.recipe.may_part_dots ? parted_dots(scale, across) : scales_.drawing);
    return parted.at(within(across / padding / (parted.scales_.gaps.least_dot + 1 / beyond_all),
                            scale, most_growth * scale));
  }

  /// The placement at exactly this scale.
  Placement at(double scale) const {
    Placement placement = scales_.at(scale);
    if (scale <= largest_scale(0) && !is_too_full()) placement.label_bounds = with_labels(scale, 1);
    return placement;
  }

 private:
  std::vector<double> scales_to_try() const {
    constexpr double step = 1.3, noticed = 1.03;
    constexpr std::size_t most_steps = 5;
    const double roomy = largest_scale(1);
    std::vector<double> scales;
    for (double scale = (std::max)(scales_.natural, scales_.least);
         scale * noticed < roomy && scales.size() < most_steps; scale *= step) {
      scales.push_back(scale);
    }
    for (const double share : {1.0, 0.5, 0.15}) {
      const double scale = largest_scale(share);
      if (scale >= scales_.least && (scales.empty() || scale > noticed * scales.back())) {
        scales.push_back(scale);
      }
    }
    if (scales.empty() && largest_scale(0) >= scales_.least) scales.push_back(scales_.least);
    return scales;
  }

  /// With `insists`, a few more rounds try to find spots for the last labels, since leaving the
  /// page for their sake would cost far more.
  ScaleTrial try_labels(double scale, bool insists) const {
    constexpr int most_rounds = 6;
    constexpr std::size_t few = 3;
    const Placement placement = scales_.at(scale);
    const Routes routes = route_for_trial(canvas_, placement);
    const LineLabeller lines(canvas_, placement, routes);
    const std::vector<Label> line_texts = lines.labels();
    LabelPlacer placer =
        start_labels(canvas_, placement, routes, line_texts, with_labels(scale, 1));
    for (int round = 0; round < most_rounds && insists && placer.unplaced() > 0; ++round) {
      if (round > 0 && placer.unplaced() > few) break;
      placer.improve(1);
    }
    const auto count =
        static_cast<double>((std::max)(requests_.size() + line_texts.size(), std::size_t{1}));
    return {scale, (placer.cost() + lines.cost()) / count + growth_cost(scale),
            placer.unplaced() == 0 && !lines.covers_anything(),
            placer.is_flawed() || lines.is_flawed(), placer.misplaced()};
  }

  Drawing<2> parted_dots(double scale, double across) const {
    const Drawing<2>& drawing = scales_.drawing;
    const auto& pins = canvas_.view.options.layout.constraints.pins;
    std::vector<double> weights(drawing.size(), 1);
    for (std::size_t v = 0; v < pins.size(); ++v) weights[v] = pins[v] ? immovable : 1;
    const Drawing<2> parted =
        parted_across(drawing, scale, Boxes(drawing.size(), {across, across}), weights, {0, 0.5});
    return is_valid(canvas_.diagram.order, parted) ? parted : drawing;
  }

  double growth_cost(double scale) const {
    return 0.25 * logarithm(most(1.0, scale / scales_.natural));
  }

  double text_area() const {
    double area = 0;
    for (const LabelRequest& request : requests_) {
      area += request.blocks.back().width * request.blocks.back().height;
    }
    return area;
  }
  bool is_too_full() const { return 2.5 * text_area() > canvas_.page.width * canvas_.page.height; }

  /// The bounds of the picture, if each label stood outwards by this share of its width.
  Rectangle with_labels(double scale, double share) const {
    constexpr double rim = 5, gap = 2;
    const double factor = scale / scales_.natural;
    Rectangle all = Rectangle{factor * extent_.left, factor * extent_.top, factor * extent_.right,
                              factor * extent_.bottom}
                        .grown(most(rim, scales_.least_radius));
    for (const LabelRequest& request : requests_) {
      if (share == 0) break;
      const TextBlock& text = request.blocks[request.blocks.size() > 2 ? 1 : 0];
      const Point mark{factor * marks_[request.mark].x, factor * marks_[request.mark].y};
      const double across = share * (text.width + rim + gap), down = text.height + rim + gap;
      all = enclosing(
          all,
          {mark.x - across, mark.y - (request.place == LabelRequest::Place::below ? 0 : down),
           mark.x + across, mark.y + (request.place == LabelRequest::Place::above ? 0 : down)});
    }
    return all;
  }

  /// The largest scale at which with_labels() fits the page, or 0 if there is none.
  double largest_scale(double share) const {
    constexpr double most_growth = 4;
    Interval range{0, most_growth * (std::max)(scales_.natural, scales_.least)};
    for (int step = 0; step < 16; ++step) {
      const Rectangle all = with_labels(range.middle(), share);
      (all.width() <= canvas_.page.width && all.height() <= canvas_.page.height ? range.low
                                                                                : range.high) =
          range.middle();
    }
    return range.low;
  }

  const Canvas& canvas_;
  const std::vector<LabelRequest>& requests_;
  const DotScales scales_;
  Rectangle extent_;  // The bounds of the dots' centres and the frames, at the natural scale.
  std::vector<Point> marks_;  // The points that labels belong to, at that scale too.
};

}  // namespace hasse::detail
