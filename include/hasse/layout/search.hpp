#pragma once

#include <deque>

#include "hasse/layout/deliver.hpp"

// Runs any algorithm's plan.

namespace hasse::detail {

/// One way to come to a drawing.
struct Entry {
  std::function<Draft<>(const Run&)> start;  ///< Gives lines that rise.
  std::optional<Strategy> finishing = {};    ///< Without one, the start is the drawing.
};

/// Entries that compete by one objective.
struct Entrants {
  std::vector<Entry> entries = {};
  const Objective* objective = nullptr;  ///< A lone entry that is not finished needs none.
};

/// What an algorithm tries on an order of two elements or more. Making a plan runs none of its
/// entries.
struct Plan {
  Entrants preferred;
  /// These entries have more freedom. They join the race only if the leader has flaws, and win only
  /// with less than half as many.
  Entrants fallbacks = {};
  std::size_t (*count_flaws)(const Order&, const Drawing<2>&) = nullptr;
  bool shuns_crossings = false;  ///< Any drawing without a crossing beats all with one.
  /// These compete with the preferred entries, by their objective. Each gives a finished drawing,
  /// or an empty one.
  std::vector<Entry> exact = {};
};

/// Tells when `quorum` attempts have come to the same least cost, which more would hardly better.
/// It counts them in the order of their indices, so that threads make no difference.
class Consensus {
 public:
  Consensus(std::size_t count, std::size_t quorum)
      : costs_(count), quorum_(quorum), needed_(count) {}

  /// How many attempts count, as far as is known.
  std::size_t needed() const { return needed_; }

  void add(std::size_t index, double cost) {
    constexpr double unnoticed = 0.1;  // of a crossing
    const std::scoped_lock lock(mutex_);
    costs_[index] = cost;
    while (counted_ < needed_) {
      const std::optional<double> next = costs_[counted_];
      if (!next) return;
      ++counted_;
      if (*next < least_ - unnoticed) agreeing_ = 0;
      least_ = (std::min)(least_, *next);
      if (*next <= least_ + unnoticed && ++agreeing_ == quorum_) needed_ = counted_;
    }
  }

 private:
  std::vector<std::optional<double>> costs_;
  std::size_t quorum_, counted_ = 0, agreeing_ = 0;
  std::atomic<std::size_t> needed_;
  double least_ = beyond_all;
  std::mutex mutex_;
};

/// Starts a plan's entries, and polishes ever fewer of them, by the rounds of the budget.
class Race {
 public:
  Race(const Problem& problem, const Plan& plan)
      : problem_(problem), plan_(plan), budget_(problem.order, problem.options) {
    for (const Entrants* entrants : {&plan.preferred, &plan.fallbacks}) {
      for (const Entry& entry : entrants->entries) {
        runners_.push_back({&entry, entrants->objective});
      }
    }
    for (const Entry& entry : plan.exact) exact_.push_back({&entry, plan.preferred.objective});
  }

