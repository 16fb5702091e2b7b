// The least and the greatest of numbers.
#pragma once

#include <concepts>

#include "hasse/support/inline.hpp"

namespace hasse::detail {

/// std::min, std::max and std::clamp, without their calls in a debug build.
template <std::totally_ordered T>
HASSE_INLINE T least(T a, T b) {
  return b < a ? b : a;
}
template <std::totally_ordered T>
HASSE_INLINE T most(T a, T b) {
  return a < b ? b : a;
}
template <std::totally_ordered T>
HASSE_INLINE T within(T value, T low, T high) {
  return least(most(value, low), high);
}

}  // namespace hasse::detail
