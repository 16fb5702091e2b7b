#pragma once

#include <functional>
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

/// Makes `count` drawings from consecutive seeds, and returns them with the least cost first.
inline std::vector<Tried> try_all(const Options& options, std::size_t count, const Attempt& attempt,
                                  const Judge& cost) {
  const std::size_t threads = (std::min)(thread_count(options.threads), count);
  std::vector<Drawing<2>> drawings(count);
  std::vector<double> costs(count, beyond_all);
  Workers(threads).run(count, [&](std::size_t i) {
    Options own = part_of(options, i / threads, i / threads + 1, (count + threads - 1) / threads);
    own.seed = (scramble(options.seed) >> 1U) + i;
    own.threads = thread_count(options.threads) / threads;
    if (i > 0 && !report(own, "start", 2, 0)) return;
    drawings[i] = attempt(i, own);
    costs[i] = count > 1 ? cost(drawings[i]) : 0;
  });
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
