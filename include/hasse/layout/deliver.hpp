#pragma once

#include "hasse/geometry/anchors.hpp"
#include "hasse/layout/components.hpp"
#include "hasse/layout/draft.hpp"
#include "hasse/layout/reading_order.hpp"
#include "hasse/steps/finish/finisher.hpp"

// The one exit of every algorithm, so that what is guaranteed of one holds of all.

namespace hasse::detail {

/// Needs a draft whose lines rise. Applies the scales, where no anchor fixes them, and then the
/// anchors, repairs and boxes; and says how the run ended.
inline Drawing<2> deliver(const Problem& problem, Draft<> draft, const Run& run) {
  Drawing<2>& drawing = draft.drawing;
  scale_and_anchor(problem.order, problem.options, problem.given, drawing);
  if (problem.method.repairs || run.is_cancelled()) meet_demands(problem, drawing);
  run.end(draft.has_converged);
  return std::move(drawing);
}

/// The draft of one component, or of all together.
struct Piece {
  Indices elements;
  Problem problem;
  Draft<> draft;
};

/// Puts a piece in reading order, and in rows one apart if rows are demanded.
inline Drawing<2> arranged(const Piece& piece) {
  const Problem& problem = piece.problem;
  const Order& order = problem.order;
  Drawing<2> drawing = piece.draft.drawing;
  if (order.size() < 2) return drawing;
  if (problem.method.reorders) {
    const bool is_analysed = order.size() <= max_analysed_size;
    drawing = in_reading_order(
        order, is_analysed ? problem.objective().structure.colours : Colours(), drawing);
  }
  if (problem.rows == Rows::always && problem.method.repairs && order.height() > 0) {
    const Ranks ranks = demanded_rows(order);
    rescale(drawing.axis(0), 0, ranks.top / range_of(drawing.axis(1)).length());
    std::copy(ranks.of.begin(), ranks.of.end(), drawing.axis(1).begin());
  }
  return drawing;
}

/// The same for the pieces of a drawing, which it first arranges and packs.
inline Drawing<2> deliver_pieces(const Problem& problem, const std::vector<Piece>& pieces,
                                 const Run& run) {
  std::vector<Drawing<2>> drawings;
  std::vector<Indices> parts;
  bool has_converged = true;
  for (const Piece& piece : pieces) {
    drawings.push_back(arranged(piece));
    parts.push_back(piece.elements);
    has_converged = has_converged && piece.draft.has_converged;
  }
  if (pieces.size() == 1) return deliver(problem, {drawings.front(), has_converged}, run);
  const ComponentRows packing =
      problem.rows == Rows::always ? ComponentRows::one_row : ComponentRows::shelves;
  if (packing == ComponentRows::shelves && problem.given.has_firm_boxes()) {
    for (std::size_t p = 0; p < pieces.size(); ++p) meet_demands(pieces[p].problem, drawings[p]);
  } else if (packing == ComponentRows::shelves) {
    std::vector<double> levels;
    for (const Piece& piece : pieces) {
      levels.push_back(Ranks(piece.problem.order, Fans(piece.problem.order, {}), Rows::always).top);
    }
    bring_to_one_scale(drawings, levels);
  }
  return deliver(
      problem,
      {packed(drawings, parts, problem.order.size(), packing, problem.given), has_converged}, run);
}

}  // namespace hasse::detail
