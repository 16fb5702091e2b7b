#pragma once

#include "hasse/layout/components.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/layout/trees.hpp"

namespace hasse {
namespace detail {

/// Anneals sideways only, on the true crossings of the straight lines, and on room for the dots.
inline Drawing<2> untangled_levels(const Study& study, const Options& options) {
  constexpr Strategy levels{"levels",       Origin::levels, Basis::none,
                            Symmetry::free, Grid::fine,     suits::any};
  Drawing<2> drawing =
      barycentre_drawing(study.structure.order, study.structure.ranks.of, options.seed);
  Finisher finisher(study, options, levels);
  finisher.weights = {};
  for (const Term term : {Term::crossings, Term::crowding, Term::grazing, Term::touching,
                          Term::runs, Term::imbalance}) {
    finisher.weights[term] = study.wishes.weights[term];
  }
  finisher.run(drawing);
  return drawing;
}

inline Drawing<2> layered_part(const Order& order, const Options& options) {
  const Study study(order, Rows::always);
  const Ranks& ranks = study.structure.ranks;
  const Attempt attempt = [&](std::size_t, const Options& own) {
    return untangled_levels(study, own);
  };
  const auto tree = draw_rooted_tree(order);
  Drawing<2> drawing =
      tree ? *tree : best_of(options, Budget(order, options).starts, attempt, judge_of(study));
  rescale(drawing.axis(0), 0, ranks.top / range_of(drawing.axis(1)).length());
  std::copy(ranks.of.begin(), ranks.of.end(), drawing.axis(1).begin());
  return drawing;
}

}  // namespace detail

/// Sugiyama's method with straight lines. Elements stand on evenly spaced levels, chosen to keep
/// lines short, so a graded order has one height for each rank. Components stand side by side.
inline Drawing<2> layered(const Order& order, const Options& options = {}) {
  detail::refuse_constraints(options, true);
  return detail::draw_components(order, detail::Watch(order, options).options, detail::layered_part,
                                 detail::Packing::one_row);
}

}  // namespace hasse
