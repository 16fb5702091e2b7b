// What it would cost to move one dot and its labels, for several steps at once. A crossing costs 2.
#pragma once

#include <array>
#include <vector>

#include "hasse/figure/settle/page_problem.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// The steps that one move chooses among. Step 0 changes nothing.
struct PageSteps {
  static constexpr std::size_t count = floats_per_block;
  using Numbers = std::array<float, count>;

  /// A label of the dot, as each step sets it.
  struct Label {
    std::size_t index;
    std::array<std::size_t, count> pose;
    Numbers x, y, across, down, gap;
  };

  std::size_t dot = 0;
  Numbers x = {}, y = {};
  std::vector<Label> labels;
  Numbers cost = {};
};

/// Where everything stands, and the weights that change as the annealing cools.
struct PageState {
  HullTable dots, lines, labels;
  Indices poses;          ///< That of each label.
  float strictness = 1;   ///< The share of their cost that overlaps and touches have.
  float struck_cost = 0;  ///< The cost of a dark line through a label.
  float touch_reach = 0;  ///< A dot that is nearer to a foreign line touches it.
};

/// Adds to PageSteps::cost. The moving dot, its lines and its labels must be lifted from the state.
/// No sum crosses lanes, so every processor gets the same result. The arguments must outlive it.
class StepCosts {
 public:
  static constexpr float ruled_out = 1e9F;

  StepCosts(const PageProblem& problem, const PageState& state, PageSteps& steps)
      : problem_(problem),
        state_(state),
        steps_(steps),
        found_(problem.lines.size() + problem.dots.size() + problem.labels.size()) {}

  /// The cheap terms come first. With `prunes`, steps that clearly lose by them are ruled out,
  /// which narrows the searches for the others.
  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(bool moves_dot, bool prunes) {
    using L = LanesIn<float, Bytes>;
    constexpr float label_margin = 45, crossing_margin = 7, nearness_margin = 3;
    if (moves_dot) add_shape<L>();
    if (!narrow(prunes && moves_dot ? label_margin : ruled_out)) return;
    add_labels<L>(moves_dot);
    if (!moves_dot || !narrow(prunes ? crossing_margin : ruled_out)) return;
    add_crossings<L>();
    if (narrow(prunes ? nearness_margin : ruled_out)) add_nearness<L>();
  }

 private:
  using Found = const std::uint32_t*;

  /// Things that are further apart cost nothing.
  static constexpr float dot_reach = 80, line_reach = 18, label_reach = 19;
  /// The share that a pale line has of a dark one's crossings and length, and of its ink.
  static constexpr float pale_weight = 0.25F, pale_ink = 0.3F;

  HASSE_INLINE const PageProblem::Dot& dot() const { return problem_.dots[steps_.dot]; }
  HASSE_INLINE float weight(std::size_t l) const {
    return problem_.lines[l].is_pale ? pale_weight : 1;
  }
  HASSE_INLINE float ink(std::size_t l) const { return problem_.lines[l].is_pale ? pale_ink : 1; }
  HASSE_INLINE std::size_t other_end(std::size_t l) const {
    return problem_.lines[l].ends.lower + problem_.lines[l].ends.upper - steps_.dot;
  }

  template <LaneType L>
  HASSE_INLINE void add(std::size_t i, const L& cost) {
    (L::load(steps_.cost.data() + i) + cost).store(steps_.cost.data() + i);
  }

  /// Rules out the steps that cost `margin` more than staying, and finds the box round the others.
  /// Returns whether any is left.
  HASSE_INLINE bool narrow(float margin) {
    const float limit = least(steps_.cost[0] + margin, ruled_out / 2);
    float left = steps_.x[0], right = left, top = steps_.y[0], bottom = top;
    bool is_any = false;
    for (std::size_t i = 1; i < PageSteps::count; ++i) {
      const bool stays = steps_.cost[i] < limit;
      const float x = stays ? steps_.x[i] : left, y = stays ? steps_.y[i] : top;
      steps_.cost[i] = stays ? steps_.cost[i] : ruled_out;
      is_any |= stays;
      left = least(left, x);
      right = most(right, x);
      top = least(top, y);
      bottom = most(bottom, y);
    }
    span_ = {(left + right) / 2, (top + bottom) / 2, 0, 0, (right - left) / 2, (bottom - top) / 2};
    return is_any;
  }

