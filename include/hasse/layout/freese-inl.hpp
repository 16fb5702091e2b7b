#pragma once

#include <cmath>
#include <numbers>

#include "hasse/layout/freese.hpp"
#include "hasse/layout/search.hpp"
#include "hasse/steps/columns.hpp"
#include "hasse/steps/finish/clear_dots.hpp"
#include "hasse/steps/reducers.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/random.hpp"

// The definitions of freese.hpp.

namespace hasse {

namespace detail {

/// Horizontal forces only. Comparable elements attract by dx; the others repel by
/// dx / (|Δx₁|³ + |Δx₂|³ + |Δy|³).
inline void add_freese_forces(const Order& order, const Drawing<3>& drawing, Drawing<3>& forces,
                              std::size_t max_partners, std::size_t turn) {
  // A dot has up to size partners, so this keeps the pull on it stable.
  const double attraction = 1 / static_cast<double>(order.size());
  const double repulsion = 3 * attraction;
  const auto cube = [](double value) { return std::abs(value) * value * value; };
  for (std::size_t v = 0; v < order.size(); ++v) {
    const BlockSample sample(0, order.size(), max_partners, v, turn);
    for (std::size_t u = sample.first; u < order.size(); u = sample.after(u, 1)) {
      const double dx = drawing(v, 0) - drawing(u, 0);
      const double dz = drawing(v, 1) - drawing(u, 1);
      const bool comparable = u == v || has_bit(order.above(v), u) || has_bit(order.below(v), u);
      const double factor =
          comparable ? -attraction
                     : repulsion / (cube(dx) + cube(dz) + cube(drawing.y(v) - drawing.y(u)) + 1e-9);
      forces(v, 0) += sample.weight() * factor * dx;
      forces(v, 1) += sample.weight() * factor * dz;
    }
  }
}

inline Drawing<3> freese_solid(const Order& order, Options options) {
  Drawing<3> solid(order.size());
  Random random(options.seed);
  for (std::size_t v = 0; v < order.size(); ++v) {
    solid(v, 0) = random.uniform(-1, 1);
    solid(v, 1) = random.uniform(-1, 1);
    solid.y(v) = 2 * middle_rank(order, v);  // height minus depth, from 0
  }
  options.delta = 1;
  options.epsilon = 1e-4;
  options.max_iterations = 200;
  options.max_move = 1 / std::sqrt(static_cast<double>(order.size()));
  std::size_t turn = 0;
  relax(order, solid, options, "freese", [&](const Drawing<3>& drawing, Drawing<3>& forces) {
    add_freese_forces(order, drawing, forces, options.max_partners, turn++);
  });
  return solid;
}

/// The parallel projection that scores best. Scoring a huge drawing is slow, so that one gets the
/// widest.
inline Drawing<2> best_projection(const Problem& problem, const Drawing<3>& solid, const Run& run) {
  const Order& order = problem.order;
  const std::size_t views = std::clamp<std::size_t>(20'000 / order.covers().size(), 1, 36);
  Entrants entrants{{}, &problem.objective()};
  for (std::size_t view = 0; view < views; ++view) {
    const double angle = std::numbers::pi * static_cast<double>(view) / static_cast<double>(views);
    entrants.entries.push_back({[&, angle](const Run&) {
      Drawing<2> plane = PcaReducer{}(solid);
      for (std::size_t v = 0; v < order.size() && views > 1; ++v) {
        plane.x(v) =
            cosine(angle) * solid(v, 0) + cosine(angle - std::numbers::pi / 2) * solid(v, 1);
      }
      // A chain is pulled to a line, and what width is left must not be stretched.
      if (order.height() + 1 == order.size()) rescale(plane.axis(0), 0, 0);
      FreeGrid(*entrants.objective, Mesh::fine).enter(plane);
      return Draft<>{plane};
    }});
  }
  return search(problem, {entrants}, run).drawing;
}

inline Plan freese_plan(const Problem& problem) {
  const Entry entry{[&](const Run& run) {
    const Drawing<3> solid = freese_solid(problem.order, run.share(0, 1, 3).steer(problem.options));
    Drawing<2> drawing = best_projection(problem, solid, run.share(1, 2, 3));
    clear_dots(problem, drawing, run.share(2, 3, 3));
    return Draft<>{drawing};
  }};
  return {{{entry}}};
}

}  // namespace detail

HASSE_DEFINITION Drawing<2> freese(const Order& order, const Options& options) {
  return detail::lay_out({order, options, {detail::Rows::never}}, detail::freese_plan,
                         detail::Run(options));
}

}  // namespace hasse
