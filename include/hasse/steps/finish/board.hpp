#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/steps/finish/boxes.hpp"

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
    for (std::size_t v = 0; v < order.size(); ++v) {
      place(v, static_cast<float>(drawing.x(v)), static_cast<float>(drawing.y(v)));
    }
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
