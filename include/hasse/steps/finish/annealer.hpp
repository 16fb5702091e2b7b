#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/steps/finish/clash_cost.hpp"
#include "hasse/steps/finish/proposals.hpp"
#include "hasse/steps/finish/shape_cost.hpp"
#include "hasse/steps/finish/variety_cost.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/steps/run.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/widest.hpp"

// Lowers the cost of a drawing on a grid. Lengths are in cells, and temperatures in crossings.

namespace hasse::detail {

inline constexpr float no_margin = 1e9F;

struct Schedule {
  double work = 0;  ///< In units of MovingDrawing::work.
  double hot = 1, cold = 0.05;
  double lenience = 1;         ///< The share of the cost of nearness that counts at first.
  double reach = 1;            ///< The longest random step, in cells.
  double dots_from = 0;        ///< Until this share of the work only generators move.
  double generator_share = 0;  ///< Of the work from then on.
  double inertia = 0;          ///< The cost of each cell moved sideways.
  /// A step that loses by so much in shape and variety, times the root of the lines that it
  /// stretches, is not weighed against other dots and lines.
  float margin = no_margin;
  double lines_from = 0;  ///< Until this share of the work dots may lie on lines.
};

/// Simulated annealing on the grid. Each move is weighed with 16 steps at once, one to a vector
/// lane, and takes one of them with its Boltzmann probability.
class Annealer {
 public:
  /// The conditions under which a move is taken.
  struct Conditions {
    float reach = 1, temperature = 0, strictness = 1, inertia = 0, margin = no_margin;
    bool minds_lines = true;
  };

  Annealer(const Objective& objective, const Drawing<2>& snapped, const TermFormulas& formulas,
           const ByTerm& weights, const Freedom& freedom, std::uint64_t seed)
      : moving_(objective.structure.order, objective.targets, snapped),
        random_(seed),
        clashes_(moving_, objective.targets.extents, formulas, weights),
        shape_(moving_, objective, formulas, weights),
        variety_(moving_, formulas, weights),
        moves_(moving_, objective.structure.ranks, freedom, random_),
        proposals_(moving_, freedom, random_),
        has_generators_(!freedom.generators.empty()) {}

  /// Counts moves as iterations. Annealing has no force, and has converged when it has cooled.
  /// The observer is told that the dots are the caller's `elements`.
  StepResult run(const Schedule& schedule, const Run& run, const Indices& elements) {
    StepResult result;
    const double work = schedule.work * static_cast<double>(moves_.movable_dots()) /
                        static_cast<double>(moving_.x.size());
    double generator_debt = 0;
    for (int stage = 0; stage < tuning::stages && !result.cancelled; ++stage) {
      const double done = static_cast<double>(stage) / tuning::stages;
      Conditions conditions = conditions_at(schedule, stage);
      const double share = !has_generators_            ? 0
                           : done < schedule.dots_from ? 1
                                                       : schedule.generator_share;
      moving_.dots.tighten();
      moving_.lines.tighten();
      shape_.recount();
      result.cancelled = !run.report_finish(done, elements, [this] { return drawing(); });
      const auto end = static_cast<std::size_t>(work * (stage + 1) / tuning::stages);
      for (; !result.cancelled && moving_.work < end; ++result.iterations) {
        const std::size_t before = moving_.work;
        const bool moves_set = share == 1 || (share > 0 && generator_debt > 0);
        conditions.reach =
            static_cast<float>(1.5 + schedule.reach * squared(random_.uniform()) * (1 - done / 2));
        take(moves_set, conditions);
        generator_debt +=
            static_cast<double>(moving_.work - before) * (share - (moves_set ? 1 : 0));
      }
    }
    result.converged = !result.cancelled;
    return result;
  }

