#pragma once

#include <Eigen/Core>
#include <array>
#include <concepts>
#include <cstdint>

namespace hasse::detail {

/// 64 bytes of numbers, worked on at once through Eigen's packets, on any instruction set.
/// Eigen's array expressions would be neater, but in 3.4 they do not vectorise comparisons.
/// A comparison gives a mask, for use with `&`, `|`, select() and bits().
template <std::floating_point T>
class Lanes {
  using Packet = typename Eigen::internal::packet_traits<T>::type;
  static constexpr std::size_t packet_size = sizeof(Packet) / sizeof(T);

 public:
  static constexpr std::size_t count = 64 / sizeof(T);
  using Array = std::array<T, count>;

  EIGEN_ALWAYS_INLINE Lanes(T value = 0) {  // implicit, so that formulas can mix in scalars
    for (Part& part : parts_) part.packet = Eigen::internal::pset1<Packet>(value);
  }

  EIGEN_ALWAYS_INLINE static Lanes load(const T* from) {
    Lanes lanes;
    for (std::size_t i = 0; i < part_count; ++i) {
      lanes.parts_[i].packet = Eigen::internal::ploadu<Packet>(from + i * packet_size);
    }
    return lanes;
  }

  EIGEN_ALWAYS_INLINE Array array() const {
    Array values;
    for (std::size_t i = 0; i < part_count; ++i) {
      Eigen::internal::pstoreu(values.data() + i * packet_size, parts_[i].packet);
    }
    return values;
  }

#define HASSE_LANEWISE(name, operation)                                       \
  EIGEN_ALWAYS_INLINE friend Lanes name(const Lanes& a, const Lanes& b) {     \
    Lanes result;                                                             \
    for (std::size_t i = 0; i < part_count; ++i) {                            \
      result.parts_[i].packet =                                               \
          Eigen::internal::operation(a.parts_[i].packet, b.parts_[i].packet); \
    }                                                                         \
    return result;                                                            \
  }
  HASSE_LANEWISE(operator+, padd)
  HASSE_LANEWISE(operator-, psub)
  HASSE_LANEWISE(operator*, pmul)
  HASSE_LANEWISE(operator/, pdiv)
  HASSE_LANEWISE(operator&, pand)
  HASSE_LANEWISE(operator|, por)
  HASSE_LANEWISE(operator<, pcmp_lt)
  HASSE_LANEWISE(equal, pcmp_eq)
  HASSE_LANEWISE(unless, pandnot)
  HASSE_LANEWISE(smaller, pmin)
  HASSE_LANEWISE(larger, pmax)
#undef HASSE_LANEWISE

  EIGEN_ALWAYS_INLINE Lanes& operator+=(const Lanes& other) { return *this = *this + other; }
  EIGEN_ALWAYS_INLINE friend Lanes magnitude(const Lanes& a) { return unless(a, Lanes(T{-0.0})); }
  EIGEN_ALWAYS_INLINE friend Lanes select(const Lanes& mask, const Lanes& yes, const Lanes& no) {
    return (yes & mask) | unless(no, mask);
  }

  EIGEN_ALWAYS_INLINE friend Lanes root(Lanes a) {
    for (Part& part : a.parts_) part.packet = Eigen::internal::psqrt(part.packet);
    return a;
  }

  EIGEN_ALWAYS_INLINE T sum() const {
    Packet total = parts_[0].packet;
    for (std::size_t i = 1; i < part_count; ++i) {
      total = Eigen::internal::padd(total, parts_[i].packet);
    }
    return Eigen::internal::predux(total);
  }

  /// Bit i says whether lane i of a mask is set.
  EIGEN_ALWAYS_INLINE std::uint64_t bits() const {
#if defined(EIGEN_VECTORIZE_AVX512DQ)
    if constexpr (packet_size == 16) {
      return _mm512_movepi32_mask(_mm512_castps_si512(parts_[0].packet));
    }
#endif
    // Eigen has no operation for this, so the lanes' powers of two are summed.
    static constexpr Array powers = [] {
      Array values{};
      for (std::size_t i = 0; i < count; ++i) values[i] = static_cast<T>(1U << i);
      return values;
    }();
    return static_cast<std::uint32_t>((*this & load(powers.data())).sum());
  }

  /// Rounds up to whole lanes.
  static constexpr std::size_t padded(std::size_t size) {
    return (size + count - 1) / count * count;
  }

 private:
  static constexpr std::size_t part_count = count / packet_size;
  struct Part {  // a bare packet would lose its attributes as a template argument
    Packet packet;
  };
  std::array<Part, part_count> parts_;
};

using Floats = Lanes<float>;
using Doubles = Lanes<double>;

}  // namespace hasse::detail
