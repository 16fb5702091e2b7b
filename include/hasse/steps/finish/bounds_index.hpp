#pragma once

#include <bit>
#include <cstdint>

#include "hasse/order/order.hpp"
#include "hasse/support/buffer.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/lanes.hpp"

// Finds the dots or lines that a move can reach. Lengths are in cells.

namespace hasse::detail {

/// A rectangle of the grid.
struct Bounds {
  float left = 0, right = 0, low = 0, high = 0;

  HASSE_INLINE bool meets(const Bounds& other) const {
    return left < other.right && other.left < right && low < other.high && other.low < high;
  }
  HASSE_INLINE Bounds grown(float across, float up) const {
    return {left - across, right + across, low - up, high + up};
  }
  HASSE_INLINE Bounds joined(const Bounds& other) const {
    return {least(left, other.left), most(right, other.right), least(low, other.low),
            most(high, other.high)};
  }
};

/// The bounds of dots or of lines, by column. Items that move alike share a group, and those that
/// stay are group 0. Within a group nothing changes, so a move need not look there.
class BoundsIndex {
 public:
  /// Takes the groups before `end`, other than `except`, and without a line's `own` ends.
  struct Groups {
    float end, except;
    Edge own = {no_index, no_index};
  };

  explicit BoundsIndex(std::size_t count)
      : left_(rounded_up(count, floats_per_block), far_away),
        right_(left_.size(), far_away),
        low_(left_.size(), far_away),
        high_(left_.size(), far_away),
        group_(left_.size(), far_away),
        blocks_(words_for(count)),
        hits_(count + hits_at_once),
        count_(count) {
    std::fill_n(group_.begin(), count, 0.0F);  // no search takes the group of the padding
  }

  HASSE_INLINE Bounds operator[](std::size_t i) const {
    return {left_[i], right_[i], low_[i], high_[i]};
  }
  HASSE_INLINE void set(std::size_t i, const Bounds& bounds) {
    left_[i] = bounds.left;
    right_[i] = bounds.right;
    low_[i] = bounds.low;
    high_[i] = bounds.high;
    blocks_[i / word_bits] = blocks_[i / word_bits].joined(bounds);
  }
  HASSE_INLINE float group(std::size_t i) const { return group_[i]; }
  HASSE_INLINE float& group(std::size_t i) { return group_[i]; }

  /// The blocks' bounds only grow as items move. This shrinks them again.
  void tighten() {
    for (std::size_t i = 0; i < count_; ++i) {
      Bounds& block = blocks_[i / word_bits];
      block = i % word_bits == 0 ? (*this)[i] : block.joined((*this)[i]);
    }
  }

  /// Lists the items of these groups that overlap the bounds, until the next search. Adds the
  /// search, and the weighing of what it found, to `work`.
  template <LaneType L>
  HASSE_INLINE Items<std::uint32_t> find(const Bounds& bounds, Groups groups, std::size_t& work) {
    std::uint32_t* end = hits_.begin();
    for (std::size_t base = 0; base < left_.size(); base += word_bits) {
      if (!blocks_[base / word_bits].meets(bounds)) continue;
      work += 3;
      Word found = 0;
      for (std::size_t i = base; i < least(base + word_bits, left_.size()); i += L::count) {
        found |= matches<L>(i, bounds, groups) << (i - base);
      }
      found &= ~(bit_in_block(groups.own.lower, base) | bit_in_block(groups.own.upper, base));
      // A loop that ends with the last bit would be mispredicted, and cost more than the search.
      std::uint32_t* next = end;
      end += std::popcount(found);
      do {
        for (std::size_t i = 0; i < hits_at_once; ++i, found &= found - 1) {
          *next++ =
              static_cast<std::uint32_t>(base + lowest_bit(found | Word{1} << (word_bits - 1)));
        }
      } while (found != 0);
    }
    const Items<std::uint32_t> items{hits_.begin(), end};
    work += 4 + blocks_.size() / 4 + items.size();
    return items;
  }

 private:
  static constexpr float far_away = 1e30F;
  static constexpr std::size_t hits_at_once = 8;

  template <LaneType L>
  HASSE_INLINE Word matches(std::size_t i, const Bounds& bounds, Groups groups) const {
    const L group = L::load(&group_[i]);
    const L gap =
        larger(larger(L::load(&left_[i]) - bounds.right, bounds.left - L::load(&right_[i])),
               larger(L::load(&low_[i]) - bounds.high, bounds.low - L::load(&high_[i])));
    return larger(gap, larger(group - groups.end, 0.5F - square(group - groups.except)))
        .negative_lanes();
  }

  HASSE_INLINE static Word bit_in_block(std::size_t item, std::size_t base) {
    return item - base < word_bits ? Word{1} << (item - base) : 0;
  }

  Buffer<float> left_, right_, low_, high_, group_;
  Buffer<Bounds> blocks_;  // each round 64 items, to pass over them at once
  Buffer<std::uint32_t> hits_;
  std::size_t count_;
};

}  // namespace hasse::detail
