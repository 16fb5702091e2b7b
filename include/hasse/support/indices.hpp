#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "hasse/support/inline.hpp"

// Lists of indices: checked, sorted and applied.

namespace hasse::detail {

using Indices = std::vector<std::size_t>;
inline constexpr std::size_t no_index = static_cast<std::size_t>(-1);

[[noreturn]] inline void throw_out_of_range(const char* what, std::size_t index,
                                            std::size_t count) {
  throw std::out_of_range(std::string("there is no ") + what + ' ' + std::to_string(index) +
                          " among " + std::to_string(count));
}

HASSE_INLINE std::size_t checked(std::size_t element, std::size_t count) {
  if (element >= count) throw_out_of_range("element", element, count);
  return element;
}

inline Indices first_indices(std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  return indices;
}

/// The items at these indices. An empty list, which stands for no entries at all, stays empty.
template <std::copyable T>
std::vector<T> items_at(const std::vector<T>& items, const Indices& indices) {
  std::vector<T> chosen;
  for (std::size_t i = 0; i < indices.size() && !items.empty(); ++i) {
    chosen.push_back(items[indices[i]]);
  }
  return chosen;
}

/// Where each index stands in a permutation.
inline Indices positions_in(const Indices& permutation) {
  Indices positions(permutation.size());
  for (std::size_t i = 0; i < permutation.size(); ++i) positions[permutation[i]] = i;
  return positions;
}

/// Follows the leaders to the one that leads itself, and halves the way for the next search.
inline std::size_t find_leader(Indices& leader, std::size_t i) {
  while (leader[i] != i) i = leader[i] = leader[leader[i]];
  return i;
}

/// Ties go by index, so the result is the same in every standard library.
inline void sort_by_key(Indices& indices, std::span<const double> keys) {
  std::sort(indices.data(), indices.data() + indices.size(),
            [key = keys.data()](std::size_t a, std::size_t b) {
              return key[a] < key[b] || (key[a] == key[b] && a < b);
            });
}

inline Indices sorted_by_key(std::span<const double> key) {
  Indices indices = first_indices(key.size());
  sort_by_key(indices, key);
  return indices;
}

}  // namespace hasse::detail
