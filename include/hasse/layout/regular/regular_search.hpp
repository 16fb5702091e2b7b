// The textbook's picture of a regular order: symmetric, and in few directions. Annealing finds it
// only by luck, but it has so few free numbers that they can be searched for.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/layout/regular/axes.hpp"
#include "hasse/layout/regular/even_rows.hpp"
#include "hasse/layout/regular/vector_search.hpp"
#include "hasse/steps/finish/additive_fit.hpp"
#include "hasse/steps/finish/strategies.hpp"

namespace hasse::detail {

/// Runs the exact searches that an order's structure allows. The problem must outlive it, and its
/// order must be connected and analysed. No seed is used, and the work is counted.
class RegularSearch {
 public:
  explicit RegularSearch(const Problem& problem)
      : problem_(problem),
        objective_(problem.objective()),
        structure_(objective_.structure),
        order_(problem.order),
        index_(order_),
        ranks_(ranks_from_zero(order_)),
        cells_(cells_of(structure_, index_)),
        mirrors_(structure_.alike.empty()
                     ? std::vector<Involution>()
                     : find_involutions(order_, structure_.colours, Involution::Kind::mirror)),
        half_turns_(ranks_
                        ? find_involutions(order_, structure_.colours, Involution::Kind::half_turn)
                        : std::vector<Involution>()) {
    if (ranks_) {
      heights_ = Ranks(order_, structure_.fans,
                       problem.rows == Rows::always ? Rows::always : Rows::where_apt)
                     .of;
    }
  }

  /// The best drawing with one vector for each class of lines, or an empty one.
  Drawing<2> by_vectors() const {
    Best best;
    std::vector<LineClasses> classes{opposite_lines(structure_, cells_, false)};
    if (structure_.fans.bottom != no_index || structure_.fans.top != no_index) {
      classes.push_back(opposite_lines(structure_, cells_, true));
    }
    if (ranks_) {
      if (!search(classes, mirrors_, {}, best)) {
        search(classes, half_turns_, {}, best);
        search(classes, {}, best);
        if (!problem_.options.additive) {
          search(classes, mirrors_, {.moves_fixed_aside = true}, best);
        }
        if (problem_.options.heights == Heights::free) {
          search(classes, mirrors_, {.has_free_heights = true}, best);
        }
      }
    } else if (!structure_.has_rows()) {
      std::vector<LineClasses> axes;
      for (std::size_t i = 0; i < classes.size() && axes.empty(); ++i) {
        axes = AxisSearch(order_, index_, cells_, classes[i]).found();
      }
      search(axes, mirrors_, {.has_free_heights = true}, best);
      search(classes, mirrors_, {.has_free_heights = true}, best);
      search(axes, {}, best);
    }
    return at_best_width(best);
  }

  /// The best drawing in even, centred rows, or an empty one.
  Drawing<2> in_even_rows() const {
    constexpr std::size_t starts = 8;
    Best best;
    if (!ranks_ || stays_additive(problem_, structure_) ||
        order_.covers().size() > countable_lines || structure_.ranks.widest > longest_even_row) {
      return {};
    }
    std::vector<const Involution*> symmetries;
    for (const std::vector<Involution>* kind : {&mirrors_, &half_turns_}) {
      for (const Involution& symmetry : *kind) symmetries.push_back(&symmetry);
    }
    symmetries.push_back(nullptr);
    for (const Involution* symmetry : symmetries) {
      Drawing<2> even =
          EvenRows(structure_, *ranks_, symmetry)
              .drawing(symmetry == nullptr && structure_.alike.empty() ? starts / 2 : starts);
      std::copy(heights_.begin(), heights_.end(), even.axis(1).begin());
      offer(even, best);
      offer(with_short_rows_spread(even), best);
    }
    return at_best_width(best);
  }

 private:
  static std::optional<Levels> ranks_from_zero(const Order& order) {
    std::optional<Levels> ranks = grading(order);
    if (!ranks) return ranks;
    const std::ptrdiff_t lowest = *std::min_element(ranks->begin(), ranks->end());
    for (std::ptrdiff_t& rank : *ranks) rank -= lowest;
    return ranks;
  }
  struct Best {
    Drawing<2> drawing;
    double cost = beyond_all;
    double estimate = beyond_all;  // The least GridDrawing::cost of all searches so far.
  };

