#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "hasse/support/inline.hpp"

// Arithmetic on several numbers at once, for any width of register.

namespace hasse::detail {

/// The compilers' vector extension, or for one lane a plain number.
template <std::regular T, std::size_t N>
struct Packed {
#if defined(__GNUC__)
  // The low alignment lets these stand anywhere, whatever the instruction set.
  // NOLINTNEXTLINE(modernize-use-using): Clang ignores the alignment of an alias
  typedef T Type __attribute__((vector_size(N * sizeof(T)), aligned(alignof(T)), may_alias));
#endif
};
template <std::regular T>
struct Packed<T, 1> {
  using Type = T;
};

template <std::size_t N>
HASSE_INLINE unsigned sign_bits(const float* values, std::integral_constant<std::size_t, N>) {
  unsigned bits = 0;
  for (std::size_t i = 0; i < N; ++i) {
    bits |= (__builtin_bit_cast(std::uint32_t, values[i]) >> 31U) << i;
  }
  return bits;
}

// The one operation that has an instruction, but no form in the vector extension. The wider ones
// can be inlined only once their caller stands in a function for that instruction set.
#if defined(__GNUC__) && defined(__x86_64__)
HASSE_INLINE unsigned sign_bits(const float* values, std::integral_constant<std::size_t, 4>) {
  return static_cast<unsigned>(
      __builtin_ia32_movmskps(*reinterpret_cast<const Packed<float, 4>::Type*>(values)));
}
[[gnu::target("avx")]] inline unsigned sign_bits(const float* values,
                                                 std::integral_constant<std::size_t, 8>) {
  return static_cast<unsigned>(
      __builtin_ia32_movmskps256(*reinterpret_cast<const Packed<float, 8>::Type*>(values)));
}
[[gnu::target("avx512dq")]] inline unsigned sign_bits(const float* values,
                                                      std::integral_constant<std::size_t, 16>) {
  return __builtin_ia32_cvtd2mask512(*reinterpret_cast<const Packed<int, 16>::Type*>(values));
}
#endif

/// N numbers that are worked on at once. A formula written for lanes serves one number too.
/// There are no masks, whose form depends on the instruction set: if_less() and if_equal() choose.
/// Neither nest those nor repeat a condition: GCC would then work one lane at a time.
template <std::floating_point T, std::size_t N>
class Lanes {
  using Raw = typename Packed<T, N>::Type;
  using Integer = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
  using Integers = typename Packed<Integer, N>::Type;
  struct Unset {};
  static_assert(alignof(Raw) == alignof(T));

 public:
  using Value = T;
  static constexpr std::size_t count = N;

  HASSE_INLINE Lanes() : raw_{} {}
  /// Implicit, so that formulas can mix in numbers. Without the sum, which no compiler may drop,
  /// GCC fills the lanes one by one before it knows the instruction set.
  HASSE_INLINE Lanes(T value) : raw_(value + Raw{}) {}

  HASSE_INLINE static Lanes load(const T* from) {
    Lanes lanes{Unset{}};
    lanes.raw_ = *reinterpret_cast<const Raw*>(from);
    return lanes;
  }
  HASSE_INLINE void store(T* to) const { *reinterpret_cast<Raw*>(to) = raw_; }

#define HASSE_LANEWISE(signature, formula) \
  HASSE_INLINE friend Lanes signature {    \
    Lanes result{Unset{}};                 \
    result.raw_ = (formula);               \
    return result;                         \
  }
  HASSE_LANEWISE(operator+(const Lanes& a, const Lanes& b), a.raw_ + b.raw_)
  HASSE_LANEWISE(operator-(const Lanes& a, const Lanes& b), a.raw_ - b.raw_)
  HASSE_LANEWISE(operator*(const Lanes& a, const Lanes& b), (a.raw_) * b.raw_)
  HASSE_LANEWISE(operator/(const Lanes& a, const Lanes& b), a.raw_ / b.raw_)
  HASSE_LANEWISE(square(const Lanes& a), (a.raw_) * a.raw_)
  HASSE_LANEWISE(smaller(const Lanes& a, const Lanes& b), a.raw_ < b.raw_ ? a.raw_ : b.raw_)
  HASSE_LANEWISE(larger(const Lanes& a, const Lanes& b), a.raw_ > b.raw_ ? a.raw_ : b.raw_)
  HASSE_LANEWISE(magnitude(const Lanes& a), a.raw_ > -a.raw_ ? a.raw_ : -a.raw_)
  HASSE_LANEWISE(if_less(const Lanes& a, const Lanes& b, const Lanes& yes, const Lanes& no),
                 a.raw_ < b.raw_ ? yes.raw_ : no.raw_)
  HASSE_LANEWISE(if_equal(const Lanes& a, const Lanes& b, const Lanes& yes, const Lanes& no),
                 a.raw_ == b.raw_ ? yes.raw_ : no.raw_)
#undef HASSE_LANEWISE

