#pragma once

#include <memory>

#include "hasse/steps/dot_line_forces.hpp"
#include "hasse/steps/line_direction_forces.hpp"
#include "hasse/steps/line_step.hpp"
#include "hasse/support/definition.hpp"

// The definitions of line_step.hpp.

namespace hasse {

namespace detail {

class LineForceLaw {
 public:
  LineForceLaw(const Order& order, const Options& options, int dimension)
      : size_(order.size()),
        interval_(options.line_set_interval),
        directions_(order, options, static_cast<std::size_t>(dimension)),
        dots_(order, options, static_cast<std::size_t>(dimension)),
        workers_(threads_for_rows(options.threads, order.covers().size())) {}

  void operator()(const double* points, double* forces) { add({points, size_}, {forces, size_}); }

 private:
  void add(Points at, Forces forces) {
    if (at.size == 0) return;
    if (turn_ % interval_ == 0) {
      directions_.find_sets(at);
      dots_.find_sets(at, workers_, turn_ / interval_);
    } else {
      directions_.measure_lines(at);
    }
    directions_.add(forces, workers_, turn_++);
    dots_.add(at, forces);
  }

  std::size_t size_, interval_;
  std::size_t turn_ = 0;
  LineDirectionForces directions_;
  DotLineForces dots_;
  Workers workers_;
};

HASSE_DEFINITION ForceLaw line_forces(const Order& order, const Options& options, int dimension) {
  return [law = std::make_shared<LineForceLaw>(order, options, dimension)](
             const double* points, double* forces) { (*law)(points, forces); };
}

}  // namespace detail

}  // namespace hasse
