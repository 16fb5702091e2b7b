#pragma once

#include "hasse/geometry/nesting.hpp"
#include "hasse/layout/redraw.hpp"

// The layout of a nested diagram.

namespace hasse {

namespace detail {

Drawing<2> nested_drawing(const Order& lattice, Nesting& nesting, const Options& options,
                          const Redraw& redraw);

}  // namespace detail

/// Lays out both factors of a nested diagram by redraw(), the outer with a box for each node, and
/// returns the valid drawing of the whole lattice in which each concept stands at the sum of its
/// places.
template <int D = 5>
Drawing<2> redraw_nested(const Order& lattice, Nesting& nesting, const Options& options = {}) {
  return detail::nested_drawing(lattice, nesting, options, &detail::redraw_from<D>);
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/nested-inl.hpp"
#endif
