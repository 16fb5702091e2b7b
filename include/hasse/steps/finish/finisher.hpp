#pragma once

#include <optional>

#include "hasse/steps/finish/additive_fit.hpp"
#include "hasse/steps/finish/anchored_grid.hpp"
#include "hasse/steps/finish/annealer.hpp"
#include "hasse/steps/finish/budget.hpp"
#include "hasse/steps/finish/sifter.hpp"
#include "hasse/steps/finish/strategies.hpp"

// One start's way through the finishing step.

namespace hasse::detail {

inline void symmetrise(Drawing<2>& drawing, const Indices& image) {
  const Drawing<2> before = drawing;
  for (std::size_t v = 0; v < image.size(); ++v) {
    if (image[v] == no_index) continue;
    drawing.x(v) = (before.x(v) - before.x(image[v])) / 2;
    drawing.y(v) = (before.y(v) + before.y(image[v])) / 2;
  }
}

/// Needs lines that rise. Gives a valid drawing that keeps the anchors, with room for its boxes.
inline void meet_demands(const Problem& problem, Drawing<2>& drawing) {
  if (problem.options.additive) repair_additively(problem.order, drawing);
  meet_constraints(problem.order, drawing, problem.given, problem.method.first_nudge);
}

/// Finishes a drawing by one strategy: onto a grid, annealed, and off again. It needs a drawing of
/// two elements or more whose lines rise, and gives one whose lines rise but that may need repair.
class Finisher {
 public:
  Finisher(const Problem& problem, const Objective& objective, const Strategy& strategy)
      : problem_(problem),
        objective_(objective),
        structure_(objective.structure),
        order_(structure_.order),
        strategy_(strategy),
        is_additive_(strategy.origin == Origin::forces && stays_additive(problem, structure_)),
        weights_(weights_for(objective, strategy)),
        grid_(grid_for(problem, objective, strategy)) {}

  /// A brief start is one that polish() may follow.
  StepResult begin(Drawing<2> drawing, double work, bool is_brief, const Run& run) {
    steepen(order_, drawing);
    choose_generators();
    put_on_grid(drawing);
    freedom_.ranges = grid_->ranges(drawing);
    on_grid_ = drawing;
    work_ = work;
    Schedule first = schedule();
    if (is_brief && order_.size() > tuning::late_lines_size) {
      first.lines_from = tuning::late_lines_share;
    }
    if (is_sifted()) {
      const TermFormulas formulas = grid_->formulas();
      Sifter(structure_, on_grid_, freedom_.ranges, formulas, weights_)
          .sift(on_grid_, first.hot, run);
      first.work *= tuning::sifted_work;
      first.hot *= tuning::polish_heat;
      first.lenience = tuning::lenience;
      first.lines_from = 0;
    }
    return anneal(first, run);
  }

  /// Anneals the result again, from less heat.
  StepResult polish(double work, const Run& run) {
    work_ = work;
    unpolished_ = on_grid_;
    Schedule gentle = again(1, tuning::polish_heat);
    gentle.lenience = tuning::polish_lenience;
    return anneal(gentle, run);
  }
  void undo_polish() { on_grid_ = unpolished_; }

  void mind_touches_more() {
    constexpr float factor = 3;
    weights_[Term::touching] *= factor;
  }

  Drawing<2> drawing() const {
    Drawing<2> result = on_grid_;
    grid_->leave(result);
    return result;
  }

 private:
  static ByTerm weights_for(const Objective& objective, const Strategy& strategy) {
    ByTerm weights = strategy.terms.empty() ? objective.targets.weights : ByTerm();
    for (const Term term : strategy.terms) weights[term] = objective.targets.weights[term];
    if (strategy.origin == Origin::planar) {
      weights[Term::crossings] = tuning::planar_crossing_weight;
    }
    return weights;
  }

  static std::unique_ptr<Grid> grid_for(const Problem& problem, const Objective& objective,
                                        const Strategy& strategy) {
    if (!problem.given.is_anchored()) return std::make_unique<FreeGrid>(objective, strategy.mesh);
    return std::make_unique<AnchoredGrid>(objective.structure, problem.given);
  }

  /// Where each dot of a large order is free to move alone.
  bool is_sifted() const {
    return order_.size() > readable_size && !is_additive_ && strategy_.basis == Basis::none &&
           strategy_.symmetry == Symmetry::free && !problem_.given.is_anchored();
  }

