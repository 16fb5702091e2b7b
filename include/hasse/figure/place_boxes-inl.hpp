// The definitions of place_boxes.hpp.
#pragma once

#include <stdexcept>

#include "hasse/figure/boxes/router.hpp"
#include "hasse/figure/place_boxes.hpp"
#include "hasse/figure/rows/compact_rows.hpp"
#include "hasse/figure/rows/wished_levels.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse {

HASSE_DEFINITION BoxLayout place_boxes(const Order& order, const Drawing<2>& start,
                                       const std::vector<Constraints::Box>& sizes,
                                       Direction direction, Constraints::Box room, Lines lines) {
  using namespace detail;
  constexpr double longest = 1e6, least_room = 10;
  require_same_size(order, start);
  const auto is_within = [=](Size size, double shortest) {
    return is_finite(size.width + size.height) && least(size.width, size.height) > shortest &&
           most(size.width, size.height) <= longest;
  };
  if (sizes.size() != order.size() ||
      !std::all_of(sizes.begin(), sizes.end(), [&](Size size) { return is_within(size, 0); })) {
    throw std::invalid_argument(
        "there must be a size for each element, with sides above 0 and at most 1e6");
  }
  if (room.width == 0 && room.height == 0) room = {longest, longest};
  if (!is_within(room, least_room) || !is_finite(start)) {
    throw std::invalid_argument(
        "the start must be finite, and the room's sides above 10 and at most 1e6");
  }
  if (order.empty()) return {};

  BoxProblem problem{.nodes = {},
                     .lines = {},
                     .groups = {},
                     .page = room,
                     .keeps_sizes = true,
                     .has_combs = lines == Lines::combs};
  for (const Size size : sizes) problem.nodes.push_back({{size}});
  for (const Edge ends : order.covers()) problem.lines.push_back({.ends = ends, .look = 0});
  RowWishes wishes{.levels = {},
                   .start = {start.axis(0).begin(), start.axis(0).end()},
                   .trusts_start = is_ranked(order),
                   .keeps_levels = is_ranked(order),
                   .direction = direction};
  wishes = with_levels(order, std::move(wishes));
  std::optional<PlacedRows> rows = FigureInRows(problem, wishes).placed();
  if (!rows) {
    wishes.squeezes = false;  // The room is too small, so the rows keep their natural size.
    rows = FigureInRows(problem, wishes).placed();
  }
  if (!rows) throw std::logic_error("rows that are not squeezed must always be placed");
  const BoxPlacement& placement = rows->placement;
  const Rectangle bounds = bounds_of(placement);
  return {placement.boxes, route_boxes(problem, placement).paths, bounds.right, bounds.bottom};
}

}  // namespace hasse
