#pragma once

#include <concepts>

#include "hasse/support/inline.hpp"

// run_widest(kernel) calls kernel.in_lanes<Bytes>() for the widest registers of the processor that
// the program runs on. in_lanes() and all that it does with lanes must be HASSE_INLINE.

namespace hasse::detail {

template <class T, class... Arguments>
concept Kernel = requires(T& kernel, Arguments... arguments) {
  kernel.template in_lanes<0>(arguments...);
};

// Even in a debug build GCC can optimise a kernel, which holds nothing of the host's to debug.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__)
#define HASSE_KERNEL [[gnu::optimize("O1")]]
#else
#define HASSE_KERNEL
#endif

#if !defined(__GNUC__) || defined(EIGEN_DONT_VECTORIZE)
#define HASSE_BASE_BYTES 0
#else
#define HASSE_BASE_BYTES 16  // SSE2 or NEON
// MinGW does not align the stack for wider registers.
#if defined(__x86_64__) && !defined(_WIN32)
#define HASSE_CHOOSES_LANES
#endif
#endif

/// The size of the registers that every processor of this kind has, or 0 if lanes are not used.
inline constexpr std::size_t base_bytes = HASSE_BASE_BYTES;

template <std::copyable... Arguments, Kernel<Arguments...> K>
HASSE_KERNEL void run_base(K& kernel, Arguments... arguments) {
  kernel.template in_lanes<base_bytes>(arguments...);
}

#ifdef HASSE_CHOOSES_LANES
template <std::copyable... Arguments, Kernel<Arguments...> K>
[[gnu::target("avx512f,avx512dq,avx512vl,avx512bw,avx2,fma,bmi,popcnt")]] HASSE_KERNEL void
run_avx512(K& kernel, Arguments... arguments) {
  kernel.template in_lanes<64>(arguments...);
}

template <std::copyable... Arguments, Kernel<Arguments...> K>
[[gnu::target("avx2,fma,bmi,popcnt")]] HASSE_KERNEL void run_avx2(K& kernel,
                                                                  Arguments... arguments) {
  kernel.template in_lanes<32>(arguments...);
}
#endif

template <std::copyable... Arguments, Kernel<Arguments...> K>
void run_widest(K& kernel, Arguments... arguments) {
#ifdef HASSE_CHOOSES_LANES
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq")) {
    return run_avx512(kernel, arguments...);
  }
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
      __builtin_cpu_supports("bmi")) {
    return run_avx2(kernel, arguments...);
  }
#endif
  run_base(kernel, arguments...);
}

#undef HASSE_CHOOSES_LANES
#undef HASSE_BASE_BYTES
#undef HASSE_KERNEL

}  // namespace hasse::detail
