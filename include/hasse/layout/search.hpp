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
struct Contest {
  std::vector<Entry> entries;
  const Objective* objective = nullptr;  ///< A lone entry that is not finished needs none.
  /// Counts a flaw that the contests before may have left. This one is held only if they have, and
  /// wins only if it more than halves it.
  std::size_t (*mends)(const Order&, const Drawing<2>&) = nullptr;
  bool shuns_crossings = false;  ///< Any drawing without a crossing beats all with one.
};

/// What an algorithm tries on an order of two elements or more. Making it is no work.
using Plan = std::vector<Contest>;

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

/// Starts a contest's entries, and polishes ever fewer of them, by the rounds of the budget.
class Race {
 public:
  Race(const Problem& problem, const Contest& contest)
      : problem_(problem),
        contest_(contest),
        budget_(problem.order, problem.options),
        runners_(contest.entries.size()) {}

  Draft<> winner(const Run& run) {
    const std::size_t count = runners_.size();
    const bool is_finished = contest_.entries.back().finishing.has_value();
    const std::size_t rounds = is_finished ? budget_.rounds.size() : 1;
    // The same threads serve all rounds, since a new one may wait milliseconds for a core.
    Workers workers((std::min)(run.threads, count));
    Consensus consensus(count, is_finished ? budget_.quorum : no_index);
    run.share(0, 1, rounds).branch(workers, count, [&](std::size_t i, const Run& own) {
      if (i >= consensus.needed() || (i > 0 && !own.goes_on())) return;
      begin(contest_.entries[i], runners_[i], own);
      consensus.add(i, runners_[i].cost);
    });
    for (std::size_t r = 1; r < rounds && consensus.needed() == count && run.goes_on(); ++r) {
      const Budget::Round& round = budget_.rounds[r];
      const Indices places = ranking(count);
      run.share(r, r + 1, rounds)
          .branch(workers, round.runners, [&](std::size_t place, const Run& own) {
            polish(runners_[places[place]], round.work, own);
          });
    }
    return runners_[ranking(consensus.needed()).front()].best;
  }

 private:
  struct Runner {
    Draft<> best;
    double cost = beyond_all;
    std::optional<Finisher> finisher;
  };

  /// The first `count` runners, least cost first.
  Indices ranking(std::size_t count) const {
    std::vector<double> costs;
    for (std::size_t i = 0; i < count; ++i) costs.push_back(runners_[i].cost);
    return sorted_by_key(costs);
  }

  void begin(const Entry& entry, Runner& runner, const Run& run) const {
    if (!entry.finishing) {
      offer(runner, entry.start(run));
      return;
    }
    constexpr std::size_t parts = 8;  // of the time, of which the start takes one
    Finisher& finisher = runner.finisher.emplace(problem_, *contest_.objective, *entry.finishing);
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

  /// Returns whether the draft is the runner's best.
  bool offer(Runner& runner, Draft<> draft) const {
    constexpr double beyond_all_faults = 1e9;
    // A dot on a line can hide crossings.
    if (contest_.shuns_crossings) meet_demands(problem_, draft.drawing);
    double cost = runners_.size() > 1 ? contest_.objective->cost(draft.drawing) : 0;
    if (contest_.shuns_crossings && count_crossings(problem_.order, draft.drawing) > 0) {
      cost += beyond_all_faults;
    }
    if (runner.best.drawing.size() > 0 && !(cost < runner.cost)) return false;
    runner.best = draft;
    runner.cost = is_finite(cost) ? cost : beyond_all / 2;
    return true;
  }

  const Problem& problem_;
  const Contest& contest_;
  const Budget budget_;
  std::vector<Runner> runners_;
};

/// Gives the plan's best draft. Its first entry is drawn even if the run is cancelled.
inline Draft<> search(const Problem& problem, const Plan& plan, const Run& run) {
  Draft<> best = Race(problem, plan.front()).winner(run);
  for (const Contest& contest : std::span(plan).subspan(1)) {
    const std::size_t flaws = contest.mends(problem.order, best.drawing);
    if (flaws == 0 || !run.goes_on()) continue;
    const Draft<> rival = Race(problem, contest).winner(run);
    if (2 * contest.mends(problem.order, rival.drawing) < flaws) best = rival;
  }
  return best;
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