  /// A hull that holds a line of the dot under every step that is left, and all within `reach` of
  /// it.
  HASSE_INLINE Hull<float> swept(std::size_t l, float reach) const {
    const Hull<float>& end = state_.dots[other_end(l)];
    const float x = (span_.x + end.x) / 2, y = (span_.y + end.y) / 2;
    return {x, y, span_.x - x, span_.y - y, span_.across + reach, span_.down + reach};
  }
  HASSE_INLINE Hull<float> near_span(float reach) const {
    return {span_.x, span_.y, 0, 0, span_.across + reach, span_.down + reach};
  }

  template <LaneType L>
  HASSE_INLINE Hull<L> line_at(std::size_t l, std::size_t i) const {
    const Hull<float>& end = state_.dots[other_end(l)];
    const L x = L::load(steps_.x.data() + i), y = L::load(steps_.y.data() + i);
    return {(x + end.x) * 0.5F, (y + end.y) * 0.5F, (x - end.x) * 0.5F, (y - end.y) * 0.5F, 0, 0};
  }

  template <LaneType L>
  HASSE_INLINE static Hull<L> box_at(const PageSteps::Label& label, std::size_t i) {
    return {L::load(label.x.data() + i),      L::load(label.y.data() + i),   0, 0,
            L::load(label.across.data() + i), L::load(label.down.data() + i)};
  }

  /// Long, flat and short lines, squares that are no parallelograms, and the way from the start.
  template <LaneType L>
  HASSE_INLINE void add_shape() {
    constexpr float per_way2 = 1e-4F, per_length2 = 1e-5F, flatness = 6, free_slope = 1.2F,
                    shortness = 12, ample_rise = 48, skewed = 3, per_skew = 0.02F;
    for (std::size_t i = 0; i < PageSteps::count; i += L::count) {
      const L x = L::load(steps_.x.data() + i), y = L::load(steps_.y.data() + i);
      L cost = per_way2 * (square(x - static_cast<float>(dot().start.x)) +
                           square(y - static_cast<float>(dot().start.y)));
      for (const std::size_t l : dot().lines) {
        const Hull<float>& end = state_.dots[other_end(l)];
        const L run = magnitude(x - end.x), rise = magnitude(y - end.y);
        const L flat = smaller(square(larger(run / larger(rise, 8) - free_slope, 0)), 6);
        cost +=
            weight(l) * (per_length2 * (square(run) + square(rise)) + weight(l) * flatness * flat) +
            shortness * square(larger(1 - rise * (1 / ample_rise), 0));
      }
      for (const auto [beside, other, opposite] : dot().squares) {
        const Hull<float>&a = state_.dots[beside], &b = state_.dots[other],
              &c = state_.dots[opposite];
        const L off = magnitude(x - (a.x + b.x - c.x)) + magnitude(y - (a.y + b.y - c.y));
        cost += if_less(L(1), off, skewed + per_skew * smaller(off, 160), 0);
      }
      add(i, cost);
    }
  }

  /// A label covers a foreign dot, or might be taken for that dot's. `gap` is the distance to its
  /// own.
  template <LaneType L>
  HASSE_INLINE L dot_at_label(const L& x, const L& y, const Hull<L>& box, const L& gap) const {
    constexpr float doubt = 5, mistaken = 25, covered = 35, lead = 4;
    const L away = square(larger(magnitude(x - box.x) - box.across, 0)) +
                   square(larger(magnitude(y - box.y) - box.down, 0));
    const L nearness =
        smaller(larger(1 - (away - square(gap)) * (1 / (label_reach * label_reach)), 0), 1);
    return doubt * nearness * square(nearness) +
           if_less(away, square(gap + lead), mistaken * state_.strictness, 0) +
           if_less(away, square(L(problem_.radius + 2)), covered * state_.strictness, 0);
  }

