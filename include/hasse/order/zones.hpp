#pragma once

#include <algorithm>
#include <vector>

#include "hasse/order/generators.hpp"
#include "hasse/order/polygons.hpp"

// The classes of lines that should be parallel in a zonotope.

namespace hasse::detail {

/// A zone is a class of lines that are opposite each other in polygons with two equal sides. In a
/// weak order, and in any other zonotope, each zone cuts the order in two, and so is a generator.
inline Chains find_zones(const Order& order, const std::vector<Square>& squares,
                         std::vector<Polygon> polygons) {
  const std::vector<Edge>& lines = order.covers();
  const auto index = [&](std::size_t lower, std::size_t upper) {
    return static_cast<std::size_t>(std::find(lines.begin(), lines.end(), Edge{lower, upper}) -
                                    lines.begin());
  };
  for (const auto [bottom, left, right, top] : squares) {
    polygons.push_back({{bottom, left, top}, {bottom, right, top}});
  }
  Indices zone_of = first_indices(lines.size());
  for (const auto& [left, right] : polygons) {
    if (left.size() != right.size()) return {};
    for (std::size_t i = 1, j = right.size() - 1; j > 0; ++i, --j) {
      const std::size_t one = zone_of[index(left[i - 1], left[i])];
      const std::size_t other = zone_of[index(right[j - 1], right[j])];
      std::replace(zone_of.begin(), zone_of.end(), other, one);
    }
  }
  Chains zones{std::vector<Generator>(lines.size(), {Side::above, {}, true})};
  for (std::size_t e = 0; e < lines.size(); ++e) {
    zones.generators[zone_of[e]].elements.push_back(lines[e].upper);
  }
  for (Generator& zone : zones.generators) {
    const Indices all = zone.elements;
    std::erase_if(zone.elements, [&](std::size_t v) {
      return std::any_of(all.begin(), all.end(), [&](std::size_t u) { return order.less(u, v); });
    });
  }
  std::erase_if(zones.generators, [](const Generator& zone) { return zone.elements.empty(); });
  if (zones.generators.size() != order.height()) return {};
  shared_lines(order, zones.generators, zones.crooked);
  return zones.crooked == 0 ? zones : Chains();
}

}  // namespace hasse::detail
