#pragma once

#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/score/targets.hpp"
#include "hasse/steps/finish/bounds_index.hpp"

// The annealer's drawing, with the move that is being weighed. Lengths are in cells.

namespace hasse::detail {

/// A move is weighed with this many steps at once. The first is always to stay.
inline constexpr std::size_t step_count = floats_per_block;

/// A number for each step.
struct PerStep {
  float values[step_count] = {};

  template <LaneType L>
  HASSE_INLINE L lanes(std::size_t first) const {
    return L::load(values + first);
  }
  template <LaneType L>
  HASSE_INLINE void add(std::size_t first, const L& amounts) {
    (lanes<L>(first) + amounts).store(values + first);
  }
};

struct Steps {
  PerStep x, y;
};

/// A move shifts some dots, each by its own multiples of a step. With any step but the first, a dot
/// also jumps sideways by a fixed amount.
struct Shift {
  std::size_t dot = 0;
  float across = 0, up = 0, jump = 0;
};
using Move = Buffer<Shift>;

/// Remembers which items a move has met.
class Visits {
 public:
  explicit Visits(std::size_t count) : items(count), turn_of_(count) { items.clear(); }
  HASSE_INLINE void clear() {
    items.clear();
    ++turn_;
  }
  HASSE_INLINE void add(std::size_t item) {
    if (turn_of_[item] != turn_) items.push_back(item);
    turn_of_[item] = turn_;
  }

  Buffer<std::size_t> items;

 private:
  Buffer<std::size_t> turn_of_;
  std::size_t turn_ = 1;
};

/// A drawing on the grid, on which a move is picked up, tried with several steps, and put down.
class MovingDrawing {
 public:
  /// A line as it lies before the move.
  struct Resting {
    float x = 0, y = 0, run = 0, rise = 0, per_length2 = 0;
  };

  MovingDrawing(const Order& of, const TermTargets& targets, const Drawing<2>& drawing)
      : order(of),
        x(of.size()),
        y(of.size()),
        ends(sorted_lines(of, drawing)),
        parallels(targets.parallels),
        dots(of.size()),
        lines(ends.size()),
        resting(ends.size()),
        move(of.size()),
        shift_of(of.size()),
        moved_lines(ends.size()),
        stretched_lines(ends.size()),
        strained(parallels.size()),
        tried_(of.size()),
        kinds_(of.size()),
        lines_at_(of.size(), line_entries()),
        parallels_at_(of.size(), parallel_entries()) {
    for (std::size_t v = 0; v < order.size(); ++v) {
      place(v, static_cast<float>(drawing.x(v)), static_cast<float>(drawing.y(v)));
    }
    for (std::size_t e = 0; e < ends.size(); ++e) lay_line(e);
    move.clear();
  }

  HASSE_INLINE float run(const Edge& line) const { return x[line.upper] - x[line.lower]; }
  HASSE_INLINE float rise(const Edge& line) const { return y[line.upper] - y[line.lower]; }

  /// A dot, or a line's direction, under the steps from `first` on.
  template <LaneType L>
  HASSE_INLINE Vector<L> at(std::size_t v, std::size_t first) const {
    return {tried_[v].x.lanes<L>(first), tried_[v].y.lanes<L>(first)};
  }
  template <LaneType L>
  HASSE_INLINE Vector<L> along(const Edge& line, std::size_t first) const {
    return at<L>(line.upper, first) - at<L>(line.lower, first);
  }

  /// Sorts dots and lines into groups, and lists what `move` changes.
  void pick_up() {
    kinds_.clear();
    for (const Shift& shift : move) {
      std::size_t kind = 0;
      while (kind < kinds_.size() &&
             !(kinds_[kind].across == shift.across && kinds_[kind].up == shift.up &&
               kinds_[kind].jump == shift.jump)) {
        ++kind;
      }
      if (kind == kinds_.size()) kinds_.push_back(shift);
      dots.group(shift.dot) = static_cast<float>(kind + 1);
      shift_of[shift.dot] = shift;
    }
    moved_lines.clear();
    stretched_lines.clear();
    strained.clear();
    for (const Shift& shift : move) {
      for (const std::size_t e : lines_at_[shift.dot]) {
        if (lines.group(e) == 0) pick_up_line(e);
      }
      for (const std::size_t p : parallels_at_[shift.dot]) {
        if (is_stretched(parallels[p].first) || is_stretched(parallels[p].second)) strained.add(p);
      }
    }
  }

  template <LaneType L>
  HASSE_INLINE void try_steps(const Steps& steps) {
    for (const auto& [v, across, up, jump] : move) {
      for (std::size_t first = 0; first < step_count; first += L::count) {
        const L jumped = if_equal(L::load(powers_of_two<float> + first), 1, x[v], x[v] + jump);
        (jumped + across * steps.x.lanes<L>(first)).store(tried_[v].x.values + first);
        (y[v] + up * steps.y.lanes<L>(first)).store(tried_[v].y.values + first);
      }
    }
  }

