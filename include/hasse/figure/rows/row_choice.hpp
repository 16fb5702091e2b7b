// Moves nodes to other levels, where that makes a picture fit or keeps a group together.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/figure/rows/group_succession.hpp"
#include "hasse/figure/rows/row_wishes.hpp"
#include "hasse/support/random.hpp"

namespace hasse::detail {

/// A short annealing, on an estimate of the picture's size. The first two arguments must outlive
/// it.
class RowChoice {
 public:
  /// `sizes` and `room` are upright.
  RowChoice(const BoxProblem& problem, const RowWishes& wishes, Boxes sizes, Size room)
      : problem_(problem),
        wishes_(wishes),
        sizes_(std::move(sizes)),
        room_(room),
        above_(sizes_.size()),
        below_(sizes_.size()),
        members_(problem.groups.size()),
        ranks_of_(sizes_.size()) {
    for (std::size_t rank = 0; rank < wishes.peers.size(); ++rank) {
      for (const std::size_t v : wishes.peers[rank]) ranks_of_[v].push_back(rank);
    }
    for (const BoxProblem::Line& line : problem.lines) {
      above_[line.ends.lower].push_back(line.ends.upper);
      below_[line.ends.upper].push_back(line.ends.lower);
    }
    for (std::size_t v = 0; v < sizes_.size(); ++v) {
      for (std::size_t g = problem.nodes[v].group; g != no_index; g = problem.groups[g].parent) {
        members_[g].push_back(v);
      }
    }
  }

  /// Returns better levels. There are at most `extra` more than it takes to put the groups that
  /// follow one another in line.
  Levels improved(Levels levels, std::ptrdiff_t extra) {
    constexpr std::size_t steps_per_node = 60;
    constexpr double first_tolerance = 2.5;
    normalise(levels);
    part_successions(levels);
    const std::ptrdiff_t most_levels = normalise(levels) + extra;
    Random random(wishes_.seed);
    Levels best = levels, next;
    double cost = cost_of(levels), least_cost = cost;
    const std::size_t steps = steps_per_node * levels.size();
    for (std::size_t step = 0; step < steps; ++step) {
      next = levels;
      push(next, movers(levels, random), random.chance(0.5) ? 1 : -1);
      if (normalise(next) > most_levels) continue;
      const double own = cost_of(next);
      if (own > cost + first_tolerance * random.uniform() * static_cast<double>(steps - step) /
                           static_cast<double>(steps)) {
        continue;
      }
      levels.swap(next);
      cost = own;
      if (cost < least_cost) best = levels;
      least_cost = (std::min)(least_cost, cost);
    }
    return best;
  }

 private:
  /// Brings the lowest level to 0, and returns how many there are.
  static std::ptrdiff_t normalise(Levels& levels) {
    const auto [low, high] = std::minmax_element(levels.begin(), levels.end());
    const std::ptrdiff_t lowest = *low, count = *high - lowest + 1;
    for (std::ptrdiff_t& level : levels) level -= lowest;
    return count;
  }

  /// Raises each group above those that it follows, as long as that lowers the cost.
  void part_successions(Levels& levels) {
    for (bool has_gained = !successions_.empty(); std::exchange(has_gained, false);) {
      for (const Succession& succession : successions_) {
        Levels raised = levels;
        push(raised, members_[succession.later], 1);
        normalise(raised);
        if (cost_of(raised) >= cost_of(levels)) continue;
        levels = std::move(raised);
        has_gained = true;
      }
    }
  }

  /// Chooses the nodes to move together: one node, its group, or all that short lines tie to it.
  Indices movers(const Levels& levels, Random& random) const {
    Indices all{random.below(levels.size())};
    const std::size_t group = problem_.nodes[all.front()].group;
    if (members_.empty() || random.chance(0.8)) return all;
    if (group != no_index && random.chance(0.5)) return members_[group];
    std::vector<bool> seen(levels.size());
    seen[all.front()] = true;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const std::size_t v = all[i];
      for (const Indices* side : {&above_[v], &below_[v]}) {
        for (const std::size_t u : *side) {
          if (seen[u] || std::abs(levels[u] - levels[v]) > 1) continue;
          seen[u] = true;
          all.push_back(u);
        }
      }
    }
    return all;
  }

