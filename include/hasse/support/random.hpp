#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "hasse/support/inline.hpp"

// Random numbers that are the same everywhere.

namespace hasse::detail {

/// The SplitMix64 output function: every input bit reaches every output bit.
HASSE_INLINE constexpr std::uint64_t scramble(std::uint64_t value) {
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

/// Our own generator, because the standard distributions differ between standard libraries.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  HASSE_INLINE std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15U); }
  /// In [0, bound), for a bound below 2^32.
  HASSE_INLINE std::size_t below(std::size_t bound) { return ((next() >> 32U) * bound) >> 32U; }
  HASSE_INLINE double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  HASSE_INLINE double uniform(double low, double high) { return low + (high - low) * uniform(); }
  HASSE_INLINE bool chance(double probability) { return uniform() < probability; }

  void shuffle(std::vector<std::size_t>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace hasse::detail
