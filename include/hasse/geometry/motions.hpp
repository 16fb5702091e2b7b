#pragma once

#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/neighbours.hpp"
#include "hasse/order/polygons.hpp"

// The ways in which dots can move while a drawing keeps all that is exact about it: its rows, its
// mirror, its parallelograms, and its straight chains.

namespace hasse::detail {

/// How far each dot goes along one axis. The largest share is 1.
struct Motion {
  int axis = 0;
  std::vector<double> shares;
};

/// Linear equations among the dots' moves along one axis, in reduced row echelon form.
class Ties {
 public:
  using Terms = std::initializer_list<std::pair<std::size_t, double>>;

  explicit Ties(std::size_t size) : rows_(size) {}

  /// The moves, each times its factor, sum to 0.
  void add(Terms terms) {
    std::vector<double> row(rows_.size());
    for (const auto& [v, factor] : terms) row[v] += factor;
    for (const auto& [v, factor] : terms) {
      if (!rows_[v].empty()) subtract(row, rows_[v], v);
    }
    const auto pivot = std::max_element(
        row.begin(), row.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    if (std::abs(*pivot) < negligible) return;
    const auto v = static_cast<std::size_t>(pivot - row.begin());
    rescale(row, 0, 1 / *pivot);
    for (std::vector<double>& other : rows_) {
      if (!other.empty()) subtract(other, row, v);
    }
    rows_[v] = std::move(row);
  }

  /// One for each dot that no equation is solved for.
  void add_motions(int axis, std::vector<Motion>& motions) const {
    for (std::size_t free = 0; free < rows_.size(); ++free) {
      if (!rows_[free].empty()) continue;
      std::vector<double> shares(rows_.size());
      for (std::size_t v = 0; v < rows_.size(); ++v) {
        shares[v] = v == free                                                   ? 1
                    : rows_[v].empty() || std::abs(rows_[v][free]) < negligible ? 0
                                                                                : -rows_[v][free];
      }
      const Interval range = range_of(shares);
      rescale(shares, 0, 1 / (std::max)(range.high, -range.low));
      motions.push_back({axis, std::move(shares)});
    }
  }

 private:
  static constexpr double negligible = 1e-9;

  static void subtract(std::vector<double>& row, const std::vector<double>& other, std::size_t v) {
    const double factor = row[v];
    for (std::size_t u = 0; u < row.size() && factor != 0; ++u) row[u] -= factor * other[u];
  }

  std::vector<std::vector<double>> rows_;  // for each dot, the equation that is solved for it
};

class MotionFinder {
 public:
  MotionFinder(const Order& order, const Drawing<2>& drawing)
      : order_(order),
        drawing_(drawing),
        tolerance_(1e-6 * page_unit(drawing)),
        across_(order.size()),
        up_(order.size()) {
    tie_rows();
    tie_mirror();
    for (const auto [bottom, left, right, top] : squares(order)) {
      tie_if_met({{bottom, 1}, {top, 1}, {left, -1}, {right, -1}});
    }
    for (std::size_t v = 0; v < order.size(); ++v) {
      if (!is_chain_link(order, v)) continue;
      const std::size_t lower = order.lower_covers(v).front(),
                        upper = order.upper_covers(v).front();
      const double share =
          (drawing.y(v) - drawing.y(lower)) / (drawing.y(upper) - drawing.y(lower));
      tie_if_met({{lower, 1 - share}, {upper, share}, {v, -1}});
    }
    for (const auto [lower, upper] : order.covers()) {
      if (is_stem(order, {lower, upper}) && is_met(0, {{lower, 1}, {upper, -1}})) {
        across_.add({{lower, 1}, {upper, -1}});
      }
    }
  }

  std::vector<Motion> motions(bool keeps_heights) const {
    std::vector<Motion> all;
    across_.add_motions(0, all);
    if (!keeps_heights) up_.add_motions(1, all);
    return all;
  }

 private:
  bool is_met(int axis, Ties::Terms terms) const {
    double sum = 0;
    for (const auto& [v, factor] : terms) sum += factor * drawing_(v, axis);
    return std::abs(sum) < tolerance_;
  }
  void tie_if_met(Ties::Terms terms) {
    if (!is_met(0, terms) || !is_met(1, terms)) return;
    across_.add(terms);
    up_.add(terms);
  }

  /// Rows stay level. Those of a lattice stay evenly spaced and filled too, if they were,
  /// where a hierarchy's may follow the lengths of its names.
  void tie_rows() {
    std::vector<Indices> rows;
    for (const std::size_t v : sorted_by_key(drawing_.axis(1))) {
      if (rows.empty() || !is_met(1, {{v, 1}, {rows.back().back(), -1}})) rows.emplace_back();
      rows.back().push_back(v);
    }
    for (std::size_t r = 0; r < rows.size(); ++r) {
      Indices& row = rows[r];
      sort_by_key(row, drawing_.axis(0));
      for (std::size_t i = 1; i < row.size(); ++i) {
        up_.add({{row[i], 1}, {row[0], -1}});
        if (i > 1 && is_bounded(order_)) {
          tie_if_met({{row[i - 2], 1}, {row[i], 1}, {row[i - 1], -2}});
        }
      }
      if (r < 2 || !is_bounded(order_)) continue;
      const Ties::Terms even{{rows[r - 2][0], 1}, {row[0], 1}, {rows[r - 1][0], -2}};
      if (is_met(1, even)) up_.add(even);
    }
  }

  void tie_mirror() {
    const double middle = range_of(drawing_.axis(0)).middle();
    Indices image;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      for (std::size_t u = 0; u < order_.size() && image.size() == v; ++u) {
        if (std::abs(drawing_.x(u) + drawing_.x(v) - 2 * middle) < tolerance_ &&
            is_met(1, {{u, 1}, {v, -1}})) {
          image.push_back(u);
        }
      }
      if (image.size() == v) return;
    }
    for (std::size_t v = 0; v < order_.size(); ++v) across_.add({{v, 1}, {image[v], 1}});
  }

  const Order& order_;
  const Drawing<2>& drawing_;
  const double tolerance_;
  Ties across_, up_;
};

}  // namespace hasse::detail
