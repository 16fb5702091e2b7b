#pragma once

#include "hasse/layout/components.hpp"
#include "hasse/layout/dominance.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/order/extension_search.hpp"
#include "hasse/steps/finish/clear_dots.hpp"

namespace hasse {
namespace detail {

inline Drawing<2> dimdraw_part(const Order& order, const Options& options) {
  if (const auto realizer = find_realizer(order)) return dominance_drawing(order, *realizer);
  const std::size_t tries =
      std::clamp<std::size_t>(2'000'000 / (order.size() * order.size()), 1, 20);
  const Study study(order, Rows::never);
  const Attempt attempt = [&](std::size_t, const Options& own) {
    Drawing<2> drawing = dominance_drawing(order, search_extensions(order, own.seed, tries));
    clear_dots(study, drawing, own);
    return drawing;
  };
  return best_of(options, Budget(order, options).starts, attempt, judge_of(study));
}

}  // namespace detail

/// DimDraw: two linear extensions that disagree as much as possible are the axes. Exact for orders
/// of dimension 2, which include all planar lattices. Beyond, a bounded heuristic, after which
/// dots that touch a line are moved aside.
inline Drawing<2> dimdraw(const Order& order, const Options& options = {}) {
  detail::refuse_constraints(options, false);
  return detail::draw_components(order, detail::Watch(order, options).options,
                                 detail::dimdraw_part);
}

}  // namespace hasse
