#pragma once

#include <cmath>

#include "hasse/steps/finish/moves.hpp"

namespace hasse::detail {

/// Draws the steps for a move that the board has picked up: some that make two lines equal, some
/// that keep a line's direction, and the rest at random. All keep lines rising and dots in range.
class Proposals {
 public:
  Proposals(const Board& board, const Freedom& freedom, Random& random)
      : board_(board),
        random_(random),
        ranges_(freedom.ranges),
        across_(table_size + step_count),
        up_(table_size + step_count),
        copies_lines_(board.ends.size() <= countable_lines) {
    constexpr double level_chance = 0.25;
    for (std::size_t i = 0; i < across_.size(); ++i) {
      across_[i] = static_cast<float>(random.uniform(-1, 1));
      up_[i] = random.chance(level_chance) ? 0 : static_cast<float>(random.uniform(-1, 1));
    }
  }

  /// `reach` bounds the random steps.
  template <LaneType L>
  HASSE_INLINE void draw(Steps& steps, float reach) {
    const float* across = &across_[random_.below(table_size)];
    const float* up = &up_[random_.below(table_size)];
    const float reach_up = most(1.5F, 0.7F * reach);
    for (std::size_t first = 0; first < step_count; first += L::count) {
      (reach * L::load(across + first)).store(steps.x.values + first);
      (reach_up * L::load(up + first)).store(steps.y.values + first);
    }
    Hull wanted{-reach, reach, -reach_up, reach_up};
    aim(steps, wanted);
    const Hull allowed = limits();
    for (std::size_t first = 0; first < step_count; first += L::count) {
      smaller(larger(rounded(steps.x.lanes<L>(first)), allowed.left), allowed.right)
          .store(steps.x.values + first);
      smaller(larger(rounded(steps.y.lanes<L>(first)), allowed.low), allowed.high)
          .store(steps.y.values + first);
    }
    steps.range = {most(wanted.left - 0.5F, allowed.left),
                   least(wanted.right + 0.5F, allowed.right), most(wanted.low - 0.5F, allowed.low),
                   least(wanted.high + 0.5F, allowed.high)};
  }

 private:
  static constexpr std::size_t table_size = 256;
  static constexpr std::size_t closing_steps = 4, copying_steps = 3, sliding_steps = 2;
  static constexpr float unlimited = 1e6F;

  struct Step {
    float x, y;
  };

  template <LaneType L>
  HASSE_INLINE static L rounded(const L& value) {
    return truncated(value + if_less(value, 0, L(-0.5F), L(0.5F)));
  }

  /// Keeps `factor` times a step between `least_change` and `most_change`, or at 0.
  HASSE_INLINE static void limit(float factor, float least_change, float most_change, float& low,
                                 float& high) {
    if (factor == 0) return;
    const auto one = static_cast<float>(static_cast<int>(least(least_change, 0.0F) / factor));
    const auto other = static_cast<float>(static_cast<int>(most(most_change, 0.0F) / factor));
    low = most(low, least(one, other));
    high = least(high, most(one, other));
  }

  Hull limits() const {
    Hull allowed{-unlimited, unlimited, -unlimited, unlimited};
    bool rises = false;
    for (const auto& [v, across, up, jump] : board_.move) {
      const Hull& range = ranges_[v];
      const float x = board_.x[v] + jump;
      limit(across, range.left - x, range.right - x, allowed.left, allowed.right);
      limit(up, range.low - board_.y[v], range.high - board_.y[v], allowed.low, allowed.high);
      rises = rises || up != 0;
    }
    if (!rises) return {allowed.left, allowed.right, 0, 0};
    for (const std::size_t e : board_.stretched_lines) {
      const Edge& line = board_.ends[e];
      limit(stretch(line).y, 1 - board_.rise(line), unlimited, allowed.low, allowed.high);
    }
    return allowed;
  }

  /// What a step of (1, 1) adds to a line.
  HASSE_INLINE Step stretch(const Edge& line) const {
    const Shift& lower = board_.shift_of[line.lower];
    const Shift& upper = board_.shift_of[line.upper];
    return {upper.across - lower.across, upper.up - lower.up};
  }

  HASSE_INLINE static Step achieving(Step per_step, float dx, float dy) {
    return {per_step.x != 0 ? dx / per_step.x : 0, per_step.y != 0 ? dy / per_step.y : 0};
  }

  void aim(Steps& steps, Hull& wanted) {
    std::size_t next = 0;
    put({0, 0}, next, steps, wanted);
    if (!board_.move.empty() && board_.move[0].jump != 0) put({0, 0}, next, steps, wanted);
    for (std::size_t i = 0; i < least(board_.strained.items.size(), closing_steps); ++i) {
      put(close_parallel(), next, steps, wanted);
    }
    if (!copies_lines_ || board_.stretched_lines.empty()) return;
    for (std::size_t i = 0; i < copying_steps; ++i) put(copy_line(), next, steps, wanted);
    for (std::size_t i = 0; i < sliding_steps; ++i) put(slide(), next, steps, wanted);
  }

  HASSE_INLINE static void put(Step step, std::size_t& next, Steps& steps, Hull& wanted) {
    steps.x.values[next] = step.x;
    steps.y.values[next++] = step.y;
    wanted = wanted.joined({step.x, step.x, step.y, step.y});
  }

  HASSE_INLINE const Edge& any_stretched_line() {
    return board_.ends[board_.stretched_lines[random_.below(board_.stretched_lines.size())]];
  }

  HASSE_INLINE Step close_parallel() {
    const Buffer<std::size_t>& strained = board_.strained.items;
    const Wishes::Parallel& pair = board_.parallels[strained[random_.below(strained.size())]];
    const Step one = stretch(pair.first);
    const Step other = stretch(pair.second);
    return achieving({one.x - other.x, one.y - other.y},
                     board_.run(pair.second) - board_.run(pair.first),
                     board_.rise(pair.second) - board_.rise(pair.first));
  }

  HASSE_INLINE Step copy_line() {
    constexpr double mirrored_chance = 0.3;
    const Edge& line = any_stretched_line();
    const Edge& model = board_.ends[random_.below(board_.ends.size())];
    const float run = random_.chance(mirrored_chance) ? -board_.run(model) : board_.run(model);
    return achieving(stretch(line), run - board_.run(line), board_.rise(model) - board_.rise(line));
  }

  HASSE_INLINE Step slide() {
    const Edge& line = any_stretched_line();
    const auto cells = static_cast<float>(1 + random_.below(3));
    const float up = random_.chance(0.5) ? cells : -cells;
    return achieving(stretch(line), up * board_.run(line) / board_.rise(line), up);
  }

  const Board& board_;
  Random& random_;
  const Buffer<Hull> ranges_;
  Buffer<float> across_, up_;  // random numbers, drawn once
  const bool copies_lines_;
};

}  // namespace hasse::detail
