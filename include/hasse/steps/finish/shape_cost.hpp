#pragma once

#include <vector>

#include "hasse/steps/finish/board.hpp"
#include "hasse/steps/finish/weights.hpp"

namespace hasse::detail {

/// The cost of an untidy shape: long or flat lines, skewed squares, many directions and layers,
/// imbalance, and leaving the page. Terms that the move cannot change are left out.
class ShapeCost {
 public:
  ShapeCost(const Board& board, const Weights& weights)
      : board_(board), weights_(weights), lean_(end_weights(board.order, true)), bulge_(lean_) {
    const std::vector<double> bottom = end_weights(board.order, false);
    for (std::size_t v = 0; v < bottom.size(); ++v) {
      lean_[v] -= bottom[v];
      bulge_[v] = (bulge_[v] + bottom[v]) / 2 - 1 / static_cast<double>(bottom.size());
    }
    const Ranks ranks(board.order);
    for (std::size_t e = 0; e < board.line_count(); ++e) {
      is_stem_.push_back(is_stem(board.order, board.line(e)));
      rises_.push_back(weights.level_height * static_cast<float>(ranks.span(board.line(e))));
    }
  }

  Floats operator()(const Move& move, const Points& steps) {
    Floats cost =
        lines() + bends() + squares() + placement(move, steps) + weights_.step * magnitude(steps.x);
    if (weights_.direction > 0) cost += directions();
    if (weights_.layer > 0) cost += weights_.layer * new_layers(move);
    return cost;
  }

 private:
  Points along(std::size_t e) const {
    const auto [a, b] = board_.line(e);
    return {board_.tried[b].x - board_.tried[a].x, board_.tried[b].y - board_.tried[a].y};
  }

  Floats lines() const {
    Floats cost;
    for (const auto& stretch : board_.stretched_lines) {
      const Points line = along(stretch.item);
      const Floats off_level = line.y - rises_[stretch.item];
      const Floats slope = magnitude(line.x) / line.y;
      // A slope of 3.73 is 15 degrees from horizontal, where a line counts as flat.
      const Floats flatness = larger(slope - 1.6F, 0) + ((3.6F < slope) & 20);
      cost += weights_.run * line.x * line.x + weights_.rise * off_level * off_level +
              weights_.flat * flatness;
      if (is_stem_[stretch.item]) cost += 2 * weights_.imbalance * magnitude(line.x);
    }
    return cost;
  }

  Floats bend_at(std::size_t v) const {
    const Points& at = board_.tried[v];
    const Points& from = board_.tried[board_.order.lower_covers(v).front()];
    const Points& to = board_.tried[board_.order.upper_covers(v).front()];
    const Points in{at.x - from.x, at.y - from.y};
    const Points out{to.x - at.x, to.y - at.y};
    return 1 - (in.x * out.x + in.y * out.y) /
                   root((in.x * in.x + in.y * in.y) * (out.x * out.x + out.y * out.y));
  }

  Floats bends() const {
    const Order& order = board_.order;
    Floats cost;
    for (const auto& stretch : board_.stretched_lines) {
      const auto [a, b] = board_.line(stretch.item);
      if (is_chain_link(order, b)) cost += bend_at(b);
      // If the line below is stretched too, it has counted this bend.
      if (is_chain_link(order, a) &&
          board_.dots.group(a) == board_.dots.group(order.lower_covers(a).front())) {
        cost += bend_at(a);
      }
    }
    return weights_.bend * cost;
  }