  /// Returns whether it has found a drawing for any of the symmetries.
  bool search(const std::vector<LineClasses>& all, const std::vector<Involution>& symmetries,
              VectorMode mode, Best& best) const {
    bool has_found = false;
    for (const Involution& symmetry : symmetries) {
      mode.symmetry = &symmetry;
      has_found = search(all, mode, best) || has_found;
    }
    return has_found;
  }

  bool search(const std::vector<LineClasses>& all, VectorMode mode, Best& best) const {
    // The work grows with the square of the lines, as that of checking one drawing does, up to a
    // bound.
    const double work =
        tuning::exact_work *
        squared(std::clamp(static_cast<double>(order_.covers().size()), 30.0, tuning::exact_lines));
    // A symmetric drawing may score better than one whose estimate is lower by this much.
    const double margin = mode.symmetry != nullptr ? 12 : 0;
    bool has_found = false;
    for (const LineClasses& classes : all) {
      const auto schedule = VectorScheduler(structure_, index_, ranks_, mode).schedule(classes);
      if (!schedule) continue;
      const double bound =
          &classes == &all.front() || !ranks_ ? best.estimate + margin : beyond_all;
      for (const GridDrawing& grid :
           VectorSearch(*schedule, mode, structure_.colours, work / static_cast<double>(all.size()))
               .best(bound)) {
        has_found = true;
        if (&classes == &all.front() || !ranks_) {
          best.estimate = (std::min)(best.estimate, grid.cost);
        }
        for (const double shear :
             mode.may_shear() ? shears_for(grid, *schedule) : std::vector{0.0}) {
          offer(completed(grid, *schedule, shear), best);
        }
      }
    }
    return has_found;
  }

  /// Two shears: one puts the highest element above the lowest, and one makes the outermost
  /// directions opposite.
  std::vector<double> shears_for(const GridDrawing& grid, const VectorSchedule& schedule) const {
    std::vector<double> slopes;
    for (const VectorSchedule::Stage& stage : schedule.stages) {
      for (const std::size_t l : stage.lines) {
        const VectorSchedule::Line& line = schedule.lines[l];
        slopes.push_back(static_cast<double>(grid.x[line.upper] - grid.x[line.lower]) /
                         (grid.y[line.upper] - grid.y[line.lower]));
      }
    }
    const auto lean = [&](double shear) {
      const Drawing<2> drawing = completed(grid, schedule, shear);
      double sum = 0;
      for (std::size_t v = 0; v < order_.size(); ++v) {
        sum += objective_.targets.leverage[v].lean * drawing.x(v);
      }
      return sum;
    };
    std::vector<double> shears{range_of(slopes).middle()};
    const double at_0 = lean(0), at_1 = lean(1);
    if (std::abs(at_0 - at_1) > 1e-3 && std::abs(at_0 / (at_0 - at_1) - shears.front()) > 1e-3) {
      shears.push_back(at_0 / (at_0 - at_1));
    }
    return shears;
  }

  /// Shears a grid drawing, and adds what its search has left out.
  Drawing<2> completed(const GridDrawing& grid, const VectorSchedule& schedule,
                       double shear) const {
    Drawing<2> drawing(order_.size());
    for (std::size_t v = 0; v < order_.size(); ++v) {
      drawing.x(v) = grid.x[v] - shear * grid.y[v];
      drawing.y(v) = grid.y[v];
    }
    for (const std::size_t l : schedule.stems) {
      const auto [lower, upper] = order_.covers()[l];
      const double run = drawing.x(upper) - drawing.x(lower);
      for (std::size_t v = 0; v < order_.size(); ++v) {
        drawing.x(v) -= order_.less_equal(upper, v) ? run : 0;
      }
    }
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (schedule.is_aside[v]) drawing.x(v) = place_aside(drawing, v);
      if (!schedule.is_placed[v]) place_end_of_fan(schedule, v, drawing);
    }
    return drawing;
  }

  /// The middle of the gap to the right of an element, or a step further if its row ends there.
  double place_aside(const Drawing<2>& drawing, std::size_t v) const {
    double gap = beyond_all;
    for (std::size_t u = 0; u < order_.size(); ++u) {
      if (drawing.y(u) == drawing.y(v) && drawing.x(u) > drawing.x(v)) {
        gap = (std::min)(gap, drawing.x(u) - drawing.x(v));
      }
    }
    return drawing.x(v) + (gap < beyond_all ? gap / 2 : 1);
  }

