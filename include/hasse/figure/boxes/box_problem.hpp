// What placing and routing know of names that are nodes: sizes, and no texts. Lengths are in a
// scene's units, and sizes are as they lie on the page.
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
    Boxes sizes;  ///< The sizes to choose from, each narrower than the one before.
    Shape shape = Shape::rounded;
    std::size_t group = no_index;  ///< Its innermost group.
  };
  struct Line {
    Edge ends;
    Size text = {};
    bool has_lower_head = false, has_upper_head = false;
    /// In combs, lines of one look may share a stretch. Those with no_index never do.
    std::size_t look = no_index;
  };
  struct Group {
    std::size_t parent = no_index;  ///< The group round it, which has a lower index.
    Size title = {};
  };

  std::vector<Node> nodes;
  std::vector<Line> lines;
  std::vector<Group> groups;  ///< Each has at least one node.
  Size page;
  bool keeps_sizes = false;  ///< No box grows to match its neighbours.
  bool has_combs = false;    ///< The ways run in combs, and the router only rounds their corners.
};

/// Where the boxes and the frames stand on the page.
struct BoxPlacement {
  Direction direction = Direction::up;
  std::vector<Rectangle> boxes = {};
  Indices choices = {};  ///< For each node, the index of the size that it got.
  std::vector<Rectangle> frames = {};
  /// For each line, a way between its ports that meets no box. If there are none, the router seeks
  /// them.
  std::vector<Polyline> ways = {};
  /// For each way, the room that is kept for its line's text.
  std::vector<std::optional<Rectangle>> texts = {};
};

/// The result of routing, on the page.
struct Routes {
  std::vector<Path> paths =
      {};  ///< Each runs from its lower end up. None means that all run from dot to dot.
  std::vector<Rectangle> titles = {};  ///< Where each frame's title stands.
  std::size_t blocked = 0;  ///< Lines that found no way, and run straight through a node.
  bool are_combs = false;
};

/// Factors for the distances across the order and up it.
struct Scales {
  double horizontal = 1, vertical = 1;
  friend bool operator==(const Scales&, const Scales&) = default;
};

/// The gap between a frame and what it holds, and between a frame and its title.
inline constexpr double frame_padding = 7, title_padding = 4;

inline Rectangle bounds_of(const BoxPlacement& placement) {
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
