#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/model/label.hpp"

// A grid of cells over a scene.

namespace hasse::detail {

/// Finds the items near a rectangle. Whatever lies outside `bounds` falls into the outermost cells.
class SpatialIndex {
 public:
  SpatialIndex(const Rectangle& bounds, std::size_t items)
      : bounds_(bounds),
        cell_((std::max)(40.0, (std::max)(bounds.width(), bounds.height()) / 1000)),
        columns_(static_cast<std::size_t>(bounds.width() / cell_) + 1),
        rows_(static_cast<std::size_t>(bounds.height() / cell_) + 1),
        cells_(columns_ * rows_),
        seen_(items) {}

  void insert(std::size_t item, const Rectangle& box) {
    for_each_cell(box, [&](std::vector<std::size_t>& cell) {
      if (cell.empty() || cell.back() != item) cell.push_back(item);
    });
  }

  void erase(std::size_t item, const Rectangle& box) {
    for_each_cell(box, [&](std::vector<std::size_t>& cell) { std::erase(cell, item); });
  }

  /// Visits each item that may overlap the box, once.
  template <std::invocable<std::size_t> Visit>
  void nearby(const Rectangle& box, Visit visit) {
    ++search_;
    for_each_cell(box, [&](const std::vector<std::size_t>& cell) {
      for (const std::size_t item : cell) {
        if (seen_[item] != search_) visit(item);
        seen_[item] = search_;
      }
    });
  }

 private:
  template <std::invocable<std::vector<std::size_t>&> Visit>
  void for_each_cell(const Rectangle& box, Visit visit) {
    const auto index = [&](double offset, std::size_t count) {
      return static_cast<std::size_t>(
          std::clamp(offset / cell_, 0.0, static_cast<double>(count - 1)));
    };
    for (std::size_t row = index(box.top - bounds_.top, rows_);
         row <= index(box.bottom - bounds_.top, rows_); ++row) {
      for (std::size_t column = index(box.left - bounds_.left, columns_);
           column <= index(box.right - bounds_.left, columns_); ++column) {
        visit(cells_[row * columns_ + column]);
      }
    }
  }

  Rectangle bounds_;
  double cell_;
  std::size_t columns_, rows_;
  std::vector<std::vector<std::size_t>> cells_;
  std::vector<std::size_t> seen_;
  std::size_t search_ = 0;
};

}  // namespace hasse::detail