  /// Moves nodes by one level, together with the nodes that they run into and those of the same
  /// rank.
  void push(Levels& levels, Indices moved, std::ptrdiff_t by) const {
    moved.reserve(levels.size());
    std::vector<bool> has_rank_moved(wishes_.peers.size());
    for (const std::size_t v : moved) levels[v] += by;
    for (std::size_t i = 0; i < moved.size(); ++i) {
      const std::size_t v = moved[i];
      const auto take_along = [&](const Indices& others, std::ptrdiff_t level) {
        for (const std::size_t u : others) {
          if (levels[u] != level) continue;
          levels[u] += by;
          moved.push_back(u);
        }
      };
      take_along(by > 0 ? above_[v] : below_[v], levels[v]);
      for (const std::size_t rank : ranks_of_[v]) {
        if (!has_rank_moved[rank]) take_along(wishes_.peers[rank], levels[v] - by);
        has_rank_moved[rank] = true;
      }
    }
  }

  /// The cost of an assignment of levels. 1 equals one line that spans one more level.
  double cost_of(const Levels& levels) {
    constexpr double node_gap = 7, slot = 6, row_gap = 22, frame = 3 * frame_padding;
    constexpr double cost_per_excess = 0.15, cost_of_spanning = 1.5, cost_of_level = 0.5,
                     cost_of_straying = 100, cost_of_staircase = 3;
    const std::ptrdiff_t top = *std::max_element(levels.begin(), levels.end());
    const auto rows = static_cast<std::size_t>(top) + 1, outside = members_.size();
    widths_.assign((outside + 1) * rows, 0);
    depths_.assign(rows, 0);
    const auto width = [&](std::size_t group, std::ptrdiff_t level) -> double& {
      return widths_[(std::min)(group, outside) * rows + static_cast<std::size_t>(level)];
    };
    double cost = cost_of_level * static_cast<double>(rows);
    for (std::size_t v = 0; v < levels.size(); ++v) {
      width(problem_.nodes[v].group, levels[v]) += sizes_[v].width + node_gap;
      double& depth = depths_[static_cast<std::size_t>(levels[v])];
      depth = (std::max)(depth, sizes_[v].height);
      for (const std::size_t upper : above_[v]) {
        cost += static_cast<double>(levels[upper] - levels[v]);
        for (std::ptrdiff_t level = levels[v] + 1; level < levels[upper]; ++level) {
          width(no_index, level) += slot;
        }
      }
    }
    for (std::size_t g = outside; g-- > 0;) {
      std::ptrdiff_t low = top, high = 0;
      double widest = 0;
      for (const std::size_t v : members_[g]) {
        low = (std::min)(low, levels[v]);
        high = (std::max)(high, levels[v]);
        widest = (std::max)(widest, width(g, levels[v]));
      }
      for (std::ptrdiff_t level = low; level <= high; ++level) {
        width(problem_.groups[g].parent, level) += widest + frame;
      }
      spans_[g] = {low, high};
      cost += cost_of_spanning * static_cast<double>(high - low);
      depths_[static_cast<std::size_t>(high)] += frame / 2;
    }
    // Each level that two stages share costs more than the longer lines that would part them.
    for (const auto& [earlier, later, lines] : successions_) {
      const std::ptrdiff_t shared = spans_[earlier].second - spans_[later].first + 1;
      if (shared > 0) {
        cost += static_cast<double>(shared) * (static_cast<double>(lines) + cost_of_staircase);
      }
    }
    double depth = -row_gap;
    for (std::ptrdiff_t level = 0; level <= top; ++level) {
      cost += cost_per_excess * (std::max)(0.0, width(no_index, level) - room_.width);
      depth += depths_[static_cast<std::size_t>(level)] + row_gap;
    }
    for (const std::size_t v : wishes_.highest) {
      cost += cost_of_straying * static_cast<double>(top - levels[v]);
    }
    for (const std::size_t v : wishes_.lowest) {
      cost += cost_of_straying * static_cast<double>(levels[v]);
    }
    return cost + 2 * cost_per_excess * (std::max)(0.0, depth - room_.height);
  }

  const BoxProblem& problem_;
  const RowWishes& wishes_;
  Boxes sizes_;
  Size room_;
  std::vector<Indices> above_, below_, members_;
  std::vector<Indices> ranks_of_;  // for each node, the lists of RowWishes::peers that hold it
  std::vector<Succession> successions_ = successions_of(problem_);
  // The lowest and the highest level of each group.
  std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> spans_{members_.size()};
  std::vector<double> widths_, depths_;  // for each group and level, and for each level
};

}  // namespace hasse::detail
