#pragma once

#include <cmath>
#include <memory>

#include "hasse/steps/columns.hpp"
#include "hasse/steps/node_step.hpp"
#include "hasse/support/definition.hpp"

// The definitions of node_step.hpp.

namespace hasse {

namespace detail {

/// Dots nearer than this have no direction between them.
inline constexpr double tie_distance = 1e-9;
/// Tied incomparable dots repel as if this far apart on the first axis, the lower index leftmost.
inline constexpr double tie_break_distance = 0.01;

HASSE_INLINE double vertical_force(double dx, double dy, double c_vert) {
  return c_vert * ((1 + dx) / dy - 1);
}

// The horizontal laws are divided by dx, to multiply the offset between the dots.
template <LaneType L>
HASSE_INLINE L attraction(const L& dx2, const L& per_dx, double c_hor) {
  return smaller(dx2, c_hor * per_dx);  // min(dx³, c_hor) / dx
}
template <LaneType L>
HASSE_INLINE L repulsion(const L& per_dx, double c_hor) {
  return c_hor * square(per_dx);
}

class NodeForceLaw {
 public:
  NodeForceLaw(const Order& order, const Options& options, int dimension)
      : order_(order),
        options_(options),
        size_(order.size()),
        across_(static_cast<std::size_t>(dimension - 1)),
        lines_(order.covers()),
        points_(size_, across_ + 1),
        relatives_(size_),
        bits_of_byte_(256 * doubles_per_block),
        workers_(threads_for_rows(options.threads, size_)) {
    for (std::size_t v = 0; v < size_; ++v) {
      points_(v, across_) = 1;  // 0 in the padding
      relatives_[v] = {order.above(v).data(), order.below(v).data()};
    }
    for (std::size_t i = 0; i < bits_of_byte_.size(); ++i) {
      bits_of_byte_[i] = static_cast<double>(i / doubles_per_block >> i % doubles_per_block & 1U);
    }
  }

  void operator()(const double* points, double* forces) { add({points, size_}, {forces, size_}); }

  // Each row sums its own force, so that rows can go to any thread.
  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(std::size_t begin, std::size_t end, Forces forces) const {
    for (std::size_t v = begin; v < end; ++v) add_horizontal<LanesIn<double, Bytes>>(v, forces);
  }

 private:
  struct Relatives {
    const Word* above = nullptr;
    const Word* below = nullptr;
  };

  void add(Points at, Forces forces) {
    for (std::size_t k = 0; k < across_; ++k) {
      for (std::size_t v = 0; v < size_; ++v) points_(v, k) = at(v, k);
    }
    for_each_range(workers_, size_, [&](std::size_t begin, std::size_t end) {
      run_widest(*this, begin, end, forces);
    });
    for (const Edge& line : lines_) {
      const double force =
          vertical_force(std::sqrt(squared_offset(line.lower, line.upper)),
                         at(line.upper, across_) - at(line.lower, across_), options_.c_vert);
      forces(line.lower, across_) -= force;
      forces(line.upper, across_) += force;
    }
    ++turn_;
  }

  HASSE_INLINE double squared_offset(std::size_t a, std::size_t b) const {
    double sum = 0;
    for (std::size_t k = 0; k < across_; ++k) sum += squared(points_(a, k) - points_(b, k));
    return sum;
  }

  template <LaneType L>
  HASSE_INLINE L offset(std::size_t v, std::size_t u, std::size_t axis) const {
    return points_(v, axis) - L::load(&points_(u, axis));
  }

  /// What multiplies the offsets of v from the dots from u on.
  template <LaneType L>
  HASSE_INLINE L strength(std::size_t v, std::size_t u, L& ties) const {
    constexpr double tie2 = tie_distance * tie_distance;
    L dx2;
    for (std::size_t k = 0; k < across_; ++k) dx2 += square(offset<L>(v, u, k));
    const L per_dx = inverse_root(larger(dx2, tie2));
    const Word relatives = relatives_[v].above[u / word_bits] | relatives_[v].below[u / word_bits];
    const L is_comparable =
        L::load(&bits_of_byte_[(relatives >> u % word_bits & 0xFFU) * doubles_per_block]);
    const L law = if_equal(is_comparable, 1, 0 - attraction(dx2, per_dx, options_.c_hor),
                           repulsion(per_dx, options_.c_hor));
    const L is_real = L::load(&points_(u, across_));
    const L is_apart = is_real * if_less(dx2, tie2, 0, 1);
    ties += is_real - is_apart;
    return is_apart * law;
  }

  template <LaneType L>
  HASSE_INLINE void add_horizontal(std::size_t v, Forces forces) const {
    const BlockSample sample(0, size_, options_.max_partners, v, turn_);
    double strengths[partners_per_batch];
    L ties;
    for (std::size_t next = sample.first; next < size_;) {
      const std::size_t first = next;
      std::size_t count = 0;
      for (; count < partners_per_batch && next < size_; next = sample.after(next)) {
        for (std::size_t p = 0; p < doubles_per_block; p += L::count, count += L::count) {
          strength<L>(v, next + p, ties).store(strengths + count);
        }
      }
      for (std::size_t k = 0; k < across_; ++k) {
        BlockSum<L> sum;
        for (std::size_t i = 0, u = first; i < count; u = sample.after(u)) {
          for (std::size_t p = 0; p < doubles_per_block; p += L::count, i += L::count) {
            sum.add(p, L::load(strengths + i) * offset<L>(v, u + p, k));
          }
        }
        forces(v, k) += sample.weight() * sum.total();
      }
    }
    if (ties.sum() > 1) forces(v, 0) += tie_break(v);  // a dot always ties with itself
  }

  double tie_break(std::size_t v) const {
    double direction = 0;
    for (std::size_t u = 0; u < size_; ++u) {
      if (squared_offset(u, v) < squared(tie_distance) && !order_.comparable(v, u)) {
        direction += v < u ? -1 : 1;
      }
    }
    return direction * options_.c_hor / tie_break_distance;
  }

  const Order& order_;
  const Options& options_;
  std::size_t size_, across_;
  Buffer<Edge> lines_;
  Columns points_;
  Buffer<Relatives> relatives_;
  Buffer<double> bits_of_byte_;
  Workers workers_;
  std::size_t turn_ = 0;
};

HASSE_DEFINITION ForceLaw node_forces(const Order& order, const Options& options, int dimension) {
  return [law = std::make_shared<NodeForceLaw>(order, options, dimension)](
             const double* points, double* forces) { (*law)(points, forces); };
}

}  // namespace detail

}  // namespace hasse
