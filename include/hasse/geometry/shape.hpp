// The shapes of a node that is no dot.
#pragma once

namespace hasse {

enum class Shape {
  usual,  ///< That of the figure's kind of node.
  box,
  rounded,
  ellipse,
  circle,
  diamond,
  hexagon,
  octagon,
  cylinder,
  note,
  text,    ///< The bare name.
  point,   ///< A dot without a name.
  hidden,  ///< Nothing, where its lines still meet.
};

}  // namespace hasse
