#pragma once

#include <optional>

#include "hasse/steps/finish/additive_fit.hpp"
#include "hasse/steps/finish/anchored_page.hpp"
#include "hasse/steps/finish/annealer.hpp"
#include "hasse/steps/finish/budget.hpp"
#include "hasse/steps/finish/page.hpp"
#include "hasse/steps/finish/strategies.hpp"

namespace hasse::detail {

inline void symmetrise(Drawing<2>& drawing, const Indices& image) {
  const Drawing<2> before = drawing;
  for (std::size_t v = 0; v < image.size(); ++v) {
    if (image[v] == no_index) continue;
    drawing.x(v) = (before.x(v) - before.x(image[v])) / 2;
    drawing.y(v) = (before.y(v) + before.y(image[v])) / 2;
  }
}

inline Schedule schedule_for(const Structure& structure, const Options& options, double spacing,
                             const Strategy& strategy, bool is_additive) {
  using namespace tuning;
  const Order& order = structure.order;
  const double size = (std::max)(1.0, std::sqrt(static_cast<double>(order.size()) / heat_size));
  const double heat = size * std::lerp(thicket_heat, 1.0, double{roominess(order)});
  const bool keeps_sequence = strategy.origin == Origin::levels && !structure.is_boxy();
  const bool is_fitted = strategy.basis != Basis::none;
  return {.work = Budget(order, options).work_per_start *
                  (is_additive && structure.is_distributive ? additive_work : 1),
          .hot = keeps_sequence ? warm * size : hot * heat,
          .cold = keeps_sequence ? cold : cold * heat,
          .lenience = lenience / size,
          .reach = reach_in_spacings * spacing,
          .dots_from = is_additive                       ? 1
                       : strategy.basis == Basis::chains ? generators_alone_in_boxes
                       : is_fitted                       ? generators_alone
                                                         : 0,
          .generator_share = is_fitted ? generator_share_if_additive : generator_share};
}

/// Finishes a drawing by one strategy: onto the page, annealed, and off again.
class Finisher {
 public:
  Finisher(const Study& study, const Options& options, const Strategy& strategy)
      : weights(study.wishes.weights),
        study_(study),
        structure_(study.structure),
        order_(structure_.order),
        options_(options),
        strategy_(strategy),
        is_additive_(strategy.origin == Origin::forces && stays_additive(structure_, options)),
        page_(structure_, strategy.grid, study.wishes.aspect) {
    if (strategy.origin == Origin::planar) {
      weights[Term::crossings] = tuning::planar_crossing_weight;
    }
  }

  StepResult run(Drawing<2>& drawing) {
    steepen(order_, drawing);
    if (anchors(options_.constraints).empty()) {
      choose_generators();
      begin(drawing);
      freedom_.ranges = page_.ranges();
    } else {
      anchored_.emplace(structure_, options_.constraints).enter(drawing);
      freedom_.ranges = anchored_->ranges(drawing);
    }
    on_grid_ = drawing;
    const StepResult result = anneal(schedule(), options_);
    drawing = off_grid();
    return result;
  }

  /// Anneals the result of run() again, for longer and from less heat.
  Drawing<2> polished(const Options& options) {
    Schedule gentle = schedule();
    gentle.work *= tuning::polish_work;
    gentle.hot *= tuning::polish_heat;
    gentle.lenience = tuning::polish_lenience;
    gentle.dots_from = is_additive_ ? 1 : 0;
    anneal(gentle, options);
    return off_grid();
  }

  ByTerm weights;

 private:
  Schedule schedule() const {
    return schedule_for(structure_, options_, anchored_ ? anchored_->spacing() : page_.spacing(),
                        strategy_, is_additive_);
  }

  StepResult anneal(const Schedule& schedule, const Options& options) {
    const StepResult result =
        anneal(schedule, options, anchored_ ? anchored_->yardstick() : page_.yardstick(), weights);
    if (has_firm_boxes(options_.constraints) && !anchored_) make_room(options);
    return result;
  }

  StepResult anneal(const Schedule& schedule, const Options& options, const Yardstick& yardstick,
                    const ByTerm& by) {
    Annealer annealer(study_, on_grid_, yardstick, by, freedom_, options.seed + ++runs_);
    const StepResult result = annealer.run(schedule, options);
    on_grid_ = annealer.drawing();
    return result;
  }

