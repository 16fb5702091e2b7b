#pragma once

#include "hasse/layout/components.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/layout/trees.hpp"
#include "hasse/steps/barycentre.hpp"
#include "hasse/steps/finish/untangle_levels.hpp"

namespace hasse {

/// Sugiyama's method with straight lines. Elements stand on evenly spaced levels, chosen to keep
/// lines short, so a graded order has one height for each rank. Components stand side by side.
inline Drawing<2> layered(const Order& order, const Options& options = {}) {
  const auto draw = [](const Order& part, const Options& shared) {
    const detail::Levels levels = detail::short_line_levels(part);
    const detail::Attempt attempt = [&](std::size_t, const Options& own) {
      Drawing<2> start = detail::barycentre_drawing(part, levels, own.seed);
      detail::untangle_levels(part, start, own);
      return start;
    };
    const auto tree = detail::draw_rooted_tree(part);
    Drawing<2> drawing =
        tree ? *tree : detail::best_of(part, shared, detail::Budget(part, shared).starts, attempt);
    const double top = static_cast<double>(*std::max_element(levels.begin(), levels.end()));
    detail::rescale(drawing.axis(0), 0, top / detail::range_of(drawing.axis(1)).length());
    std::copy(levels.begin(), levels.end(), drawing.axis(1).begin());
    return drawing;
  };
  return detail::draw_components(order, detail::watched_rival(options), draw,
                                 detail::Packing::one_row);
}

}  // namespace hasse
