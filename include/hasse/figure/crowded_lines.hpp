// Whether combs should replace the straight lines of a finished figure.
#pragma once

#include "hasse/figure/judge.hpp"
#include "hasse/figure/scene_as_drawn.hpp"
#include "hasse/geometry/score/crowding.hpp"

namespace hasse::detail {

inline bool has_crowded_lines(const Scene& scene) {
  constexpr double most_crowded = 0.18;
  constexpr Interval gaps{3, 9};
  return crowded_share(scene.paths, gaps) >= most_crowded;
}

/// With many crossings, combs make a wiring diagram that is harder to follow than slanting lines.
inline bool are_combs_better(const Figure& combed, const Figure& straight) {
  constexpr std::size_t lines_per_crossing = 10;
  return (excess(combed.scene) <= 1 || excess(straight.scene) > 1) &&
         (!combed.breaks_wish || straight.breaks_wish) &&
         lines_per_crossing * crossing_angles(as_drawn(combed.scene)).size() <=
             combed.scene.paths.size();
}

}  // namespace hasse::detail
