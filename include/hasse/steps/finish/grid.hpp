#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/score/faults.hpp"
#include "hasse/steps/barycentre.hpp"
#include "hasse/steps/finish/bounds_index.hpp"
#include "hasse/steps/finish/tuning.hpp"
#include "hasse/support/extremes.hpp"

// The grid on which a drawing is annealed, and the way onto it and off it.

namespace hasse::detail {

/// Forces crowd a large order round its middle. This moves each value towards its rank.
inline void rank_evenly(std::span<double> values) {
  constexpr double share = 0.8;
  const Interval range = range_of(values);
  double even = range.low;
  for (const std::size_t v : sorted_by_key(values)) {
    values[v] += share * (even - values[v]);
    even += range.length() / static_cast<double>(values.size() - 1);
  }
}

inline double longest_run(const Order& order, const Drawing<2>& drawing) {
  double longest = 0;
  for (const auto [a, b] : order.covers()) {
    longest = (std::max)(longest, std::abs(drawing.x(b) - drawing.x(a)));
  }
  return longest;
}

/// Rounds to the grid, raising elements where lines would no longer rise.
inline void snap(const Order& order, Drawing<2>& drawing) {
  for (const std::size_t v : order.linear_extension()) {
    drawing.x(v) = std::round(drawing.x(v));
    drawing.y(v) = std::round(drawing.y(v));
    for (const std::size_t lower : order.lower_covers(v)) {
      drawing.y(v) = (std::max)(drawing.y(v), drawing.y(lower) + 1);
    }
  }
}

/// A coarse grid makes lines parallel. Crowded dots need a fine one to get between lines.
enum class Mesh { fine, coarse };

/// The cells in which a drawing is finished, centred on x = 0 and standing on y = 0. Lengths are in
/// cells.
class Grid {
 public:
  explicit Grid(const Structure& structure) : order_(structure.order), ranks_(structure.ranks) {}
  Grid(const Grid&) = delete;
  Grid& operator=(const Grid&) = delete;
  virtual ~Grid() = default;

  /// Takes a drawing of any scale whose lines rise to cells, though not yet to whole ones.
  virtual void enter(Drawing<2>& drawing) = 0;
  /// Where each dot may go.
  virtual std::vector<Bounds> ranges(const Drawing<2>& snapped) const = 0;
  /// Takes a drawing to the lengths of the result.
  virtual void leave(Drawing<2>& drawing) const = 0;

  double unit() const { return side_ / std::sqrt(static_cast<double>(order_.size())); }
  /// The room a dot can hope for.
  double spacing() const { return ranks_.room * unit(); }
  TermFormulas formulas() const { return {unit(), ranks_.room, rise_}; }

  void put_in_rows(Drawing<2>& drawing) const {
    for (const Indices& row : ranks_.rows) {
      for (const std::size_t v : row) drawing.y(v) = rise_ * ranks_.of[v];
    }
  }

  /// Parts the dots of each row, and keeps their sequence.
  void spread_rows(Drawing<2>& drawing) const {
    const double gap = (std::min)(spacing(), width_ / (std::max)(1.0, ranks_.widest - 1));
    rescale(drawing.axis(0), 0, 1 / gap);
    const Drawing<2> wanted = drawing;
    for (Indices row : ranks_.rows) {
      sort_by_key(row, wanted.axis(0));
      place_apart(row, wanted.axis(0), drawing.axis(0));
      for (std::size_t i = 0; i < row.size(); ++i) {
        drawing.x(row[i]) = within(drawing.x(row[i]), static_cast<double>(i) - width_ / gap / 2,
                                   width_ / gap / 2 - static_cast<double>(row.size() - 1 - i));
      }
    }
    rescale(drawing.axis(0), 0, gap);
  }

