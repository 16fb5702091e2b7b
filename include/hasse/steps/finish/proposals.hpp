#pragma once

#include <cmath>

#include "hasse/steps/finish/moves.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"

// How far a move may go. Steps are in cells.

namespace hasse::detail {

/// Draws the steps for a move that has been picked up: some that make two lines equal, some
/// that keep a line's direction, and the rest at random. All keep lines rising and dots in range.
class Proposals {
 public:
  Proposals(const MovingDrawing& moving, const Freedom& freedom, Random& random)
      : moving_(moving),
        random_(random),
        ranges_(freedom.ranges),
        across_(table_size + step_count),
        up_(table_size + step_count),
        copies_lines_(moving.ends.size() <= countable_lines) {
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
    aim(steps);
    const Bounds allowed = limits();
    for (std::size_t first = 0; first < step_count; first += L::count) {
      smaller(larger(rounded(steps.x.lanes<L>(first)), allowed.left), allowed.right)
          .store(steps.x.values + first);
      smaller(larger(rounded(steps.y.lanes<L>(first)), allowed.low), allowed.high)
          .store(steps.y.values + first);
    }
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

  Bounds limits() const {
    Bounds allowed{-unlimited, unlimited, -unlimited, unlimited};
    bool rises = false;
    for (const auto& [v, across, up, jump] : moving_.move) {
      const Bounds& range = ranges_[v];
      const float x = moving_.x[v] + jump;
      limit(across, range.left - x, range.right - x, allowed.left, allowed.right);
      limit(up, range.low - moving_.y[v], range.high - moving_.y[v], allowed.low, allowed.high);
      rises = rises || up != 0;
    }
    if (!rises) return {allowed.left, allowed.right, 0, 0};
    for (const std::size_t e : moving_.stretched_lines) {
      const Edge& line = moving_.ends[e];
      limit(stretch(line).y, 1 - moving_.rise(line), unlimited, allowed.low, allowed.high);
    }
    return allowed;
  }

  /// What a step of (1, 1) adds to a line.
  HASSE_INLINE Step stretch(const Edge& line) const {
    const Shift& lower = moving_.shift_of[line.lower];
    const Shift& upper = moving_.shift_of[line.upper];
    return {upper.across - lower.across, upper.up - lower.up};
  }

  HASSE_INLINE static Step achieving(Step per_step, float dx, float dy) {
    return {per_step.x != 0 ? dx / per_step.x : 0, per_step.y != 0 ? dy / per_step.y : 0};
  }

  void aim(Steps& steps) {
    std::size_t next = 0;
    put({0, 0}, next, steps);
    if (!moving_.move.empty() && moving_.move[0].jump != 0) put({0, 0}, next, steps);
    for (std::size_t i = 0; i < least(moving_.strained.items.size(), closing_steps); ++i) {
      put(close_parallel(), next, steps);
    }
    if (!copies_lines_ || moving_.stretched_lines.empty()) return;
    for (std::size_t i = 0; i < copying_steps; ++i) put(copy_line(), next, steps);
    for (std::size_t i = 0; i < sliding_steps; ++i) put(slide(), next, steps);
  }

  HASSE_INLINE static void put(Step step, std::size_t& next, Steps& steps) {
    steps.x.values[next] = step.x;
    steps.y.values[next++] = step.y;
  }

  HASSE_INLINE const Edge& any_stretched_line() {
    return moving_.ends[moving_.stretched_lines[random_.below(moving_.stretched_lines.size())]];
  }

  HASSE_INLINE Step close_parallel() {
    const Buffer<std::size_t>& strained = moving_.strained.items;
    const TermTargets::Parallel& pair = moving_.parallels[strained[random_.below(strained.size())]];
    const Step one = stretch(pair.first);
    const Step other = stretch(pair.second);
    return achieving({one.x - other.x, one.y - other.y},
                     moving_.run(pair.second) - moving_.run(pair.first),
                     moving_.rise(pair.second) - moving_.rise(pair.first));
  }

  HASSE_INLINE Step copy_line() {
    constexpr double mirrored_chance = 0.3;
    const Edge& line = any_stretched_line();
    const Edge& model = moving_.ends[random_.below(moving_.ends.size())];
    const float run = random_.chance(mirrored_chance) ? -moving_.run(model) : moving_.run(model);
    return achieving(stretch(line), run - moving_.run(line),
                     moving_.rise(model) - moving_.rise(line));
  }

  HASSE_INLINE Step slide() {
    const Edge& line = any_stretched_line();
    const auto cells = static_cast<float>(1 + random_.below(3));
    const float up = random_.chance(0.5) ? cells : -cells;
    return achieving(stretch(line), up * moving_.run(line) / moving_.rise(line), up);
  }

  const MovingDrawing& moving_;
  Random& random_;
  const Buffer<Bounds> ranges_;
  Buffer<float> across_, up_;  // random numbers, drawn once
  const bool copies_lines_;
};

}  // namespace hasse::detail
