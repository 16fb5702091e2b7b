#pragma once

#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/plan.hpp"
#include "hasse/order/extension_search.hpp"
#include "hasse/steps/finish/clear_dots.hpp"
#include "hasse/support/definition.hpp"

// The definitions of dimdraw.hpp.

namespace hasse {

namespace detail {

inline Plan dimdraw_plan(const Problem& problem) {
  const Order& order = problem.order;
  if (const auto realizer = find_realizer(order)) {
    return {{{as_it_is(dominance_drawing(order, *realizer))}}};
  }
  const std::size_t tries =
      std::clamp<std::size_t>(2'000'000 / (order.size() * order.size()), 1, 20);
  const Entry entry{[&, tries](const Run& run) {
    Drawing<2> drawing = dominance_drawing(order, search_extensions(order, run.seed, tries));
    clear_dots(problem, drawing, run);
    return Draft<>{drawing};
  }};
  return {{std::vector(Budget(order, problem.options).starts(), entry), &problem.objective()}};
}

}  // namespace detail

HASSE_DEFINITION Drawing<2> dimdraw(const Order& order, const Options& options) {
  return detail::lay_out({order, options, {detail::Rows::never}}, detail::dimdraw_plan,
                         detail::Run(options));
}

}  // namespace hasse
