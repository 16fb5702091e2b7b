#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// Looks for an automorphism that is its own inverse and sends the left of a drawing to its right.
/// Two copies of the order are coloured alike; pairs are then singled out until no choice is left.
class MirrorSearch {
 public:
  explicit MirrorSearch(const Order& order) : order_(order) {}

  /// Each element's image, or nothing. The search is greedy, so it may miss a mirror.
  Indices find(const Drawing<2>& drawing) {
    const Indices left_to_right = sorted_by_key(drawing.axis(0));
    left_.assign(order_.size(), 1);
    refine(left_);
    right_ = left_;
    Indices image(order_.size(), no_index);
    for (const std::size_t v : left_to_right) {
      if (image[v] != no_index) continue;
      Indices candidates;
      for (auto u = left_to_right.rbegin(); u != left_to_right.rend(); ++u) {
        if (*u != v && image[*u] == no_index && right_[*u] == left_[v]) candidates.push_back(*u);
      }
      if (right_[v] == left_[v]) candidates.push_back(v);
      const auto partner = std::find_if(candidates.begin(), candidates.end(), [&](std::size_t u) {
        return candidates.size() == 1 || try_pair(v, u);
      });
      if (partner == candidates.end()) return {};
      image[v] = *partner;
      image[*partner] = v;
    }
    return can_be_drawn(image) ? image : Indices{};
  }

 private:
  using Colours = std::vector<std::uint64_t>;

  static std::size_t count_classes(Colours colours) {
    std::sort(colours.begin(), colours.end());
    return static_cast<std::size_t>(std::unique(colours.begin(), colours.end()) - colours.begin());
  }

  /// Splits colours by those of the covers until that changes nothing. Returns a fingerprint.
  std::uint64_t refine(Colours& colours) const {
    for (std::size_t classes = 0, now = count_classes(colours); now > classes;
         now = count_classes(colours)) {
      classes = now;
      Colours next = colours;
      for (const auto [a, b] : order_.covers()) {
        next[a] += scramble(colours[b] + 1);
        next[b] += scramble(colours[a] + 2);
      }
      std::transform(next.begin(), next.end(), colours.begin(), scramble);
    }
    return std::accumulate(colours.begin(), colours.end(), std::uint64_t{0});
  }

  bool try_pair(std::size_t v, std::size_t u) {
    if (++tries_ > 200) return false;
    Colours left = left_;
    Colours right = right_;
    left[v] += 3;
    right[u] += 3;
    left[u] += 5;
    right[v] += 5;
    if (refine(left) != refine(right)) return false;
    left_ = left;
    right_ = right;
    return true;
  }

  // Fixed elements lie on the axis, where no line may run past another.
  bool can_be_drawn(const Indices& image) const {
    Indices on_axis(2 * order_.size());
    for (const auto [a, b] : order_.covers()) {
      if (!order_.less(image[a], image[b])) return false;
      if (image[a] != a || image[b] != b) continue;
      if (++on_axis[2 * a] > 1 || ++on_axis[2 * b + 1] > 1) return false;
    }
    return true;
  }

  const Order& order_;
  Colours left_, right_;
  std::size_t tries_ = 0;
};

inline void symmetrise(Drawing<2>& drawing, const Indices& image) {
  const Drawing<2> before = drawing;
  for (std::size_t v = 0; v < image.size(); ++v) {
    drawing.x(v) = (before.x(v) - before.x(image[v])) / 2;
    drawing.y(v) = (before.y(v) + before.y(image[v])) / 2;
  }
}

}  // namespace hasse::detail
