#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <vector>

#include "hasse/support/elementary.hpp"
#include "hasse/support/indices.hpp"
#include "hasse/support/random.hpp"

// Chooses the outer attributes of a nested diagram.

namespace hasse::detail {

/// Anneals over the ways to split attributes in two, for the least product of two factors that are
/// within 2 to 1. A factor has an element for each distinct part of an intent, told by its hash.
class SplitSearch {
 public:
  /// `holders[m]` lists the concepts whose intent has attribute m.
  SplitSearch(std::size_t concepts, const std::vector<Indices>& holders)
      : holders_(holders),
        is_outer_(holders.size()),
        outer_(concepts),
        inner_(concepts),
        table_(std::size_t{4} << std::bit_width(concepts)) {
    for (std::size_t m = 0; m < holders.size(); ++m) {
      for (const std::size_t v : holders[m]) inner_[v] ^= scramble(m + 1);
    }
  }

  /// For each attribute, whether it is outer. The outer factor is the smaller.
  std::vector<bool> run(std::size_t rounds) {
    constexpr std::size_t most_steps = 2500, work_per_round = 5'000'000;
    constexpr double hot = 0.3, cold = 0.02;
    const std::size_t steps = std::clamp<std::size_t>(
        work_per_round / outer_.size(), holders_.size(), (std::max)(most_steps, holders_.size()));
    Random random(1);
    Sizes now = sizes();
    Sizes least = now;
    std::vector<bool> best = is_outer_;
    for (std::size_t step = 0; step < rounds * steps; ++step) {
      const double temperature =
          hot * power(cold / hot, static_cast<double>(step % steps) / static_cast<double>(steps));
      const std::size_t first = random.below(holders_.size());
      const std::size_t second = random.chance(0.5) ? random.below(holders_.size()) : first;
      turn_over(first, second);
      const Sizes next = sizes();
      if (next.cost() > now.cost() - temperature * logarithm(1 - random.uniform())) {
        turn_over(first, second);
        continue;
      }
      now = next;
      if (now.is_balanced() == least.is_balanced() ? now.cost() < least.cost()
                                                   : now.is_balanced()) {
        least = now;
        best = is_outer_;
      }
    }
    if (least.outer > least.inner) best.flip();
    return best;
  }

 private:
  struct Sizes {
    double outer, inner;
    double excess() const { return (std::max)(outer / inner, inner / outer) / 2; }
    bool is_balanced() const { return excess() <= 1; }
    double cost() const {
      return logarithm(outer * inner) + 2 * logarithm((std::max)(1.0, excess())) + 1e-3 * excess();
    }
  };
  struct Slot {
    std::uint64_t hash = 0, count = 0;
  };

  void turn_over(std::size_t first, std::size_t second) {
    if (second != first) turn_over(second, second);
    is_outer_[first] = !is_outer_[first];
    for (const std::size_t v : holders_[first]) {
      outer_[v] ^= scramble(first + 1);
      inner_[v] ^= scramble(first + 1);
    }
  }

  /// A slot is in use if it was filled in this very count.
  double count_distinct(const std::vector<std::uint64_t>& hashes) {
    ++count_;
    double distinct = 0;
    for (const std::uint64_t hash : hashes) {
      auto at = static_cast<std::size_t>(hash & (table_.size() - 1));
      while (table_[at].count == count_ && table_[at].hash != hash) {
        at = (at + 1) & (table_.size() - 1);
      }
      distinct += table_[at].count == count_ ? 0 : 1;
      table_[at] = {hash, count_};
    }
    return distinct;
  }
  Sizes sizes() { return {count_distinct(outer_), count_distinct(inner_)}; }

  const std::vector<Indices>& holders_;
  std::vector<bool> is_outer_;
  std::vector<std::uint64_t> outer_, inner_;
  std::vector<Slot> table_;
  std::uint64_t count_ = 0;
};

}  // namespace hasse::detail
