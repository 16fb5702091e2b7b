#pragma once

#include "hasse/steps/dot_line_forces.hpp"
#include "hasse/steps/line_direction_forces.hpp"
#include "hasse/steps/relax.hpp"

namespace hasse {
namespace detail {

template <int D>
class LineForces {
 public:
  LineForces(const Order& order, const Options& options)
      : interval_(options.line_set_interval),
        directions_(order, options),
        dots_(order, options),
        workers_(threads_for_rows(options.threads, order.covers().size())) {}

  void operator()(const Drawing<D>& drawing, Drawing<D>& forces) {
    if (turn_ % interval_ == 0) {
      directions_.find_sets(drawing);
      dots_.find_sets(drawing, workers_, turn_ / interval_);
    } else {
      directions_.measure_lines(drawing);
      dots_.update_pushes(drawing, workers_);
    }
    directions_.add(forces, workers_, turn_++);
    dots_.add(forces);
  }

 private:
  std::size_t interval_;
  std::size_t turn_ = 0;
  LineDirectionForces<D> directions_;
  DotLineForces<D> dots_;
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
    return relax(order, drawing, gentle, "line", detail::LineForces<D>(order, options));
  }
};

}  // namespace hasse
