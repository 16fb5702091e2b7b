// Measures lines that may bend, between nodes that may be boxes.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <vector>

#include "hasse/geometry/box_index.hpp"
#include "hasse/geometry/paths.hpp"
#include "hasse/order/order.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

/// A picture as it lies on the page, turned upright. A rising line's y falls.
struct DrawnFigure {
  std::vector<Rectangle> nodes = {};
  std::vector<Edge> ends = {};
  std::vector<Path> paths = {};  ///< One for each of `ends`.
  double spacing = 1;            ///< The mean spacing of the nodes.
  bool has_combs = false;        ///< Lines share stretches on purpose.
};

/// A straight piece of one of the flattened paths.
struct LinePiece {
  Point from, to;
  std::size_t line;
};

inline std::vector<LinePiece> line_pieces(const std::vector<Path>& paths) {
  std::vector<LinePiece> pieces;
  for (std::size_t l = 0; l < paths.size(); ++l) {
    const Polyline points = flattened(paths[l]);
    for (std::size_t i = 1; i < points.size(); ++i) pieces.push_back({points[i - 1], points[i], l});
  }
  return pieces;
}

/// Calls `visit(a, b)` once for each two pieces of different lines whose bounds come within
/// `reach`.
template <std::invocable<const LinePiece&, const LinePiece&> Visit>
void for_each_near_pair(const std::vector<LinePiece>& pieces, double reach, Visit visit) {
  std::vector<Rectangle> bounds;
  for (const LinePiece& piece : pieces) {
    bounds.push_back(spanning(piece.from, piece.to).grown(reach / 2));
  }
  const BoxIndex index(bounds);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    index.for_each_meeting(bounds[i], [&](std::size_t k) {
      if (k < i && pieces[k].line != pieces[i].line) visit(pieces[k], pieces[i]);
    });
  }
}

inline bool share_an_end(Edge a, Edge b) {
  return a.lower == b.lower || a.upper == b.upper || a.lower == b.upper || a.upper == b.lower;
}

/// The acute angle at each crossing of two lines without a common end, in radians. Where lines
/// share a stretch, its crossings count once.
inline std::vector<double> crossing_angles(const DrawnFigure& figure) {
  constexpr double steps = 256;
  std::set<std::array<double, 3>> seen;
  std::vector<double> angles;
  for_each_near_pair(line_pieces(figure.paths), 1e-6, [&](const LinePiece& a, const LinePiece& b) {
    if (share_an_end(figure.ends[a.line], figure.ends[b.line]) ||
        !lines_cross(a.from, a.to, b.from, b.to)) {
      return;
    }
    const Point u{a.to.x - a.from.x, a.to.y - a.from.y}, v{b.to.x - b.from.x, b.to.y - b.from.y};
    const double area = u.x * v.y - u.y * v.x,
                 angle = std::atan2(std::abs(area), std::abs(u.x * v.x + u.y * v.y));
    const Point at =
        between(a.from, a.to, ((b.from.x - a.from.x) * v.y - (b.from.y - a.from.y) * v.x) / area);
    if (!figure.has_combs ||
        seen.insert({std::round(steps * at.x), std::round(steps * at.y), std::round(steps * angle)})
            .second) {
      angles.push_back(angle);
    }
  });
  return angles;
}

inline double gap_between(const Rectangle& a, const Rectangle& b) {
  return distance({}, {(std::max)({0.0, a.left - b.right, b.left - a.right}),
                       (std::max)({0.0, a.top - b.bottom, b.top - a.bottom})});
}

inline double gap_between(const LinePiece& piece, const Rectangle& box) {
  if (passes_through(piece.from, piece.to, box)) return 0;
  double gap = (std::min)(distance(piece.from, box.nearest_to(piece.from)),
                          distance(piece.to, box.nearest_to(piece.to)));
  for (const Point corner : {Point{box.left, box.top},
                             {box.right, box.top},
                             {box.left, box.bottom},
                             {box.right, box.bottom}}) {
    gap = (std::min)(gap, distance_to_line(corner, piece.from, piece.to));
  }
  return gap;
}

/// How near things come to each other. Gaps are in mean spacings, and are not sought beyond 4.
struct Nearness {
  std::size_t overlaps = 0, touches = 0;
  double node_gap = HUGE_VAL, line_gap = HUGE_VAL;
};

inline Nearness nearness_of(const DrawnFigure& figure) {
  const double reach = 4 * figure.spacing;
  const BoxIndex index(figure.nodes);
  Nearness found;
  for (std::size_t v = 0; v < figure.nodes.size(); ++v) {
    index.for_each_meeting(figure.nodes[v].grown(reach), [&](std::size_t u) {
      if (u >= v) return;
      found.overlaps += figure.nodes[u].overlaps(figure.nodes[v]) ? 1U : 0U;
      found.node_gap = (std::min)(found.node_gap,
                                  gap_between(figure.nodes[u], figure.nodes[v]) / figure.spacing);
    });
  }
  Indices last_line(figure.nodes.size(), no_index);
  for (const LinePiece& piece : line_pieces(figure.paths)) {
    const Edge ends = figure.ends[piece.line];
    index.for_each_meeting(
        spanning(piece.from, piece.to)
            .grown((std::min)(reach, found.line_gap * figure.spacing + 1)),
        [&](std::size_t v) {
          if (v == ends.lower || v == ends.upper) return;
          const double gap = gap_between(piece, figure.nodes[v]);
          found.line_gap = (std::min)(found.line_gap, gap / figure.spacing);
          if (gap == 0 && std::exchange(last_line[v], piece.line) != piece.line) {
            ++found.touches;
          }
        });
  }
  return found;
}

}  // namespace hasse::detail
