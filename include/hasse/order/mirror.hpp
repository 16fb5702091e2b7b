#pragma once

#include <algorithm>
#include <vector>

#include "hasse/order/ranks.hpp"
#include "hasse/order/symmetry.hpp"
#include "hasse/support/random.hpp"

// Automorphisms that can be drawn as a reflection.

namespace hasse::detail {

/// Where each element goes when a drawing is turned over. One with no_index has no image.
struct Mirror {
  Indices image;
  bool is_exact = false;  ///< Every element and every line has an image.
};

/// A row has one place on the axis, so its other fixed elements stand opposite each other.
inline void pair_fixed_in_rows(const Ranks& ranks, const Indices& left_to_right, Mirror& mirror) {
  for (const Indices& row : ranks.rows) {
    Indices fixed;
    for (const std::size_t v : left_to_right) {
      if (mirror.image[v] == v && !ranks.in_band(v) &&
          std::binary_search(row.begin(), row.end(), v)) {
        fixed.push_back(v);
      }
    }
    for (std::size_t i = 0; i < fixed.size(); ++i) {
      mirror.image[fixed[i]] = fixed[fixed.size() - 1 - i];
    }
    mirror.is_exact = mirror.is_exact && fixed.size() < 2;
  }
}

/// On the axis no line may run past another, so an element that would cause that goes free.
inline void free_blocked_axis(const Order& order, Mirror& mirror) {
  std::vector<bool> has_line_up(order.size());
  std::vector<bool> has_line_down(order.size());
  for (const auto [a, b] : order.covers()) {
    if (mirror.image[a] != a || mirror.image[b] != b) continue;
    if (has_line_up[a] || has_line_down[b]) {
      mirror.image[has_line_up[a] ? b : a] = no_index;
      mirror.is_exact = false;
    } else {
      has_line_up[a] = has_line_down[b] = true;
    }
  }
}

/// An automorphism that sends the left to the right, as far as it can be drawn, or an empty one.
inline Mirror find_mirror(const Order& order, const Ranks& ranks, const Colours& colours,
                          const Indices& left_to_right) {
  Mirror mirror{AutomorphismSearch(order, colours, AutomorphismSearch::Kind::mirror)
                    .find(left_to_right, {left_to_right.rbegin(), left_to_right.rend()}),
                true};
  if (mirror.image.empty() || mirror.image == first_indices(order.size())) return {};
  pair_fixed_in_rows(ranks, left_to_right, mirror);
  free_blocked_axis(order, mirror);
  return mirror;
}

/// Tries a few sequences at random. Empty if none gave an exact mirror.
inline Mirror find_exact_mirror(const Order& order, const Ranks& ranks, const Colours& colours) {
  constexpr int tries = 10;
  Random random(order.size());
  Indices sequence = first_indices(order.size());
  for (int i = 0; i < tries; ++i) {
    random.shuffle(sequence);
    if (Mirror mirror = find_mirror(order, ranks, colours, sequence); mirror.is_exact) {
      return mirror;
    }
  }
  return {};
}

}  // namespace hasse::detail