  Floats squares() const {
    Floats cost;
    for (const auto& stretch : board_.stretched_squares) {
      const Square& square = board_.squares[stretch.item];
      const Points& a = board_.tried[square.bottom];
      const Points& d = board_.tried[square.top];
      const Floats skew_x = a.x + d.x - board_.tried[square.left].x - board_.tried[square.right].x;
      const Floats skew_y = a.y + d.y - board_.tried[square.left].y - board_.tried[square.right].y;
      const Floats skew2 = (skew_x * skew_x + skew_y * skew_y) /
                           ((d.x - a.x) * (d.x - a.x) + (d.y - a.y) * (d.y - a.y));
      constexpr auto tolerance2 = static_cast<float>(0.99 * squared(parallelogram_tolerance));
      cost +=
          ((tolerance2 < skew2) & weights_.skewed_square) + weights_.skew * skew2 / (skew2 + 0.02F);
    }
    return cost;
  }

  Floats placement(const Move& move, const Points& steps) const {
    Box still{HUGE_VALF, -HUGE_VALF, HUGE_VALF, -HUGE_VALF};
    double lean = 0;
    double bulge = 0;
    for (std::size_t v = 0; v < lean_.size(); ++v) {
      lean += lean_[v] * board_.x[v];
      bulge += bulge_[v] * board_.x[v];
      if (board_.dots.group(v) == 0) {
        still = still.joined({board_.x[v], board_.x[v], board_.y[v], board_.y[v]});
      }
    }
    Points least{still.left, still.low};
    Points most{still.right, still.high};
    double lean_per_step = 0;
    double bulge_per_step = 0;
    for (const Shift& shift : move) {
      const Points& point = board_.tried[shift.dot];
      least = {smaller(least.x, point.x), smaller(least.y, point.y)};
      most = {larger(most.x, point.x), larger(most.y, point.y)};
      lean_per_step += lean_[shift.dot] * shift.across;
      bulge_per_step += bulge_[shift.dot] * shift.across;
    }
    const auto offset = [&](double now, double per_step) {
      return magnitude(static_cast<float>(now) + static_cast<float>(per_step) * steps.x);
    };
    return weights_.imbalance * (offset(lean, lean_per_step) + offset(bulge, bulge_per_step)) +
           weights_.overflow * (larger(most.x - least.x - weights_.side, 0) +
                                larger(most.y - least.y - weights_.side, 0));
  }

  /// How many of changed_ equal neither one of kept_ nor an earlier one of their own.
  Floats count_new() const {
    Floats count;
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      Floats known;
      for (const float value : kept_) known = known | equal(changed_[i], value);
      for (std::size_t j = 0; j < i; ++j) known = known | equal(changed_[i], changed_[j]);
      count += unless(Floats(1), known);
    }
    return count;
  }

  // Division rounds equal ratios of whole numbers alike, so parallel lines have equal slopes.
  Floats directions() {
    kept_.clear();
    changed_.clear();
    for (std::size_t e = 0; e < rises_.size(); ++e) {
      if (board_.lines.group(e) == board_.dots.group(board_.line(e).lower)) {
        kept_.push_back(board_.run(e) / board_.rise(e));
      }
    }
    for (const auto& stretch : board_.stretched_lines) {
      const Points line = along(stretch.item);
      changed_.push_back(line.x / line.y);
    }
    const Floats cost = weights_.direction * count_new();
    for (float& slope : kept_) slope = std::abs(slope);
    for (Floats& slope : changed_) slope = magnitude(slope);
    kept_.push_back(0);
    return cost + weights_.tilt * count_new();
  }

  Floats new_layers(const Move& move) {
    kept_.clear();
    changed_.clear();
    for (std::size_t v = 0; v < lean_.size(); ++v) {
      if (board_.dots.group(v) == 0) kept_.push_back(board_.y[v]);
    }
    for (const Shift& shift : move) changed_.push_back(board_.tried[shift.dot].y);
    return count_new();
  }

  const Board& board_;
  const Weights weights_;
  std::vector<double> lean_;   // weights that give the top's offset from the bottom
  std::vector<double> bulge_;  // and the offset of both from the centroid
  std::vector<float> rises_;
  std::vector<bool> is_stem_;
  std::vector<float> kept_;
  std::vector<Floats> changed_;
};

}  // namespace hasse::detail
