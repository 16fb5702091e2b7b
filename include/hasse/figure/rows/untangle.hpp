// Searches for the sequences of the rows with the fewest crossings.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "hasse/figure/rows/row_order.hpp"
#include "hasse/figure/rows/row_wishes.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/workers.hpp"

namespace hasse::detail {

/// Sorts the rows by a key for each node. A slot lies between the ends of its line, and a group
/// amid its members.
inline RowOrder order_from(const BoxProblem& problem, const Layers& layers,
                           std::vector<double> keys) {
  keys.resize(layers.items.size());
  for (const Indices& way : layers.ways) {
    for (std::size_t i = 1; i + 1 < way.size(); ++i) {
      keys[way[i]] = keys[way.front()] + (keys[way.back()] - keys[way.front()]) *
                                             static_cast<double>(i) /
                                             static_cast<double>(way.size() - 1);
    }
  }
  std::vector<double> middles(problem.groups.size()), counts(middles.size());
  for (std::size_t v = 0; v < problem.nodes.size(); ++v) {
    for (std::size_t g = problem.nodes[v].group; g != no_index; g = problem.groups[g].parent) {
      middles[g] += (keys[v] - middles[g]) / ++counts[g];
    }
  }
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (layers.items[i].is_side()) keys[i] = middles[layers.items[i].owner];
  }
  // Ranks, so that no two groups tie.
  const Indices ranks = positions_in(sorted_by_key(middles));
  return {layers, std::move(keys), {ranks.begin(), ranks.end()}};
}

/// For each node, when a depth-first walk comes to it. The walk takes the wished sequences first,
/// and leaves a tree without a crossing.
inline std::vector<double> walk_keys(const BoxProblem& problem, const RowWishes& wishes) {
  const std::size_t size = problem.nodes.size();
  std::vector<Indices> neighbours(size);
  for (const BoxProblem::Line& line : problem.lines) {
    neighbours[line.ends.lower].push_back(line.ends.upper);
    neighbours[line.ends.upper].push_back(line.ends.lower);
  }
  std::vector<double> priority(size), keys(size);
  for (const Indices& sequence : wishes.sequences) {
    for (std::size_t k = 0; k < sequence.size(); ++k) {
      priority[sequence[k]] = static_cast<double>(k) - static_cast<double>(size);
    }
  }
  // It begins where the order is narrow, which for a tree is the root.
  const auto [low, high] = std::minmax_element(wishes.levels.begin(), wishes.levels.end());
  const auto count = [&](std::ptrdiff_t level) {
    return std::count(wishes.levels.begin(), wishes.levels.end(), level);
  };
  const std::ptrdiff_t sign = count(*high) <= count(*low) ? -1 : 1;
  for (std::size_t v = 0; v < size; ++v) keys[v] = static_cast<double>(sign * wishes.levels[v]);
  Indices stack = sorted_by_key(keys);
  std::reverse(stack.begin(), stack.end());
  std::fill(keys.begin(), keys.end(), 0);
  for (double time = 0; !stack.empty();) {
    const std::size_t v = stack.back();
    stack.pop_back();
    if (keys[v] > 0) continue;
    keys[v] = ++time;
    sort_by_key(neighbours[v], priority);
    stack.insert(stack.end(), neighbours[v].rbegin(), neighbours[v].rend());
  }
  return keys;
}

/// For each item, the one opposite it, if the rows read backwards are the same picture, or without
/// `minds_lines` have the same kinds of items. Else empty.
inline Indices mirror_of(const Layers& layers, const std::vector<Indices>& rows,
                         bool minds_lines = true) {
  Indices image(layers.items.size());
  for (const Indices& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) image[row[k]] = row[row.size() - 1 - k];
  }
  for (std::size_t i = 0; i < image.size(); ++i) {
    const Layers::Item &own = layers.items[i], &other = layers.items[image[i]];
    Indices mirrored = items_at(image, own.above), opposite = other.above;
    std::sort(mirrored.begin(), mirrored.end());
    std::sort(opposite.begin(), opposite.end());
    if (own.is_side() || own.kind != other.kind || (minds_lines && mirrored != opposite)) return {};
  }
  return image;
}

/// Reduces crossings by sifting. It then repeatedly disturbs a row, lets the others follow, and
/// sifts again. Its arguments must outlive it.
class Untangler {
 public:
  Untangler(const BoxProblem& problem, const Layers& layers, const RowWishes& wishes)
      : problem_(problem), layers_(layers), wishes_(wishes) {}

