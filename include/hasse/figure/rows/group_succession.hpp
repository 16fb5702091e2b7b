// Finds the groups that follow one another, like the stages of a process.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"

namespace hasse::detail {

/// A group that comes after another, and so should stand above it rather than beside it.
struct Succession {
  std::size_t earlier, later;
  std::size_t lines;  ///< How many join them.
};

/// One group follows another if no line leads back, and if all last nodes of the earlier lead to
/// it, or all its first nodes come from the earlier. Only innermost groups are considered.
inline std::vector<Succession> successions_of(const BoxProblem& problem) {
  struct Link {
    std::size_t lines = 0;
    std::set<std::size_t> last_nodes = {}, first_nodes = {};
  };
  const auto group = [&](std::size_t v) { return problem.nodes[v].group; };
  std::vector<bool> is_first(problem.nodes.size(), true), is_last = is_first;
  for (const BoxProblem::Line& line : problem.lines) {
    if (group(line.ends.lower) == group(line.ends.upper)) {
      is_last[line.ends.lower] = is_first[line.ends.upper] = false;
    }
  }
  std::map<Edge, Link> links;
  for (const BoxProblem::Line& line : problem.lines) {
    const auto [lower, upper] = line.ends;
    if (group(lower) == group(upper) || group(lower) == no_index || group(upper) == no_index) {
      continue;
    }
    Link& link = links[{group(lower), group(upper)}];
    ++link.lines;
    if (is_last[lower]) link.last_nodes.insert(lower);
    if (is_first[upper]) link.first_nodes.insert(upper);
  }
  Indices firsts(problem.groups.size()), lasts(problem.groups.size());
  for (std::size_t v = 0; v < problem.nodes.size(); ++v) {
    if (group(v) == no_index) continue;
    firsts[group(v)] += is_first[v] ? 1U : 0U;
    lasts[group(v)] += is_last[v] ? 1U : 0U;
  }
  std::vector<Succession> all;
  for (const auto& [pair, link] : links) {
    if (links.contains({pair.upper, pair.lower}) || lies_within(problem, pair.lower, pair.upper) ||
        lies_within(problem, pair.upper, pair.lower)) {
      continue;
    }
    if (link.last_nodes.size() == lasts[pair.lower] ||
        link.first_nodes.size() == firsts[pair.upper]) {
      all.push_back({pair.lower, pair.upper, link.lines});
    }
  }
  return all;
}

}  // namespace hasse::detail
