#pragma once

#include <functional>
#include <optional>

#include "hasse/layout/dominance.hpp"
#include "hasse/layout/starts.hpp"
#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/start.hpp"

namespace hasse::detail {

/// The stages of redraw(), without their types.
struct Composition {
  /// From a start, through the force steps, to the plane.
  std::function<Drawing<2>(const Order&, const Options&)> by_forces;
  /// Empty for our own finishing step.
  std::function<StepResult(const Order&, Drawing<2>&, const Options&)> finish_step = {};
  /// A caller's own stages, or own start, are never bypassed.
  bool allows_other_starts = false;
};

/// Options under which the force steps hold the given heights, or those of the rows.
inline Options holding_ranks(Options options, const Order& order, const Ranks& ranks) {
  // The forces have a scale of their own, so of a pin they hold only the height.
  for (const std::size_t v : anchors(options.constraints)) {
    const std::optional<double> height = fixed_height(options.constraints, v);
    options.constraints.heights.resize(order.size());
    options.constraints.heights[v] = height;
  }
  options.constraints.pins.clear();
  if (ranks.rows.empty()) return options;
  options.constraints.heights.clear();
  for (const double rank : ranks.of) {
    options.constraints.heights.emplace_back(start_spread(order) * rank);
  }
  return options;
}

/// Tries the strategies that suit an order in turn, polishes the best few drawings, and keeps one.
class Search {
 public:
  /// If there is a `planar` drawing, any drawing without a crossing beats all with one.
  Search(const Study& study, const Composition& how, const std::optional<Drawing<2>>& planar)
      : study_(study), order_(study.structure.order), how_(how), planar_(planar) {}

  Drawing<2> run(const Options& options) const {
    const Origins origins = planar_                    ? Origins::all
                            : how_.allows_other_starts ? Origins::forces_and_levels
                                                       : Origins::forces;
    const std::vector<Strategy> strategies = strategies_for(study_.structure, options, origins);
    const Budget budget(order_, options);
    std::vector<std::optional<Finisher>> finishers(budget.starts);
    const Judge judge = [this](const Drawing<2>& drawing) { return cost(drawing); };
    const Attempt begin = [&](std::size_t i, const Options& own) {
      return draw(strategies[i % strategies.size()], own, finishers[i]);
    };
    const std::size_t finalists = how_.finish_step ? 0 : budget.finalists;
    const std::size_t turns = budget.starts + finalists;
    const std::vector<Tried> heats = try_all(part_of(options, 0, budget.starts, turns),
                                             budget.starts, begin, judge, budget.quorum);
    if (finalists == 0 || heats.size() < budget.starts) return heats.front().drawing;
    const Attempt polish = [&](std::size_t place, const Options& own) {
      std::optional<Finisher>& finisher = finishers[heats[place].index];
      return finisher ? finisher->polished(own) : heats.front().drawing;
    };
    const Tried final =
        try_all(part_of(options, budget.starts, turns, turns), finalists, polish, judge).front();
    return final.cost < heats.front().cost ? final.drawing : heats.front().drawing;
  }

  double cost(const Drawing<2>& drawing) const {
    constexpr double beyond_all_faults = 1e9;
    return study_.cost(drawing) +
           (planar_ && has_crossing(order_, drawing) ? beyond_all_faults : 0);
  }

 private:
  Drawing<2> draw(const Strategy& strategy, const Options& options,
                  std::optional<Finisher>& finisher) const {
    // The start is a small part of the time, and each of its steps counts from 0.
    Drawing<2> drawing = start(strategy.origin, part_of(options, 0, 1, 8));
    const Options rest = part_of(options, 1, 8, 8);
    if (how_.finish_step) {
      how_.finish_step(order_, drawing, rest);
    } else {
      finisher.emplace(study_, rest, strategy).run(drawing);
    }
    return drawing;
  }

  Drawing<2> start(Origin origin, const Options& options) const {
    const Ranks& ranks = study_.structure.ranks;
    if (origin == Origin::planar && planar_) return *planar_;
    if (origin == Origin::levels) return barycentre_drawing(order_, ranks.of, options.seed);
    return how_.by_forces(order_, holding_ranks(options, order_, ranks));
  }

  const Study& study_;
  const Order& order_;
  const Composition& how_;
  const std::optional<Drawing<2>>& planar_;
};

/// Rows give way to bands where that saves most of their touches.
inline Drawing<2> in_bands_if_cleaner(const Order& order, const Options& options,
                                      const Composition& how, const Drawing<2>& in_rows) {
  const std::size_t touches = drawn_touches(order, in_rows);
  if (touches == 0) return in_rows;
  const Drawing<2> in_bands =
      Search(Study(order, Rows::bands, options.constraints), how, std::nullopt).run(options);
  return 2 * drawn_touches(order, in_bands) < touches ? in_bands : in_rows;
}

/// The default for an order with lines, which is connected if other starts are allowed.
inline Drawing<2> search(const Order& order, const Options& options, const Composition& how) {
  std::optional<Drawing<2>> planar;
  if (how.allows_other_starts && anchors(options.constraints).empty()) {
    // A tidy tree, a zigzag, or a piece of the square grid cannot be bettered.
    if (auto tree = draw_rooted_tree(order)) return *tree;
    planar = find_planar_drawing(order);
    if (planar && (is_path(order) || is_distributive(order))) return *planar;
    if (options.additive) planar.reset();
  }
  const Rows rows = rows_for(options, order);
  const Study study(order, rows, options.constraints);
  Drawing<2> best = Search(study, how, planar).run(options);
  if (rows == Rows::always) return best;
  const bool has_rows = study.structure.has_rows();
  if (planar && (!has_rows || has_crossing(order, best))) {
    // Rows give way only to a drawing without any crossing.
    const Study without_rows(order, Rows::never, options.constraints);
    const Search free(without_rows, how, planar);
    if (has_rows) best = free.run(options);
    return free.cost(*planar) <= free.cost(best) ? *planar : best;
  }
  const bool may_take_bands = has_rows && !planar && study.structure.is_surveyable();
  return may_take_bands ? in_bands_if_cleaner(order, options, how, best) : best;
}

}  // namespace hasse::detail