  Schedule schedule() const {
    using namespace tuning;
    const double size = (std::max)(1.0, std::sqrt(static_cast<double>(order_.size()) / heat_size));
    const double heat = size * std::lerp(large_order_heat, 1.0, double{roominess(order_)});
    const bool keeps_sequence = strategy_.origin == Origin::levels && !structure_.has_polygons();
    const bool is_fitted = strategy_.basis != Basis::none;
    const bool is_large = order_.size() > readable_size;
    return {.work = work_ * (is_additive_ && structure_.is_distributive ? additive_work : 1),
            .hot = keeps_sequence ? warm * size : hot * heat,
            .cold = keeps_sequence ? cold : cold * heat,
            .lenience = lenience / (is_large ? size * size : size),
            .reach = (is_large ? large_order_reach : reach_in_spacings) * grid_->spacing(),
            .dots_from = is_additive_ ? 1

                         : is_fitted ? generators_alone
                                     : 0,
            .generator_share = is_fitted ? generator_share_if_additive : generator_share,
            .margin = (is_large ? large_order_margin : margin) / roominess(order_)};
  }

  /// For a later annealing, with multiples of the first one's work and heat.
  Schedule again(double work, double heat) const {
    Schedule later = schedule();
    later.work *= work;
    later.hot *= heat;
    later.lenience = 1;
    later.dots_from = is_additive_ ? 1 : 0;
    return later;
  }

  StepResult anneal(const Schedule& schedule, const Run& run) {
    Annealer annealer(objective_, on_grid_, grid_->formulas(), weights_, freedom_,
                      run.seed + ++annealings_);
    const StepResult result = annealer.run(schedule, run, problem_.options.elements);
    on_grid_ = annealer.drawing();
    return result;
  }

  void choose_generators() {
    if (problem_.given.is_anchored()) return;  // nearly every one holds an anchor
    if (is_additive_ && structure_.is_product_of_chains()) {
      freedom_.generators = structure_.chains.generators;  // each factor stays straight
      return;
    }
    if (!moves_sets(problem_, structure_) && strategy_.basis == Basis::none) return;
    freedom_.generators = structure_.from_below;
    if (structure_.is_distributive) return;
    for (const Generator& other : structure_.from_above) freedom_.generators.push_back(other);
  }

  /// The one that the drawing suggests, unless only another is exact.
  Mirror mirror_for(const Drawing<2>& drawing) const {
    if (strategy_.symmetry != Symmetry::mirrored) return {};
    const Mirror seen =
        find_mirror(order_, structure_.ranks, structure_.colours, sorted_by_key(drawing.axis(0)));
    return seen.is_exact || !(structure_.exact_mirror.is_exact || is_additive_)
               ? seen
               : structure_.exact_mirror;
  }

  void put_on_grid(Drawing<2>& drawing) {
    const Mirror mirror = mirror_for(drawing);
    if (strategy_.origin == Origin::forces && order_.size() > readable_size) {
      rank_evenly(drawing.axis(0));
    }
    grid_->enter(drawing);
    symmetrise(drawing, mirror.image);
    if (is_additive_ || strategy_.basis != Basis::none) {
      drawing = fit_additive(order_, freedom_.generators, mirror.image, drawing);
      rescale(drawing.axis(0), std::round(range_of(drawing.axis(0)).middle()), 1);
      rescale(drawing.axis(1), range_of(drawing.axis(1)).low, 1);
      grid_->put_in_rows(drawing);
    } else {
      grid_->spread_rows(drawing);
    }
    Drawing<2> mirrored = drawing;
    symmetrise(mirrored, mirror.image);
    if (!is_additive_ || mirrored == drawing) {
      drawing = mirrored;
      freedom_.mirror = mirror.image;
    }
    snap(order_, drawing);
    // Moves keep an exact mirror, so there is nothing to count.
    if (!freedom_.mirror.empty() && mirror.is_exact) {
      weights_[Term::lopsided_dots] = weights_[Term::lopsided_lines] = weights_[Term::asymmetry] =
          0;
    }
  }

  const Problem& problem_;
  const Objective& objective_;
  const Structure& structure_;
  const Order& order_;
  const Strategy strategy_;
  const bool is_additive_;
  ByTerm weights_;
  const std::unique_ptr<Grid> grid_;
  Freedom freedom_;
  Drawing<2> on_grid_, unpolished_;
  double work_ = 0;  // of the present round
  std::uint64_t annealings_ = 0;
};

}  // namespace hasse::detail
