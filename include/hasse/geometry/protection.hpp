#pragma once

#include <cmath>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/given.hpp"
#include "hasse/support/buffer.hpp"
#include "hasse/support/extremes.hpp"

// Moves that never let a lesser element rise above a greater one.

namespace hasse {
namespace detail {

/// Bounded moves keep coordinates finite, and the margin above their rounding error.
HASSE_INLINE double bounded(double move) {
  constexpr double longest = 1e9;
  return move >= -longest ? least(move, longest) : move < -longest ? -longest : 0;
}

/// Overshooting protection, on coordinates that are stored axis by axis with the heights last.
class Protection {
 public:
  Protection(const Order& order, const CheckedConstraints& given)
      : size_(order.size()),
        upper_(size_, entries(order, true)),
        lower_(size_, entries(order, false)),
        holds_(size_) {
    for (const std::size_t v : given.anchors) holds_[v] = {given.is_pinned(v), true};
  }

  /// What is held feels no force.
  void drop_held(double* forces, std::size_t dimension) const {
    for (std::size_t v = 0; v < size_; ++v) {
      if (holds_[v].up) forces[(dimension - 1) * size_ + v] = 0;
      for (std::size_t k = 0; holds_[v].across && k + 1 < dimension; ++k) forces[k * size_ + v] = 0;
    }
  }

  void move(double* points, const double* moves, std::size_t dimension, double margin) const {
    const std::size_t first_height = (dimension - 1) * size_;
    for (std::size_t i = 0; i < first_height; ++i) points[i] += bounded(moves[i]);
    double* y = points + first_height;
    for (std::size_t v = 0; v < size_; ++v) {
      double reached = y[v] + bounded(moves[first_height + v]);
      if (reached == y[v]) continue;
      const bool rises = reached > y[v];
      for (const std::size_t other : rises ? upper_[v] : lower_[v]) {
        reached = rises ? most(y[v], least(reached, y[other] - margin))
                        : least(y[v], most(reached, y[other] + margin));
        if (reached == y[other]) reached = y[v];
      }
      y[v] = reached;
    }
  }

 private:
  struct Hold {
    bool across = false, up = false;
  };

  static std::vector<Lists::Entry> entries(const Order& order, bool upwards) {
    std::vector<Lists::Entry> all;
    for (const auto [a, b] : order.covers()) all.push_back({upwards ? a : b, upwards ? b : a});
    return all;
  }

  std::size_t size_;
  Lists upper_, lower_;
  Buffer<Hold> holds_;
};

}  // namespace detail

/// Overshooting protection. Adds `moves` (one row an element) to the drawing, but stops each
/// element `margin` short of its covers' heights. One that is nearer already comes no nearer.
/// Elements move one after the other, so two that approach each other cannot cross.
/// What `held` pins or gives a height does not move that way.
template <int D>
void move_protected(const Order& order, Drawing<D>& drawing, const Drawing<D>& moves, double margin,
                    const Constraints& held) {
  detail::require_same_size(order, drawing);
  detail::require_same_size(order, moves);

  if (!(margin >= 0)) throw std::invalid_argument("the margin must not be negative");
  const detail::Protection protection(order, {order, held});
  Drawing<D> allowed = moves;
  protection.drop_held(allowed.matrix().data(), D);
  protection.move(drawing.matrix().data(), allowed.matrix().data(), D, margin);
}

template <int D>
void move_protected(const Order& order, Drawing<D>& drawing, const Drawing<D>& moves,
                    double margin) {
  move_protected(order, drawing, moves, margin, {});
}

}  // namespace hasse
