// Whether the lines between rows of names may be straight, or run in combs.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/figure/node_kinds.hpp"
#include "hasse/figure/rows/trunks.hpp"

namespace hasse::detail {

/// The kinds of line that a plan may try in compact rows. It has at least one.
struct LineKinds {
  bool straight = true, combs = false;
};

/// Combs suit trees and near-trees that have a wide fan, but not lattices.
inline bool suits_combs(const Order& order, std::size_t lines) {
  constexpr std::size_t most_lines = 1000, wide_fan = 5;
  std::size_t widest = 0;
  for (std::size_t v = 0; v < order.size(); ++v) {
    widest = (std::max)({widest, order.lower_covers(v).size(), order.upper_covers(v).size()});
  }
  return widest >= wide_fan && lines <= most_lines && 2 * lines <= 3 * order.size() &&
         !(has_bottom(order) && has_top(order));
}

/// Throws std::invalid_argument if a count of passed rows would exhaust the memory.
inline void require_few_passes(std::size_t count, std::size_t limit) {
  if (count <= limit) return;
  throw std::invalid_argument("the lines would pass a row of names " + std::to_string(count) +
                              " times, which is more than the limit of " + std::to_string(limit) +
                              "; draw dots with `SceneOptions::nodes = Nodes::dots`, or a part "
                              "with `Part::below = NAME` or `Part::above = NAME`");
}

/// A long line makes one pass through each row between its ends, and each pass takes a slot in that
/// row. In combs, the lines of a trunk share their slots.
inline LineKinds line_kinds(const View& view, const TextSizes& sizes, Nodes nodes,
                            Direction direction) {
  constexpr std::size_t many_slots = 30'000, most_slots = 200'000, most_passes = 1'000'000,
                        worthy_saving = 4;
  const Order& order = view.diagram.order;
  const SceneOptions options = options_for(view.options.scene, nodes, direction);
  const std::vector<BoxProblem::Line> lines =
      box_lines(unplaced_strokes(view.diagram, options), sizes);
  const bool may_choose = options.lines == Lines::automatic;
  LineKinds kinds{!wants_combs(view), wants_combs(view) || (may_choose && nodes == Nodes::boxes &&
                                                            suits_combs(order, lines.size()))};
  if (lines.size() * order.height() <= many_slots) return kinds;
  const Levels levels = short_line_levels(order);
  const std::size_t passes = trunks_of(lines, levels, false).slots,
                    shared = trunks_of(lines, levels, true).slots;
  if (may_choose && passes > many_slots && passes > worthy_saving * shared) kinds = {false, true};
  require_few_passes(kinds.straight ? passes : shared, most_slots);
  require_few_passes(passes, most_passes);
  return kinds;
}

}  // namespace hasse::detail
