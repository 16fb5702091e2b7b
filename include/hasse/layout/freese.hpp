#pragma once

#include <cmath>
#include <numbers>

#include "hasse/layout/components.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/steps/columns.hpp"
#include "hasse/steps/finish/clear_dots.hpp"
#include "hasse/steps/reducers.hpp"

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
inline Drawing<2> best_projection(const Study& study, const Drawing<3>& solid,
                                  const Options& options) {
  const Order& order = study.structure.order;
  const std::size_t views = std::clamp<std::size_t>(20'000 / order.covers().size(), 1, 36);
  const Attempt project = [&](std::size_t view, const Options&) {
    const double angle = std::numbers::pi * static_cast<double>(view) / static_cast<double>(views);
    Drawing<2> plane = PcaReducer{}(solid);
    for (std::size_t v = 0; v < order.size() && views > 1; ++v) {
      plane.x(v) = std::cos(angle) * solid(v, 0) + std::sin(angle) * solid(v, 1);
    }
    // A chain is pulled to a line, and what width is left must not be stretched.
    if (order.height() + 1 == order.size()) rescale(plane.axis(0), 0, 0);
    Page(study.structure, Grid::fine).fit(plane);
    return plane;
  };
  return best_of(options, views, project, judge_of(study));
}

inline Drawing<2> freese_part(const Order& order, const Options& options) {
  const Study study(order, Rows::never);
  const Drawing<3> solid = freese_solid(order, part_of(options, 0, 1, 3));
  Drawing<2> drawing = best_projection(study, solid, part_of(options, 1, 2, 3));
  clear_dots(study, drawing, part_of(options, 2, 3, 3));
  return drawing;
}

}  // namespace detail

/// Freese's method: heights from ranks, forces in three dimensions, and the projection that reads
/// best. Dots that touch a line are then moved aside.
inline Drawing<2> freese(const Order& order, const Options& options = {}) {
  detail::refuse_constraints(options, false);
  return detail::draw_components(order, detail::Watch(order, options).options, detail::freese_part);
}

}  // namespace hasse
