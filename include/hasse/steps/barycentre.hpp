#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/separation.hpp"
#include "hasse/order/neighbours.hpp"
#include "hasse/support/random.hpp"

// A start from levels, without forces. Neighbours in a row are at least 1 apart.

namespace hasse::detail {

/// Gives a row the places, in its sequence and at least 1 apart, that are nearest to the wanted
/// ones.
inline void place_apart(const Indices& row, std::span<const double> wanted, std::span<double> x) {
  std::vector<Separation::Gap> gaps;
  std::vector<double> places;
  for (std::size_t i = 0; i < row.size(); ++i) {
    places.push_back(wanted[row[i]]);
    if (i > 0) gaps.push_back({i - 1, i, 1});
  }
  Separation(row.size(), std::move(gaps)).part(places, std::vector<double>(row.size(), 1));
  for (std::size_t i = 0; i < row.size(); ++i) x[row[i]] = places[i];
}

/// A depth-first walk numbers neighbours closely, which unfolds long thin orders.
inline Indices random_depth_first(const Order& connected, std::size_t root, Random& random) {
  Indices walk;
  std::vector<bool> seen(connected.size());
  Indices stack{root};
  while (!stack.empty()) {
    const std::size_t v = stack.back();
    stack.pop_back();
    if (seen[v]) continue;
    seen[v] = true;
    walk.push_back(v);
    Indices next;
    for_each_neighbour(connected, v, [&](std::size_t u) { next.push_back(u); });
    random.shuffle(next);
    stack.insert(stack.end(), next.begin(), next.end());
  }
  return walk;
}

/// Sweeps the levels up and down, putting each element at the mean of its neighbours. Lines stay
/// straight, so a long one needs no bend points: it pulls the less, the more levels it spans.
inline Drawing<2> barycentre_drawing(const Order& connected, const std::vector<double>& level,
                                     std::uint64_t seed) {
  constexpr int one_sided_sweeps = 16;
  constexpr int balancing_sweeps = 8;
  Drawing<2> drawing(connected.size());
  std::vector<Indices> rows(static_cast<std::size_t>(range_of(level).high) + 1);
  Random random(seed);
  // Where one walk ends, the order has an end, which is the place to begin the rows.
  const std::size_t root =
      random_depth_first(connected, random.below(connected.size()), random).back();
  for (const std::size_t v : random_depth_first(connected, root, random)) {
    rows[static_cast<std::size_t>(level[v])].push_back(v);
    drawing.y(v) = level[v];
  }
  std::vector<double> wanted(connected.size());
  for (const Indices& row : rows) place_apart(row, wanted, drawing.axis(0));
  bool upwards = random.chance(0.5);
  for (int sweep = 0; sweep < one_sided_sweeps + balancing_sweeps; ++sweep) {
    upwards = !upwards;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      Indices& row = rows[upwards ? i : rows.size() - 1 - i];
      for (const std::size_t v : row) {
        double total = 1e-3;  // its own place breaks ties
        double sum = total * drawing.x(v);
        for_each_neighbour(connected, v, [&](std::size_t u) {
          const bool is_ahead = (level[u] > level[v]) == upwards;
          const double weight = (is_ahead && sweep < one_sided_sweeps ? 0.05 : 1) /
                                std::abs(drawing.y(u) - drawing.y(v));
          sum += weight * drawing.x(u);
          total += weight;
        });
        wanted[v] = sum / total;
      }
      sort_by_key(row, wanted);
      place_apart(row, wanted, drawing.axis(0));
    }
  }
  return drawing;
}

}  // namespace hasse::detail
