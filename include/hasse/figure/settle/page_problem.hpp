// Dots, lines and labels at their true size on a page. Lengths are in a scene's units, with y
// growing downwards.
#pragma once

#include <vector>

#include "hasse/figure/settle/hulls.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/order/order.hpp"

namespace hasse::detail {

struct PageProblem {
  /// One way to set a label: a way to break it, at one spot beside its dot.
  struct Pose {
    float x, y, across, down;  ///< The centre of its box from the dot, and half its sides.
    float gap;                 ///< From the centre of the dot to the box.
    float cost;
  };
  struct Label {
    std::size_t dot;
    std::vector<Pose> poses;  ///< The first is where it starts.
  };
  struct Line {
    Edge ends;
    bool is_pale;
  };
  /// The other corners of a square, as one of its corners sees them.
  struct Corners {
    std::size_t beside, other, opposite;
  };
  struct Dot {
    Point start;
    bool is_fixed = false;
    Indices lines = {}, labels = {};
    std::vector<Corners> squares = {};
  };

  float width = 0, height = 0, radius = 0;
  std::vector<Dot> dots = {};
  std::vector<Line> lines = {};
  std::vector<Label> labels = {};

  /// A line rises at least so far, and a dot keeps so far from the edge of the page.
  static constexpr float least_rise = 14, rim = 7;
};

}  // namespace hasse::detail
