// Which lines of a regular drawing are parallel.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// Finds the lines of an order by their ends. Lines are numbered as in Order::covers().
class LineIndex {
 public:
  explicit LineIndex(const Order& order)
      : above(order.size()), below(order.size()), covers_(order.covers()) {
    for (std::size_t l = 0; l < covers_.size(); ++l) {
      above[covers_[l].lower].push_back(l);
      below[covers_[l].upper].push_back(l);
    }
  }

  std::vector<Indices> above, below;  ///< The lines at each element.

  /// The two elements must be joined by a line.
  std::size_t operator()(std::size_t lower, std::size_t upper) const {
    return *std::find_if(above[lower].begin(), above[lower].end(),
                         [&](std::size_t l) { return covers_[l].upper == upper; });
  }

  Indices along(const Indices& chain) const {
    Indices lines;
    for (std::size_t i = 1; i < chain.size(); ++i) lines.push_back((*this)(chain[i - 1], chain[i]));
    return lines;
  }

 private:
  const std::vector<Edge>& covers_;
};

/// An interval that consists of two chains, given by the lines of its sides from the bottom up.
struct Cell {
  Indices left, right;
};

inline std::vector<Cell> cells_of(const Structure& structure, const LineIndex& index) {
  std::vector<Cell> cells;
  for (const auto [bottom, left, right, top] : structure.squares) {
    cells.push_back({index.along({bottom, left, top}), index.along({bottom, right, top})});
  }
  for (const Polygon& polygon : structure.polygons) {
    cells.push_back({index.along(polygon.left), index.along(polygon.right)});
  }
  return cells;
}

/// The vector of a line is its length times the vector of its class.
struct LineClasses {
  Indices
      class_of;  ///< A number below that of the lines, or no_index for a line that is left free.
  std::vector<int> length;
};

/// Puts the opposite lines of each cell in one class. If the sides of a cell differ in length, only
/// their outer lines are paired. With `frees_fans`, the lines of a fan belong to no class.
inline LineClasses opposite_lines(const Structure& structure, const std::vector<Cell>& cells,
                                  bool frees_fans) {
  const std::vector<Edge>& lines = structure.order.covers();
  const auto is_free = [&](std::size_t l) {
    return frees_fans && structure.fans.reach(lines[l].lower, lines[l].upper);
  };
  Indices leader = first_indices(lines.size());
  for (const auto& [left, right] : cells) {
    if (is_free(left.front()) || is_free(left.back())) continue;
    const auto join = [&](std::size_t a, std::size_t b) {
      leader[find_leader(leader, a)] = find_leader(leader, b);
    };
    join(left.front(), right.back());
    join(left.back(), right.front());
    for (std::size_t i = 1; i + 1 < left.size() && left.size() == right.size(); ++i) {
      join(left[i], right[right.size() - 1 - i]);
    }
  }
  LineClasses classes{{}, std::vector<int>(lines.size(), 1)};
  for (std::size_t l = 0; l < lines.size(); ++l) {
    classes.class_of.push_back(is_free(l) ? no_index : find_leader(leader, l));
  }
  return classes;
}

/// Sets of numbers that are equal up to their signs.
class SignedSets {
 public:
  explicit SignedSets(std::size_t count)
      : parent_(first_indices(count)), sign_(count, 1), is_zero_(count) {}

  /// The leader of a member's set, and the sign by which the two differ.
  std::pair<std::size_t, int> find(std::size_t member) const {
    int sign = 1;
    for (; parent_[member] != member; member = parent_[member]) sign *= sign_[member];
    return {member, sign};
  }

  /// Notes that a = sign * b. A number that must be its own negative is zero.
  void join(std::size_t a, std::size_t b, int sign) {
    const auto [one, one_sign] = find(a);
    const auto [other, other_sign] = find(b);
    sign *= one_sign * other_sign;
    is_zero_[other] = is_zero_[other] || is_zero_[one] || (one == other && sign < 0);
    if (one == other) return;
    parent_[one] = other;
    sign_[one] = sign;
  }

  bool is_zero(std::size_t leader) const { return is_zero_[leader]; }

 private:
  Indices parent_;
  std::vector<int> sign_;
  std::vector<bool> is_zero_;
};

}  // namespace hasse::detail
