// What Place and Route know of names that are nodes: sizes, and no texts. Lengths are in a scene's
// units, and sizes are as they lie on the page.
#pragma once

#include <optional>
#include <vector>

#include "hasse/geometry/direction.hpp"
#include "hasse/geometry/outline.hpp"
#include "hasse/geometry/room.hpp"
#include "hasse/order/order.hpp"
#include "hasse/support/indices.hpp"

namespace hasse::detail {

struct BoxProblem {
  struct Node {
    Boxes sizes;  ///< To choose from, each narrower than the one before.
    Shape shape = Shape::rounded;
    std::size_t group = no_index;  ///< The innermost.
  };
  struct Line {
    Edge ends;
    Size text = {};
    bool has_lower_head = false, has_upper_head = false;
  };
  struct Group {
    std::size_t parent = no_index;  ///< An earlier one.
    Size title = {};
  };

  std::vector<Node> nodes;
  std::vector<Line> lines;
  std::vector<Group> groups;  ///< None is empty.
  Size page;
  bool keeps_sizes = false;  ///< No box grows to match its neighbours.
};

/// What Place gives, on the page.
struct Placement {
  Direction direction = Direction::up;
  std::vector<Rectangle> boxes = {};
  Indices choices = {};  ///< Among each node's sizes.
  std::vector<Rectangle> frames = {};
  /// For each line, a free way between its ports, or none at all if Route is to seek them.
  std::vector<Polyline> ways = {};
  /// With the ways: the room that is kept for a line's text.
  std::vector<std::optional<Rectangle>> texts = {};
};

/// From a frame to what it holds, and from its title to its edge.
inline constexpr double frame_padding = 7, title_padding = 4;

inline Rectangle bounds_of(const Placement& placement) {
  Rectangle all = placement.boxes.front();
  for (const Rectangle& box : placement.boxes) all = enclosing(all, box);
  for (const Rectangle& frame : placement.frames) all = enclosing(all, frame);
  for (const Polyline& way : placement.ways) all = enclosing(all, bounds_of(way));
  for (const auto& text : placement.texts) all = enclosing(all, text.value_or(all));
  return all;
}

/// The factor by which something is too large. Up to 1 it fits.
inline double excess(Size size, Size room) {
  return (std::max)(size.width / room.width, size.height / room.height);
}

inline double excess(const Rectangle& bounds, Size room) {
  return excess(Size{bounds.width(), bounds.height()}, room);
}

/// Whether `inner` is the group or lies within it. All lie within no_index.
inline bool lies_within(const BoxProblem& problem, std::size_t inner, std::size_t group) {
  while (inner != group && inner != no_index) inner = problem.groups[inner].parent;
  return inner == group;
}

}  // namespace hasse::detail
