// Packs rectangles into a strip of a given width.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/given.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/support/finite.hpp"
#include "hasse/support/indices.hpp"

namespace hasse::detail {

enum class Packing {
  tight,    ///< Each rectangle takes the highest place that is left.
  shelves,  ///< Each also stands on the same baseline as its left neighbour.
};

/// Where the upper left corner of each rectangle goes, with y growing downwards. The tallest go
/// first.
inline std::vector<Point> packed_corners(const std::vector<Constraints::Box>& sizes, double width,
                                         Packing packing) {
  // The outline of what is filled: from each step's left end to the next one's, down to its depth.
  struct Step {
    double left, depth;
  };
  std::vector<Step> skyline{{0, 0}};
  std::vector<double> shortness;
  for (const Constraints::Box size : sizes) shortness.push_back(-size.height);
  std::vector<Point> corners(sizes.size());
  for (const std::size_t i : sorted_by_key(shortness)) {
    Point& best = corners[i] = {0, beyond_all};
    for (auto first = skyline.begin();
         first != skyline.end() && first->left + sizes[i].width <= width; ++first) {
      double depth = 0;
      for (auto step = first; step != skyline.end() && step->left < first->left + sizes[i].width;
           ++step) {
        depth = (std::max)(depth, step->depth);
      }
      if (depth < best.y) best = {first->left, depth};
    }
    const double right = best.x + sizes[i].width;
    const auto from = std::find_if(skyline.begin(), skyline.end(),
                                   [&](Step step) { return step.left >= best.x; });
    const auto to = std::find_if(from, skyline.end(), [&](Step step) { return step.left > right; });
    const Step rest{right, (to - 1)->depth};
    if (packing == Packing::shelves && from != skyline.begin() &&
        (from - 1)->depth >= best.y + sizes[i].height) {
      best.y = (from - 1)->depth - sizes[i].height;
      skyline.insert(skyline.erase(from, to), rest);
    } else {
      skyline.insert(skyline.erase(from, to), {{best.x, best.y + sizes[i].height}, rest});
    }
  }
  return corners;
}

}  // namespace hasse::detail
