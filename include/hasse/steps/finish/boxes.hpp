#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "hasse/geometry/lanes.hpp"
#include "hasse/order/bit_matrix.hpp"

namespace hasse::detail {

struct Box {
  float left = 0, right = 0, low = 0, high = 0;

  bool meets(const Box& other) const {
    return left < other.right && other.left < right && low < other.high && other.low < high;
  }
  Box grown(float by) const { return {left - by, right + by, low - by, high + by}; }
  Box joined(const Box& other) const {
    return {(std::min)(left, other.left), (std::max)(right, other.right),
            (std::min)(low, other.low), (std::max)(high, other.high)};
  }
};

/// The bounding boxes of dots or lines, by column. Items that move alike share a group, and those
/// that stay are group 0. Within a group nothing changes, so a move need not look there.
class Boxes {
 public:
  explicit Boxes(std::size_t count)
      : left_(Floats::padded(count), 1e30F),
        right_(left_),
        low_(left_),
        high_(left_),
        group_(left_.size()),
        hulls_(words_for(count)),
        count_(count) {}

  Box operator[](std::size_t i) const { return {left_[i], right_[i], low_[i], high_[i]}; }
  void set(std::size_t i, const Box& box) {
    left_[i] = box.left;
    right_[i] = box.right;
    low_[i] = box.low;
    high_[i] = box.high;
    hulls_[i / word_bits] = hulls_[i / word_bits].joined(box);
  }
  float group(std::size_t i) const { return group_[i]; }
  float& group(std::size_t i) { return group_[i]; }

  /// Hulls only grow as items move. This shrinks them again.
  void tighten() {
    for (std::size_t i = 0; i < count_; ++i) {
      Box& hull = hulls_[i / word_bits];
      hull = i % word_bits == 0 ? (*this)[i] : hull.joined((*this)[i]);
    }
  }

  /// Lists the items that overlap the box and whose group passes `wanted`, a test of whole lanes.
  /// Adds the search, and the weighing of what it found, to `work`.
  template <std::invocable<Floats> Wanted>
  std::span<const std::uint32_t> find(const Box& box, Wanted wanted,
                                      std::vector<std::uint32_t>& hits, std::size_t& work) const {
    std::uint32_t* end = hits.data();
    for (std::size_t base = 0; base < left_.size(); base += word_bits) {
      if (!hulls_[base / word_bits].meets(box)) continue;
      work += 3;
      Word found = 0;
      for (std::size_t i = base; i < (std::min)(base + word_bits, left_.size());
           i += Floats::count) {
        const Floats gap =
            larger(larger(Floats::load(&left_[i]) - box.right, box.left - Floats::load(&right_[i])),
                   larger(Floats::load(&low_[i]) - box.high, box.low - Floats::load(&high_[i])));
        found |= ((gap < 0) & wanted(Floats::load(&group_[i]))).bits() << (i - base);
      }
      for_each_bit(found, base, [&](std::size_t i) { *end++ = static_cast<std::uint32_t>(i); });
    }
    work += 4 + hulls_.size() / 4 + static_cast<std::size_t>(end - hits.data());
    return {hits.data(), end};
  }

 private:
  std::vector<float> left_, right_, low_, high_, group_;
  std::vector<Box> hulls_;  // each round 64 items, to pass over them at once
  std::size_t count_;
};

}  // namespace hasse::detail