  /// The first entry is drawn even if the run is cancelled.
  Draft<> winner(const Run& run) {
    const std::size_t count = plan_.preferred.entries.size();
    const bool is_finished = plan_.preferred.entries.back().finishing.has_value();
    const std::size_t rounds = is_finished ? budget_.rounds.size() : 1;
    // The same threads serve all rounds, since a new one may wait milliseconds for a core.
    Workers workers((std::min)(run.threads, runners_.size()));
    Consensus consensus(count, is_finished ? budget_.quorum : no_index);
    const auto leader = [&]() -> const Runner& {
      return runners_[ranking(0, consensus.needed()).front()];
    };
    // The exact searches run beside the first starts, and may spare all the others.
    const std::size_t first_starts =
        exact_.empty() ? count : (std::min)(count, tuning::starts_beside_exact);
    for (const auto& [from, to, lead] :
         {std::tuple{std::size_t{0}, first_starts, tuning::lead_over_first_starts},
          {first_starts, count, tuning::lead_over_all_starts}}) {
      const std::size_t jobs = from == 0 ? count + exact_.size() : from < to ? count : 0;
      if (jobs == 0) break;
      run.share(0, 1, rounds)
          .branch(workers, jobs, [&, from = from, to = to](std::size_t i, const Run& own) {
            if (i >= count && own.goes_on()) begin(exact_[i - count], own);
            if (i < from || i >= to || i >= consensus.needed() || (i > 0 && !own.goes_on())) return;
            begin(runners_[i], own);
            consensus.add(i, runners_[i].cost);
          });
      if (const Runner* exact = best_exact();
          exact != nullptr && exact->cost < lead * leader().cost &&
          problem_.options.effort != Effort::high && is_flawless(*exact)) {
        return exact->best;
      }
    }
    const bool has_fallbacks = runners_.size() > count && flaws_of(leader()) > 0 && run.goes_on();
    if (has_fallbacks) {
      run.share(1, 1, rounds)
          .branch(workers, runners_.size() - count,
                  [&](std::size_t i, const Run& own) { begin(runners_[count + i], own); });
    }
    const auto fallback = [&] { return ranking(count, runners_.size()).front(); };
    for (std::size_t r = 1; r < rounds && run.goes_on(); ++r) {
      const Budget::Round& round = budget_.rounds[r];
      Indices places = ranking(0, count);
      places.resize(consensus.needed() == count ? round.runners : 0);
      if (has_fallbacks && flaws_of(leader()) > 0) places.push_back(fallback());
      run.share(r, r + 1, rounds)
          .branch(workers, places.size(), [&](std::size_t place, const Run& own) {
            polish(runners_[places[place]], round.work, own);
          });
    }
    const bool takes_fallback =
        has_fallbacks && 2 * flaws_of(runners_[fallback()]) < flaws_of(leader());
    Runner& first = runners_[takes_fallback ? fallback() : ranking(0, consensus.needed()).front()];
    if (rounds > 1) clear_touches(first, run.share(rounds, rounds, rounds));
    const Runner* exact = best_exact();
    if (exact == nullptr || !is_flawless(*exact)) return first.best;
    // A fallback has another objective, so the winner is scored again.
    const double cost =
        takes_fallback ? cost_of(*exact->objective, first.best.drawing) : first.cost;
    const bool saves_flaws = takes_fallback && 2 * flaws_of(first) < flaws_of(*exact);
    return exact->cost <= cost && !saves_flaws ? exact->best : first.best;
  }

 private:
  struct Runner {
    const Entry* entry;
    const Objective* objective;
    Draft<> best = {};
    double cost = beyond_all;
    std::unique_ptr<Finisher> finisher = {};
  };

  /// Some runners, least cost first.
  Indices ranking(std::size_t first, std::size_t end) const {
    std::vector<double> costs;
    for (const Runner& runner : runners_) costs.push_back(runner.cost);
    Indices places = sorted_by_key(costs);
    std::erase_if(places, [&](std::size_t i) { return i < first || i >= end; });
    return places;
  }

  const Runner* best_exact() const {
    const auto best =
        std::min_element(exact_.begin(), exact_.end(),
                         [](const Runner& a, const Runner& b) { return a.cost < b.cost; });
    return best != exact_.end() && best->cost < beyond_all ? &*best : nullptr;
  }

  /// Nothing can clear a touch in an exact drawing, so in a readable order it must have none.
  bool is_flawless(const Runner& exact) const {
    return problem_.order.size() > readable_size ||
           drawn_touches(problem_.order, exact.best.drawing) == 0;
  }

  std::size_t flaws_of(const Runner& runner) const {
    return plan_.count_flaws(problem_.order, runner.best.drawing);
  }

  void begin(Runner& runner, const Run& run) const {
    const Entry& entry = *runner.entry;
    if (!entry.finishing) {
      if (Draft<> draft = entry.start(run); draft.drawing.size() == problem_.order.size()) {
        offer(runner, std::move(draft));
      }
      return;
    }
    constexpr std::size_t parts = 8;  // of the time, of which the start takes one
    Finisher& finisher = *(runner.finisher = std::make_unique<Finisher>(problem_, *runner.objective,
                                                                        *entry.finishing));
    const StepResult result =
        finisher.begin(entry.start(run.share(0, 1, parts)).drawing, budget_.rounds.front().work,
                       budget_.has_brief_starts(), run.share(1, parts, parts));
    offer(runner, {finisher.drawing(), result.converged});
  }

  void polish(Runner& runner, double work, const Run& run) const {
    if (!runner.finisher) return;
    Finisher& finisher = *runner.finisher;
    const StepResult result = finisher.polish(work, run);
    if (!offer(runner, {finisher.drawing(), result.converged})) finisher.undo_polish();
  }

