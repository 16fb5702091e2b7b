#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/geometry/repair.hpp"
#include "hasse/geometry/score/faults.hpp"
#include "hasse/order/generators.hpp"
#include "hasse/support/random.hpp"

// Makes a drawing a sum of generator vectors, and keeps it so.

namespace hasse::detail {

inline void add_generator(const Order& order, const Generator& generator, Point vector,
                          Drawing<2>& drawing) {
  for (std::size_t v = 0; v < order.size(); ++v) {
    const int level = generator.level(order, v);
    drawing.x(v) += level * vector.x;
    drawing.y(v) += level * vector.y;
  }
}

/// Least squares over the lines, one generator at a time, with every vector rising by 1 or more.
inline std::vector<Point> fit_vectors(const Order& order, const std::vector<Generator>& generators,
                                      const Drawing<2>& drawing) {
  std::vector<Point> rest;
  for (const auto [a, b] : order.covers()) {
    rest.push_back({drawing.x(b) - drawing.x(a), drawing.y(b) - drawing.y(a)});
  }
  std::vector<Indices> lines(generators.size());
  for (std::size_t g = 0; g < generators.size(); ++g) {
    for (std::size_t e = 0; e < rest.size(); ++e) {
      const auto [a, b] = order.covers()[e];
      if (generators[g].level(order, a) != generators[g].level(order, b)) lines[g].push_back(e);
    }
  }
  std::vector<Point> vectors(generators.size());
  for (int sweep = 0; sweep < 30; ++sweep) {
    for (std::size_t g = 0; g < generators.size(); ++g) {
      // Half steps let generators that cut the same lines share them.
      const double share = 0.5 / static_cast<double>((std::max)(lines[g].size(), std::size_t{1}));
      Point change;
      for (const std::size_t e : lines[g]) {
        change = {change.x + share * rest[e].x, change.y + share * rest[e].y};
      }
      change.y = (std::max)(change.y, 1 - vectors[g].y);
      vectors[g] = {vectors[g].x + change.x, vectors[g].y + change.y};
      for (const std::size_t e : lines[g]) rest[e] = {rest[e].x - change.x, rest[e].y - change.y};
    }
  }
  return vectors;
}

/// The additive drawing on the grid that is nearest to the given one. With a mirror, it is
/// symmetric.
inline Drawing<2> fit_additive(const Order& order, const std::vector<Generator>& generators,
                               const Indices& mirror, const Drawing<2>& drawing) {
  const std::vector<Point> vectors = fit_vectors(order, generators, drawing);
  Drawing<2> fitted(order.size());
  for (std::size_t g = 0; g < generators.size(); ++g) {
    Point vector = vectors[g];
    for (std::size_t h = 0; h < generators.size() && !mirror.empty(); ++h) {
      const Indices& elements = generators[h].elements;
      if (generators[h].side == generators[g].side &&
          std::count(elements.begin(), elements.end(), mirror[generators[g].elements.front()]) >
              0) {
        vector = {(vector.x - vectors[h].x) / 2, (vector.y + vectors[h].y) / 2};
      }
    }
    add_generator(order, generators[g], {std::round(vector.x), std::round(vector.y)}, fitted);
  }
  return fitted;
}

/// Whether a drawing is a sum of generator vectors: by Gram and Schmidt, nothing else is left of
/// it.
inline bool is_additive(const Order& order, const Drawing<2>& drawing) {
  std::vector<std::vector<double>> basis;
  const auto rest_of = [&](std::vector<double> values) {
    for (const std::vector<double>& unit : basis) {
      const double share = std::inner_product(unit.begin(), unit.end(), values.begin(), 0.0);
      for (std::size_t v = 0; v < values.size(); ++v) values[v] -= share * unit[v];
    }
    return values;
  };
  const auto length = [](const std::vector<double>& values) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0));
  };
  const auto add = [&](const std::vector<double>& values) {
    std::vector<double> rest = rest_of(values);
    if (length(rest) < 1e-6) return;
    rescale(rest, 0, 1 / length(rest));
    basis.push_back(rest);
  };
  add(std::vector<double>(order.size(), 1));
  for (const Side side : {Side::above, Side::below}) {
    for (const Generator& generator : generators(order, side)) {
      std::vector<double> levels;
      for (std::size_t v = 0; v < order.size(); ++v) levels.push_back(generator.level(order, v));
      add(levels);
    }
  }
  const Drawing<2> page = on_page(drawing);
  return length(rest_of({page.axis(0).begin(), page.axis(0).end()})) +
             length(rest_of({page.axis(1).begin(), page.axis(1).end()})) <
         1e-6;
}

/// Like repair(), but it moves whole generators, so an additive drawing stays additive.
inline void repair_additively(const Order& order, Drawing<2>& drawing) {
  nudge_until_valid(
      order, drawing, {}, usual_nudge, [&](const Indices&, double amplitude, Random& random) {
        const std::vector<Generator> all = generators(order, Side::above);
        const double reach = amplitude / std::sqrt(static_cast<double>(all.size()));
        for (const Generator& generator : all) {
          add_generator(order, generator, {random.uniform(-reach, reach), 0}, drawing);
        }
      });
}

}  // namespace hasse::detail
