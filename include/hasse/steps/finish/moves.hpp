#pragma once

#include <vector>

#include "hasse/order/bounds.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/steps/finish/moving_drawing.hpp"
#include "hasse/steps/finish/tuning.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"

// Which dots move together.

namespace hasse::detail {

/// What may move, and how.
struct Freedom {
  std::vector<Bounds> ranges;  ///< Where each dot may go. One that is outside can only come nearer.
  /// Sets that shift as a whole, which keeps parallelograms.
  std::vector<Generator> generators = {};
  /// If not empty, each dot moves with its image. One whose image is no_index moves alone.
  Indices mirror = {};
};

/// Draws the dots that are to move next, into MovingDrawing::move.
class Moves {
 public:
  Moves(MovingDrawing& moving, const Ranks& ranks, const Freedom& freedom, Random& random)
      : moving_(moving),
        freedom_(freedom),
        random_(random),
        rows_(ranks.rows.size(), row_entries(ranks)),
        dots_(moving.x.size()),
        levels_(moving.x.size()),
        evens_rows_(moving.ends.size() <= countable_lines) {
    for (std::size_t v = 0; v < dots_.size(); ++v) {
      const Bounds& range = freedom.ranges[v];
      dots_[v] = {freedom.mirror.empty() ? no_index : freedom.mirror[v], no_index,
                  range.low < range.high ? 1.0F : 0.0F};
      if (range.left < range.right || range.low < range.high) turns_.push_back(v);
    }
    for (const auto [row, v] : row_entries(ranks)) dots_[v].row = row;
  }

  std::size_t movable_dots() const { return turns_.size(); }

  /// One dot; or in a row, two that change places, or all to even spacing.
  void of_dots() {
    if (next_turn_ == turns_.size()) next_turn_ = 0;
    if (next_turn_ == 0) random_.shuffle(turns_);
    const std::size_t v = turns_[next_turn_++];
    const double choice = random_.uniform();
    if (dots_[v].row != no_index) {
      const Items<std::size_t> row = rows_[dots_[v].row];
      if (choice < tuning::swap_chance && swap(v, row.first[random_.below(row.size())])) return;
      if (choice > 1 - tuning::even_row_chance && evens_rows_ && row.size() > 2) {
        return even_out(row);
      }
    }
    add_with_image({v, dots_[v].image == v ? 0.0F : 1.0F, dots_[v].up, 0});
  }

  /// One generator or chain, or two in opposite ways.
  void of_generators() {
    const std::vector<Generator>& all = freedom_.generators;
    const std::size_t first = random_.below(all.size());
    const std::size_t second =
        random_.chance(tuning::second_generator_chance) ? random_.below(all.size()) : first;
    for (int& level : levels_) level = 0;
    int sum = add_levels(all[first], 1);
    if (second != first) sum += add_levels(all[second], -1);
    // Any level can be the one that stays. Most often it is the commonest, which is least work.
    const int still = static_cast<int>(
        std::floor(sum / static_cast<double>(levels_.size()) + random_.uniform(0.2, 0.8)));
    bool is_symmetric = true;
    for (std::size_t v = 0; v < dots_.size() && !freedom_.mirror.empty(); ++v) {
      is_symmetric = is_symmetric && levels_[v] == image_level(v);
    }
    for (std::size_t v = 0; v < dots_.size(); ++v) {
      const int across = levels_[v] - (freedom_.mirror.empty() ? still : image_level(v));
      const int up = levels_[v] - still + (is_symmetric ? 0 : image_level(v) - still);
      const Shift shift{v, static_cast<float>(across), static_cast<float>(up) * dots_[v].up, 0};
      if (shift.across != 0 || shift.up != 0) moving_.move.push_back(shift);
    }
  }

 private:
  struct Dot {
    std::size_t image = no_index, row = no_index;
    float up = 1;  // 0 if its height is fixed
  };

  static std::vector<Lists::Entry> row_entries(const Ranks& ranks) {
    std::vector<Lists::Entry> entries;
    for (std::size_t row = 0; row < ranks.rows.size(); ++row) {
      for (const std::size_t v : ranks.rows[row]) entries.push_back({row, v});
    }
    return entries;
  }

  HASSE_INLINE int image_level(std::size_t v) const {
    return levels_[dots_[v].image == no_index ? v : dots_[v].image];
  }

  /// Returns the sum of what it has added.
  int add_levels(const Generator& generator, int sign) {
    const int step = generator.side == Side::above ? sign : -sign;
    int sum = 0;
    for (const std::size_t e : generator.elements) {
      const BitRow reached = beyond(moving_.order, e, generator.side);
      const Word* words = reached.data();
      levels_[e] += step;
      sum += step;
      for (std::size_t w = 0, count = reached.size(); w < count; ++w) {
        for (Word rest = words[w]; rest != 0; rest &= rest - 1, sum += step) {
          levels_[w * word_bits + lowest_bit(rest)] += step;
        }
      }
    }
    return sum;
  }

  HASSE_INLINE void add_with_image(const Shift& shift) {
    moving_.move.push_back(shift);
    const std::size_t image = dots_[shift.dot].image;
    if (image != shift.dot && image != no_index) {
      moving_.move.push_back({image, -shift.across, shift.up, -shift.jump});
    }
  }

  bool swap(std::size_t v, std::size_t u) {
    if (u == v || dots_[v].image == v || dots_[u].image == u) return false;
    const float apart = moving_.x[u] - moving_.x[v];
    add_with_image({v, 1, 0, apart});
    if (dots_[v].image != u) add_with_image({u, -1, 0, -apart});
    return true;
  }

  /// Centres a row, in its sequence. The step is added to half the spacing.
  void even_out(Items<std::size_t> row) {
    float farthest = 0;
    for (const std::size_t v : row) farthest = most(farthest, std::abs(moving_.x[v]));
    const auto gaps = static_cast<float>(row.size() - 1);
    const float half_spacing = std::floor(farthest / gaps);
    for (const std::size_t v : row) {
      float place = -gaps;
      for (const std::size_t u : row) {
        if (moving_.x[u] == moving_.x[v] && u != v) return moving_.move.clear();
        place += moving_.x[u] < moving_.x[v] ? 2.0F : 0.0F;
      }
      moving_.move.push_back({v, place, 0, place * half_spacing - moving_.x[v]});
    }
  }

  MovingDrawing& moving_;
  const Freedom& freedom_;
  Random& random_;
  const Lists rows_;
  Buffer<Dot> dots_;
  Buffer<int> levels_;
  const bool evens_rows_;
  Indices turns_;
  std::size_t next_turn_ = 0;
};

}  // namespace hasse::detail
