// Finds a way round the boxes for one line. The picture is upright, so a rising line's y falls.
#pragma once

#include <algorithm>
#include <concepts>
#include <vector>

#include "hasse/geometry/box_index.hpp"
#include "hasse/geometry/paths.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

/// The shortest rising way over some points, from the first to the last, that meets none of the
/// boxes. Empty if there is none. The points come from the lowest up.
inline Polyline shortest_rising_way(const Polyline& points, const std::vector<Rectangle>& boxes) {
  std::vector<double> length(points.size(), beyond_all);
  Indices before(points.size(), no_index);
  length.front() = 0;
  for (std::size_t to = 1; to < points.size(); ++to) {
    for (std::size_t from = 0; from < to && points[from].y > points[to].y; ++from) {
      const double own = length[from] + distance(points[from], points[to]);
      const auto blocks = [&](const Rectangle& box) {
        return passes_through(points[from], points[to], box);
      };
      if (own >= length[to] || std::any_of(boxes.begin(), boxes.end(), blocks)) continue;
      length[to] = own;
      before[to] = from;
    }
  }
  Polyline way;
  for (std::size_t at = points.size() - 1; at != no_index && before.back() != no_index;
       at = before[at]) {
    way.insert(way.begin(), points[at]);
  }
  return way;
}

/// A rising way between two points, round the corners of the boxes that turn out to block it. It is
/// empty if none is found.
template <std::predicate<std::size_t> IsForeign>
Polyline detour(Point from, Point to, const BoxIndex& index, IsForeign is_foreign) {
  constexpr double clearance = 0.5, berth = 2.4;
  constexpr std::size_t most_boxes = 16;
  Polyline way{from, to}, points = way;
  for (std::vector<Rectangle> known; known.size() < most_boxes && !way.empty();) {
    std::size_t met = no_index;
    for (std::size_t i = 1; i < way.size() && met == no_index; ++i) {
      met = index.met_by(way[i - 1], way[i], clearance, is_foreign);
    }
    if (met == no_index) return way;
    known.push_back(index[met].grown(clearance));
    const auto [left, top, right, bottom] = index[met].grown(berth);
    for (const Point corner : {Point{left, top}, {right, top}, {left, bottom}, {right, bottom}}) {
      if (corner.y >= from.y || corner.y <= to.y) continue;
      points.insert(std::find_if(points.begin(), points.end(),
                                 [&](Point other) { return other.y < corner.y; }),
                    corner);
    }
    way = shortest_rising_way(points, known);
  }
  return {};
}

}  // namespace hasse::detail
