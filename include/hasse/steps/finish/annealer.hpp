#pragma once

#include <algorithm>
#include <cmath>

#include "hasse/steps/finish/clash_cost.hpp"
#include "hasse/steps/finish/proposals.hpp"
#include "hasse/steps/finish/shape_cost.hpp"
#include "hasse/steps/finish/variety_cost.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/steps/run.hpp"
#include "hasse/support/widest.hpp"

// Lowers the cost of a drawing on a grid. Lengths are in cells, and temperatures in crossings.

namespace hasse::detail {

struct Schedule {
  double work = 0;  ///< In units of MovingDrawing::work.
  double hot = 1, cold = 0.05;
  double lenience = 1;         ///< The share of the cost of nearness that counts at first.
  double reach = 1;            ///< The longest random step, in cells.
  double dots_from = 0;        ///< Until this share of the work only generators move.
  double generator_share = 0;  ///< Of the work from then on.
  double inertia = 0;          ///< The cost of each cell moved sideways.
};

/// Simulated annealing on the grid. Each move is weighed with 16 steps at once, one to a vector
/// lane, and takes one of them with its Boltzmann probability.
class Annealer {
 public:
  /// The conditions under which a move is taken.
  struct Climate {
    float reach = 1, temperature = 0, strictness = 1, inertia = 0;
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
        has_generators_(!freedom.generators.empty() || !freedom.chains.empty()),
        noise_(noise_count + step_count) {
    // The least of cost minus temperature times Gumbel noise is a Boltzmann sample.
    for (float& value : noise_) {
      value = static_cast<float>(-std::log(-std::log(random_.uniform(1e-9, 1 - 1e-9))));
    }
  }

  /// Counts moves as iterations. Annealing has no force, and has converged when it has cooled.
  StepResult run(const Schedule& schedule, const Run& run) {
    StepResult result;
    const double work = schedule.work * static_cast<double>(moves_.movable_dots()) /
                        static_cast<double>(moving_.x.size());
    double generator_debt = 0;
    for (int stage = 0; stage < tuning::stages && !result.cancelled; ++stage) {
      const double done = static_cast<double>(stage) / tuning::stages;
      Climate climate = climate_at(schedule, stage);
      const double share = !has_generators_            ? 0
                           : done < schedule.dots_from ? 1
                                                       : schedule.generator_share;
      moving_.dots.tighten();
      moving_.lines.tighten();
      shape_.recount();
      result.cancelled = !run.report({"finish", 2, done, done});
      const auto end = static_cast<std::size_t>(work * (stage + 1) / tuning::stages);
      for (; !result.cancelled && moving_.work < end; ++result.iterations) {
        const std::size_t before = moving_.work;
        const bool moves_set = share == 1 || (share > 0 && generator_debt > 0);
        climate.reach =
            static_cast<float>(1.5 + schedule.reach * squared(random_.uniform()) * (1 - done / 2));
        take(moves_set, climate);
        generator_debt +=
            static_cast<double>(moving_.work - before) * (share - (moves_set ? 1 : 0));
      }
    }
    result.converged = !result.cancelled;
    return result;
  }

  /// Makes one move, of generators or of dots, and returns the change in the cost.
  float take(bool moves_set, const Climate& climate) {
    if (moves_set) {
      moves_.of_generators();
    } else {
      moves_.of_dots();
    }
    moving_.pick_up();
    run_widest(*this, &climate);
    moving_.work += work_per_move;
    return change_;
  }

  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(const Climate* climate) {
    using L = LanesIn<float, Bytes>;
    proposals_.draw<L>(steps_, climate->reach);
    moving_.try_steps<L>(steps_);
    PerStep cost;
    clashes_.add<L>(cost, climate->strictness);
    shape_.add<L>(cost);
    variety_.add<L>(cost);
    const float* noise = &noise_[random_.below(noise_count)];
    PerStep felt = cost;
    for (std::size_t first = 0; first < step_count; first += L::count) {
      felt.add(first, climate->inertia * magnitude(steps_.x.lanes<L>(first)) -
                          climate->temperature * L::load(noise + first));
    }
    std::size_t best = 0;
    float lowest = felt.values[0];
    for (std::size_t step = 1; step < step_count; ++step) {
      best = felt.values[step] < lowest ? step : best;
      lowest = least(lowest, felt.values[step]);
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

  static Climate climate_at(const Schedule& schedule, int stage) {
    const double done = static_cast<double>(stage) / tuning::stages;
    const bool is_greedy = stage + tuning::greedy_stages >= tuning::stages;
    return {.temperature = static_cast<float>(
                is_greedy ? 0 : schedule.hot * std::pow(schedule.cold / schedule.hot, done)),
            .strictness = static_cast<float>(
                (std::min)(1.0, std::pow(schedule.lenience, 1 - done / tuning::strict_from))),
            .inertia = static_cast<float>(schedule.inertia)};
  }

  MovingDrawing moving_;
  Random random_;
  ClashCost clashes_;
  ShapeCost shape_;
  VarietyCost variety_;
  Moves moves_;
  Proposals proposals_;
  bool has_generators_;
  Buffer<float> noise_;
  Steps steps_;
  float change_ = 0;
};

}  // namespace hasse::detail
