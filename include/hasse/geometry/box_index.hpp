// Finds the boxes that a segment meets.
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
  explicit BoxIndex(std::vector<Rectangle> boxes) : boxes_(std::move(boxes)) {
    constexpr double least_strip = 24;
    std::vector<double> lefts;
    Rectangle all = boxes_.empty() ? Rectangle() : boxes_.front();
    for (const Rectangle& box : boxes_) {
      all = enclosing(all, box);
      lefts.push_back(box.left);
      widest_ = (std::max)(widest_, box.width());
    }
    top_ = all.top;
    strip_ = (std::max)(least_strip, all.height() / static_cast<double>(boxes_.size() + 1));
    strips_.resize(static_cast<std::size_t>(all.height() / strip_) + 1);
    for (const std::size_t i : sorted_by_key(lefts)) {
      for (std::size_t s = strip_at(boxes_[i].top); s <= strip_at(boxes_[i].bottom); ++s) {
        strips_[s].push_back(i);
      }
    }
  }

  const Rectangle& operator[](std::size_t i) const { return boxes_[i]; }

  /// One that `counts`, and that the segment comes nearer to than `air`; or no_index.
  template <std::predicate<std::size_t> Counts>
  std::size_t met_by(Point from, Point to, double air, Counts counts) const {
    const Rectangle span = spanning(from, to);
    const auto x_at = [&](double y) {
      return between(from, to, std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0)).x;
    };
    for (std::size_t s = strip_at(span.top - air); s <= strip_at(span.bottom + air); ++s) {
      const double top = top_ + strip_ * static_cast<double>(s);
      const Rectangle part =
          span.height() == 0 ? span : spanning({x_at(top - air), 0}, {x_at(top + strip_ + air), 0});
      const std::size_t met = first_in(s, part.left - air, part.right + air, [&](std::size_t i) {
        return passes_through(from, to, boxes_[i].grown(air)) && counts(i);
      });
      if (met != no_index) return met;
    }
    return no_index;
  }

  /// The same for a rectangle.
  template <std::predicate<std::size_t> Counts>
  std::size_t met_by(const Rectangle& box, Counts counts) const {
    for (std::size_t s = strip_at(box.top); s <= strip_at(box.bottom); ++s) {
      const std::size_t met = first_in(s, box.left, box.right, [&](std::size_t i) {
        return boxes_[i].overlaps(box) && counts(i);
      });
      if (met != no_index) return met;
    }
    return no_index;
  }

 private:
  std::size_t strip_at(double y) const {
    return static_cast<std::size_t>(
        std::clamp((y - top_) / strip_, 0.0, static_cast<double>(strips_.size() - 1)));
  }

  template <std::predicate<std::size_t> Test>
  std::size_t first_in(std::size_t strip, double left, double right, Test test) const {
    const Indices& row = strips_[strip];
    auto at = std::partition_point(row.begin(), row.end(),
                                   [&](std::size_t i) { return boxes_[i].left < left - widest_; });
    for (; at != row.end() && boxes_[*at].left <= right; ++at) {
      if (test(*at)) return *at;
    }
    return no_index;
  }

  std::vector<Rectangle> boxes_;
  std::vector<Indices> strips_;
  double top_ = 0, strip_ = 1, widest_ = 0;
};

}  // namespace hasse::detail
