#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/geometry/given.hpp"
#include "hasse/geometry/terms.hpp"
#include "hasse/steps/barycentre.hpp"
#include "hasse/steps/finish/hulls.hpp"
#include "hasse/steps/finish/tuning.hpp"

namespace hasse::detail {

/// Forces crowd a large order round its middle. This moves each value towards its rank.
inline void even_out(std::span<double> values) {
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
enum class Grid { fine, coarse };

/// The square of grid cells in which a drawing is finished, centred on x = 0 and standing on y = 0.
/// Lengths are in cells.
class Page {
 public:
  /// `aspect` is the height over the width, at least 1.
  Page(const Structure& structure, Grid grid, double aspect = 1)
      : order_(structure.order), ranks_(structure.ranks), aspect_(aspect) {
    using namespace tuning;
    const auto size = static_cast<double>(order_.size());
    const double cells =
        std::clamp(size / elements_per_cell, least_cells_per_unit, most_cells_per_unit);
    side_ =
        std::ceil(std::sqrt(size) * (grid == Grid::coarse
                                         ? coarse_cells_per_spacing / ranks_.room
                                         : (std::max)(cells, least_cells_per_unit / ranks_.room)));
    side_ = (std::min)(side_, (std::max)(max_side, 3 * ranks_.top));
    rise_ = side_ / ranks_.top;
    if (ranks_.rows.empty()) return;
    // The widest row, evenly filled and centred, stands on the grid.
    const double gaps = 2 * (std::max)(1.0, ranks_.widest - 1);
    if (gaps < 2 * side_ && gaps < max_side) side_ = gaps * std::ceil(side_ / gaps);
    rise_ = (std::max)(1.0, std::round(side_ / ranks_.top));
    side_ = (std::max)(side_, rise_ * ranks_.top);
  }

  double unit() const { return side_ / std::sqrt(static_cast<double>(order_.size())); }
  /// The room a dot can hope for.
  double spacing() const { return ranks_.room * unit(); }
  Yardstick yardstick() const { return {unit(), ranks_.room, rise_}; }

  /// Stretches a drawing, axis by axis, to a shape that suits the order.
  void fit(Drawing<2>& drawing) {
    const Interval across = range_of(drawing.axis(0));
    const double wanted = (std::min)(width(), 1.5 * (std::max)(1.0, ranks_.widest - 1) * rise_);
    rescale(drawing.axis(0), across.middle(), across.length() > 0 ? wanted / across.length() : 0);
    if (ranks_.rows.empty()) {
      rise_ = (std::min)(rise_, (std::max)(1.3 * spacing(), 0.8 * longest_run(order_, drawing)));
      const Interval up = range_of(drawing.axis(1));
      rescale(drawing.axis(1), up.low, rise_ * ranks_.top / up.length());
    }
    put_in_rows(drawing);
  }

  void put_in_rows(Drawing<2>& drawing) const {
    for (const Indices& row : ranks_.rows) {
      for (const std::size_t v : row) drawing.y(v) = rise_ * ranks_.of[v];
    }
  }

  /// Parts the dots of each row, and keeps their sequence.
  void spread_rows(Drawing<2>& drawing) const {
    const double gap = (std::min)(spacing(), width() / (std::max)(1.0, ranks_.widest - 1));
    rescale(drawing.axis(0), 0, 1 / gap);
    const Drawing<2> wanted = drawing;
    for (Indices row : ranks_.rows) {
      sort_by_key(row, wanted.axis(0));
      place_apart(row, wanted.axis(0), drawing.axis(0));
      for (std::size_t i = 0; i < row.size(); ++i) {
        drawing.x(row[i]) = within(drawing.x(row[i]), static_cast<double>(i) - width() / gap / 2,
                                   width() / gap / 2 - static_cast<double>(row.size() - 1 - i));
      }
    }
    rescale(drawing.axis(0), 0, gap);
  }

  /// A few rows of steep lines need less than the whole height.
  void lower_rows(Drawing<2>& drawing) const {
    constexpr double rise_per_run = 1.25, rise_per_gap = 1.5;
    const double needed =
        (std::max)(rise_per_run * longest_run(order_, drawing), rise_per_gap * spacing());
    if (!ranks_.rows.empty() && needed < rise_) {
      rescale(drawing.axis(1), 0, std::ceil(needed) / rise_);
    }
  }

  /// Where each dot may go.
  std::vector<Hull> ranges() const {
    const auto half = static_cast<float>(std::ceil(width() / 2));
    std::vector<Hull> all(order_.size(), {-half, half, 0, static_cast<float>(side_)});
    for (std::size_t v = 0; v < order_.size() && !ranks_.rows.empty(); ++v) {
      const double reach = ranks_.in_band[v] ? std::floor(Ranks::band_reach * rise_) : 0;
      all[v].low = static_cast<float>(rise_ * ranks_.of[v] - reach);
      all[v].high = static_cast<float>(rise_ * ranks_.of[v] + reach);
    }
    return all;
  }

 private:
  double width() const { return side_ / aspect_; }

  const Order& order_;
  const Ranks& ranks_;
  double aspect_;
  double side_ = 0;
  double rise_ = 0;  // of one level
};

/// Takes a drawing from grid cells to levels of about height 1, with its lowest point at 0.
inline void leave_grid(const Order& order, Drawing<2>& drawing) {
  const Interval up = range_of(drawing.axis(1));
  // A power of two keeps equal lines exactly equal.
  const double factor =
      std::exp2(std::round(std::log2(static_cast<double>(order.height()) / up.length())));
  rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), factor);
  rescale(drawing.axis(1), up.low, factor);
}

}  // namespace hasse::detail
