// The Arrange stage: the chosen algorithm's drawing, or several to choose from once they are
// placed.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "hasse/figure/plan.hpp"
#include "hasse/figure/rows/wished_levels.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/freese.hpp"
#include "hasse/layout/layered.hpp"
#include "hasse/layout/nested.hpp"
#include "hasse/layout/refine.hpp"
#include "hasse/steps/run.hpp"

namespace hasse::detail {

struct Arrangement {
  std::string name;
  Drawing<2> drawing;
  bool has_own_angles = false;  ///< They mean something, so it is scaled evenly.
};

/// Dots keep a file's ranks as rows, or else as given heights.
inline void follow_wished_levels(const Diagram& diagram, Options& layout) {
  const Hints& hints = diagram.hints;
  if (hints.levels.empty() && hints.highest.empty() && hints.lowest.empty()) return;
  RowWishes wishes{.levels = {},
                   .start = {},
                   .peers = hints.levels,
                   .highest = hints.highest,
                   .lowest = hints.lowest};
  settle_levels(diagram.order, wishes);
  const std::vector<double> levels(wishes.levels.begin(), wishes.levels.end());
  if (levels == demanded_rows(diagram.order).of) {
    layout.heights = Heights::rank;
  } else {
    layout.constraints.heights.assign(levels.begin(), levels.end());
  }
}

/// Beside dots, labels get room on a square page, which Place stretches to ours. The scales come
/// after that.
inline Options layout_options(const View& view, const Measures& measures) {
  Options layout = view.options.layout;
  if (measures.may_stretch) layout.horizontal_scale = layout.vertical_scale = 1;
  const bool stands_in_rows = !measures.may_have_dots && measures.may_stand_in_rows;
  // Of an order without a shape of its own, rows take only the sequence.
  if (stands_in_rows && layout.starts == 0 && !may_be_regular(view.diagram.order) &&
      !is_ranked(view.diagram.order)) {
    layout.effort = Effort::fast;
    layout.starts = 1;
  }
  if (!layout.finish || stands_in_rows) return layout;
  const Algorithm algorithm = view.options.algorithm.value_or(Algorithm::redraw);
  if (measures.may_stand_in_rows && layout.heights == Heights::automatic &&
      (algorithm == Algorithm::redraw || algorithm == Algorithm::best)) {
    follow_wished_levels(view.diagram, layout);
  }
  SceneOptions beside_dots = view.options.scene;
  beside_dots.nodes = Nodes::dots;
  beside_dots.sideways = measures.direction != Direction::up;
  const Size page = turned(beside_dots, page_size(beside_dots));
  const double stretch = measures.may_stretch && !is_anchored(view.options)
                             ? within(page.height / page.width, 0.5, 2.0)
                             : 1;
  layout.constraints =
      detail::with_label_boxes(layout.constraints, view.diagram, beside_dots, stretch);
  return layout;
}

inline std::vector<Arrangement> by_algorithm(Algorithm algorithm, const Order& order,
                                             const Options& layout, const Redraw& redraw) {
  if (algorithm != Algorithm::best) {
    return {{"",
             std::array<Redraw, 4>{redraw, &freese, &layered, &dimdraw}.at(
                 static_cast<std::size_t>(algorithm))(order, layout),
             algorithm == Algorithm::dimdraw}};
  }
  std::vector<Arrangement> all;
  for (const Candidate& candidate : candidates(order, layout, redraw)) {
    all.push_back({candidate.name, candidate.drawing, candidate.name == "dimdraw"});
  }
  return all;
}

/// What a refinement starts from competes with it.
inline std::vector<Arrangement> arrangements(const View& view, const Options& layout,
                                             const Redraw& redraw) {
  const Order& order = view.diagram.order;
  const Algorithm algorithm = view.options.algorithm.value_or(Algorithm::redraw);
  if (!view.options.refine) return by_algorithm(algorithm, order, layout, redraw);
  if (is_drawn(view.diagram) && !view.options.algorithm) {
    return {{"", refine(order, view.diagram.drawing, layout)}};
  }
  const Run run(layout);
  Options first = run.share(0, 1, 2).steer(layout), second = run.share(1, 2, 2).steer(layout);
  const bool is_scaled = layout.horizontal_scale != 1 || layout.vertical_scale != 1;
  first.horizontal_scale = first.vertical_scale = 1;
  second.outcome = layout.outcome;
  std::vector<Arrangement> all = by_algorithm(algorithm, order, first, redraw);
  all.insert(all.begin(), {"", refine(order, all.front().drawing, second)});
  if (is_scaled) all.resize(1);
  return all;
}

inline std::vector<Arrangement> arrange(const View& view, const Measures& measures,
                                        const Redraw& redraw) {
  return arrangements(view, layout_options(view, measures), redraw);
}

}  // namespace hasse::detail
