#pragma once

#include "hasse/steps/finish/board.hpp"

namespace hasse::detail {

/// The terms for things that get in each other's way: crossings, dots near dots or lines, and
/// boxes. Only pairs that the move can change are counted.
class ClashCost {
 public:
  ClashCost(Board& board, const std::vector<Extent>& extents, const Yardstick& yardstick,
            const ByTerm& weights)
      : board_(board),
        yardstick_(yardstick),
        weights_(weights),
        extents_(extents.empty() ? std::vector<Extent>(board.x.size()) : extents),
        line_reach_(weights[Term::grazing] > 0 ? yardstick.line_reach : yardstick.touch_reach) {
    for (Extent& extent : extents_) {
      extent = yardstick.scaled(extent);
      largest_ = {most(largest_.across, extent.across), most(largest_.up, extent.up)};
    }
  }

  /// `strictness` scales the cost of nearness. While it is low, dots can pass through lines.
  template <LaneType L>
  HASSE_INLINE void add(PerStep& cost, float strictness) {
    PerStep nearness;
    for (const std::size_t e : board_.moved_lines) {
      add_crossings<L>(e, cost);
      add_dots_near_line<L>(e, nearness);
    }
    for (const Shift& shift : board_.move) {
      add_lines_near_dot<L>(shift.dot, nearness);
      add_dots_near_dot<L>(shift.dot, nearness);
    }
    for (std::size_t first = 0; first < step_count; first += L::count) {
      cost.add(first, strictness * nearness.lanes<L>(first));
    }
  }

 private:
  static constexpr float no_group = -1;
  static constexpr float all_groups = 1e9F;

  HASSE_INLINE static Hull within_reach(const Hull& hull, float reach, float across, float up) {
    return hull.grown(most(reach, across), most(reach, up));
  }

  template <LaneType L>
  HASSE_INLINE void add_crossings(std::size_t e, PerStep& cost) {
    const auto others =
        board_.lines.find<L>(board_.lines[e], {board_.lines.group(e), no_group}, board_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> from = board_.at<L>(board_.ends[e].lower, first);
      const Vector<L> along = board_.at<L>(board_.ends[e].upper, first) - from;
      L count;
      for (const std::size_t f : others) {
        const Vector<L> offset = board_.at<L>(board_.ends[f].lower, first) - from;
        const Vector<L> other = board_.along<L>(board_.ends[f], first);
        const L turn = cross(along, other);
        const L side = cross(along, offset);
        const L other_side = cross(offset, other);
        count += if_less(larger(side * (side + turn), other_side * (other_side - turn)), 0, 1, 0);
      }
      cost.add(first, weights_[Term::crossings] * count);
    }
  }

  /// `offset` leads from the line's lower end to the dot.
  template <LaneType L>
  HASSE_INLINE L dot_near_line(const Vector<L>& offset, const Vector<L>& along,
                               const L& per_length2, std::size_t v) const {
    const L share = smaller(larger(dot(offset, along) * per_length2, 0), 1);
    const Vector<L> gap{offset.x - share * along.x, offset.y - share * along.y};
    const L gap2 = dot(gap, gap);
    L cost = weights_[Term::grazing] * yardstick_.grazing(gap2) +
             weights_[Term::touching] * yardstick_.touching_line(gap2);
    if (extents_[v].across > 0) {
      cost += weights_[Term::covering] * Yardstick::covering_line(offset, along, extents_[v]);
    }
    return cost;
  }

  template <LaneType L>
  HASSE_INLINE void add_dots_near_line(std::size_t e, PerStep& cost) {
    const auto others = board_.dots.find<L>(
        within_reach(board_.lines[e], line_reach_, largest_.across, largest_.up),
        {all_groups, board_.lines.group(e), board_.ends[e]}, board_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> from = board_.at<L>(board_.ends[e].lower, first);
      const Vector<L> along = board_.at<L>(board_.ends[e].upper, first) - from;
      const L per_length2 = 1 / dot(along, along);
      L sum;
      for (const std::size_t v : others) {
        sum += dot_near_line(board_.at<L>(v, first) - from, along, per_length2, v);
      }
      cost.add(first, sum);
    }
  }

  template <LaneType L>
  HASSE_INLINE void add_lines_near_dot(std::size_t v, PerStep& cost) {
    const auto others = board_.lines.find<L>(
        within_reach(board_.dots[v], line_reach_, extents_[v].across, extents_[v].up),
        {1, no_group}, board_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> own = board_.at<L>(v, first);
      L sum;
      for (const std::size_t e : others) {
        const Edge& line = board_.ends[e];
        const float run = board_.run(line);
        const float rise = board_.rise(line);
        sum += dot_near_line<L>(own - board_.at<L>(line.lower, first), {run, rise},
                                1 / (run * run + rise * rise), v);
      }
      cost.add(first, sum);
    }
  }

  template <LaneType L>
  HASSE_INLINE void add_dots_near_dot(std::size_t v, PerStep& cost) {
    const auto others = board_.dots.find<L>(
        within_reach(board_.dots[v], yardstick_.dot_reach, extents_[v].across + largest_.across,
                     extents_[v].up + largest_.up),
        {board_.dots.group(v), no_group}, board_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> own = board_.at<L>(v, first);
      L sum;
      for (const std::size_t u : others) {
        const Vector<L> gap = board_.at<L>(u, first) - own;
        const L gap2 = dot(gap, gap);
        sum += weights_[Term::crowding] * yardstick_.crowding(gap2) +
               weights_[Term::touching] * yardstick_.touching_dot(gap2);
        if (largest_.across > 0) {
          sum += weights_[Term::covering] * Yardstick::covering_box(gap, extents_[u], extents_[v]);
        }
      }
      cost.add(first, sum);
    }
  }

  Board& board_;
  const Yardstick yardstick_;
  const ByTerm weights_;
  Buffer<Extent> extents_;
  Extent largest_;
  const float line_reach_;
};

}  // namespace hasse::detail