 protected:
  const Order& order_;
  const Ranks& ranks_;
  double side_ = 0, width_ = 0;
  double rise_ = 0;  // of one level
};

/// Takes a drawing from grid cells to levels of about height 1, with its lowest point at 0.
inline void leave_grid(const Order& order, Drawing<2>& drawing) {
  const Interval up = range_of(drawing.axis(1));
  // A power of two keeps equal lines exactly equal.
  const double factor = nearest_power_of_two(static_cast<double>(order.height()) / up.length());
  rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), factor);
  rescale(drawing.axis(1), up.low, factor);
}

/// The grid for a drawing whose scale is free.
class FreeGrid : public Grid {
 public:
  FreeGrid(const Objective& objective, Mesh mesh)
      : Grid(objective.structure),
        box_unit_(objective.growing_boxes.empty() ? 0 : objective.targets.box_unit) {
    using namespace tuning;
    const auto size = static_cast<double>(order_.size());
    const double cells =
        std::clamp(size / elements_per_cell, least_cells_per_unit, most_cells_per_unit);
    side_ =
        std::ceil(std::sqrt(size) * (mesh == Mesh::coarse
                                         ? coarse_cells_per_spacing / ranks_.room
                                         : (std::max)(cells, least_cells_per_unit / ranks_.room)));
    side_ = (std::min)(side_, (std::max)(max_side, 3 * ranks_.top));
    rise_ = side_ / ranks_.top;
    if (!ranks_.rows.empty()) {
      // The widest row, evenly filled and centred, stands on the grid.
      const double gaps = 2 * (std::max)(1.0, ranks_.widest - 1);
      if (gaps < 2 * side_ && gaps < max_side) side_ = gaps * std::ceil(side_ / gaps);
      rise_ = (std::max)(1.0, std::round(side_ / ranks_.top));
      side_ = (std::max)(side_, rise_ * ranks_.top);
    }
    width_ = side_ / objective.targets.aspect;
  }

  /// Stretches a drawing, axis by axis, to a shape that suits the order.
  void enter(Drawing<2>& drawing) override {
    const Interval across = range_of(drawing.axis(0));
    const double wanted = (std::min)(width_, 1.5 * (std::max)(1.0, ranks_.widest - 1) * rise_);
    rescale(drawing.axis(0), across.middle(), across.length() > 0 ? wanted / across.length() : 0);
    if (ranks_.rows.empty()) {
      rise_ = (std::min)(rise_, (std::max)(1.3 * spacing(), 0.8 * longest_run(order_, drawing)));
      const Interval up = range_of(drawing.axis(1));
      rescale(drawing.axis(1), up.low, rise_ * ranks_.top / up.length());
    }
    put_in_rows(drawing);
  }

  void leave(Drawing<2>& drawing) const override {
    if (box_unit_ > 0) return magnify(drawing, box_unit_ / unit());
    lower_rows(drawing);
    leave_grid(order_, drawing);
  }

  std::vector<Bounds> ranges(const Drawing<2>&) const override {
    const auto half = static_cast<float>(std::ceil(width_ / 2));
    std::vector<Bounds> all(order_.size(), {-half, half, 0, static_cast<float>(side_)});
    for (std::size_t v = 0; v < order_.size() && !ranks_.rows.empty(); ++v) {
      const double reach = std::floor(ranks_.reach[v] * rise_);
      all[v].low = static_cast<float>(rise_ * ranks_.of[v] - reach);
      all[v].high = static_cast<float>(rise_ * ranks_.of[v] + reach);
    }
    return all;
  }

 private:
  /// A few rows of steep lines need less than the whole height.
  void lower_rows(Drawing<2>& drawing) const {
    constexpr double rise_per_run = 1.25, rise_per_gap = 1.5;
    const double needed =
        (std::max)(rise_per_run * longest_run(order_, drawing), rise_per_gap * spacing());
    if (!ranks_.rows.empty() && needed < rise_) {
      rescale(drawing.axis(1), 0, std::ceil(needed) / rise_);
    }
  }

  double box_unit_;  // the mean spacing in the lengths of firm boxes, or 0
};

}  // namespace hasse::detail
