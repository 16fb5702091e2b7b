#pragma once

#include <concepts>
#include <utility>

#include "hasse/layout/compose.hpp"
#include "hasse/layout/refine.hpp"
#include "hasse/layout/stages.hpp"

// ReDraw: forces in a high dimension, reduced step by step.

namespace hasse {
/// Lays an order out by forces in D dimensions, and reduces it one dimension at a time to Target.
/// In the plane, and with Options::finish, it finishes several starts and keeps the best.
template <int D = 5, int Target = 2, StagesFor<detail::at_least_plane<D>> S = Stages<>>
Drawing<detail::at_least_plane<Target>> redraw(const Order& order, const Options& options = {},
                                               const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    return detail::compose<D, Target>(order, nullptr, options, stages);
  }
}

namespace detail {

template <int D>
Drawing<2> redraw_from(const Order& order, const Options& options) {
  return redraw<D>(order, options);
}

}  // namespace detail

/// The same, beginning from a drawing whose lines rise. Components stay together.
template <int D, int Target = 2, StagesFor<D> S = Stages<>>
Drawing<detail::at_least_plane<Target>> redraw(const Order& order, const Drawing<D>& start,
                                               const Options& options = {}, const S& stages = {}) {
  if constexpr (detail::dimensions_are_valid<D, Target>()) {
    detail::require_rising(order, start);
    return detail::compose<D, Target>(order, &start, options, stages);
  }
}

#ifdef HASSE_COMPILED
extern template Drawing<2> redraw<5, 2, Stages<>>(const Order&, const Options&, const Stages<>&);
#endif

}  // namespace hasse
