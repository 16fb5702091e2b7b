#pragma once

#include "hasse/figure/label/label_placer.hpp"
#include "hasse/figure/place/box_scene.hpp"
#include "hasse/figure/place/projection.hpp"
#include "hasse/geometry/segments.hpp"

// Fits dots with labels beside them to the page. Lengths are in the scene's units.

namespace hasse::detail {

/// Tries a scene at several scales. The scene, which has no labels yet, and the requests must
/// outlive it.
class DotFit {
 public:
  struct Trial {
    double scale = 0;
    double cost = beyond_all;  ///< For each label, with that of the picture's growth.
    bool fits = false, is_troubled = true;
    std::size_t misplaced = 0;

    bool beats(const Trial& other) const { return fits != other.fits ? fits : cost < other.cost; }
  };

  DotFit(Scene& scene, const std::vector<LabelRequest>& requests)
      : scene_(scene),
        requests_(requests),
        gaps_(scene.diagram),
        page_(page_size(scene)),
        natural_(natural_scale(scene, gaps_)),
        least_(least_scale(scene, gaps_)) {
    scene_.paths.clear();
    set_scale(scene_, natural_, gaps_);
    extent_ = bounds_of(scene_).grown(-scene_.dot_radius);
    marks_ = obstacles_of(scene_).marks;
  }

  /// Grows the picture, but not its text, while the labels gain enough by it and the page has room.
  Trial best_on_page() {
    constexpr double step = 1.3, noticed = 1.03;
    const double roomy = largest_scale(1);
    std::vector<double> scales;
    for (double scale = (std::max)(natural_, least_); scale * noticed < roomy && scales.size() < 5;
         scale *= step) {
      scales.push_back(scale);
    }
    for (const double share : {1.0, 0.5, 0.15}) {
      const double scale = largest_scale(share);
      if (scale >= least_ && (scales.empty() || scale > noticed * scales.back())) {
        scales.push_back(scale);
      }
    }
    if (scales.empty() && largest_scale(0) >= least_) scales.push_back(least_);
    Trial best;
    for (const double scale : scales) {
      if (growth_cost(scale) >= best.cost || !best.is_troubled || is_too_full()) break;
      LabelPlacer placer = place(scale, true);
      // To leave the page for the sake of a label or two would cost far more than these rounds.
      for (int round = 0; round < trial_rounds && !best.fits && placer.homeless() > 0; ++round) {
        if (round > 0 && placer.homeless() > nearly_housed) break;
        placer.improve(1);
      }
      const Trial trial = judge(placer, scale);
      if (trial.beats(best)) best = trial;
    }
    return best;
  }

  /// The least scale at which few labels need a leader, or else a little more than gives each a
  /// spot, whatever the page.
  double scale_beyond_page() {
    constexpr double step = 1.2, bearable_share = 0.25;
    constexpr int most_trials = 6, enough_housed = 3;
    const bool is_large = requests_.size() > LabelPlacer::many_labels;
    const double side = gaps_.unit * std::sqrt(static_cast<double>(scene_.dots.size()));
    double scale = (std::max)(
        {least_, largest_scale(0.5), std::sqrt((is_large ? 12 : 4) * text_area()) / side});
    for (int trial = 0, housed = 0; trial < most_trials && !is_large; ++trial, scale *= step) {
      const std::vector<Label> labels = place(scale, false).labels();
      double leaders = 0, longest = 0;
      for (const Label& label : labels) {
        const Point mark = label.anchor.value_or(scene_.dots[label.element]);
        leaders += label.has_leader ? 1 : 0;
        longest = most(longest, distance(mark, label.box.nearest_to(mark)));
      }
      housed += longest < 2 * LabelSpots::longest_leader ? 1 : 0;
      if (housed == enough_housed ||
          (housed > 0 && leaders <= bearable_share * static_cast<double>(labels.size()))) {
        break;
      }
    }
    return scale;
  }

  /// The factor by which the picture must be made taller, on the page, to fill it.
  double filling_stretch() const {
    const double scale = largest_scale(0.5);
    const Rectangle all = with_labels(scale, 0.5);
    const auto room = [&](double page, double used, double dots) {
      return 1 + (page - used) / (dots * scale / natural_ + 1e-9);
    };
    return room(page_.height, all.height(), extent_.height()) /
           room(page_.width, all.width(), extent_.width());
  }

