#pragma once

#include <concepts>
#include <utility>
#include <vector>

#include "hasse/support/indices.hpp"

// A walk that needs no recursion.

namespace hasse::detail {

/// Calls `leave(v)` for each element not yet seen that `first` leads to, deepest first.
template <std::invocable<std::size_t> Leave>
void walk_depth_first(const std::vector<Indices>& next, std::size_t first, std::vector<bool>& seen,
                      Leave leave) {
  if (seen[first]) return;
  seen[first] = true;
  for (std::vector<std::pair<std::size_t, std::size_t>> path{{first, 0}}; !path.empty();) {
    auto& [v, done] = path.back();
    if (done == next[v].size()) {
      leave(v);
      path.pop_back();
    } else if (const std::size_t u = next[v][done++]; !seen[u]) {
      seen[u] = true;
      path.emplace_back(u, 0);
    }
  }
}

}  // namespace hasse::detail
