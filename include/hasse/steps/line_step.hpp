#pragma once

#include "hasse/steps/dot_line_forces.hpp"
#include "hasse/steps/line_direction_forces.hpp"
#include "hasse/steps/relax.hpp"

// The paper's forces on lines.

namespace hasse {
namespace detail {

class LineForces {
 public:
  LineForces(const Order& order, const Options& options, int dimension)
      : interval_(options.line_set_interval),
        directions_(order, options, static_cast<std::size_t>(dimension)),
        dots_(order, options, static_cast<std::size_t>(dimension)),
        workers_(threads_for_rows(options.threads, order.covers().size())) {}

  template <int D>
  void operator()(const Drawing<D>& drawing, Drawing<D>& forces) {
    add({drawing.matrix().data(), drawing.size()}, {forces.matrix().data(), forces.size()});
  }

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

  std::size_t interval_;
  std::size_t turn_ = 0;
  LineDirectionForces directions_;
  DotLineForces dots_;
  Workers workers_;
};

}  // namespace detail

/// Makes almost parallel lines parallel, opens narrow angles, and pushes dots off foreign lines.
struct LineStep {
  template <int D>
  StepResult operator()(const Order& order, Drawing<D>& drawing,
                        const Options& options = {}) const {
    options.validate();
    Options gentle = options;
    gentle.delta *= options.line_gain;
    gentle.max_move *= options.line_gain;
    gentle.vertical_gain = 1;
    return relax(order, drawing, gentle, "line", detail::LineForces(order, options, D));
  }
};

}  // namespace hasse
