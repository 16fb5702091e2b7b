// Finds the rectangles that a segment or another rectangle meets.
#pragma once

#include <algorithm>
#include <concepts>
#include <vector>

#include "hasse/geometry/segments.hpp"
#include "hasse/support/indices.hpp"

namespace hasse::detail {

/// The boxes are sorted within level strips, so a long flat line costs no more than a short one.
class BoxIndex {
 public:
  /// An empty index for boxes numbered below `count`. Those beyond `bounds` go to the outermost
  /// strips.
  BoxIndex(const Rectangle& bounds, std::size_t count)
      : boxes_(count),
        top_(bounds.top),
        strip_((std::max)(least_strip, bounds.height() / static_cast<double>(count + 1))),
        strips_(static_cast<std::size_t>(bounds.height() / strip_) + 1) {}

  explicit BoxIndex(const std::vector<Rectangle>& boxes)
      : BoxIndex(bounds_of_all(boxes), boxes.size()) {
    std::vector<double> lefts;
    for (const Rectangle& box : boxes) lefts.push_back(box.left);
    for (const std::size_t i : sorted_by_key(lefts)) insert(i, boxes[i]);
  }

  const Rectangle& operator[](std::size_t i) const { return boxes_[i]; }

  void insert(std::size_t i, const Rectangle& box) {
    boxes_[i] = box;
    for (std::size_t s = strip_at(box.top); s <= strip_at(box.bottom); ++s) {
      Strip& strip = strips_[s];
      strip.widest = (std::max)(strip.widest, box.width());
      strip.boxes.insert(
          std::partition_point(strip.boxes.begin(), strip.boxes.end(),
                               [&](std::size_t k) { return boxes_[k].left <= box.left; }),
          i);
    }
  }

  void erase(std::size_t i) {
    for (std::size_t s = strip_at(boxes_[i].top); s <= strip_at(boxes_[i].bottom); ++s) {
      std::erase(strips_[s].boxes, i);
    }
  }

  /// Returns a box for which `counts` holds and that the segment passes within `margin`, or
  /// no_index.
  template <std::predicate<std::size_t> Counts>
  std::size_t met_by(Point from, Point to, double margin, Counts counts) const {
    const Rectangle span = spanning(from, to);
    const auto x_at = [&](double y) {
      return between(from, to, std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0)).x;
    };
    for (std::size_t s = strip_at(span.top - margin); s <= strip_at(span.bottom + margin); ++s) {
      const double top = top_ + strip_ * static_cast<double>(s);
      const Rectangle part =
          span.height() == 0 ? span
                             : spanning({x_at(top - margin), 0}, {x_at(top + strip_ + margin), 0});
      const std::size_t met =
          first_in(s, part.left - margin, part.right + margin, [&](std::size_t i) {
            return passes_through(from, to, boxes_[i].grown(margin)) && counts(i);
          });
      if (met != no_index) return met;
    }
    return no_index;
  }

  /// Returns a box for which `counts` holds and that overlaps this one, or no_index. Each is asked
  /// once.
  template <std::predicate<std::size_t> Counts>
  std::size_t met_by(const Rectangle& box, Counts counts) const {
    const std::size_t first = strip_at(box.top), last = strip_at(box.bottom);
    for (std::size_t s = first; s <= last; ++s) {
      const std::size_t met = first_in(s, box.left, box.right, [&](std::size_t i) {
        return boxes_[i].overlaps(box) && (s == first || s == strip_at(boxes_[i].top)) && counts(i);
      });
      if (met != no_index) return met;
    }
    return no_index;
  }

  /// Visits each box that overlaps this one, once.
  template <std::invocable<std::size_t> Visit>
  void for_each_meeting(const Rectangle& box, Visit visit) const {
    met_by(box, [&](std::size_t i) {
      visit(i);
      return false;
    });
  }

 private:
  static constexpr double least_strip = 24;

  struct Strip {
    Indices boxes;  // Sorted by their left sides.
    double widest = 0;
  };

  static Rectangle bounds_of_all(const std::vector<Rectangle>& boxes) {
    Rectangle all = boxes.empty() ? Rectangle() : boxes.front();
    for (const Rectangle& box : boxes) all = enclosing(all, box);
    return all;
  }

  std::size_t strip_at(double y) const {
    return static_cast<std::size_t>(
        std::clamp((y - top_) / strip_, 0.0, static_cast<double>(strips_.size() - 1)));
  }

  template <std::predicate<std::size_t> Test>
  std::size_t first_in(std::size_t s, double left, double right, Test test) const {
    const Strip& strip = strips_[s];
    auto at = std::partition_point(strip.boxes.begin(), strip.boxes.end(), [&](std::size_t i) {
      return boxes_[i].left < left - strip.widest;
    });
    for (; at != strip.boxes.end() && boxes_[*at].left <= right; ++at) {
      if (test(*at)) return *at;
    }
    return no_index;
  }

  std::vector<Rectangle> boxes_;
  double top_, strip_;
  std::vector<Strip> strips_;
};

}  // namespace hasse::detail