  /// Sets the scene's scale and labels, and returns how many of those are misplaced.
  std::size_t finish(double scale) {
    for (const bool keeps_to_page : {true, false}) {
      if (keeps_to_page && (scale > largest_scale(0) || is_too_full())) continue;
      LabelPlacer placer = place(scale, keeps_to_page);
      placer.improve(final_rounds);
      if (placer.homeless() > 0) continue;
      scene_.labels = placer.labels();
      scene_.labels.insert(scene_.labels.end(), line_texts_.begin(), line_texts_.end());
      return placer.misplaced();
    }
    return requests_.size();
  }

 private:
  static constexpr int trial_rounds = 6, final_rounds = 10;
  static constexpr std::size_t nearly_housed = 3;

  /// Puts the dots and the lines on the scene.
  LabelPlacer place(double scale, bool keeps_to_page) {
    set_scale(scene_, scale, gaps_);
    route_implied_lines(scene_);
    const LineLabeller lines(scene_);
    line_texts_ = lines.labels();
    line_cost_ = lines.cost();
    are_lines_troubled_ = lines.is_troubled();
    return {obstacles(keeps_to_page), requests_};
  }

  Obstacles obstacles(bool keeps_to_page) const {
    Obstacles all = obstacles_of(scene_);
    for (const Label& text : line_texts_) all.boxes.push_back(text.box);
    if (!keeps_to_page) return all;
    // Each side gets its share of what the labels want, and of what is left.
    const Rectangle dots = bounds_of(scene_), wanted = with_labels(scene_.scale, 1);
    const auto spare_before = [](double spare, double before, double after) {
      return spare > before + after ? before + (spare - before - after) / 2
                                    : spare * (before + 1e-9) / (before + after + 2e-9);
    };
    const Point corner{
        dots.left - spare_before(page_.width - dots.width(), most(0.0, dots.left - wanted.left),
                                 most(0.0, wanted.right - dots.right)),
        dots.top - spare_before(page_.height - dots.height(), most(0.0, dots.top - wanted.top),
                                most(0.0, wanted.bottom - dots.bottom))};
    all.page = {corner.x, corner.y, corner.x + page_.width, corner.y + page_.height};
    return all;
  }

  double mean_cost(const LabelPlacer& placer) const {
    return (placer.cost() + line_cost_) /
           static_cast<double>((std::max)(requests_.size() + line_texts_.size(), std::size_t{1}));
  }
  double growth_cost(double scale) const { return 0.25 * logarithm(most(1.0, scale / natural_)); }

  Trial judge(const LabelPlacer& placer, double scale) const {
    return {scale, mean_cost(placer) + growth_cost(scale), placer.homeless() == 0,
            placer.is_troubled() || are_lines_troubled_, placer.misplaced()};
  }

  double text_area() const {
    double area = 0;
    for (const LabelRequest& request : requests_) {
      area += request.blocks.back().width * request.blocks.back().height;
    }
    return area;
  }
  bool is_too_full() const { return 2.5 * text_area() > page_.width * page_.height; }

  /// The bounds of the picture, if each label stood outwards by this share of its width.
  Rectangle with_labels(double scale, double share) const {
    constexpr double rim = 5, gap = 2;
    const double factor = scale / natural_;
    Rectangle all = Rectangle{factor * extent_.left, factor * extent_.top, factor * extent_.right,
                              factor * extent_.bottom}
                        .grown(most(rim, least_radius(scene_)));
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

  /// At which with_labels() fits the page, or 0.
  double largest_scale(double share) const {
    constexpr double most_growth = 4;
    Interval range{0, most_growth * (std::max)(natural_, least_)};
    for (int step = 0; step < 16; ++step) {
      const Rectangle all = with_labels(range.middle(), share);
      (all.width() <= page_.width && all.height() <= page_.height ? range.low : range.high) =
          range.middle();
    }
    return range.low;
  }

  Scene& scene_;
  const std::vector<LabelRequest>& requests_;
  const Gaps gaps_;
  const Constraints::Box page_;
  const double natural_, least_;
  Rectangle extent_;          // of the centres of the dots, and the frames, at the natural scale
  std::vector<Point> marks_;  // at that scale too
  // Of the scale that was last tried.
  std::vector<Label> line_texts_;
  double line_cost_ = 0;
  bool are_lines_troubled_ = false;
};

}  // namespace hasse::detail
