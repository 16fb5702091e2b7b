#pragma once

#include <algorithm>
#include <queue>

#include "hasse/order/realizer.hpp"
#include "hasse/support/random.hpp"

// Two linear extensions that nearly realize an order of higher dimension.

namespace hasse::detail {

/// The linear extension that always takes the available element that comes last in `other`.
inline Indices opposing_extension(const Order& order, const Indices& other) {
  const Indices position = positions_in(other);
  Indices waiting(order.size());
  std::priority_queue<std::size_t> ready;
  for (std::size_t v = 0; v < order.size(); ++v) {
    waiting[v] = order.lower_covers(v).size();
    if (waiting[v] == 0) ready.push(position[v]);
  }
  Indices extension;
  while (!ready.empty()) {
    extension.push_back(other[ready.top()]);
    ready.pop();
    for (const std::size_t next : order.upper_covers(extension.back())) {
      if (--waiting[next] == 0) ready.push(position[next]);
    }
  }
  return extension;
}

/// Slides each element, past incomparable ones, to where the extension disagrees most with the
/// other. Returns the number of pairs gained.
inline std::ptrdiff_t slide_elements(const Order& order, Indices& extension, const Indices& other) {
  const Indices position = positions_in(other);
  const auto size = std::ssize(extension);
  const auto first = extension.begin();
  std::ptrdiff_t total = 0;
  for (std::ptrdiff_t from = 0; from < size; ++from) {
    const std::size_t v = first[from];
    std::ptrdiff_t best_gain = 0;
    std::ptrdiff_t best = from;
    for (const std::ptrdiff_t step : {-1, 1}) {
      const BitRow blockers = step > 0 ? order.above(v) : order.below(v);
      std::ptrdiff_t gain = 0;
      for (std::ptrdiff_t to = from + step; to >= 0 && to < size && !has_bit(blockers, first[to]);
           to += step) {
        gain += position[v] < position[first[to]] ? step : -step;
        if (gain <= best_gain) continue;
        best_gain = gain;
        best = to;
      }
    }
    if (best > from) std::rotate(first + from, first + from + 1, first + best + 1);
    if (best < from) std::rotate(first + best, first + from, first + from + 1);
    total += best_gain;
  }
  return total;
}

inline std::size_t count_disagreements(const ExtensionPair& pair) {
  const Indices position = positions_in(pair.second);
  Indices ranks;
  for (const std::size_t v : pair.first) ranks.push_back(position[v]);
  std::size_t count = 0;
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) count += ranks[j] > ranks[i] ? 1 : 0;
  }
  return count;
}

/// A heuristic: local search from random extensions, for a bounded number of rounds.
inline ExtensionPair search_extensions(const Order& order, std::uint64_t seed, std::size_t tries) {
  constexpr int max_rounds = 8;
  Random random(seed);
  ExtensionPair best;
  std::size_t most = 0;
  for (std::size_t attempt = 0; attempt < tries; ++attempt) {
    ExtensionPair pair{order.random_linear_extension(random.next()), {}};
    for (int round = 0; round < 2; ++round) {
      pair.second = opposing_extension(order, pair.first);
      pair.first = opposing_extension(order, pair.second);
    }
    for (int round = 0; round < max_rounds; ++round) {
      const std::ptrdiff_t gain = slide_elements(order, pair.second, pair.first);
      if (gain + slide_elements(order, pair.first, pair.second) == 0) break;
    }
    const std::size_t count = count_disagreements(pair);
    if (attempt > 0 && count <= most) continue;
    most = count;
    best = pair;
  }
  return best;
}

}  // namespace hasse::detail
