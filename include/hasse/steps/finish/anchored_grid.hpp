#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/steps/finish/grid.hpp"

// A grid that is laid over the caller's coordinates.

namespace hasse::detail {

/// The grid for a drawing with given heights or pins, which fix its scale. Cells are a power of
/// two, so that our own drawings, pinned, stand on the grid again.
class AnchoredGrid : public Grid {
 public:
  AnchoredGrid(const Structure& structure, const CheckedConstraints& given)
      : Grid(structure), given_(given), scale_(anchored_scale(given, ranks_.of)) {
    const double cells =
        tuning::most_cells_per_unit * std::sqrt(static_cast<double>(order_.size())) / ranks_.room;
    per_length_ = power_of_two_below((std::min)(cells, tuning::max_side / 2) / scale_.side);
    side_ = width_ = scale_.side * per_length_;
    rise_ = scale_.level * per_length_;
  }

  void enter(Drawing<2>& drawing) override {
    const Interval across = range_of(drawing.axis(0));
    rescale(drawing.axis(0), across.middle(),
            across.length() > 0 ? scale_.side / across.length() : 0);
    if (pins_disagree_with(drawing)) rescale(drawing.axis(0), 0, -1);
    for (std::size_t v = 0; v < order_.size(); ++v) drawing.y(v) = scale_.level * ranks_.of[v];
    follow_anchors(drawing.axis(0), [&](std::size_t v) {
      return given_.is_pinned(v) ? std::optional(given_.pins[v]->x) : std::nullopt;
    });
    follow_anchors(drawing.axis(1), [&](std::size_t v) { return given_.height(v); });
    impose(order_, given_, drawing);
    origin_ = {range_of(drawing.axis(0)).middle(), range_of(drawing.axis(1)).low};
    for (double& origin : origin_) origin = std::round(origin * per_length_) / per_length_;
    for (const int axis : {0, 1}) {
      rescale(drawing.axis(axis), origin_[axis == 0 ? 0 : 1], per_length_);
    }
  }

  std::vector<Bounds> ranges(const Drawing<2>& snapped) const override {
    const double margin = std::round(spacing());
    const auto half = static_cast<float>(
        std::round((std::max)(range_of(snapped.axis(0)).high, side_ / 2)) + margin);
    std::vector<Bounds> all(order_.size(),
                            {-half, half, static_cast<float>(-margin),
                             static_cast<float>(range_of(snapped.axis(1)).high + margin)});
    for (const std::size_t v : given_.anchors) {
      all[v].low = all[v].high = static_cast<float>(snapped.y(v));
      if (given_.is_pinned(v)) all[v].left = all[v].right = static_cast<float>(snapped.x(v));
    }
    return all;
  }

  void leave(Drawing<2>& drawing) const override {
    for (const int axis : {0, 1}) {
      rescale(drawing.axis(axis), -origin_[axis == 0 ? 0 : 1] * per_length_, 1 / per_length_);
    }
  }

 private:
  bool pins_disagree_with(const Drawing<2>& drawing) const {
    double agreement = 0;
    std::size_t last = no_index;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (!given_.is_pinned(v)) continue;
      if (last != no_index) {
        agreement += (given_.pins[v]->x - given_.pins[last]->x) * (drawing.x(v) - drawing.x(last));
      }
      last = v;
    }
    return agreement < 0;
  }

  /// Each anchor goes where it is `wanted`, and the others as far as their neighbours do on
  /// average.
  template <std::invocable<std::size_t> Wanted>
  void follow_anchors(std::span<double> values, Wanted wanted) const {
    constexpr int sweeps = 30;
    double sum = 0;
    double count = 0;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      sum += wanted(v).value_or(values[v]) - values[v];
      count += wanted(v) ? 1 : 0;
    }
    std::vector<double> shift(order_.size(), sum / (std::max)(1.0, count));
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      for (std::size_t v = 0; v < order_.size(); ++v) {
        double total = shift[v];
        double weight = 1;
        for_each_neighbour(order_, v, [&](std::size_t u) {
          total += shift[u];
          ++weight;
        });
        shift[v] = wanted(v).value_or(values[v] + total / weight) - values[v];
      }
    }
    for (std::size_t v = 0; v < order_.size(); ++v) values[v] += shift[v];
  }

  const CheckedConstraints& given_;
  AnchoredScale scale_;
  double per_length_ = 1;  // cells
  std::array<double, 2> origin_{};
};

}  // namespace hasse::detail