  /// The share of their size at which all boxes are clear.
  double fitting_share() const {
    const double needed = scale_for_boxes(order_, on_grid_, options_.constraints.boxes);
    return study_.wishes.box_unit / page_.unit() / (needed + 1 / beyond_all);
  }

  /// The tightest spot decides how far the picture must grow. So the boxes swell from the size that
  /// fits, at a cost that pushes dots and lines aside.
  void make_room(const Options& options) {
    using namespace tuning;
    Schedule brief = schedule();
    brief.work *= room_work;
    brief.hot *= room_heat;
    brief.lenience = 1;
    brief.dots_from = is_additive_ ? 1 : 0;
    ByTerm pushing = weights;
    pushing[Term::covering] *= room_pressure;
    Yardstick yardstick = page_.yardstick();
    double share = fitting_share();
    for (int round = 0; round < room_rounds && share < 1; ++round) {
      const Drawing<2> before = on_grid_;
      yardstick.box_share = static_cast<float>((std::min)(1.0, share + room_swelling));
      anneal(brief, options, yardstick, pushing);
      if (fitting_share() < share) on_grid_ = before;
      share = fitting_share();
    }
  }

  Drawing<2> off_grid() const {
    Drawing<2> drawing = on_grid_;
    if (anchored_) {
      anchored_->leave(drawing);
    } else if (!has_firm_boxes(options_.constraints)) {
      page_.lower_rows(drawing);
      leave_grid(order_, drawing);
    } else {
      for (const int axis : {0, 1}) {
        rescale(drawing.axis(axis), 0, study_.wishes.box_unit / page_.unit());
      }
    }
    if (is_additive_) repair_additively(order_, drawing);
    meet_constraints(order_, drawing, options_.constraints);
    return drawing;
  }

  void choose_generators() {
    if (is_additive_ && structure_.is_product_of_chains()) {
      freedom_.chains = structure_.chains.generators;  // each factor stays straight
      return;
    }
    // In a larger order one move of a generator costs as much as a sweep over all dots.
    if (!is_additive_ && !structure_.is_surveyable()) return;
    if (strategy_.basis == Basis::chains) freedom_.chains = structure_.chains.generators;
    if (!freedom_.chains.empty() && freedom_.chains.front().is_zone) return;
    freedom_.generators = structure_.from_below;
    if (structure_.is_distributive) return;
    for (const Generator& other : structure_.from_above) freedom_.generators.push_back(other);
  }

  const std::vector<Generator>& basis() const {
    if (!freedom_.chains.empty()) return freedom_.chains;
    return strategy_.basis == Basis::below   ? structure_.from_below
           : strategy_.basis == Basis::above ? structure_.from_above
                                             : freedom_.generators;
  }

  /// The one that the drawing suggests, unless only another is exact.
  Mirror mirror_for(const Drawing<2>& drawing) const {
    if (strategy_.symmetry == Symmetry::free) return {};
    const Mirror seen =
        find_mirror(order_, structure_.ranks, structure_.colours, sorted_by_key(drawing.axis(0)));
    return seen.is_exact || !(structure_.exact_mirror.is_exact || is_additive_)
               ? seen
               : structure_.exact_mirror;
  }

  void begin(Drawing<2>& drawing) {
    const Mirror mirror = mirror_for(drawing);
    if (strategy_.origin == Origin::forces && !structure_.is_surveyable()) {
      even_out(drawing.axis(0));
    }
    page_.fit(drawing);
    symmetrise(drawing, mirror.image);
    if (is_additive_ || strategy_.basis != Basis::none) {
      drawing = fit_additive(order_, basis(), mirror.image, drawing);
      rescale(drawing.axis(0), std::round(range_of(drawing.axis(0)).middle()), 1);
      rescale(drawing.axis(1), range_of(drawing.axis(1)).low, 1);
      page_.put_in_rows(drawing);
    } else {
      page_.spread_rows(drawing);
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
      weights[Term::lopsided_dots] = weights[Term::lopsided_lines] = weights[Term::asymmetry] = 0;
    }
  }

  const Study& study_;
  const Structure& structure_;
  const Order& order_;
  const Options options_;
  const Strategy strategy_;
  const bool is_additive_;
  Page page_;
  std::optional<AnchoredPage> anchored_;  // in place of the page
  Freedom freedom_;
  Drawing<2> on_grid_;
  std::uint64_t runs_ = 0;
};

}  // namespace hasse::detail
