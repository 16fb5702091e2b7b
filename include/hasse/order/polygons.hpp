#pragma once

#include <algorithm>
#include <vector>

#include "hasse/order/bounds.hpp"
#include "hasse/order/lattice.hpp"

// The squares, longer polygons and fans of a diagram.

namespace hasse::detail {

/// Two paths of two lines from `bottom` to `top`, where there is no third.
struct Square {
  std::size_t bottom, left, right, top;
};

inline std::vector<Square> squares(const Order& order) {
  std::vector<Square> found;
  Indices paths(order.size());
  Indices first(order.size());
  Indices last(order.size());
  Indices tops;
  for (std::size_t bottom = 0; bottom < order.size(); ++bottom) {
    for (const std::size_t middle : order.upper_covers(bottom)) {
      for (const std::size_t top : order.upper_covers(middle)) {
        if (paths[top]++ == 0) {
          tops.push_back(top);
          first[top] = middle;
        }
        last[top] = middle;
      }
    }
    for (const std::size_t top : tops) {
      if (paths[top] == 2) found.push_back({bottom, first[top], last[top], top});
      paths[top] = 0;
    }
    tops.clear();
  }
  return found;
}

/// Whether some element reaches another by three paths of two lines.
inline bool has_three_paths(const Order& order) {
  for (std::size_t bottom = 0; bottom < order.size(); ++bottom) {
    Indices paths(order.size());
    for (const std::size_t middle : order.upper_covers(bottom)) {
      for (const std::size_t top : order.upper_covers(middle)) {
        if (++paths[top] == 3) return true;
      }
    }
  }
  return false;
}

/// The ends of each diamond that stands by itself: two paths of two lines whose middles have no
/// other line, or more such paths of which at least one has none.
inline std::vector<Edge> diamonds(const Order& order) {
  std::vector<Edge> found;
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (!is_chain_link(order, v)) continue;
    const Edge ends{order.lower_covers(v).front(), order.upper_covers(v).front()};
    std::size_t paths = 0, links = 0;
    for (const std::size_t middle : order.upper_covers(ends.lower)) {
      const Indices& above = order.upper_covers(middle);
      if (!std::binary_search(above.begin(), above.end(), ends.upper)) continue;
      ++paths;
      links += is_chain_link(order, middle) ? 1U : 0U;
    }
    if ((paths > 2 || links > 1) && std::count(found.begin(), found.end(), ends) == 0) {
      found.push_back(ends);
    }
  }
  return found;
}

/// An interval that is two chains, each given from its bottom to its top.
struct Polygon {
  Indices left, right;
};

/// The path from `bottom` through `first` to `top`, or nothing if it forks.
inline Indices only_path(const Order& order, std::size_t bottom, std::size_t first,
                         std::size_t top) {
  Indices path{bottom, first};
  while (path.back() != top) {
    const std::size_t known = path.size();
    for (const std::size_t next : order.upper_covers(path.back())) {
      if (order.less_equal(next, top)) path.push_back(next);
    }
    if (path.size() != known + 1) return {};
  }
  return path;
}

/// Pentagons, hexagons and so on.
inline std::vector<Polygon> long_polygons(const Order& order) {
  std::vector<Polygon> found;
  for (std::size_t bottom = 0; bottom < order.size(); ++bottom) {
    const Indices& covers = order.upper_covers(bottom);
    for (std::size_t i = 0; i < covers.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const auto top = nearest_bound(order, covers[i], covers[j], Side::above);
        if (!top) continue;
        std::size_t ways = 0;
        for (const std::size_t cover : covers) ways += order.less(cover, *top) ? 1U : 0U;
        if (ways > 2) continue;
        const Polygon polygon{only_path(order, bottom, covers[i], *top),
                              only_path(order, bottom, covers[j], *top)};
        const auto [shorter, longer] = std::minmax({polygon.left.size(), polygon.right.size()});
        if (shorter > 0 && longer > 3) found.push_back(polygon);
      }
    }
  }
  return found;
}

/// A bottom or top whose many covers are not the edges of a cube. People let its lines spread as
/// they must, and bend nothing else for them.
struct Fans {
  static constexpr std::size_t least_lines = 4;
  std::size_t bottom = no_index, top = no_index;

  Fans(const Order& order, const std::vector<Square>& all) {
    const auto is_fan = [&](std::size_t end, std::size_t lines, std::size_t Square::*corner) {
      std::size_t own = 0;
      for (const Square& square : all) own += square.*corner == end ? 1U : 0U;
      return lines >= least_lines && 2 * own < lines * (lines - 1);
    };
    if (has_bottom(order)) {
      const std::size_t end = order.linear_extension().front();
      if (is_fan(end, order.upper_covers(end).size(), &Square::bottom)) bottom = end;
    }
    if (has_top(order)) {
      const std::size_t end = order.linear_extension().back();
      if (is_fan(end, order.lower_covers(end).size(), &Square::top)) top = end;
    }
  }

  bool reach(std::size_t lower, std::size_t upper) const { return lower == bottom || upper == top; }
};

}  // namespace hasse::detail
