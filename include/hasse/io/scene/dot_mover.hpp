#pragma once

#include <map>

#include "hasse/geometry/motions.hpp"
#include "hasse/geometry/score/formulas.hpp"
#include "hasse/io/scene.hpp"
#include "hasse/io/scene/dot_fit.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/support/random.hpp"

// Makes room for labels by moving dots. Lengths are in the scene's units.

namespace hasse::detail {

/// Moves dots along the motions that keep the drawing's order, where their labels gain more than
/// the drawing loses.
class DotMover {
 public:
  DotMover(Scene& scene, const std::vector<LabelRequest>& requests, bool keeps_heights,
           double scale)
      : scene_(scene),
        order_(scene.diagram.order),
        requests_(requests),
        fit_(scene, requests),
        placer_(fit_.place(scale, true)),
        page_(fit_.obstacles(true).page),
        motions_(MotionFinder(order_, scene.diagram.drawing).motions(keeps_heights)),
        rim_((std::max)(scene.dot_radius + scene.stroke_width,
                        drawn_radius * scale * page_unit(scene.diagram.drawing))) {}

  /// Returns whether any has moved.
  bool run() {
    constexpr std::array steps{5.0, 10.0, 18.0, 30.0};
    constexpr std::size_t trials_per_label = 10;
    constexpr int rounds = 3;
    // On a page that is far too small, nearly every trial moves all labels and none helps.
    constexpr std::size_t most_work = 300'000;
    placer_.improve(DotFit::trial_rounds);
    bool has_moved = false;
    for (int round = 0; round < rounds; ++round) {
      for (const std::size_t i : placer_.troubled()) {
        if (placer_.work() > most_work) return has_moved;
        const Indices useful = motions_near(requests_[i].element);
        for (std::size_t trial = 0;
             trial < least(trials_per_label, 3 * useful.size()) && placer_.is_troubled(i);
             ++trial) {
          const double step = steps.at(random_.below(steps.size()));
          const std::size_t motion = useful[random_.below(useful.size())];
          has_moved = try_moving(motion, random_.chance(0.5) ? step : -step, i) || has_moved;
        }
      }
    }
    return has_moved;
  }

 private:
  /// Those that move the element, twice over, and those that move an element next to it.
  Indices motions_near(std::size_t v) const {
    constexpr double next_to = 45;
    Indices useful;
    for (std::size_t m = 0; m < motions_.size(); ++m) {
      const std::vector<double>& shares = motions_[m].shares;
      bool is_useful = false;
      for (std::size_t u = 0; u < order_.size(); ++u) {
        is_useful = is_useful ||
                    (shares[u] != shares[v] && distance(scene_.dots[u], scene_.dots[v]) < next_to);
      }
      for_each_neighbour(order_, v,
                         [&](std::size_t u) { is_useful = is_useful || shares[u] != shares[v]; });
      if (is_useful) useful.insert(useful.end(), shares[v] != 0 ? 3 : 1, m);
    }
    return useful;
  }

  bool try_moving(std::size_t m, double step, std::size_t focus) {
    const Motion& motion = motions_[m];
    constexpr double cost_per_unit = 0.02;
    const Drawing<2> before = scene_.diagram.drawing;
    if (!flaws_.contains(m)) flaws_[m] = flaws(motion);
    double price = 0;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      scene_.diagram.drawing(v, motion.axis) += motion.shares[v] * step / scene_.scale;
      price += cost_per_unit * std::abs(motion.shares[v] * step);
    }
    project(scene_);
    price += flaws(motion, flaws_[m] + most_price - price) - flaws_[m];
    if (price < most_price) {
      Obstacles moved = obstacles_of(scene_);
      moved.page = page_;
      if (placer_.try_moving(moved, focus, price)) {
        flaws_.clear();
        return true;
      }
    }
    scene_.diagram.drawing = before;
    project(scene_);
    return false;
  }

  /// Grows steeply as a gap between rims closes.
  static double nearness(double gap, double enough) {
    constexpr double weight = 8, touching_below = 1;
    return gap >= enough
               ? 0
               : weight * squared(1 - gap / enough) + (gap < touching_below ? forbidden : 0);
  }

  /// What the drawing costs, as far as a motion can change it. It may stop at `bound`.
  double flaws(const Motion& motion, double bound = beyond_all) const {
    constexpr double from_line = 7, from_dot = 12, least_rise = 12, flattest = 2;
    const std::vector<Point>& dots = scene_.dots;
    const auto moves = [&](std::size_t v) { return motion.shares[v] != 0; };
    Indices moving = first_indices(dots.size());
    std::erase_if(moving, [&](std::size_t v) { return !moves(v); });
    const Indices all = first_indices(dots.size());
    double cost = 0;
    for (const std::size_t v : moving) {
      const Rectangle reach = around(dots[v], 2 * rim_ + from_dot);
      for (const std::size_t u : all) {
        if (u != v && reach.overlaps(around(dots[u], 0))) {
          cost += nearness(distance(dots[u], dots[v]) - 2 * rim_, from_dot);
        }
      }
      if (page_ && !page_->grown(-2 * scene_.dot_radius).overlaps(around(dots[v], 0))) {
        cost += forbidden;
      }
    }
    const Drawing<2>& drawing = scene_.diagram.drawing;
    for (const auto [a, b] : order_.covers()) {
      if (cost > bound) return beyond_all;
      const Rectangle reach = spanning(dots[a], dots[b]).grown(rim_ + from_line);
      for (const std::size_t v : moves(a) || moves(b) ? all : moving) {
        if (v == a || v == b || !reach.overlaps(around(dots[v], 0))) continue;
        cost += nearness(distance_to_line(dots[v], dots[a], dots[b]) - rim_, from_line);
      }
      if (!moves(a) && !moves(b)) continue;
      const double rise = scene_.scale * (drawing.y(b) - drawing.y(a));
      if (rise <= 0) return beyond_all;
      cost += nearness(rise, least_rise) +
              most(0.0, scene_.scale * std::abs(drawing.x(b) - drawing.x(a)) / rise - flattest);
    }
    return cost > bound ? beyond_all : cost + forbidden * crossings(motion);
  }

  /// Of the pairs of lines of which one moves.
  double crossings(const Motion& motion) const {
    const std::vector<Point>& dots = scene_.dots;
    std::vector<Edge> lines = order_.covers();
    const auto still = std::partition(lines.begin(), lines.end(), [&](Edge line) {
      return motion.shares[line.lower] != 0 || motion.shares[line.upper] != 0;
    });
    std::vector<Rectangle> spans;
    for (const auto [a, b] : lines) spans.push_back(spanning(dots[a], dots[b]).grown(1e-9));
    double count = 0;
    for (std::size_t e = 0; e < static_cast<std::size_t>(still - lines.begin()); ++e) {
      for (std::size_t f = e + 1; f < lines.size(); ++f) {
        if (spans[e].overlaps(spans[f]) &&
            lines_cross(dots[lines[e].lower], dots[lines[e].upper], dots[lines[f].lower],
                        dots[lines[f].upper])) {
          ++count;
        }
      }
    }
    return count;
  }

  static constexpr double most_price = 8, forbidden = 20;

  Scene& scene_;
  const Order& order_;
  const std::vector<LabelRequest>& requests_;
  DotFit fit_;
  LabelPlacer placer_;
  const std::optional<Rectangle> page_;
  const std::vector<Motion> motions_;
  const double rim_;
  std::map<std::size_t, double> flaws_;  // by motion, of the drawing as it is
  Random random_{1};
};

}  // namespace hasse::detail