  HASSE_INLINE Lanes& operator+=(const Lanes& other) {
    raw_ += other.raw_;
    return *this;
  }

  /// Towards 0, for values within the range of an int.
  HASSE_INLINE friend Lanes truncated(const Lanes& a) {
    Lanes result{Unset{}};
    if constexpr (N == 1) {
      result.raw_ = static_cast<T>(static_cast<std::int32_t>(a.raw_));
    } else {
#if defined(__GNUC__)
      using Whole = typename Packed<std::int32_t, N>::Type;
      result.raw_ = __builtin_convertvector(__builtin_convertvector(a.raw_, Whole), Raw);
#endif
    }
    return result;
  }

  /// For whole numbers, which wrap round a table whose size is a power of two.
  HASSE_INLINE friend Lanes looked_up(const std::uint8_t* table, std::size_t size, const Lanes& a) {
    if constexpr (N == 1) {
      return table[static_cast<std::size_t>(static_cast<std::int32_t>(a.raw_)) & (size - 1)];
    } else {
      Lanes result{Unset{}};
#if defined(__GNUC__)
      using Whole = typename Packed<std::int32_t, N>::Type;
      const Whole places =
          __builtin_convertvector(a.raw_, Whole) & static_cast<std::int32_t>(size - 1);
      Whole found;
      for (std::size_t i = 0; i < N; ++i) found[i] = table[places[i]];
      result.raw_ = __builtin_convertvector(found, Raw);
#endif
      return result;
    }
  }

  /// 1 / √a to full precision, since the vector extension has no root. Halving the exponent's bits
  /// is right to 4%, and each of Newton's steps doubles the digits.
  HASSE_INLINE friend Lanes inverse_root(const Lanes& a) requires std::same_as<T, double> {
    Lanes root{Unset{}};
    root.raw_ =
        __builtin_bit_cast(Raw, 0x5FE6EB50C7B537A9U - (__builtin_bit_cast(Integers, a.raw_) >> 1U));
    const Raw half = 0.5 * a.raw_;
    root.raw_ *= 1.5 - half * root.raw_ * root.raw_;
    root.raw_ *= 1.5 - half * root.raw_ * root.raw_;
    root.raw_ *= 1.5 - half * root.raw_ * root.raw_;
    root.raw_ *= 1.5 - half * root.raw_ * root.raw_;
    return root;
  }

  HASSE_INLINE T sum() const {
    if constexpr (N == 1) {
      return raw_;
    } else {
      using Half = Lanes<T, N / 2>;
      const T* values = reinterpret_cast<const T*>(&raw_);
      return (Half::load(values) + Half::load(values + N / 2)).sum();
    }
  }

  /// A bit for each lane whose sign is minus.
  HASSE_INLINE unsigned negative_lanes() const requires std::same_as<T, float> {
    return sign_bits(reinterpret_cast<const T*>(&raw_), std::integral_constant<std::size_t, N>());
  }

 private:
  HASSE_INLINE explicit Lanes(Unset) {}
  Raw raw_;
};

template <class L>
concept LaneType = std::same_as<L, Lanes<typename L::Value, L::count>>;

/// The lanes of a register of so many bytes. 0 stands for none.
template <std::floating_point T, std::size_t Bytes>
using LanesIn = Lanes<T, Bytes == 0 ? 1 : Bytes / sizeof(T)>;

/// Data is laid out in blocks that fill the widest register.
inline constexpr std::size_t block_bytes = 64;
inline constexpr std::size_t floats_per_block = block_bytes / sizeof(float);
inline constexpr std::size_t doubles_per_block = block_bytes / sizeof(double);

constexpr std::size_t rounded_up(std::size_t size, std::size_t block) {
  return (size + block - 1) / block * block;
}

/// Lanes summed, these give a bit for each lane.
template <std::floating_point T>
inline constexpr T powers_of_two[floats_per_block] = {
    1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};

}  // namespace hasse::detail
