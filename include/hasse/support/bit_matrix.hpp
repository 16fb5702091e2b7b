#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hasse/support/inline.hpp"

// Sets as rows of bits.

namespace hasse::detail {

using Word = std::uint64_t;
using BitRow = std::span<const Word>;
inline constexpr std::size_t word_bits = 64;

constexpr std::size_t words_for(std::size_t bits) { return (bits + word_bits - 1) / word_bits; }
constexpr Word bit_mask(std::size_t bit) { return Word{1} << (bit % word_bits); }
constexpr bool has_bit(BitRow row, std::size_t bit) {
  return (row[bit / word_bits] & bit_mask(bit)) != 0;
}

/// For a word that is not 0.
HASSE_INLINE std::size_t lowest_bit(Word word) {
#if defined(__GNUC__)
  return static_cast<std::size_t>(__builtin_ctzll(word));  // no call in a debug build
#else
  return static_cast<std::size_t>(std::countr_zero(word));
#endif
}

/// Visits `base + i` for each set bit i.
template <std::invocable<std::size_t> Visit>
void for_each_bit(Word word, std::size_t base, Visit&& visit) {
  for (; word != 0; word &= word - 1) visit(base + lowest_bit(word));
}

template <std::invocable<std::size_t> Visit>
void for_each_bit(BitRow row, Visit&& visit) {
  for (std::size_t w = 0; w < row.size(); ++w) for_each_bit(row[w], w * word_bits, visit);
}

inline std::size_t count_bits(BitRow row) {
  std::size_t count = 0;
  for (const Word word : row) count += static_cast<std::size_t>(std::popcount(word));
  return count;
}

inline void unite(std::span<Word> row, BitRow other) {
  for (std::size_t w = 0; w < row.size(); ++w) row[w] |= other[w];
}

inline void intersect(std::span<Word> row, BitRow other) {
  for (std::size_t w = 0; w < row.size(); ++w) row[w] &= other[w];
}

/// Rows of bits in one allocation.
class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(std::size_t rows, std::size_t columns)
      : stride_(words_for(columns)), words_(rows * stride_) {}

  BitRow row(std::size_t r) const { return {words_.data() + r * stride_, stride_}; }
  std::span<Word> row(std::size_t r) { return {words_.data() + r * stride_, stride_}; }
  bool test(std::size_t r, std::size_t c) const { return has_bit(row(r), c); }
  void set(std::size_t r, std::size_t c) { row(r)[c / word_bits] |= bit_mask(c); }
  void reset(std::size_t r, std::size_t c) { row(r)[c / word_bits] &= ~bit_mask(c); }

 private:
  std::size_t stride_ = 0;
  std::vector<Word> words_;
};

}  // namespace hasse::detail
