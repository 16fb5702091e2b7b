#pragma once

#include "hasse/layout/plan.hpp"

// The rival that puts every element on a level.

namespace hasse {
namespace detail {

/// Anneals sideways only, on the true crossings of the straight lines, and on room for the dots.
inline Plan layered_plan(const Problem& problem) {
  static constexpr std::array terms{Term::crossings, Term::crowding, Term::grazing,  Term::touching,
                                    Term::covering,  Term::runs,     Term::imbalance};
  if (const auto tree = draw_rooted_tree(problem.order, problem.given)) {
    return {{{as_it_is(*tree)}}};
  }
  const Entry entry = from_levels(
      problem.objective(),
      {"levels", Origin::levels, Basis::none, Symmetry::free, Mesh::fine, suits::any, terms});
  return {
      {std::vector(Budget(problem.order, problem.options).starts(), entry), &problem.objective()}};
}

}  // namespace detail

/// Sugiyama's method with straight lines. Elements stand on evenly spaced levels, chosen to keep
/// lines short, so a graded order has one height for each rank. Components stand side by side.
inline Drawing<2> layered(const Order& order, const Options& options = {}) {
  return detail::lay_out({order, options, {detail::Rows::always}}, detail::layered_plan,
                         detail::Run(options));
}

}  // namespace hasse
