// Measures how much lines run close beside each other.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/score/drawn_figure.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// The share of the lines' length that has another line nearly parallel and near. A gap up to
/// `gaps.low` counts fully, and one beyond `gaps.high` not at all.
inline double crowded_share(const std::vector<Path>& paths, Interval gaps) {
  constexpr double most_sine = 0.34;  // 20 degrees
  const std::vector<LinePiece> pieces = line_pieces(paths);
  std::vector<Rectangle> bounds;
  for (const LinePiece& piece : pieces) bounds.push_back(spanning(piece.from, piece.to));
  const BoxIndex index(bounds);
  double length = 0, crowded = 0;
  for (const LinePiece& piece : pieces) {
    const double own = distance(piece.from, piece.to);
    std::vector<double> nearness(static_cast<std::size_t>(own / gaps.high) + 1);
    const auto samples = static_cast<double>(nearness.size());
    index.for_each_meeting(spanning(piece.from, piece.to).grown(gaps.high), [&](std::size_t k) {
      const LinePiece& other = pieces[k];
      const double area = (piece.to.x - piece.from.x) * (other.to.y - other.from.y) -
                          (piece.to.y - piece.from.y) * (other.to.x - other.from.x);
      if (other.line == piece.line ||
          std::abs(area) >= most_sine * own * distance(other.from, other.to)) {
        return;
      }
      for (std::size_t i = 0; i < nearness.size(); ++i) {
        const Point at = between(piece.from, piece.to, (static_cast<double>(i) + 0.5) / samples);
        nearness[i] = most(
            nearness[i], (gaps.high - distance_to_line(at, other.from, other.to)) / gaps.length());
      }
    });
    length += own;
    for (const double share : nearness) crowded += least(share, 1.0) * own / samples;
  }
  return length > 0 ? crowded / length : 0;
}

}  // namespace hasse::detail