  template <LaneType L>
  HASSE_INLINE L label_at_label(const Hull<L>& a, const Hull<L>& b, float crowding) const {
    constexpr float overlap = 60;
    const L x = a.across + b.across - magnitude(a.x - b.x),
            y = a.down + b.down - magnitude(a.y - b.y);
    const L depth = smaller(x + 6, y + 1);
    return if_less(L(0), depth, state_.strictness * (overlap + depth), 0) +
           if_less(L(0), smaller(x + 12, y + 8), crowding, 0);
  }

  template <LaneType L>
  HASSE_INLINE L line_at_label(std::size_t l, const Hull<L>& line, const Hull<L>& box) const {
    return if_less(striking_gap(line, box), 0, state_.struck_cost * ink(l), 0);
  }

  HASSE_INLINE Hull<float> bounds_of_steps(const PageSteps::Label& label, float reach) const {
    float left = ruled_out, right = -ruled_out, top = ruled_out, bottom = -ruled_out;
    for (std::size_t i = 0; i < PageSteps::count; ++i) {
      const std::size_t k = steps_.cost[i] < ruled_out / 2 ? i : 0;
      left = least(left, label.x[k] - label.across[k]);
      right = most(right, label.x[k] + label.across[k]);
      top = least(top, label.y[k] - label.down[k]);
      bottom = most(bottom, label.y[k] + label.down[k]);
    }
    return {(left + right) / 2,         (top + bottom) / 2,        0, 0,
            (right - left) / 2 + reach, (bottom - top) / 2 + reach};
  }

  /// One of the dot's labels, against the page, all that rests, and the dot's own lines and earlier
  /// labels.
  template <LaneType L>
  HASSE_INLINE void add_own_label(const PageSteps::Label& label) {
    constexpr float off_page = 80, per_unit_off = 4, crowding = 3;
    const Hull<float> tight = bounds_of_steps(label, 0), wide{tight.x,
                                                              tight.y,
                                                              0,
                                                              0,
                                                              tight.across + label_reach,
                                                              tight.down + label_reach};
    std::uint32_t* const dots = state_.lines.find<L>(tight, found_.data());
    std::uint32_t* const labels = state_.dots.find<L>(wide, dots);
    const Found end = state_.labels.find<L>(wide, labels);
    for (std::size_t i = 0; i < PageSteps::count; i += L::count) {
      const Hull<L> box = box_at<L>(label, i);
      const L gap = L::load(label.gap.data() + i);
      const L out =
          larger(magnitude(box.x - problem_.width / 2) + box.across - problem_.width / 2, 0) +
          larger(magnitude(box.y - problem_.height / 2) + box.down - problem_.height / 2, 0);
      L cost = if_less(L(0), out, off_page + per_unit_off * out, 0);
      for (Found l = found_.data(); l != dots; ++l) {
        cost += line_at_label(*l, in_all_lanes<L>(state_.lines[*l]), box);
      }
      for (Found v = dots; v != labels; ++v) {
        cost += dot_at_label<L>(state_.dots[*v].x, state_.dots[*v].y, box, gap);
      }
      for (Found k = labels; k != end; ++k) {
        cost += label_at_label(box, in_all_lanes<L>(state_.labels[*k]), crowding);
      }
      for (const std::size_t l : dot().lines) cost += line_at_label(l, line_at<L>(l, i), box);
      for (const PageSteps::Label* other = steps_.labels.data(); other != &label; ++other) {
        cost += label_at_label(box, box_at<L>(*other, i), 0);
      }
      add(i, cost);
    }
  }

