#pragma once

#include "hasse/layout/components.hpp"
#include "hasse/layout/dominance.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/order/extension_search.hpp"
#include "hasse/steps/finish/clear_dots.hpp"

namespace hasse {

/// DimDraw: two linear extensions that disagree as much as possible are the axes. Exact for orders
/// of dimension 2, which include all planar lattices. Beyond, a bounded heuristic, after which
/// dots that touch a line are moved aside.
inline Drawing<2> dimdraw(const Order& order, const Options& options = {}) {
  return detail::draw_components(
      order, detail::watched_rival(options), [](const Order& part, const Options& shared) {
        if (const auto realizer = detail::find_realizer(part)) {
          return detail::dominance_drawing(part, *realizer);
        }
        const std::size_t tries =
            std::clamp<std::size_t>(4'000'000 / (part.size() * part.size()), 1, 40);
        return detail::best_of(part, shared, detail::Budget(part, shared).starts,
                               [&](std::size_t, const Options& own) {
                                 Drawing<2> drawing = detail::dominance_drawing(
                                     part, detail::search_extensions(part, own.seed, tries));
                                 detail::clear_dots(part, drawing, own);
                                 return drawing;
                               });
      });
}

}  // namespace hasse
