// The symmetries of an order that a picture can show.
#pragma once

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "hasse/order/symmetry.hpp"
#include "hasse/support/random.hpp"

namespace hasse::detail {

/// A map of the elements that is its own inverse.
struct Involution {
  enum class Kind {
    mirror,     ///< An automorphism, which is drawn by swapping left and right.
    half_turn,  ///< It reverses the order, and is drawn by turning the picture upside down.
  };
  Kind kind = Kind::mirror;
  Indices image;
};

/// Searches from a few shuffled sequences, and returns the essentially different involutions of one
/// kind that leave the fewest elements in place. The identity is never among them.
inline std::vector<Involution> find_involutions(const Order& order, const Colours& colours,
                                                Involution::Kind kind) {
  constexpr int tries = 6;
  constexpr std::size_t most_kept = 2;
  const Order target = kind == Involution::Kind::mirror ? order : order.dual();
  const Colours target_colours = kind == Involution::Kind::mirror ? colours : colours_of(target);
  if (!std::is_permutation(colours.begin(), colours.end(), target_colours.begin())) return {};
  std::map<std::pair<std::size_t, std::uint64_t>, Indices> found;
  Random random(order.size());
  Indices turns = first_indices(order.size()), preferred = turns;
  const bool has_choice = count_classes(colours) < order.size();
  for (int i = 0; i < (has_choice ? tries : 1); ++i) {
    random.shuffle(turns);
    random.shuffle(preferred);
    const Indices image =
        AutomorphismSearch(order, colours, target, target_colours, AutomorphismSearch::Kind::mirror)
            .find(turns, preferred);
    std::size_t fixed = 0;
    std::uint64_t fingerprint = 0;
    for (std::size_t v = 0; v < image.size(); ++v) {
      fixed += image[v] == v ? 1U : 0U;
      std::uint64_t common = 0;
      for (std::size_t u = 0; u < image.size(); ++u) {
        common += order.less(v, u) && order.less_equal(image[v], u) ? 1U : 0U;
      }
      fingerprint += scramble(colours[v] + common);
    }
    if (fixed < image.size()) found.emplace(std::pair{fixed, fingerprint}, image);
  }
  std::vector<Involution> best;
  for (const auto& entry : found) {
    if (best.size() < most_kept) best.push_back({kind, entry.second});
  }
  return best;
}

}  // namespace hasse::detail