  /// The dot's own labels, and the others that it or its lines meet.
  template <LaneType L>
  HASSE_INLINE void add_labels(bool moves_dot) {
    for (const PageSteps::Label& label : steps_.labels) add_own_label<L>(label);
    if (!moves_dot) return;
    Found end = state_.labels.find<L>(near_span(label_reach), found_.data());
    for (std::size_t i = 0; i < PageSteps::count && end != found_.data(); i += L::count) {
      L cost;
      for (Found k = found_.data(); k != end; ++k) {
        cost += dot_at_label<L>(L::load(steps_.x.data() + i), L::load(steps_.y.data() + i),
                                in_all_lanes<L>(state_.labels[*k]),
                                problem_.labels[*k].poses[state_.poses[*k]].gap);
      }
      add(i, cost);
    }
    for (const std::size_t l : dot().lines) {
      end = state_.labels.find<L>(swept(l, 0), found_.data());
      for (std::size_t i = 0; i < PageSteps::count && end != found_.data(); i += L::count) {
        const Hull<L> line = line_at<L>(l, i);
        L cost;
        for (Found k = found_.data(); k != end; ++k) {
          cost += line_at_label(l, line, in_all_lanes<L>(state_.labels[*k]));
        }
        add(i, cost);
      }
    }
  }

  template <LaneType L>
  HASSE_INLINE void add_crossings() {
    constexpr float crossing = 2.2F;
    for (const std::size_t l : dot().lines) {
      const Found end = state_.lines.find<L>(swept(l, 0), found_.data());
      for (std::size_t i = 0; i < PageSteps::count; i += L::count) {
        const Hull<L> line = line_at<L>(l, i);
        L count;
        for (Found k = found_.data(); k != end; ++k) {
          count += if_less(crossing_gap(line, in_all_lanes<L>(state_.lines[*k])), 0, weight(*k), 0);
        }
        add(i, crossing * weight(l) * count);
      }
    }
  }

  /// A dot near a line, whose ink has this share. A touch is as bad whatever the ink.
  template <LaneType L>
  HASSE_INLINE L dot_at_line(const L& away, float share) const {
    constexpr float grazing = 4.4F, touching = 30, clearance = 1.2F;
    const L nearness = larger(1 - away * (1 / (line_reach * line_reach)), 0);
    return share * grazing * nearness * square(nearness) +
           state_.strictness *
               smaller(larger(square(L(state_.touch_reach + clearance)) - away, 0), touching);
  }

  /// Dots near lines, and near each other.
  template <LaneType L>
  HASSE_INLINE void add_nearness() {
    constexpr float crowding = 1.7F, touching = 60, clearance = 3;
    for (const std::size_t l : dot().lines) {
      const Found end = state_.dots.find<L>(swept(l, line_reach), found_.data());
      for (std::size_t i = 0; i < PageSteps::count; i += L::count) {
        const Hull<L> line = line_at<L>(l, i);
        L cost;
        for (Found v = found_.data(); v != end; ++v) {
          if (*v != other_end(l)) {
            cost += dot_at_line(squared_distance<L>(state_.dots[*v].x, state_.dots[*v].y, line),
                                ink(l));
          }
        }
        add(i, cost);
      }
    }
    std::uint32_t* const dots = state_.lines.find<L>(near_span(line_reach), found_.data());
    const Found end = state_.dots.find<L>(near_span(dot_reach), dots);
    for (std::size_t i = 0; i < PageSteps::count; i += L::count) {
      const L x = L::load(steps_.x.data() + i), y = L::load(steps_.y.data() + i);
      L cost;
      for (Found l = found_.data(); l != dots; ++l) {
        cost += dot_at_line(squared_distance(x, y, in_all_lanes<L>(state_.lines[*l])), ink(*l));
      }
      for (Found v = dots; v != end; ++v) {
        const L away = square(x - state_.dots[*v].x) + square(y - state_.dots[*v].y);
        cost += crowding * square(square(larger(1 - away * (1 / (dot_reach * dot_reach)), 0))) +
                if_less(away, square(L(2 * state_.touch_reach + clearance)),
                        touching * state_.strictness, 0);
      }
      add(i, cost);
    }
  }

  const PageProblem& problem_;
  const PageState& state_;
  PageSteps& steps_;
  Hull<float> span_;  // The box round the steps that are not ruled out.
  std::vector<std::uint32_t> found_;
};

}  // namespace hasse::detail
