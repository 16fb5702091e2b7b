// Lines, dots and boxes in one form, so that many can be searched at once. Lengths are in a scene's
// units.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "hasse/support/indices.hpp"
#include "hasse/support/lanes.hpp"

namespace hasse::detail {

/// A segment, from its middle `x, y` by `run, fall` each way, grown by `across` and `down`. With no
/// segment it is a box, and with neither a point. `T` is a number, or lanes of them.
template <std::copyable T>
struct Hull {
  T x = 0, y = 0, run = 0, fall = 0, across = 0, down = 0;
};

template <LaneType L>
HASSE_INLINE Hull<L> in_all_lanes(const Hull<float>& hull) {
  return {hull.x, hull.y, hull.run, hull.fall, hull.across, hull.down};
}

/// It is negative where two segments cross. Those with a common end do not.
template <LaneType L>
HASSE_INLINE L crossing_gap(const Hull<L>& a, const Hull<L>& b) {
  const L x = b.x - a.x, y = b.y - a.y;
  return larger(magnitude(a.run * y - a.fall * x), magnitude(b.run * y - b.fall * x)) + 0.5F -
         magnitude(a.run * b.fall - a.fall * b.run);
}

/// It is negative where a segment passes through a box.
template <LaneType L>
HASSE_INLINE L striking_gap(const Hull<L>& line, const Hull<L>& box) {
  const L x = line.x - box.x, y = line.y - box.y, run = magnitude(line.run),
          fall = magnitude(line.fall);
  return larger(larger(magnitude(x) - run - box.across, magnitude(y) - fall - box.down),
                magnitude(line.run * y - line.fall * x) - box.across * fall - box.down * run);
}

/// The square of the distance from a point to a segment.
template <LaneType L>
HASSE_INLINE L squared_distance(const L& at_x, const L& at_y, const Hull<L>& line) {
  const L x = at_x - line.x, y = at_y - line.y;
  const L share = smaller(
      larger((x * line.run + y * line.fall) / (square(line.run) + square(line.fall) + 1e-3F), -1),
      1);
  return square(x - share * line.run) + square(y - share * line.fall);
}

/// The hulls of things of one kind.
class HullTable {
 public:
  explicit HullTable(std::size_t count)
      : hulls_(count),
        blocks_(rounded_up(count, floats_per_block) / floats_per_block),
        present_(blocks_.size()) {}

  HASSE_INLINE const Hull<float>& operator[](std::size_t i) const { return hulls_[i]; }

  HASSE_INLINE void put(std::size_t i, const Hull<float>& hull) {
    hulls_[i] = hull;
    Block& block = blocks_[i / floats_per_block];
    const std::size_t lane = i % floats_per_block;
    block.x[lane] = hull.x;
    block.y[lane] = hull.y;
    block.run[lane] = hull.run;
    block.fall[lane] = hull.fall;
    block.across[lane] = hull.across;
    block.down[lane] = hull.down;
    put_back(i);
  }

  /// A hull that is lifted keeps its place, but is not found.
  HASSE_INLINE void lift(std::size_t i) {
    present_[i / floats_per_block] &= ~(1U << (i % floats_per_block));
  }
  HASSE_INLINE void put_back(std::size_t i) {
    present_[i / floats_per_block] |= 1U << (i % floats_per_block);
  }

  /// Writes the indices of the hulls that meet `probe` to `found`, in rising sequence, and returns
  /// the end of them. Two hulls meet unless a side of a box, or the line of a segment, parts them.
  template <LaneType L>
  HASSE_INLINE std::uint32_t* find(const Hull<float>& probe, std::uint32_t* found) const {
    const Hull<L> own = in_all_lanes<L>(probe);
    const L own_run = magnitude(own.run), own_fall = magnitude(own.fall);
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
      const Block& block = blocks_[b];
      unsigned bits = 0;
      for (std::size_t i = 0; i < floats_per_block; i += L::count) {
        const L x = L::load(block.x + i) - own.x, y = L::load(block.y + i) - own.y,
                run = L::load(block.run + i), fall = L::load(block.fall + i);
        const L across = L::load(block.across + i) + own.across,
                down = L::load(block.down + i) + own.down;
        const L turn = magnitude(own.run * fall - own.fall * run) + 1e-3F;
        const L by_sides = larger(magnitude(x) - across - own_run - magnitude(run),
                                  magnitude(y) - down - own_fall - magnitude(fall));
        const L by_lines = larger(
            magnitude(own.run * y - own.fall * x) - across * own_fall - down * own_run,
            magnitude(run * y - fall * x) - across * magnitude(fall) - down * magnitude(run));
        bits |= larger(by_sides, by_lines - turn).negative_lanes() << i;
      }
      for (bits &= present_[b]; bits != 0; bits &= bits - 1) {
        *found++ = static_cast<std::uint32_t>(b * floats_per_block) +
                   static_cast<std::uint32_t>(std::countr_zero(bits));
      }
    }
    return found;
  }

 private:
  struct Block {
    float x[floats_per_block], y[floats_per_block], run[floats_per_block], fall[floats_per_block],
        across[floats_per_block], down[floats_per_block];
  };

  std::vector<Hull<float>> hulls_;
  std::vector<Block> blocks_;
  std::vector<unsigned> present_;  // A bit for each hull of each block.
};

}  // namespace hasse::detail
