#pragma once

#include "hasse/steps/finish/moving_drawing.hpp"
#include "hasse/support/extremes.hpp"

// What a move changes in crossings and nearness.

namespace hasse::detail {

/// The terms for things that get in each other's way: crossings, dots near dots or lines, and
/// boxes. Only pairs that the move can change are counted.
class ClashCost {
 public:
  ClashCost(MovingDrawing& moving, const std::vector<Extent>& extents, const TermFormulas& formulas,
            const ByTerm& weights)
      : moving_(moving),
        formulas_(formulas),
        weights_(weights),
        extents_(extents.empty() ? std::vector<Extent>(moving.x.size()) : extents),
        line_reach_(weights[Term::grazing] > 0 ? formulas.line_reach : formulas.touch_reach) {
    for (Extent& extent : extents_) {
      extent = formulas.scaled(extent);
      largest_ = {most(largest_.across, extent.across), most(largest_.up, extent.up)};
    }
  }

  /// `strictness` scales the cost of nearness. While it is low, dots can pass through lines.
  template <LaneType L>
  HASSE_INLINE void add(PerStep& cost, float strictness, bool minds_lines) {
    PerStep nearness;
    for (const std::size_t e : moving_.moved_lines) {
      add_crossings<L>(e, cost);
      if (minds_lines) add_dots_near_line<L>(e, nearness);
    }
    for (const Shift& shift : moving_.move) {
      if (minds_lines) add_lines_near_dot<L>(shift.dot, nearness);
      add_dots_near_dot<L>(shift.dot, nearness);
    }
    for (std::size_t first = 0; first < step_count; first += L::count) {
      cost.add(first, strictness * nearness.lanes<L>(first));
    }
  }

 private:
  static constexpr float no_group = -1;
  static constexpr float all_groups = 1e9F;

  HASSE_INLINE static Bounds within_reach(const Bounds& bounds, float reach, float across,
                                          float up) {
    return bounds.grown(most(reach, across), most(reach, up));
  }

  /// `offset` leads from the start of the first line to that of the other.
  template <LaneType L>
  HASSE_INLINE static L crossing(const Vector<L>& along, const Vector<L>& offset,
                                 const Vector<L>& other) {
    const L turn = cross(along, other);
    const L side = cross(along, offset);
    const L other_side = cross(offset, other);
    return if_less(larger(side * (side + turn), other_side * (other_side - turn)), 0, 1, 0);
  }

  template <LaneType L>
  HASSE_INLINE void add_crossings(std::size_t e, PerStep& cost) {
    const auto others = moving_.lines.find<L>(
        moving_.lines[e], {moving_.move.size() == 1 ? 1 : moving_.lines.group(e), no_group},
        moving_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> from = moving_.at<L>(moving_.ends[e].lower, first);
      const Vector<L> along = moving_.at<L>(moving_.ends[e].upper, first) - from;
      L count;
      if (moving_.move.size() == 1) {
        // The other lines of a lone dot share that end, and so cross this one neither way.
        for (const std::size_t f : others) {
          const MovingDrawing::Resting& line = moving_.resting[f];
          count += crossing<L>(along, Vector<L>{line.x, line.y} - from, {line.run, line.rise});
        }
      } else {
        for (const std::size_t f : others) {
          count += crossing(along, moving_.at<L>(moving_.ends[f].lower, first) - from,
                            moving_.along<L>(moving_.ends[f], first));
        }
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
    L cost = weights_[Term::grazing] * formulas_.grazing(gap2) +
             weights_[Term::touching] * formulas_.touching_line(gap2);
    if (extents_[v].across > 0) {
      cost += weights_[Term::covering] * TermFormulas::covering_line(offset, along, extents_[v]);
    }
    return cost;
  }

  template <LaneType L>
  HASSE_INLINE void add_dots_near_line(std::size_t e, PerStep& cost) {
    const auto others = moving_.dots.find<L>(
        within_reach(moving_.lines[e], line_reach_, largest_.across, largest_.up),
        {all_groups, moving_.lines.group(e), moving_.ends[e]}, moving_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> from = moving_.at<L>(moving_.ends[e].lower, first);
      const Vector<L> along = moving_.at<L>(moving_.ends[e].upper, first) - from;
      const L per_length2 = 1 / dot(along, along);
      L sum;
      for (const std::size_t v : others) {
        sum += dot_near_line(moving_.at<L>(v, first) - from, along, per_length2, v);
      }
      cost.add(first, sum);
    }
  }

  template <LaneType L>
  HASSE_INLINE void add_lines_near_dot(std::size_t v, PerStep& cost) {
    const auto others = moving_.lines.find<L>(
        within_reach(moving_.dots[v], line_reach_, extents_[v].across, extents_[v].up),
        {1, no_group}, moving_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> own = moving_.at<L>(v, first);
      L sum;
      for (const std::size_t e : others) {
        const MovingDrawing::Resting& line = moving_.resting[e];
        sum += dot_near_line<L>(own - Vector<L>{line.x, line.y}, {line.run, line.rise},
                                line.per_length2, v);
      }
      cost.add(first, sum);
    }
  }

  template <LaneType L>
  HASSE_INLINE void add_dots_near_dot(std::size_t v, PerStep& cost) {
    const auto others = moving_.dots.find<L>(
        within_reach(moving_.dots[v], formulas_.dot_reach, extents_[v].across + largest_.across,
                     extents_[v].up + largest_.up),
        {moving_.dots.group(v), no_group}, moving_.work);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const Vector<L> own = moving_.at<L>(v, first);
      L sum;
      for (const std::size_t u : others) {
        const Vector<L> gap = moving_.at<L>(u, first) - own;
        const L gap2 = dot(gap, gap);
        sum += weights_[Term::crowding] * formulas_.crowding(gap2) +
               weights_[Term::touching] * formulas_.touching_dot(gap2);
        if (largest_.across > 0) {
          sum +=
              weights_[Term::covering] * TermFormulas::covering_box(gap, extents_[u], extents_[v]);
        }
      }
      cost.add(first, sum);
    }
  }

  MovingDrawing& moving_;
  const TermFormulas formulas_;
  const ByTerm weights_;
  Buffer<Extent> extents_;
  Extent largest_;
  const float line_reach_;
};

}  // namespace hasse::detail
