#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"

// Finds the lines that cross.

namespace hasse::detail {

struct Segment {
  double x = 0, y = 0;
  double dx = 0, dy = 0;

  double low() const { return (std::min)(y, y + dy); }
  double high() const { return (std::max)(y, y + dy); }
  /// Whether the other's ends lie strictly on opposite sides of this one's line.
  bool splits(const Segment& other) const {
    const double first = dx * (other.y - y) - dy * (other.x - x);
    const double second = first + dx * other.dy - dy * other.dx;
    return (std::min)(first, second) < -1e-9 && (std::max)(first, second) > 1e-9;
  }
};

/// The lines of the diagram, in mean spacings.
inline std::vector<Segment> segments(const Order& order, const Drawing<2>& drawing) {
  const double unit = mean_spacing(drawing);
  std::vector<Segment> lines;
  for (const auto [a, b] : order.covers()) {
    lines.push_back({drawing.x(a) / unit, drawing.y(a) / unit, (drawing.x(b) - drawing.x(a)) / unit,
                     (drawing.y(b) - drawing.y(a)) / unit});
  }
  return lines;
}

/// Sweeps upwards, so that only lines that share a height are compared.
template <std::invocable<const Segment&, const Segment&> Visit>
void for_each_crossing(const std::vector<Segment>& lines, Visit visit) {
  std::vector<double> lows;
  for (const Segment& line : lines) lows.push_back(line.low());
  std::vector<Segment> sorted;
  for (const std::size_t i : sorted_by_key(lows)) sorted.push_back(lines[i]);
  for (auto line = sorted.begin(); line != sorted.end(); ++line) {
    for (auto other = line + 1; other != sorted.end() && other->low() < line->high(); ++other) {
      if (line->splits(*other) && other->splits(*line)) visit(*line, *other);
    }
  }
}

inline std::size_t count_crossings(const Order& order, const Drawing<2>& drawing) {
  std::size_t count = 0;
  for_each_crossing(segments(order, drawing), [&](const Segment&, const Segment&) { ++count; });
  return count;
}

}  // namespace hasse::detail