  /// In a readable order, nothing is worth a touch. So the last round comes again, minding touches
  /// ever more, and counts if it leaves none.
  void clear_touches(Runner& runner, const Run& run) const {
    constexpr std::size_t most_repeats = 2;
    const Order& order = problem_.order;
    if (!runner.finisher || order.size() > readable_size) return;
    if (drawn_touches(order, runner.best.drawing) == 0) return;
    for (std::size_t repeat = 0; repeat < most_repeats && run.goes_on(); ++repeat) {
      runner.finisher->mind_touches_more();
      const StepResult result = runner.finisher->polish(budget_.rounds.back().work, run);
      const Drawing<2> drawing = runner.finisher->drawing();
      if (drawn_touches(order, drawing) > 0) continue;
      if (plan_.shuns_crossings && count_crossings(order, drawing) > 0) continue;
      runner.best = {drawing, result.converged};
      return;
    }
  }

  double cost_of(const Objective& objective, const Drawing<2>& drawing) const {
    constexpr double beyond_all_faults = 1e9;
    return objective.cost(drawing) +
           (plan_.shuns_crossings && count_crossings(problem_.order, drawing) > 0
                ? beyond_all_faults
                : 0);
  }

  /// Returns whether the draft is the runner's best.
  bool offer(Runner& runner, Draft<> draft) const {
    // A dot on a line can hide crossings.
    if (plan_.shuns_crossings) meet_demands(problem_, draft.drawing);
    const double cost =
        runners_.size() + exact_.size() > 1 ? cost_of(*runner.objective, draft.drawing) : 0;
    if (runner.best.drawing.size() > 0 && !(cost < runner.cost)) return false;
    runner.best = draft;
    runner.cost = is_finite(cost) ? cost : beyond_all / 2;
    return true;
  }

  const Problem& problem_;
  const Plan& plan_;
  const Budget budget_;
  std::vector<Runner> runners_, exact_;
};

/// Shears a drawing until its top stands above its bottom, if that scores better. A shear keeps its
/// crossings, its parallelograms and the number of its directions.
inline Drawing<2> upright_if_better(const Objective& objective, const Drawing<2>& drawing) {
  const Order& order = objective.structure.order;
  const std::size_t bottom = order.linear_extension().front(),
                    top = order.linear_extension().back();
  if (objective.targets.uprightness == 0 || drawing.x(top) == drawing.x(bottom)) return drawing;
  const double shear = (drawing.x(top) - drawing.x(bottom)) / (drawing.y(top) - drawing.y(bottom));
  Drawing<2> upright = drawing;
  for (std::size_t v = 0; v < order.size(); ++v) {
    upright.x(v) -= shear * (drawing.y(v) - drawing.y(bottom));
  }
  const bool is_better = objective.cost(upright) < objective.cost(drawing) &&
                         (order.size() > readable_size || drawn_touches(order, upright) == 0);
  return is_better ? upright : drawing;
}

inline Draft<> search(const Problem& problem, const Plan& plan, const Run& run) {
  Draft<> winner = Race(problem, plan).winner(run);
  if (!plan.exact.empty()) {
    winner.drawing = upright_if_better(*plan.preferred.objective, winner.drawing);
    // The race may have ended early.
    run.report_finish(1, problem.options.elements, [&] { return winner.drawing; });
  }
  return winner;
}

using Planner = std::function<Plan(const Problem&)>;

/// Every layout in the plane.
inline Drawing<2> lay_out(const Problem& problem, const Planner& plan, const Run& run) {
  const std::size_t size = problem.order.size();
  std::vector<Piece> pieces;
  std::size_t done = 0;
  for (const Indices& elements :
       problem.method.splits ? components(problem.order) : std::vector(1, first_indices(size))) {
    Piece& piece = pieces.emplace_back(
        Piece{elements, problem.component(elements), {Drawing<2>(elements.size())}});
    if (elements.size() > 1 || !problem.method.repairs) {
      piece.draft =
          search(piece.problem, plan(piece.problem),
                 run.share(done, done + elements.size(), (std::max)(size, std::size_t{1})));
    }
    done += elements.size();
  }
  return deliver_pieces(problem, pieces, run);
}

}  // namespace hasse::detail
