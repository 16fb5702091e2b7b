#pragma once

#include <bit>
#include <cstdint>

// Under -ffast-math the compiler assumes that there is no infinity and no NaN. So neither serves as
// a sentinel, and both are recognised by their bits.

namespace hasse::detail {

/// Larger than any cost or length, with room to add to it.
inline constexpr double beyond_all = 1e300;

inline bool is_finite(const double& value) {
  constexpr std::uint64_t exponent = 0x7FF0'0000'0000'0000U;
  const volatile std::uint64_t bits = std::bit_cast<std::uint64_t>(value);
  return (bits & exponent) != exponent;
}

}  // namespace hasse::detail
