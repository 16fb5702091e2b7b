// Compact rows for a caller's own boxes.
#pragma once

#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/given.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/order/order.hpp"

namespace hasse {

/// In the lengths of the sizes that were given, from 0 on, with y growing downwards.
struct BoxLayout {
  std::vector<Rectangle> boxes;  ///< One for each element.
  std::vector<Path> paths;       ///< One for each of Order::covers(), from its lower end up.
  double width = 0, height = 0;
};

/// Puts a box of each size in rows, which start from the sequence of `start`, such as redraw()
/// gives. No boxes overlap, and each line rises and passes no foreign box. The gaps suit text of 12
/// units. Unless `room` is 0 by 0, the rows keep within it if they can. Only with Lines::combs do
/// lines have level stretches. Throws std::invalid_argument.
BoxLayout place_boxes(const Order& order, const Drawing<2>& start,
                      const std::vector<Constraints::Box>& sizes,
                      Direction direction = Direction::up, Constraints::Box room = {},
                      Lines lines = Lines::straight);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/figure/place_boxes-inl.hpp"
#endif
