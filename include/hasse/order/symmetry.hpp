#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "hasse/order/neighbours.hpp"
#include "hasse/support/random.hpp"

// Which elements the order cannot tell apart, and automorphisms that exchange them.

namespace hasse::detail {

/// Elements that an automorphism exchanges have one colour. The converse nearly always holds.
using Colours = std::vector<std::uint64_t>;

inline std::size_t count_classes(Colours colours) {
  std::sort(colours.begin(), colours.end());
  return static_cast<std::size_t>(std::unique(colours.begin(), colours.end()) - colours.begin());
}

/// Splits colours by those of the covers until that changes nothing. Returns a fingerprint.
inline std::uint64_t refine_colours(const Order& order, Colours& colours) {
  for (std::size_t classes = 0, now = count_classes(colours); now > classes;
       now = count_classes(colours)) {
    classes = now;
    Colours next = colours;
    for (const auto [a, b] : order.covers()) {
      next[a] += scramble(colours[b] + 1);
      next[b] += scramble(colours[a] + 2);
    }
    for (std::size_t v = 0; v < next.size(); ++v) colours[v] = scramble(next[v]);
  }
  return std::accumulate(colours.begin(), colours.end(), std::uint64_t{0});
}

inline Colours colours_of(const Order& order) {
  Colours colours;
  for (std::size_t v = 0; v < order.size(); ++v) colours.push_back(scramble(order.height(v)));
  refine_colours(order, colours);
  return colours;
}

/// The classes of two or more elements.
inline std::vector<Indices> alike_elements(const Colours& colours) {
  std::vector<Indices> classes;
  std::vector<bool> is_taken(colours.size());
  for (std::size_t first = 0; first < colours.size(); ++first) {
    Indices members;
    for (std::size_t v = first; v < colours.size(); ++v) {
      if (colours[v] != colours[first] || is_taken[v]) continue;
      is_taken[v] = true;
      members.push_back(v);
    }
    if (members.size() > 1) classes.push_back(members);
  }
  return classes;
}

/// Builds an automorphism greedily. Two copies of the order are coloured alike, and elements are
/// then singled out in both until no choice is left. It may miss one, but never gives a false one.
class AutomorphismSearch {
 public:
  /// A mirror is its own inverse.
  enum class Kind { any, mirror };

  AutomorphismSearch(const Order& order, const Colours& colours, Kind kind)
      : AutomorphismSearch(order, colours, order, colours, kind) {}

  /// Searches for a map onto another order of the same elements, such as the dual.
  AutomorphismSearch(const Order& order, const Colours& colours, const Order& target,
                     const Colours& target_colours, Kind kind)
      : order_(order), target_(target), kind_(kind), from_(colours), to_(target_colours) {}

  /// Sends each of `turns` to the first of `preferred` that it can go to. Returns each element's
  /// image, or nothing.
  Indices find(const Indices& turns, const Indices& preferred) {
    Indices image(order_.size(), no_index);
    std::vector<bool> is_taken(order_.size());
    for (const std::size_t v : turns) {
      if (image[v] != no_index) continue;
      Indices candidates;
      for (const std::size_t u : preferred) {
        if (!is_taken[u] && to_[u] == from_[v]) candidates.push_back(u);
      }
      // An element stays in place in a mirror only if it must.
      const auto own = std::find(candidates.begin(), candidates.end(), v);
      if (kind_ == Kind::mirror && own != candidates.end()) {
        std::rotate(own, own + 1, candidates.end());
      }
      const auto partner = std::find_if(candidates.begin(), candidates.end(), [&](std::size_t u) {
        return candidates.size() == 1 || try_pair(v, u);
      });
      if (partner == candidates.end()) return {};
      image[v] = *partner;
      is_taken[*partner] = true;
      if (kind_ == Kind::any) continue;
      image[*partner] = v;
      is_taken[v] = true;
    }
    for (const auto [a, b] : order_.covers()) {
      if (!target_.less(image[a], image[b])) return {};
    }
    return image;
  }

 private:
  static constexpr std::size_t max_tries = 400;

  bool try_pair(std::size_t v, std::size_t u) {
    if (++tries_ > max_tries) return false;
    Colours from = from_;
    Colours to = to_;
    from[v] += 3;
    to[u] += 3;
    if (kind_ == Kind::mirror) {
      from[u] += 5;
      to[v] += 5;
    }
    if (refine_colours(order_, from) != refine_colours(target_, to)) return false;
    from_ = from;
    to_ = to;
    return true;
  }

  const Order& order_;
  const Order& target_;
  Kind kind_;
  Colours from_, to_;
  std::size_t tries_ = 0;
};

}  // namespace hasse::detail
