#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

#include "hasse/geometry/faults.hpp"
#include "hasse/layout/watch.hpp"
#include "hasse/support/workers.hpp"

namespace hasse::detail {

using Attempt = std::function<Drawing<2>(std::size_t index, const Options&)>;
using Judge = std::function<double(const Drawing<2>&)>;

struct Tried {
  std::size_t index = 0;
  Drawing<2> drawing = {};
  double cost = beyond_all;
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

/// Makes `count` drawings from consecutive seeds, or fewer if a `quorum` of them agree, and returns
/// them with the least cost first.
inline std::vector<Tried> try_all(const Options& options, std::size_t count, const Attempt& attempt,
                                  const Judge& cost, std::size_t quorum = no_index) {
  const std::size_t threads = (std::min)(thread_count(options.threads), count);
  std::vector<Drawing<2>> drawings(count);
  std::vector<double> costs(count, beyond_all);
  Consensus consensus(count, quorum);
  Workers(threads).run(count, [&](std::size_t i) {
    Options own = part_of(options, i / threads, i / threads + 1, (count + threads - 1) / threads);
    own.seed = (scramble(options.seed) >> 1U) + i;
    own.threads = thread_count(options.threads) / threads;
    if (i >= consensus.needed() || (i > 0 && !report(own, "start", 2, 0))) return;
    drawings[i] = attempt(i, own);
    costs[i] = count > 1 ? cost(drawings[i]) : 0;
    consensus.add(i, costs[i]);
  });
  costs.resize(consensus.needed());
  std::vector<Tried> all;
  for (const std::size_t i : sorted_by_key(costs)) all.push_back({i, drawings[i], costs[i]});
  return all;
}

inline Drawing<2> best_of(const Options& options, std::size_t count, const Attempt& attempt,
                          const Judge& cost) {
  return try_all(options, count, attempt, cost).front().drawing;
}

inline Judge judge_of(const Study& study) {
  return [&study](const Drawing<2>& drawing) { return study.cost(drawing); };
}

}  // namespace hasse::detail
