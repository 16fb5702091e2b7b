#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/steps/finish/clash_cost.hpp"
#include "hasse/steps/finish/proposals.hpp"
#include "hasse/steps/finish/shape_cost.hpp"
#include "hasse/steps/relax.hpp"

namespace hasse::detail {

struct Schedule {
  double work = 0;  ///< In units of ClashCost::work().
  double hot = 1, cold = 0.05;
  double lenience = 1;         ///< The share of the cost of nearness that counts at first.
  double reach = 1;            ///< The longest random step, in cells.
  double dots_from = 0;        ///< Until this share of the work only generators move.
  double generator_share = 0;  ///< Of the work from then on.
};

/// Simulated annealing on the grid. Each move is weighed with 16 steps at once, one to a vector
/// lane, and takes one of them with its Boltzmann probability.
class Annealer {
 public:
  Annealer(const Order& order, const Drawing<2>& snapped, const Weights& weights,
           const Freedom& freedom, std::uint64_t seed)
      : board_(order, snapped),
        random_(seed),
        clashes_(board_, weights),
        shape_(board_, weights),
        proposals_(board_, freedom, random_),
        has_generators_(!freedom.generators.empty()),
        noise_(noise_count + Floats::count) {
    // The least of cost minus temperature times Gumbel noise is a Boltzmann sample.
    for (float& value : noise_) {
      value = static_cast<float>(-std::log(-std::log(random_.uniform(1e-9, 1 - 1e-9))));
    }
  }

  /// Counts moves as iterations. Annealing has no force, and has converged when it has cooled.
  StepResult run(const Schedule& schedule, const Options& options) {
    StepResult result;
    Indices dots = first_indices(board_.order.size());
    std::size_t next_dot = 0;
    const double start = work();
    double generator_debt = 0;
    for (int stage = 0; stage < stages && !result.cancelled; ++stage) {
      const double done = static_cast<double>(stage) / stages;
      const auto temperature = static_cast<float>(
          stage + 3 < stages ? schedule.hot * std::pow(schedule.cold / schedule.hot, done) : 0);
      const auto strictness =
          static_cast<float>((std::min)(1.0, std::pow(schedule.lenience, 1 - done / 0.77)));
      const double share = !has_generators_            ? 0
                           : done < schedule.dots_from ? 1
                                                       : schedule.generator_share;
      board_.dots.tighten();
      board_.lines.tighten();
      result.cancelled = !report(options, "finish", 2, done);
      for (; !result.cancelled && work() - start < schedule.work * (stage + 1) / stages;
           ++result.iterations) {
        const double before = work();
        const bool moves_set = share == 1 || (share > 0 && generator_debt > 0);
        if (!moves_set && next_dot % dots.size() == 0) random_.shuffle(dots);
        const Move& move = moves_set ? proposals_.move_generators()
                                     : proposals_.move_dot(dots[next_dot++ % dots.size()]);
        const double scale = random_.uniform();
        take(move, static_cast<float>(1.5 + schedule.reach * scale * scale * (1 - 0.45 * done)),
             temperature, strictness);
        generator_debt += (work() - before) * (share - (moves_set ? 1 : 0));
      }
    }
    result.converged = !result.cancelled;
    return result;
  }

  Drawing<2> drawing() const { return board_.drawing(); }

 private:
  static constexpr int stages = 64;
  static constexpr std::size_t noise_count = 1024;

  double work() const { return static_cast<double>(clashes_.work() + overhead_); }

  void take(const Move& move, float reach, float temperature, float strictness) {
    board_.pick_up(move);
    const Steps steps = proposals_.steps(reach);
    const Points lanes{Floats::load(steps.x.data()), Floats::load(steps.y.data())};
    board_.try_steps(move, lanes, steps.range);
    const Floats noise = Floats::load(&noise_[random_.below(noise_count)]);
    const auto cost =
        (clashes_(move, strictness) + shape_(move, lanes) - temperature * noise).array();
    const auto best =
        static_cast<std::size_t>(std::min_element(cost.begin(), cost.end()) - cost.begin());
    board_.put_down(move, steps.x[best], steps.y[best]);
    overhead_ += 100 + board_.order.size() / 2;
  }

  Board board_;
  Random random_;
  ClashCost clashes_;
  ShapeCost shape_;
  Proposals proposals_;
  bool has_generators_;
  std::vector<float> noise_;
  std::size_t overhead_ = 0;
};

}  // namespace hasse::detail