  /// Widens the bounds of what moves, to hold the steps whose bits are set. At least one is.
  HASSE_INLINE void bound(const Steps& steps, Word chosen) {
    Bounds range = point(steps.x.values[lowest_bit(chosen)], steps.y.values[lowest_bit(chosen)]);
    for (; chosen != 0; chosen &= chosen - 1) {
      range = range.joined(
          point(steps.x.values[lowest_bit(chosen)], steps.y.values[lowest_bit(chosen)]));
    }
    for (const auto& [v, across, up, jump] : move) {
      const Bounds one = point(x[v] + jump + across * range.left, y[v] + up * range.low);
      const Bounds other = point(x[v] + jump + across * range.right, y[v] + up * range.high);
      dots.set(v, one.joined(other).joined(point(x[v], y[v])));
    }
    for (const std::size_t e : moved_lines) bound_line(e);
  }

  HASSE_INLINE void put_down(std::size_t step) {
    for (const Shift& shift : move) {
      place(shift.dot, tried_[shift.dot].x.values[step], tried_[shift.dot].y.values[step]);
      dots.group(shift.dot) = 0;
      shift_of[shift.dot] = {};
    }
    for (const std::size_t e : moved_lines) {
      lines.group(e) = 0;
      lay_line(e);
    }
    move.clear();
  }

  Drawing<2> drawing() const {
    Drawing<2> result(order.size());
    std::copy(x.begin(), x.end(), result.axis(0).begin());
    std::copy(y.begin(), y.end(), result.axis(1).begin());
    return result;
  }

  const Order& order;
  Buffer<float> x, y;
  const Buffer<Edge> ends;
  const Buffer<TermTargets::Parallel> parallels;
  BoundsIndex dots, lines;
  Buffer<Resting> resting;
  Move move;
  Buffer<Shift> shift_of;
  Buffer<std::size_t> moved_lines, stretched_lines;
  Visits strained;  ///< The parallels with a stretched line.
  /// Pairs and blocks looked at so far: the clock of the annealer.
  std::size_t work = 0;

 private:
  struct Tried {
    PerStep x, y;
  };

  HASSE_INLINE static Bounds point(float at_x, float at_y) { return {at_x, at_x, at_y, at_y}; }

  /// Lines that lie together are stored together, which keeps the blocks' bounds small.
  static std::vector<Edge> sorted_lines(const Order& of, const Drawing<2>& drawing) {
    std::vector<double> keys;
    const double width = 2 * range_of(drawing.axis(0)).length() + 1;
    for (const auto [a, b] : of.covers()) {
      const double levels =
          middle_rank(of, a) * static_cast<double>(2 * of.height()) + middle_rank(of, b);
      keys.push_back(2 * levels * width + drawing.x(a) + drawing.x(b));
    }
    std::vector<Edge> sorted;
    for (const std::size_t e : sorted_by_key(keys)) sorted.push_back(of.covers()[e]);
    return sorted;
  }

  std::vector<Lists::Entry> line_entries() const {
    std::vector<Lists::Entry> entries;
    for (std::size_t e = 0; e < ends.size(); ++e) {
      for (const std::size_t v : {ends[e].lower, ends[e].upper}) entries.push_back({v, e});
    }
    return entries;
  }

  std::vector<Lists::Entry> parallel_entries() const {
    std::vector<Lists::Entry> entries;
    for (std::size_t p = 0; p < parallels.size(); ++p) {
      const auto& [one, other, term] = parallels[p];
      for (const std::size_t v : {one.lower, one.upper, other.lower, other.upper}) {
        entries.push_back({v, p});
      }
    }
    return entries;
  }

  HASSE_INLINE void place(std::size_t v, float at_x, float at_y) {
    x[v] = at_x;
    y[v] = at_y;
    for (float& value : tried_[v].x.values) value = at_x;
    for (float& value : tried_[v].y.values) value = at_y;
    dots.set(v, point(at_x, at_y));
  }

  HASSE_INLINE void bound_line(std::size_t e) {
    lines.set(e, dots[ends[e].lower].joined(dots[ends[e].upper]));
  }
  HASSE_INLINE void lay_line(std::size_t e) {
    const Edge& line = ends[e];
    resting[e] = {x[line.lower], y[line.lower], run(line), rise(line),
                  1 / (run(line) * run(line) + rise(line) * rise(line))};
    bound_line(e);
  }
  HASSE_INLINE bool is_stretched(const Edge& line) const {
    return dots.group(line.lower) != dots.group(line.upper);
  }

  HASSE_INLINE void pick_up_line(std::size_t e) {
    moved_lines.push_back(e);
    lines.group(e) = dots.group(ends[e].lower);
    if (!is_stretched(ends[e])) return;
    stretched_lines.push_back(e);
    lines.group(e) = static_cast<float>(kinds_.size() + stretched_lines.size());  // one of its own
  }

  Buffer<Tried> tried_;
  Move kinds_;
  Lists lines_at_, parallels_at_;
};

}  // namespace hasse::detail
