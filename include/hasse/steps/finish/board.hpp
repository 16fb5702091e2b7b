#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/lanes.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// A move shifts some dots, each by its own multiples of one step (dx, dy).
struct Shift {
  std::size_t dot;
  float across, up;
};
using Move = std::vector<Shift>;

/// A point, or a step, under each of the alternatives that are weighed at once.
struct Points {
  Floats x, y;
};

struct Box {
  float left = 0, right = 0, low = 0, high = 0;

  bool meets(const Box& other) const {
    return left < other.right && other.left < right && low < other.high && other.low < high;
  }
  Box grown(float by) const { return {left - by, right + by, low - by, high + by}; }
  Box joined(const Box& other) const {
    return {(std::min)(left, other.left), (std::max)(right, other.right),
            (std::min)(low, other.low), (std::max)(high, other.high)};
  }
};

/// The bounding boxes of dots or lines, by column. Items that move alike share a group, and those
/// that stay are group 0. Within a group nothing changes, so a move need not look there.
class Boxes {
 public:
  explicit Boxes(std::size_t count)
      : left_(Floats::padded(count), 1e30F),
        right_(left_),
        low_(left_),
        high_(left_),
        group_(left_.size()),
        hulls_(words_for(count)),
        count_(count) {}

  Box operator[](std::size_t i) const { return {left_[i], right_[i], low_[i], high_[i]}; }
  void set(std::size_t i, const Box& box) {
    left_[i] = box.left;
    right_[i] = box.right;
    low_[i] = box.low;
    high_[i] = box.high;
    hulls_[i / word_bits] = hulls_[i / word_bits].joined(box);
  }
  float group(std::size_t i) const { return group_[i]; }
  float& group(std::size_t i) { return group_[i]; }

  /// Hulls only grow as items move. This shrinks them again.
  void tighten() {
    for (std::size_t i = 0; i < count_; ++i) {
      Box& hull = hulls_[i / word_bits];
      hull = i % word_bits == 0 ? (*this)[i] : hull.joined((*this)[i]);
    }
  }

  /// Lists the items that overlap the box and whose group passes `wanted`, a test of whole lanes.
  /// Adds the search, and the weighing of what it found, to `work`.
  template <std::invocable<Floats> Wanted>
  std::span<const std::uint32_t> find(const Box& box, Wanted wanted,
                                      std::vector<std::uint32_t>& hits, std::size_t& work) const {
    std::uint32_t* end = hits.data();
    for (std::size_t base = 0; base < left_.size(); base += word_bits) {
      if (!hulls_[base / word_bits].meets(box)) continue;
      work += 3;
      Word found = 0;
      for (std::size_t i = base; i < (std::min)(base + word_bits, left_.size());
           i += Floats::count) {
        const Floats gap =
            larger(larger(Floats::load(&left_[i]) - box.right, box.left - Floats::load(&right_[i])),
                   larger(Floats::load(&low_[i]) - box.high, box.low - Floats::load(&high_[i])));
        found |= ((gap < 0) & wanted(Floats::load(&group_[i]))).bits() << (i - base);
      }
      for_each_bit(found, base, [&](std::size_t i) { *end++ = static_cast<std::uint32_t>(i); });
    }
    work += 4 + hulls_.size() / 4 + static_cast<std::size_t>(end - hits.data());
    return {hits.data(), end};
  }

 private:
  std::vector<float> left_, right_, low_, high_, group_;
  std::vector<Box> hulls_;  // each round 64 items, to pass over them at once
  std::size_t count_;
};

/// A drawing on the grid, on which a move is picked up, tried with several steps, and put down.
class Board {
 public:
  /// A line or square that the move changes, by so many steps.
  struct Stretch {
    std::size_t item;
    float across, up;
  };

  Board(const Order& of, const Drawing<2>& drawing)
      : order(of),
        squares(detail::squares(of)),
        x(of.size()),
        y(of.size()),
        tried(of.size()),
        dots(of.size()),
        lines(of.covers().size()),
        shift_of_(of.size()),
        lines_at_(of.size()),
        squares_at_(of.size()),
        square_seen_(squares.size()) {
    for (std::size_t v = 0; v < order.size(); ++v)
      place(v, static_cast<float>(drawing.x(v)), static_cast<float>(drawing.y(v)));
    // Lines that lie together are stored together, which keeps the hulls small.
    std::vector<double> keys;
    const double width = 2 * range_of(drawing.axis(0)).length() + 1;
    for (const auto [a, b] : order.covers()) {
      const double levels =
          middle_rank(order, a) * static_cast<double>(2 * order.height()) + middle_rank(order, b);
      keys.push_back(2 * levels * width + drawing.x(a) + drawing.x(b));
    }
    for (const std::size_t e : sorted_by_key(keys)) ends_.push_back(order.covers()[e]);
    for (std::size_t e = 0; e < line_count(); ++e) {
      lines_at_[line(e).lower].push_back(e);
      lines_at_[line(e).upper].push_back(e);
      bound_line(e);
    }
    for (std::size_t s = 0; s < squares.size(); ++s) {
      const auto [a, b, c, d] = squares[s];
      for (const std::size_t v : {a, b, c, d}) squares_at_[v].push_back(s);
    }
  }

