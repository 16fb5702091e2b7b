#pragma once

#include "hasse/layout/dominance.hpp"
#include "hasse/layout/regular/regular_search.hpp"
#include "hasse/layout/search.hpp"

// What redraw() and refine() try. All branching is here, before any of it runs.

namespace hasse::detail {

inline Entry as_it_is(const Drawing<2>& drawing) {
  return {[drawing](const Run&) { return Draft<>{drawing}; }};
}

inline Entry from_levels(const Objective& objective, const Strategy& strategy) {
  const Structure& structure = objective.structure;
  return {[&structure](const Run& run) {
            return Draft<>{barycentre_drawing(structure.order, structure.ranks.of, run.seed)};
          },
          strategy};
}

/// Leaves out the work of our own force steps that the finishing step would undo, unless the caller
/// has set how much there is to be.
inline void spare_forces(const Order& order, Options& options) {
  const Options usual;
  if (order.size() <= readable_size && options.max_iterations == usual.max_iterations) {
    options.max_iterations = tuning::brief_iterations;
  }
  if (order.size() > readable_size && options.line_steps == usual.line_steps) {
    options.line_steps = LineSteps::never;
  }
}

inline Entry from_forces(const Problem& problem, const ErasedStages& stages, const Ranks& ranks,
                         const Strategy& strategy) {
  const auto forces = [&](const Run& run) {
    Options options = run.steer(problem.for_forces(&ranks));
    if (stages.allows_other_starts) spare_forces(problem.order, options);
    return stages.by_forces(problem.order, options);
  };
  if (!stages.finish_step) return {forces, strategy};
  return {[&, forces](const Run& run) {
    Drawing<2> drawing = forces(run.share(0, 1, 8)).drawing;
    const StepResult result =
        stages.finish_step(problem.order, drawing, run.share(1, 8, 8).steer(problem.options));
    return Draft<>{drawing, result.converged};
  }};
}

/// The strategies that suit the order, in turn, for so many starts.
inline Entrants entrants_for(const Problem& problem, const ErasedStages& stages, Rows rows,
                             const std::optional<Drawing<2>>& planar, std::size_t starts) {
  const Objective& objective = problem.objective(rows);
  Entrants entrants{{}, &objective};
  if (planar && !objective.structure.has_rows()) entrants.entries.push_back(as_it_is(*planar));
  std::vector<Origin> origins{Origin::forces};
  if (stages.allows_other_starts) origins.push_back(Origin::levels);
  if (planar) origins.push_back(Origin::planar);
  const std::vector<Strategy> strategies = strategies_for(problem, objective.structure, origins);
  for (std::size_t i = 0; i < starts; ++i) {
    const Strategy& strategy = strategies[i % strategies.size()];
    entrants.entries.push_back(
        strategy.origin == Origin::forces
            ? from_forces(problem, stages, objective.structure.ranks, strategy)
        : strategy.origin == Origin::levels
            ? from_levels(objective, strategy)
            : Entry{as_it_is(planar.value_or(Drawing<2>())).start, strategy});
  }
  return entrants;
}

/// The exact searches for a regular drawing. Their results are not annealed, which would break
/// their symmetry.
inline std::vector<Entry> exact_entries(const Problem& problem) {
  const auto search = std::make_shared<const RegularSearch>(problem);
  return {{[search](const Run&) { return Draft<>{search->by_vectors()}; }},
          {[search](const Run&) { return Draft<>{search->in_even_rows()}; }}};
}

/// Options for forces that no finishing step follows, where only Heights::rank asks for rows.
inline Options for_bare_forces(const Problem& problem) {
  return problem.rows == Rows::always ? problem.for_forces(&problem.objective().structure.ranks)
                                      : problem.options;
}

inline Plan forces_alone(const Problem& problem, const ErasedStages& stages) {
  const Entry entry{[&, options = for_bare_forces(problem)](const Run& run) {
    return stages.by_forces(problem.order, run.steer(options));
  }};
  if (problem.options.starts <= 1 || problem.order.size() < 2) return {{{entry}}};
  return {{std::vector(problem.options.starts, entry), &problem.objective()}};
}

/// Whether a tidy tree of boxes is too wide for its page, by no more than staggering saves.
inline bool gains_by_staggering(const Problem& problem, const Drawing<2>& tree) {
  const double width = range_of(tree.axis(0)).length(), page = problem.given.page_width;
  return problem.given.has_firm_boxes() && problem.rows == Rows::where_apt && width > page &&
         width < 2 * page;
}

/// The entries refer to both arguments. The order is connected if other starts are allowed, unless
/// it has anchors.
inline Plan plan(const Problem& problem, const ErasedStages& stages) {
  if (!problem.options.finish) return forces_alone(problem, stages);
  const Order& order = problem.order;
  std::optional<Drawing<2>> planar;
  if (stages.allows_other_starts && !problem.given.is_anchored()) {
    // A tidy tree, a zigzag, or a piece of the square grid cannot be bettered.
    const auto tree = draw_rooted_tree(order, problem.given);
    if (tree && !gains_by_staggering(problem, *tree)) return {{{as_it_is(*tree)}}};
    planar = find_planar_drawing(order);
    if (planar && (is_path(order) || is_distributive(order))) return {{{as_it_is(*planar)}}};
    if (problem.options.additive) planar.reset();
  }
  const std::size_t starts = Budget(order, problem.options).starts();
  Plan made{.preferred = entrants_for(problem, stages, problem.rows, planar, starts),
            .shuns_crossings = planar.has_value()};
  const Structure& structure = problem.objective().structure;
  if (stages.allows_other_starts && !problem.given.is_anchored() && structure.is_analysed() &&
      problem.options.starts != 1) {
    made.exact = exact_entries(problem);
  }
  if (problem.rows == Rows::always || !structure.has_rows() ||
      (!planar && !structure.is_analysed())) {
    return made;
  }
  // Rows give way to free heights that save all crossings, or to bands that save most touches.
  made.fallbacks =
      entrants_for(problem, stages, planar ? Rows::never : Rows::bands, planar, (starts + 1) / 2);
  made.count_flaws = planar ? count_crossings : drawn_touches;
  return made;
}

inline Drawing<2> lay_out_by(const Problem& problem, const ErasedStages& stages, const Run& run) {
  return lay_out(
      problem, [&](const Problem& part) { return plan(part, stages); }, run);
}

}  // namespace hasse::detail
