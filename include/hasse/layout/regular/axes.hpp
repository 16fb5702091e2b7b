// Lays a lattice that is not graded along a few axes, as the Tamari lattice lies in a cube.
#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

#include "hasse/layout/regular/line_classes.hpp"

namespace hasse::detail {

/// Gives each class of lines one of as many axes as an element has covers. Lines with a common
/// lower or upper end get different axes, and each side of a long cell changes its axis once.
/// The arguments of its constructor must outlive it.
class AxisSearch {
 public:
  AxisSearch(const Order& order, const LineIndex& index, const std::vector<Cell>& cells,
             const LineClasses& classes)
      : order_(order),
        class_of_(classes.class_of),
        rivals_(class_of_.size()),
        sides_(class_of_.size()),
        axis_(class_of_.size()) {
    std::vector<double> heights;
    for (std::size_t v = 0; v < order.size(); ++v) {
      heights.push_back(static_cast<double>(order.height(v)));
    }
    Indices turn(class_of_.size(), no_index);
    for (const std::size_t v : sorted_by_key(heights)) {
      for (const Indices* lines : {&index.above[v], &index.below[v]}) add_rivals(*lines, turn);
    }
    for (const Cell& cell : cells) {
      if (class_of_[cell.left.front()] == no_index || class_of_[cell.left.back()] == no_index) {
        continue;
      }
      for (const Indices* side : {&cell.left, &cell.right}) {
        std::size_t last = 0;
        for (const std::size_t l : *side) last = (std::max)(last, turn[class_of_[l]]);
        if (side->size() > 2) sides_[last].push_back(side);
      }
    }
  }

  /// A few different results, in each of which a class is a whole axis. There may be none.
  std::vector<LineClasses> found() {
    constexpr std::size_t most_axes = 5, most_colourings = 3, tries = 12, steps_per_try = 2000;
    std::vector<LineClasses> all;
    std::set<Indices> seen;
    for (std::size_t i = 0, good = 0;
         i < tries && good < most_colourings && is_possible_ && axes_ >= 2 && axes_ <= most_axes;
         ++i) {
      std::fill(axis_.begin(), axis_.end(), no_index);
      steps_ = steps_per_try;
      if (!choose(0, 0)) break;
      if (seen.insert(axis_).second && add_lengths(all)) ++good;
    }
    return all;
  }

 private:
  void add_rivals(const Indices& lines, Indices& turn) {
    Indices meeting = items_at(class_of_, lines);
    std::erase(meeting, no_index);
    axes_ = (std::max)(axes_, meeting.size());
    for (const std::size_t own : meeting) {
      if (turn[own] == no_index) {
        turn[own] = sequence_.size();
        sequence_.push_back(own);
      }
      is_possible_ = is_possible_ && std::count(meeting.begin(), meeting.end(), own) == 1;
      std::copy_if(meeting.begin(), meeting.end(), std::back_inserter(rivals_[own]),
                   [&](std::size_t other) { return other != own; });
    }
  }

  bool bends_once(const Indices& side) const {
    std::size_t bends = 0;
    for (std::size_t i = 1; i < side.size(); ++i) {
      bends += axis_[class_of_[side[i]]] != axis_[class_of_[side[i - 1]]] ? 1U : 0U;
    }
    return bends == 1;
  }

  /// Chooses the axes of the classes from this turn on, depth first. `used` axes have a class so
  /// far.
  bool choose(std::size_t turn, std::size_t used) {
    if (turn == sequence_.size()) return true;
    const std::size_t own = sequence_[turn], choices = (std::min)(axes_, used + 1),
                      first = random_.below(choices);
    for (std::size_t k = 0; k < choices && steps_ > 0; ++k) {
      --steps_;
      const std::size_t axis = axis_[own] = (first + k) % choices;
      if (std::none_of(rivals_[own].begin(), rivals_[own].end(),
                       [&](std::size_t other) { return axis_[other] == axis; }) &&
          std::all_of(sides_[turn].begin(), sides_[turn].end(),
                      [&](const Indices* side) { return bends_once(*side); }) &&
          choose(turn + 1, (std::max)(used, axis + 1))) {
        return true;
      }
    }
    axis_[own] = no_index;
    return false;
  }

  /// Each element's place along one axis: the longest path to it from below, or with `from_above`
  /// minus that from above. Lines of other axes do not change the place. There is none if that
  /// leaves a cycle.
  std::optional<std::vector<int>> places_along(const Indices& axis_of_line, std::size_t axis,
                                               bool from_above) const {
    const std::vector<Edge>& lines = order_.covers();
    Indices leader = first_indices(order_.size());
    for (std::size_t l = 0; l < lines.size(); ++l) {
      if (axis_of_line[l] != axis && axis_of_line[l] != no_index) {
        leader[find_leader(leader, lines[l].lower)] = find_leader(leader, lines[l].upper);
      }
    }
    std::vector<int> place(order_.size());
    std::size_t rounds = 0;
    for (bool has_moved = true; std::exchange(has_moved, false);) {
      if (++rounds > order_.size()) return std::nullopt;
      for (std::size_t l = 0; l < lines.size(); ++l) {
        int &lower = place[find_leader(leader, lines[l].lower)],
            &upper = place[find_leader(leader, lines[l].upper)];
        if (axis_of_line[l] != axis || upper > lower) continue;
        (from_above ? lower : upper) = from_above ? upper - 1 : lower + 1;
        has_moved = true;
      }
    }
    for (std::size_t v = 0; v < place.size(); ++v) place[v] = place[find_leader(leader, v)];
    return place;
  }

  /// Adds the present axes with their lengths from below, from above, and from both together.
  bool add_lengths(std::vector<LineClasses>& all) const {
    const std::vector<Edge>& lines = order_.covers();
    LineClasses low{{}, std::vector<int>(lines.size(), 1)};
    for (const std::size_t own : class_of_) {
      low.class_of.push_back(own == no_index ? no_index : axis_[own]);
    }
    LineClasses high = low, both = low;
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      const auto up = places_along(low.class_of, axis, false),
                 down = places_along(low.class_of, axis, true);
      if (!up || !down) return false;
      for (std::size_t l = 0; l < lines.size(); ++l) {
        if (low.class_of[l] != axis) continue;
        low.length[l] = (*up)[lines[l].upper] - (*up)[lines[l].lower];
        high.length[l] = (*down)[lines[l].upper] - (*down)[lines[l].lower];
        both.length[l] = low.length[l] + high.length[l];
      }
    }
    all.push_back(low);
    if (high.length != low.length) all.insert(all.end(), {high, both});
    return true;
  }

  const Order& order_;
  const Indices& class_of_;
  Indices sequence_;             // The classes, from the bottom up.
  std::vector<Indices> rivals_;  // For each class, those that must have another axis.
  std::vector<std::vector<const Indices*>>
      sides_;     // For each turn, the sides of cells that it completes.
  Indices axis_;  // The axis of each class.
  std::size_t axes_ = 0, steps_ = 0;
  bool is_possible_ = true;
  Random random_{1};
};

}  // namespace hasse::detail