  /// The end of a fan stands midway over the elements that it joins, as far off as its rank says.
  void place_end_of_fan(const VectorSchedule& schedule, std::size_t v, Drawing<2>& drawing) const {
    const bool is_top = v == structure_.fans.top;
    const Indices& covers = is_top ? order_.lower_covers(v) : order_.upper_covers(v);
    std::vector<double> across, up;
    for (const std::size_t u : covers) across.push_back(drawing.x(u));
    for (std::size_t u = 0; u < order_.size(); ++u) {
      if (schedule.is_placed[u]) up.push_back(drawing.y(u));
    }
    const double level =
        range_of(up).length() /
        (std::max)(
            1.0,
            static_cast<double>(order_.height()) -
                (std::count(schedule.is_placed.begin(), schedule.is_placed.end(), false) == 2 ? 2
                                                                                              : 1));
    const double gap = level * (ranks_ ? std::abs(heights_[v] - heights_[covers.front()]) : 1.5);
    drawing.x(v) = range_of(across).middle();
    drawing.y(v) = is_top ? range_of(up).high + gap : range_of(up).low - gap;
  }

  /// Widens the gaps of each row that is shorter than the longest, which steepens the lines between
  /// them.
  Drawing<2> with_short_rows_spread(Drawing<2> drawing) const {
    std::vector<double> sizes(order_.size());
    for (const std::ptrdiff_t rank : *ranks_) ++sizes[static_cast<std::size_t>(rank)];
    for (std::size_t v = 0; v < order_.size(); ++v) {
      const double size = sizes[static_cast<std::size_t>((*ranks_)[v])];
      drawing.x(v) *= std::floor((range_of(sizes).high + 1) / (size + 1) * 2) / 2;
    }
    return drawing;
  }

  /// Scores a drawing at a usual width: no wider than high, and with no line much flatter than a
  /// diagonal.
  void offer(Drawing<2> drawing, Best& best) const {
    constexpr double flattest = 1.5;
    double slope = 0;
    for (const auto [lower, upper] : order_.covers()) {
      if (!structure_.fans.reach(lower, upper)) {
        slope = (std::max)(slope, std::abs(drawing.x(upper) - drawing.x(lower)) /
                                      (drawing.y(upper) - drawing.y(lower)));
      }
    }
    const double width = range_of(drawing.axis(0)).length(),
                 height = range_of(drawing.axis(1)).length();
    if (width == 0) return;
    rescale(drawing.axis(0), 0,
            (std::min)(height / width,
                       (std::max)(flattest / (slope + 1e-9),
                                  0.7 * height / width /
                                      (std::max)(1.0, height / structure_.ranks.widest))));
    if (problem_.options.additive && !is_additive(order_, drawing)) return;
    if (const double cost = objective_.cost(drawing); cost < best.cost) {
      best = {std::move(drawing), cost, best.estimate};
    }
  }

  /// Tries other widths in both directions while they gain, and gives the drawing the lengths of
  /// the annealer's.
  Drawing<2> at_best_width(Best best) const {
    constexpr int most_steps = 5;
    if (best.drawing.size() == 0) return {};
    for (const double step : {0.85, 1 / 0.85}) {
      int steps = 0;
      for (; steps < most_steps; ++steps) {
        Drawing<2> other = best.drawing;
        rescale(other.axis(0), 0, step);
        const double cost = objective_.cost(other);
        if (cost >= best.cost) break;
        best = {std::move(other), cost};
      }
      if (steps > 0) break;
    }
    Drawing<2>& drawing = best.drawing;
    const Interval up = range_of(drawing.axis(1));
    const double factor = objective_.targets.extents.empty()
                              ? static_cast<double>(order_.height()) / up.length()
                              : objective_.targets.box_unit / mean_spacing(drawing);
    rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), factor);
    rescale(drawing.axis(1), up.low, factor);
    return is_valid(order_, drawing) ? drawing : Drawing<2>();
  }

  const Problem& problem_;
  const Objective& objective_;
  const Structure& structure_;
  const Order& order_;
  const LineIndex index_;
  const std::optional<Levels> ranks_;  // Set if the order is graded.
  const std::vector<Cell> cells_;
  const std::vector<Involution> mirrors_, half_turns_;
  std::vector<double> heights_;  // Those of the ranks, with more room at a fan.
};

}  // namespace hasse::detail
