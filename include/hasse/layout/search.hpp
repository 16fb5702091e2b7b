#pragma once

#include "hasse/layout/dominance.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/steps/barycentre.hpp"
#include "hasse/steps/finish/untangle_levels.hpp"
#include "hasse/steps/finish_step.hpp"

namespace hasse::detail {

/// The default for a connected order: the best of several calls of `from_forces`, helped by other
/// starts for the shapes that forces find only by luck.
inline Drawing<2> search(const Order& order, const Options& options, const Attempt& from_forces) {
  if (auto tree = draw_rooted_tree(order)) return *tree;
  const std::optional<Drawing<2>> planar = find_planar_drawing(order);
  // A zigzag, or a piece of the square grid, cannot be bettered.
  if (planar && (is_path(order) || is_distributive(order))) return *planar;
  // Forces fold up fences, task graphs and other long thin orders, which read best in levels.
  const bool is_tall = order.height() * order.height() > 4 * order.size();
  const bool suits_levels =
      !options.additive && (!is_boxy(order) || (is_tall && !is_distributive(order)));
  const Attempt attempt = [&](std::size_t i, const Options& own) {
    Drawing<2> drawing;
    if (planar && i % 3 == 1) {
      drawing = *planar;
      finish(order, drawing, own, Origin::planar);
    } else if (suits_levels && i % 3 != 1) {
      drawing = barycentre_drawing(order, short_line_levels(order), own.seed);
      untangle_levels(order, drawing, own);
      finish(order, drawing, own, Origin::levels);
    } else {
      drawing = from_forces(i, own);
    }
    return drawing;
  };
  std::size_t starts = Budget(order, options).starts;
  if (starts == 1 && options.starts == 0 && (planar || suits_levels)) starts = 2;  // one of each
  if (!planar || options.additive) return best_of(order, options, starts, attempt);
  return best_of(order, options, starts, attempt, &*planar, true);
}

}  // namespace hasse::detail
