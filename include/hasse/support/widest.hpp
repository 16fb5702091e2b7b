#pragma once

#include <concepts>

#include "hasse/support/inline.hpp"

// run_widest(kernel) calls kernel.in_lanes<Bytes>() for the widest registers of the processor that
// the program runs on. in_lanes() and all that it does with lanes must be HASSE_INLINE.

namespace hasse::detail {

template <class T, class... Arguments>
concept Kernel = requires(T& kernel, Arguments... arguments) {
  kernel.template in_lanes<16>(arguments...);
};

// MinGW does not align the stack for wide registers.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32) && !defined(EIGEN_DONT_VECTORIZE)

template <std::copyable... Arguments, Kernel<Arguments...> K>
[[gnu::target("avx512f,avx512dq,avx512vl,avx512bw,avx2,fma,bmi")]] void run_avx512(
    K& kernel, Arguments... arguments) {
  kernel.template in_lanes<64>(arguments...);
}

template <std::copyable... Arguments, Kernel<Arguments...> K>
[[gnu::target("avx2,fma,bmi")]] void run_avx2(K& kernel, Arguments... arguments) {
  kernel.template in_lanes<32>(arguments...);
}

template <std::copyable... Arguments, Kernel<Arguments...> K>
void run_widest(K& kernel, Arguments... arguments) {
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq")) {
    run_avx512(kernel, arguments...);
  } else if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
             __builtin_cpu_supports("bmi")) {
    run_avx2(kernel, arguments...);
  } else {
    kernel.template in_lanes<16>(arguments...);
  }
}

#else

template <std::copyable... Arguments, Kernel<Arguments...> K>
void run_widest(K& kernel, Arguments... arguments) {
#if defined(__GNUC__) && !defined(EIGEN_DONT_VECTORIZE)
  kernel.template in_lanes<16>(arguments...);  // NEON, or SSE2
#else
  kernel.template in_lanes<0>(arguments...);
#endif
}

#endif

}  // namespace hasse::detail