  std::size_t line_count() const { return ends_.size(); }
  Edge line(std::size_t e) const { return ends_[e]; }
  float run(std::size_t e) const { return x[line(e).upper] - x[line(e).lower]; }
  float rise(std::size_t e) const { return y[line(e).upper] - y[line(e).lower]; }

  /// Sorts dots and lines into groups, and lists what the move changes.
  void pick_up(const Move& move) {
    kinds_.clear();
    for (const Shift& shift : move) {
      const auto kind = std::find_if(kinds_.begin(), kinds_.end(), [&](const Shift& other) {
        return other.across == shift.across && other.up == shift.up;
      });
      dots.group(shift.dot) = static_cast<float>(kind - kinds_.begin() + 1);
      if (kind == kinds_.end()) kinds_.push_back(shift);
      shift_of_[shift.dot] = shift;
    }
    moved_lines.clear();
    stretched_lines.clear();
    stretched_squares.clear();
    ++turn_;
    for (const Shift& shift : move) {
      for (const std::size_t e : lines_at_[shift.dot]) {
        if (lines.group(e) == 0) pick_up_line(e);
      }
      for (const std::size_t s : squares_at_[shift.dot]) {
        if (std::exchange(square_seen_[s], turn_) != turn_) pick_up_square(s);
      }
    }
  }

  /// `range` bounds the steps.
  void try_steps(const Move& move, const Points& steps, const Box& range) {
    for (const auto [v, across, up] : move) {
      tried[v] = {x[v] + across * steps.x, y[v] + up * steps.y};
      const Box one{x[v] + across * range.left, x[v] + across * range.left, y[v] + up * range.low,
                    y[v] + up * range.low};
      const Box other{x[v] + across * range.right, x[v] + across * range.right,
                      y[v] + up * range.high, y[v] + up * range.high};
      dots.set(v, one.joined(other));
    }
    for (const std::size_t e : moved_lines) bound_line(e);
  }

  void put_down(const Move& move, float dx, float dy) {
    for (const auto [v, across, up] : move) {
      place(v, x[v] + across * dx, y[v] + up * dy);
      dots.group(v) = 0;
      shift_of_[v] = {};
    }
    for (const std::size_t e : moved_lines) {
      lines.group(e) = 0;
      bound_line(e);
    }
  }

  Drawing<2> drawing() const {
    Drawing<2> result(order.size());
    std::copy(x.begin(), x.end(), result.axis(0).begin());
    std::copy(y.begin(), y.end(), result.axis(1).begin());
    return result;
  }

  const Order& order;
  const std::vector<Square> squares;
  std::vector<float> x, y;
  std::vector<Points> tried;
  Boxes dots, lines;
  Indices moved_lines;
  std::vector<Stretch> stretched_lines, stretched_squares;

 private:
  void place(std::size_t v, float at_x, float at_y) {
    x[v] = at_x;
    y[v] = at_y;
    tried[v] = {at_x, at_y};
    dots.set(v, {at_x, at_x, at_y, at_y});
  }

  void bound_line(std::size_t e) { lines.set(e, dots[line(e).lower].joined(dots[line(e).upper])); }

  void pick_up_line(std::size_t e) {
    const auto [a, b] = line(e);
    moved_lines.push_back(e);
    lines.group(e) = dots.group(a);
    if (dots.group(a) == dots.group(b)) return;
    stretched_lines.push_back(
        {e, shift_of_[b].across - shift_of_[a].across, shift_of_[b].up - shift_of_[a].up});
    lines.group(e) = static_cast<float>(kinds_.size() + stretched_lines.size());  // one of its own
  }

  void pick_up_square(std::size_t s) {
    const auto [a, b, c, d] = squares[s];
    const auto skew = [&, a = a, b = b, c = c, d = d](float Shift::*part) {
      return shift_of_[a].*part + shift_of_[d].*part - shift_of_[b].*part - shift_of_[c].*part;
    };
    const Stretch stretch{s, skew(&Shift::across), skew(&Shift::up)};
    if (stretch.across != 0 || stretch.up != 0) stretched_squares.push_back(stretch);
  }

  std::vector<Edge> ends_;
  Move shift_of_, kinds_;
  std::vector<Indices> lines_at_, squares_at_;
  Indices square_seen_;
  std::size_t turn_ = 0;
};

}  // namespace hasse::detail
