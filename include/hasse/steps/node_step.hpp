#pragma once

#include <bit>
#include <cmath>

#include "hasse/steps/columns.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/steps/workers.hpp"

namespace hasse {
namespace detail {

/// Dots nearer than this have no direction between them.
inline constexpr double tie_distance = 1e-9;
/// Tied incomparable dots repel as if this far apart on the first axis, the lower index leftmost.
inline constexpr double tie_break_distance = 0.01;

inline double vertical_force(double dx, double dy, double c_vert) {
  return c_vert * ((1 + dx) / dy - 1);
}

// The horizontal laws are divided by dx, to multiply the offset between the dots.
inline Doubles attraction(const Doubles& dx2, const Doubles& repulsion) {
  return smaller(dx2, repulsion * root(dx2));  // min(dx³, c_hor) / dx
}
inline Doubles repulsion(const Doubles& dx2, double c_hor) { return c_hor / dx2; }

/// Sets lane i where bit i of the byte is. The bits ride in the mantissa of 1.0, because not every
/// instruction set has integer packets.
EIGEN_ALWAYS_INLINE Doubles mask_from_byte(Word byte) {
  constexpr Word one = std::bit_cast<Word>(1.0);
  static constexpr Doubles::Array lane_bits = [] {
    Doubles::Array values{};
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = std::bit_cast<double>(one | bit_mask(i));
    }
    return values;
  }();
  return Doubles(1) <
         (Doubles(std::bit_cast<double>(one | (byte & 0xffU))) & Doubles::load(lane_bits.data()));
}

template <int D>
class NodeForces {
 public:
  NodeForces(const Order& order, const Options& options)
      : order_(order),
        options_(options),
        points_(order.size()),
        workers_(threads_for_rows(options.threads, order.size())) {
    for (std::size_t v = 0; v < order.size(); ++v) points_(v, is_real) = 1;
  }

  void operator()(const Drawing<D>& drawing, Drawing<D>& forces) {
    for (int k = 0; k < across; ++k) {
      for (std::size_t v = 0; v < order_.size(); ++v) points_(v, k) = drawing(v, k);
    }
    for_each_row(workers_, order_.size(), [&](std::size_t v) { add_horizontal(v, forces); });
    for (const auto [a, b] : order_.covers()) {
      const double force = vertical_force(std::sqrt(squared_offset(a, b)),
                                          drawing.y(b) - drawing.y(a), options_.c_vert);
      forces.y(a) -= force;
      forces.y(b) += force;
    }
    ++turn_;
  }

 private:
  static constexpr int across = D - 1;
  static constexpr int is_real = across;  // the column that is 0 in the padding

  double squared_offset(std::size_t a, std::size_t b) const {
    double sum = 0;
    for (int k = 0; k < across; ++k) sum += squared(points_(a, k) - points_(b, k));
    return sum;
  }

  // Each row sums its own force, so that rows can go to any thread.
  void add_horizontal(std::size_t v, Drawing<D>& forces) const {
    const BitRow above = order_.above(v);
    const BitRow below = order_.below(v);
    const BlockSample sample(0, order_.size(), options_.max_partners, v, turn_);
    std::array<Doubles, across> sum;
    Doubles ties;
    for (std::size_t u = sample.first; u < order_.size(); u += sample.step()) {
      std::array<Doubles, across> offset;
      Doubles dx2;
      for (int k = 0; k < across; ++k) {
        offset[k] = points_(v, k) - points_.lanes(u, k);
        dx2 += offset[k] * offset[k];
      }
      const Doubles tied = dx2 < squared(tie_distance);
      const Doubles real = points_.lanes(u, is_real);
      const Doubles push = repulsion(larger(dx2, squared(tie_distance)), options_.c_hor);
      const Doubles comparable =
          mask_from_byte((above[u / word_bits] | below[u / word_bits]) >> (u % word_bits));
      const Doubles factor =
          unless(real, tied) * select(comparable, 0 - attraction(dx2, push), push);
      for (int k = 0; k < across; ++k) sum[k] += factor * offset[k];
      ties += real & tied;
    }
    for (int k = 0; k < across; ++k) forces(v, k) += sample.weight() * sum[k].sum();
    if (ties.sum() > 1) forces.x(v) += tie_break(v);  // a dot always ties with itself
  }

  double tie_break(std::size_t v) const {
    double direction = 0;
    for (std::size_t u = 0; u < order_.size(); ++u) {
      if (!order_.comparable(v, u) && squared_offset(u, v) < squared(tie_distance)) {
        direction += v < u ? -1 : 1;
      }
    }
    return direction * options_.c_hor / tie_break_distance;
  }

  const Order& order_;
  const Options& options_;
  Columns<D> points_;
  Workers workers_;
  std::size_t turn_ = 0;
};

}  // namespace detail

/// Spaces covers vertically, pulls comparable elements together and pushes the others apart.
struct NodeStep {
  template <int D>
  StepResult operator()(const Order& order, Drawing<D>& drawing,
                        const Options& options = {}) const {
    return relax(order, drawing, options, "node", detail::NodeForces<D>(order, options));
  }
};

}  // namespace hasse
