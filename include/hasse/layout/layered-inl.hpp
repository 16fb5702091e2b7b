#pragma once

#include "hasse/layout/layered.hpp"
#include "hasse/layout/plan.hpp"
#include "hasse/support/definition.hpp"

// The definitions of layered.hpp.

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

HASSE_DEFINITION Drawing<2> layered(const Order& order, const Options& options) {
  return detail::lay_out({order, options, {detail::Rows::always}}, detail::layered_plan,
                         detail::Run(options));
}

}  // namespace hasse