  std::vector<Indices> rows() const {
    const RowOrder given = order_from(problem_, layers_, wishes_.start);
    if (layers_.has_many_sides()) return given.rows();
    const std::int64_t given_cost = cost_of(given);
    if (given_cost == 0) return settled(given);
    std::vector<RowOrder> found(starts, given);
    Workers(least(thread_count(wishes_.threads), starts)).run(starts, [&](std::size_t start) {
      found[start] = search(start, given);
    });
    const RowOrder* best = &given;
    std::int64_t least_cost = given_cost;
    const bool is_trusted = wishes_.trusts_start || !mirror_of(layers_, given.rows()).empty();
    if (is_trusted && wishes_.sequences.empty()) least_cost -= least_cost / 4 - 1;
    for (const RowOrder& order : found) {
      const std::int64_t cost = cost_of(order);
      if (cost < least_cost) best = &order;
      least_cost = (std::min)(least_cost, cost);
    }
    return settled(*best);
  }

 private:
  /// The sequences to start from: the given drawing's, a depth-first walk's, and two random ones.
  static constexpr std::size_t starts = 4;

  std::int64_t cost_of(const RowOrder& order) const {
    std::int64_t reversed = 0, pairs = 0;
    for (const Indices& sequence : wishes_.sequences) {
      for (std::size_t k = 1; k < sequence.size(); ++k, ++pairs) {
        const std::size_t a = sequence[k - 1], b = sequence[k];
        reversed +=
            layers_.items[a].row == layers_.items[b].row && order.place(a) > order.place(b) ? 1 : 0;
      }
    }
    return order.crossing_cost() * (pairs + 1) + reversed;
  }

  /// In a row with slots or frames, items stand where straight lines would take them, unless that
  /// crosses more.
  std::vector<Indices> settled(RowOrder order) const {
    for (std::size_t r = 0; r < layers_.rows.size(); ++r) {
      const Indices before = order.rows()[r];
      const auto nodes = static_cast<std::size_t>(std::count_if(
          before.begin(), before.end(), [&](std::size_t i) { return i < problem_.nodes.size(); }));
      if (nodes == before.size() || (nodes > 0 && !wishes_.sequences.empty())) continue;
      const auto cost = [&] {
        return (r > 0 ? order.crossing_cost(r - 1) : 0) +
               (r + 1 < layers_.rows.size() ? order.crossing_cost(r) : 0);
      };
      const std::int64_t cost_before = cost();
      order.follow(r, true, true);
      if (cost() > cost_before) order.impose(r, before, false);
    }
    return order.rows();
  }

  RowOrder first_order(std::size_t start, const RowOrder& given, Random& random) const {
    constexpr int sweeps = 3;
    if (start == 0) return given;
    std::vector<double> keys = walk_keys(problem_, wishes_);
    for (double& key : keys) key = start == 1 ? key : random.uniform();
    RowOrder order = order_from(problem_, layers_, keys);
    for (int sweep = 0; sweep < sweeps && order.crossing_cost() > 0; ++sweep) {
      order.sweep_from(0);
      order.sweep_from(layers_.rows.size() - 1);
    }
    return order;
  }

  void disturb(RowOrder& order, Random& random) const {
    const std::size_t r = layers_.items[random.below(layers_.items.size())].row;
    Indices row = order.rows()[r];
    const auto any = [&] {
      return row.begin() + static_cast<std::ptrdiff_t>(random.below(row.size() + 1));
    };
    std::array cuts{any(), any(), any()};
    std::sort(cuts.begin(), cuts.end());
    if (random.chance(0.5)) {
      std::reverse(cuts[0], cuts[2]);
    } else {
      std::rotate(cuts[0], cuts[1], cuts[2]);
    }
    order.impose(r, row, random.chance(0.5));
    order.sweep_from(r);
    if (random.chance(0.3)) order.sweep_from(random.chance(0.5) ? 0 : layers_.rows.size() - 1);
  }

  RowOrder search(std::size_t start, const RowOrder& given) const {
    constexpr std::size_t usual_work = 600'000, work_per_item = 400, usual_patience = 40;
    const std::size_t effort = wishes_.effort == Effort::fast     ? 1
                               : wishes_.effort == Effort::normal ? 4
                                                                  : 40;
    const std::size_t allowed = (usual_work + work_per_item * layers_.items.size()) * effort / 4;
    Random random(wishes_.seed + scramble(start));
    RowOrder best = first_order(start, given, random);
    best.sift(allowed);
    std::size_t work = best.take_work();
    std::int64_t least_cost = cost_of(best);
    // A sequence of equal cost may lead on to a better one. But the first is kept as the result,
    // since it is nearest to the start.
    RowOrder current = best;
    for (std::size_t idle = 0;
         least_cost > 0 && work < allowed && idle < usual_patience * effort / 4; ++idle) {
      RowOrder next = current;
      disturb(next, random);
      next.sift(allowed - work);
      work += next.take_work();
      const std::int64_t cost = cost_of(next);
      if (cost > least_cost) continue;
      current = std::move(next);
      if (cost == least_cost) continue;
      best = current;
      least_cost = cost;
      idle = 0;
    }
    return best;
  }

  const BoxProblem& problem_;
  const Layers& layers_;
  const RowWishes& wishes_;
};

}  // namespace hasse::detail
