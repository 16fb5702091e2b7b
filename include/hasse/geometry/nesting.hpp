#pragma once

#include <vector>

#include "hasse/geometry/drawing.hpp"

// The factors of a nested diagram, and their drawings.

namespace hasse {

/// A concept lattice inside the product of two smaller ones, for a nested line diagram. The outer
/// factor is the lattice of some attributes, and the inner one that of the rest.
struct Nesting {
  struct Factor {
    Order order;
    /// For each element, the attributes that no element above it has.
    std::vector<std::vector<std::size_t>> attributes = {};
    /// For each concept of the whole lattice, the element that its intent's part is.
    std::vector<std::size_t> element_of = {};
    /// Empty until it is laid out. A concept stands at the sum of its two places.
    Drawing<2> drawing = {};
  };

  Factor outer, inner;

  void flip() {
    for (Factor* factor : {&outer, &inner}) {
      factor->order = factor->order.dual();
      for (double& y : factor->drawing.axis(1)) y = 0 - y;
    }
  }
};

namespace detail {

/// The size of an outer node: the inner drawing, which is centred on 0, and a margin round it.
struct Frame {
  double width, height;

  explicit Frame(const Drawing<2>& inner) {
    const double margin = 0.9 * mean_spacing(inner);
    width = range_of(inner.axis(0)).length() + margin;
    height = range_of(inner.axis(1)).length() + margin;
  }
};

}  // namespace detail
}  // namespace hasse
