// One piece in ordered rows, with what each item takes. Sizes are upright.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/rows/layers.hpp"

namespace hasse::detail {

/// The problem must outlive it.
struct SizedRows {
  /// Which half of a split row a node stands in.
  enum class Half { both, lower, upper };

  const BoxProblem* problem;
  Direction direction;
  Layers layers;
  Indices choices = Indices(problem->nodes.size());
  std::vector<Half> halves = std::vector<Half>(problem->nodes.size());
  /// For each item, the one opposite it, if the picture is to be a mirror image of itself.
  Indices mirror = {};
  bool evens_widths = false;  ///< Opposite items take the same room.
  /// For each row, the gap between its nodes beyond the least.
  std::vector<double> padding = std::vector<double>(layers.rows.size());

  bool is_sideways() const { return detail::is_sideways(direction); }

  bool is_split() const { return std::count(halves.begin(), halves.end(), Half::lower) > 0; }

  Half half(std::size_t item) const { return item < halves.size() ? halves[item] : Half::both; }

  Size size(std::size_t item) const {
    const Layers::Item& own = layers.items[item];
    if (own.kind == Layers::Item::Kind::node) {
      return turned(direction, problem->nodes[item].sizes[choices[item]]);
    }
    return own.kind == Layers::Item::Kind::text ? turned(direction, problem->lines[own.owner].text)
                                                : Size();
  }

  /// The width that an item takes in its row.
  double width(std::size_t item) const {
    return (std::max)(size(item).width, evens_widths ? size(mirror[item]).width : 0);
  }
};

}  // namespace hasse::detail