  /// Makes one move, of generators or of dots, and returns the change in the cost.
  float take(bool moves_set, const Conditions& conditions) {
    if (moves_set) {
      moves_.of_generators();
    } else {
      moves_.of_dots();
    }
    moving_.pick_up();
    run_widest(*this, &conditions);
    moving_.work += work_per_move;
    return change_;
  }

  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(const Conditions* conditions) {
    using L = LanesIn<float, Bytes>;
    proposals_.draw<L>(steps_, conditions->reach);
    moving_.try_steps<L>(steps_);
    PerStep cost;
    shape_.add<L>(cost);
    variety_.add<L>(cost);
    // The noise is drawn before the dear terms are counted, so the cheap ones can rule steps out.
    const float* noise = &noise_[random_.below(noise_count)];
    PerStep felt = cost;
    for (std::size_t first = 0; first < step_count; first += L::count) {
      felt.add(first, conditions->inertia * magnitude(steps_.x.lanes<L>(first)) -
                          conditions->temperature * L::load(noise + first));
    }
    std::size_t best = 0;
    if (const Word hopeful = hopeful_steps<L>(felt, conditions->margin); hopeful != 0) {
      moving_.bound(steps_, hopeful);
      PerStep clashes;
      clashes_.add<L>(clashes, conditions->strictness, conditions->minds_lines);
      for (std::size_t first = 0; first < step_count; first += L::count) {
        felt.add(first, clashes.lanes<L>(first));
        cost.add(first, clashes.lanes<L>(first));
      }
      float lowest = felt.values[0];
      for (Word rest = hopeful; rest != 0; rest &= rest - 1) {
        const std::size_t step = lowest_bit(rest);
        best = felt.values[step] < lowest ? step : best;
        lowest = least(lowest, felt.values[step]);
      }
    }
    change_ = cost.values[best] - cost.values[0];
    shape_.commit(best);
    variety_.commit(best);
    moving_.put_down(best);
  }

  Drawing<2> drawing() const { return moving_.drawing(); }

 private:
  static constexpr std::size_t noise_count = 512;
  static constexpr std::size_t work_per_move = 100;

  /// The least of cost minus temperature times such noise is a Boltzmann sample.
  static const std::vector<float>& gumbel_noise() {
    static const std::vector<float> table = [] {
      Random random(0);
      std::vector<float> values(noise_count + step_count);
      for (float& value : values) {
        value = static_cast<float>(-logarithm(-logarithm(random.uniform(1e-9, 1 - 1e-9))));
      }
      return values;
    }();
    return table;
  }

  /// A bit for each step that moves something, and that has not lost yet.
  template <LaneType L>
  HASSE_INLINE Word hopeful_steps(const PerStep& felt, float margin) const {
    const float bound =
        felt.values[0] + margin * std::sqrt(static_cast<float>(moving_.stretched_lines.size() + 1));
    float jumps = 0;
    for (const Shift& shift : moving_.move) jumps += shift.jump * shift.jump;
    Word steps = 0;
    for (std::size_t first = 0; first < step_count; first += L::count) {
      const L way = magnitude(steps_.x.lanes<L>(first)) + magnitude(steps_.y.lanes<L>(first));
      steps |= Word{larger(felt.lanes<L>(first) - bound, 0.5F - jumps - way).negative_lanes()}
               << first;
    }
    return steps & ~Word{1};
  }

  static Conditions conditions_at(const Schedule& schedule, int stage) {
    const double done = static_cast<double>(stage) / tuning::stages;
    const bool is_greedy = stage + tuning::greedy_stages >= tuning::stages;
    return {.temperature = static_cast<float>(
                is_greedy ? 0 : schedule.hot * power(schedule.cold / schedule.hot, done)),
            .strictness = static_cast<float>(
                (std::min)(1.0, power(schedule.lenience, 1 - done / tuning::strict_from))),
            .inertia = static_cast<float>(schedule.inertia),
            .margin = is_greedy ? no_margin : schedule.margin,
            .minds_lines = done >= schedule.lines_from};
  }

  MovingDrawing moving_;
  Random random_;
  ClashCost clashes_;
  ShapeCost shape_;
  VarietyCost variety_;
  Moves moves_;
  Proposals proposals_;
  bool has_generators_;
  const float* noise_ = gumbel_noise().data();
  Steps steps_;
  float change_ = 0;
};

}  // namespace hasse::detail
