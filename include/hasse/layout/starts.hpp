#pragma once

#include <functional>
#include <vector>

#include "hasse/geometry/readability.hpp"
#include "hasse/layout/watch.hpp"
#include "hasse/steps/relax.hpp"
#include "hasse/steps/workers.hpp"

namespace hasse::detail {

using Attempt = std::function<Drawing<2>(std::size_t index, const Options&)>;

/// Makes `count` drawings from consecutive seeds, and returns the one with the best score.
/// A `rival` competes too. If it has no crossing and `keep_planar` is set, the winner has none.
inline Drawing<2> best_of(const Order& order, const Options& options, std::size_t count,
                          const Attempt& attempt, const Drawing<2>* rival = nullptr,
                          bool keep_planar = false) {
  const std::size_t threads = (std::min)(thread_count(options.threads), count);
  std::vector<Drawing<2>> drawings(count);
  std::vector<double> scores(count, -1);
  Workers(threads).run(count, [&](std::size_t i) {
    Options own = part_of(options, i / threads, i / threads + 1, (count + threads - 1) / threads);
    own.seed = scramble(options.seed) / 12 * 6 + i;  // a multiple of 6 begins FinishPlan's cycle
    own.threads = thread_count(options.threads) / threads;
    if (i > 0 && !report(own, "start", 2, 0)) return;
    drawings[i] = attempt(i, own);
    if (count == 1 && rival == nullptr) return;
    const Readability figures = measure(order, drawings[i]);
    if (!keep_planar || figures.crossings == 0) scores[i] = figures.score;
  });
  const auto best = std::max_element(scores.begin(), scores.end());
  if (rival != nullptr && measure(order, *rival).score >= *best) return *rival;
  return drawings[static_cast<std::size_t>(best - scores.begin())];
}

}  // namespace hasse::detail
