#pragma once

#include <vector>

#include "hasse/steps/finish/board.hpp"
#include "hasse/steps/finish/weights.hpp"

namespace hasse::detail {

/// The cost of things that get in each other's way: crossings, and dots near dots or lines.
/// Only pairs that the move can change are counted.
class ClashCost {
 public:
  ClashCost(const Board& board, const Weights& weights)
      : board_(board),
        weights_(weights),
        hits_((std::max)(board.order.size(), board.order.covers().size())) {}

  /// `strictness` scales the cost of nearness. While it is low, dots can pass through lines.
  Floats operator()(const Move& move, float strictness) {
    Floats crossed;
    Floats nearby;
    for (const std::size_t e : board_.moved_lines) {
      crossed += crossings(e);
      nearby += dots_near_line(e);
    }
    for (const Shift& shift : move) nearby += lines_near_dot(shift.dot) + dots_near_dot(shift.dot);
    return weights_.crossing * crossed + strictness * nearby;
  }

  /// Pairs and blocks looked at so far: the clock of the annealer.
  std::size_t work() const { return work_; }

 private:
  struct Line {
    Points from, along;
  };

  EIGEN_ALWAYS_INLINE static Points minus(const Points& a, const Points& b) {
    return {a.x - b.x, a.y - b.y};
  }
  EIGEN_ALWAYS_INLINE static Floats cross(const Points& a, const Points& b) {
    return a.x * b.y - a.y * b.x;
  }
  EIGEN_ALWAYS_INLINE static Floats dot(const Points& a, const Points& b) {
    return a.x * b.x + a.y * b.y;
  }

  EIGEN_ALWAYS_INLINE Line line(std::size_t e) const {
    const Points& from = board_.tried[board_.line(e).lower];
    return {from, minus(board_.tried[board_.line(e).upper], from)};
  }

  template <std::invocable<Floats> Wanted>
  std::span<const std::uint32_t> find(const Boxes& among, const Box& box, Wanted wanted) {
    return among.find(box, wanted, hits_, work_);
  }

  Floats crossings(std::size_t e) {
    const Line own = line(e);
    const float group = board_.lines.group(e);
    Floats count;
    for (const std::size_t f :
         find(board_.lines, board_.lines[e], [group](Floats g) { return g < group; })) {
      const Line other = line(f);
      const Points offset = minus(other.from, own.from);
      const Floats turn = cross(own.along, other.along);
      const Floats side = cross(own.along, offset);
      const Floats other_side = cross(offset, other.along);
      count += (larger(side * (side + turn), other_side * (other_side - turn)) < 0) & 1;
    }
    return count;
  }

  EIGEN_ALWAYS_INLINE Floats line_penalty(const Line& nearby, const Floats& per_length2,
                                          const Points& point) const {
    const Points offset = minus(point, nearby.from);
    const Floats share = smaller(larger(dot(offset, nearby.along) * per_length2, 0), 1);
    const Points gap{offset.x - share * nearby.along.x, offset.y - share * nearby.along.y};
    const Floats gap2 = dot(gap, gap);
    const Floats pressure = larger(1 - gap2 * per_line_reach2_, 0);
    return weights_.near_line * pressure * pressure + ((gap2 < touch2_) & weights_.touch);
  }

  // A line's own ends are found too, unless they move with it. They add the same to every step.
  Floats dots_near_line(std::size_t e) {
    const Line own = line(e);
    const Floats per_length2 = 1 / dot(own.along, own.along);
    const float group = board_.lines.group(e);
    Floats cost;
    for (const std::size_t v : find(board_.dots, board_.lines[e].grown(line_reach_),
                                    [group](Floats g) { return (g < group) | (group < g); })) {
      cost += line_penalty(own, per_length2, board_.tried[v]);
    }
    return cost;
  }

  Floats lines_near_dot(std::size_t v) {
    Floats cost;
    for (const std::size_t e :
         find(board_.lines, board_.dots[v].grown(line_reach_), [](Floats g) { return g < 1; })) {
      const float run = board_.run(e);
      const float rise = board_.rise(e);
      cost += line_penalty(line(e), 1 / (run * run + rise * rise), board_.tried[v]);
    }
    return cost;
  }

  Floats dots_near_dot(std::size_t v) {
    const float group = board_.dots.group(v);
    Floats cost;
    for (const std::size_t u : find(board_.dots, board_.dots[v].grown(dot_reach_),
                                    [group](Floats g) { return g < group; })) {
      const Points gap = minus(board_.tried[u], board_.tried[v]);
      const Floats gap2 = dot(gap, gap);
      const Floats pressure = larger(1 - gap2 * per_dot_reach2_, 0);
      const Floats pressure2 = pressure * pressure;
      const Floats pressure4 = pressure2 * pressure2;
      cost += weights_.near_dot * (pressure2 + 1.5F * pressure4 * pressure4) +
              ((gap2 < 4 * touch2_) & (4 * weights_.touch));
    }
    return cost;
  }

  const Board& board_;
  const Weights weights_;
  const float touch2_ = weights_.touch_reach * weights_.touch_reach;
  const float line_reach_ = (std::max)(weights_.line_reach, weights_.touch_reach);
  const float dot_reach_ = (std::max)(weights_.dot_reach, 2 * weights_.touch_reach);
  const float per_line_reach2_ = 1 / (line_reach_ * line_reach_);
  const float per_dot_reach2_ = 1 / (dot_reach_ * dot_reach_);
  std::vector<std::uint32_t> hits_;
  std::size_t work_ = 0;
};

}  // namespace hasse::detail
