#pragma once

#include "hasse/layout/deliver.hpp"
#include "hasse/layout/nested.hpp"
#include "hasse/support/definition.hpp"

// The definitions of nested.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Drawing<2> nested_drawing(const Order& lattice, Nesting& nesting,
                                           const Options& options, const Redraw& redraw) {
  constexpr double gap_across = 1.15, gap_up = 1.2;  // round a frame, as a factor
  constexpr double unseen = 1e-4;                    // mean spacings
  // The factors take the scales, and the lattice's own lines, though not drawn, must miss its dots.
  const Problem problem(lattice, {.constraints = options.constraints}, {.first_nudge = unseen});
  if (problem.given.is_anchored() || !options.constraints.boxes.empty()) {
    throw std::invalid_argument("a nested diagram takes no boxes, given heights or pins");
  }
  const Run run(options);
  Outcome inside, outside;
  Options for_inner = run.share(0, 1, 2).steer(options);
  for_inner.outcome = &inside;
  for_inner.elements.clear();
  Nesting::Factor &outer = nesting.outer, &inner = nesting.inner;
  inner.drawing = redraw(inner.order, for_inner);
  // With a frame as large as the outer mean spacing, the boxes alone decide the scale.
  const double factor = nearest_power_of_two(1 / Frame(inner.drawing).height);
  for (const int axis : {0, 1}) {
    rescale(inner.drawing.axis(axis), range_of(inner.drawing.axis(axis)).middle(), factor);
  }
  const Frame frame(inner.drawing);
  Options with_frames = run.share(1, 2, 2).steer(options);
  with_frames.outcome = &outside;
  with_frames.elements.clear();
  with_frames.finish = true;
  with_frames.constraints.boxes.assign(outer.order.size(),
                                       {gap_across * frame.width, gap_up * frame.height});
  outer.drawing = redraw(outer.order, with_frames);
  magnify(outer.drawing,
          scale_for_boxes(outer.order, outer.drawing, with_frames.constraints.boxes));

  Drawing<2> whole(lattice.size());
  for (std::size_t v = 0; v < lattice.size(); ++v) {
    for (const int axis : {0, 1}) {
      whole(v, axis) =
          outer.drawing(outer.element_of.at(v), axis) + inner.drawing(inner.element_of.at(v), axis);
    }
  }
  return deliver(problem, {whole, inside.converged && outside.converged}, run);
}

}  // namespace detail

}  // namespace hasse
