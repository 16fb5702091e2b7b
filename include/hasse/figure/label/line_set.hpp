#pragma once

#include <bit>

#include "hasse/figure/measure/label_request.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/lanes.hpp"
#include "hasse/support/widest.hpp"

// Counts the lines through a box, which is most of the work of placing labels.

namespace hasse::detail {

class LineSet {
 public:
  /// Keeps the lines that pass through the area.
  LineSet(const std::vector<Obstacles::Line>& lines, const Rectangle& area)
      : origin_{area.left, area.top} {
    std::size_t count = 0;
    for (const auto& [from, to] : lines) {
      if (!passes_through(from, to, area)) continue;
      const std::size_t lane = count++ % floats_per_block;
      if (lane == 0) std::fill_n(blocks_.emplace_back().x, floats_per_block, far_away);
      Block& block = blocks_.back();
      block.x[lane] = static_cast<float>((from.x + to.x) / 2 - origin_.x);
      block.y[lane] = static_cast<float>((from.y + to.y) / 2 - origin_.y);
      block.run[lane] = static_cast<float>((to.x - from.x) / 2);
      block.fall[lane] = static_cast<float>((to.y - from.y) / 2);
    }
  }

  /// Counts the lines through a box, but no more than `enough`.
  int count_through(const Rectangle& box, int enough) const {
    int count = 0;
    run_widest(*this, &box, enough, &count);
    return least(count, enough);
  }

  /// Tests the lines against the box by separating axes: the box's two, and each line's normal.
  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(const Rectangle* box, int enough, int* count) const {
    using L = LanesIn<float, Bytes>;
    const auto across = static_cast<float>(box->width() / 2);
    const auto down = static_cast<float>(box->height() / 2);
    const auto x = static_cast<float>(box->left - origin_.x) + across;
    const auto y = static_cast<float>(box->top - origin_.y) + down;
    for (const Block& block : blocks_) {
      for (std::size_t i = 0; i < floats_per_block; i += L::count) {
        const L dx = L::load(block.x + i) - x, dy = L::load(block.y + i) - y;
        const L run = L::load(block.run + i), fall = L::load(block.fall + i);
        const L gap = larger(
            larger(magnitude(dx) - (across + magnitude(run)),
                   magnitude(dy) - (down + magnitude(fall))),
            magnitude(dx * fall - dy * run) - (across * magnitude(fall) + down * magnitude(run)));
        *count += std::popcount(gap.negative_lanes());
      }
      if (*count >= enough) return;
    }
  }

 private:
  static constexpr float far_away = 1e18F;

  /// The middle of each line, and the way from there to an end.
  struct Block {
    float x[floats_per_block], y[floats_per_block], run[floats_per_block], fall[floats_per_block];
  };

  Point origin_;
  std::vector<Block> blocks_;
};

}  // namespace hasse::detail
