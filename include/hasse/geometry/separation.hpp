// Keeps places on a line at least given distances apart.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "hasse/support/finite.hpp"
#include "hasse/support/indices.hpp"

namespace hasse::detail {

/// The weight of a place that is to stay.
inline constexpr double immovable = 1e9;

class Separation {
 public:
  struct Gap {
    std::size_t left, right;
    double least;
  };

  /// The gaps must form no cycle.
  Separation(std::size_t count, std::vector<Gap> gaps)
      : gaps_(std::move(gaps)), first_gap_(count, no_index), next_gap_(gaps_.size()) {
    Indices waiting(count);
    for (std::size_t g = 0; g < gaps_.size(); ++g) {
      next_gap_[g] = std::exchange(first_gap_[gaps_[g].right], g);
      ++waiting[gaps_[g].left];
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (waiting[i] == 0) sequence_.push_back(i);
    }
    for (std::size_t done = 0; done < sequence_.size(); ++done) {
      for (std::size_t g = first_gap_[sequence_[done]]; g != no_index; g = next_gap_[g]) {
        if (--waiting[gaps_[g].left] == 0) sequence_.push_back(gaps_[g].left);
      }
    }
    std::reverse(sequence_.begin(), sequence_.end());
  }

  bool has_cycle() const { return sequence_.size() < first_gap_.size(); }

  /// The room that each place needs on its left, for all gaps to hold.
  std::vector<double> room_before() const {
    std::vector<double> room(first_gap_.size());
    for (const std::size_t i : sequence_) {
      for (std::size_t g = first_gap_[i]; g != no_index; g = next_gap_[g]) {
        room[i] = (std::max)(room[i], room[gaps_[g].left] + gaps_[g].least);
      }
    }
    return room;
  }

  std::vector<double> room_after() const {
    std::vector<double> room(first_gap_.size());
    for (auto i = sequence_.rbegin(); i != sequence_.rend(); ++i) {
      for (std::size_t g = first_gap_[*i]; g != no_index; g = next_gap_[g]) {
        room[gaps_[g].left] = (std::max)(room[gaps_[g].left], room[*i] + gaps_[g].least);
      }
    }
    return room;
  }

  /// Moves the places until all gaps hold. Those that are too near pool into a rigid block at their
  /// weighted mean, the worst pair first. Along one row that is the least move in squares.
  void part(std::span<double> places, std::span<const double> weights) {
    blocks_.resize(places.size());
    unsettled_ = next_gap_;
    for (const std::size_t i : sequence_) {
      blocks_[i] = {i, places[i], weights[i], 1, first_gap_[i]};
      for (std::size_t root = i; root != no_index;) root = pool_worst(root);
    }
    // A block that is pushed left takes along members that nothing pushes. Those go back.
    limits_.assign(places.size(), beyond_all);
    for (auto i = sequence_.rbegin(); i != sequence_.rend(); ++i) {
      places[*i] = (std::max)(find(*i).second, (std::min)(places[*i], limits_[*i]));
      for (std::size_t g = first_gap_[*i]; g != no_index; g = next_gap_[g]) {
        limits_[gaps_[g].left] = (std::min)(limits_[gaps_[g].left], places[*i] - gaps_[g].least);
      }
    }
  }

 private:
  struct Block {
    std::size_t parent;
    double place;  // from its parent's, unless it is its own parent
    double weight;
    std::size_t size;
    std::size_t gaps;  // the first of those that lead into it
  };

  /// Returns the root of the block that holds place `i`, and where that place stands.
  std::pair<std::size_t, double> find(std::size_t i) const {
    double place = blocks_[i].place;
    while (blocks_[i].parent != i) {
      i = blocks_[i].parent;
      place += blocks_[i].place;
    }
    return {i, place};
  }

  /// Returns the root of the pooled block, or no_index if all gaps on the left hold.
  std::size_t pool_worst(std::size_t root) {
    double worst = 1e-9;
    std::size_t other = no_index;
    std::size_t* link = &blocks_[root].gaps;
    while (*link != no_index) {
      const Gap& gap = gaps_[*link];
      const auto [left_root, left] = find(gap.left);
      if (left_root == root) {
        *link = unsettled_[*link];
        continue;
      }
      if (const double lack = left + gap.least - find(gap.right).second; lack > worst) {
        worst = lack;
        other = left_root;
      }
      link = &unsettled_[*link];
    }
    if (other == no_index) return no_index;
    *link = blocks_[other].gaps;
    const double weight = blocks_[root].weight + blocks_[other].weight;
    const std::size_t gaps = blocks_[root].gaps, size = blocks_[root].size + blocks_[other].size;
    blocks_[root].place += worst * blocks_[other].weight / weight;
    blocks_[other].place -= worst * blocks_[root].weight / weight;
    if (blocks_[other].size > blocks_[root].size) std::swap(root, other);
    blocks_[other].parent = root;
    blocks_[other].place -= blocks_[root].place;
    blocks_[root] = {root, blocks_[root].place, weight, size, gaps};
    return root;
  }

  std::vector<Gap> gaps_;
  Indices first_gap_, next_gap_;  // lists of the gaps by their right end
  Indices sequence_;              // from left to right
  std::vector<Block> blocks_;
  std::vector<double> limits_;
  Indices unsettled_;  // next_gap_, for the lists of blocks
};

}  // namespace hasse::detail
