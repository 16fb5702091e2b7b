#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/order/order.hpp"

// Two linear extensions whose intersection is the order, if it has dimension 2.

namespace hasse::detail {

/// Two linear extensions. They realise the order if they disagree on every incomparable pair.
struct ExtensionPair {
  Indices first, second;
};

/// Lines the elements up so that, if the incomparable pairs have a transitive orientation, left to
/// right is one. This is the ordered partition refinement of Habib, McConnell, Paul and Viennot.
class TransitiveOrientation {
 public:
  explicit TransitiveOrientation(const Order& order)
      : order_(order), row_(first_indices(order.size())), class_end_(order.size(), order.size()) {
    // A lexicographic breadth-first search over the comparable pairs. What it visits last, in the
    // whole order or in any module, can be leftmost there.
    for (std::size_t i = 0; i + 1 < row_.size(); ++i) {
      single_out(i);
      split(row_[i], {i + 1, row_.size()}, true);
      tasks_.clear();
    }
    std::reverse(row_.begin(), row_.end());
    std::fill(class_end_.begin(), class_end_.end(), row_.size());
    for (std::size_t i = 0; i < row_.size(); ++i) {
      single_out(i);  // with no task left, its class is a module
      while (!tasks_.empty()) {
        const auto [left, right] = tasks_.back();
        tasks_.pop_back();
        // Of two elements, the one that is incomparable with a third must lie further from it.
        for (std::size_t at = left.begin; at < left.end; ++at) split(row_[at], right, true);
        for (std::size_t at = right.begin; at < right.end; ++at) split(row_[at], left, false);
      }
    }
  }

  const Indices& left_to_right() const { return row_; }

 private:
  struct Range {
    std::size_t begin, end;
  };
  /// Two ranges of classes that have yet to split each other.
  struct Task {
    Range left, right;
  };

  void cut(std::size_t begin, std::size_t middle) {
    const std::size_t end = class_end_[begin];
    if (middle == begin || middle == end) return;
    class_end_[begin] = middle;
    class_end_[middle] = end;
    tasks_.push_back({{begin, middle}, {middle, end}});
  }

  void single_out(std::size_t begin) { cut(begin, begin + 1); }

  /// Parts each class in the range by the pivot, and keeps the sequence within each part.
  void split(std::size_t pivot, Range range, bool comparable_first) {
    const BitRow above = order_.above(pivot);
    const BitRow below = order_.below(pivot);
    for (std::size_t begin = range.begin, end = 0; begin < range.end; begin = end) {
      end = class_end_[begin];
      if (end - begin == 1) continue;
      std::size_t middle = begin;
      later_.clear();
      for (std::size_t at = begin; at < end; ++at) {
        if ((has_bit(above, row_[at]) || has_bit(below, row_[at])) == comparable_first) {
          row_[middle++] = row_[at];
        } else {
          later_.push_back(row_[at]);
        }
      }
      std::copy(later_.begin(), later_.end(), row_.begin() + static_cast<std::ptrdiff_t>(middle));
      cut(begin, middle);
    }
  }

  const Order& order_;
  Indices row_;
  Indices class_end_;  // for the place where a class begins
  Indices later_;
  std::vector<Task> tasks_;
};

/// Exact, in size² steps: there is a result if and only if the order has dimension 2 or less.
inline std::optional<ExtensionPair> find_realizer(const Order& order) {
  const std::size_t size = order.size();
  ExtensionPair pair{Indices(size, no_index), Indices(size, no_index)};
  std::vector<Word> passed(words_for(size));
  const TransitiveOrientation orientation(order);
  for (const std::size_t v : orientation.left_to_right()) {
    std::size_t left = 0;
    for (std::size_t w = 0; w < passed.size(); ++w) {
      left += static_cast<std::size_t>(
          std::popcount(passed[w] & ~order.above(v)[w] & ~order.below(v)[w]));
    }
    passed[v / word_bits] |= bit_mask(v);
    // The orientation is transitive exactly if no two elements claim one place.
    std::size_t& first = pair.first[count_bits(order.below(v)) + left];
    std::size_t& second = pair.second[size - 1 - count_bits(order.above(v)) - left];
    if (first != no_index || second != no_index) return std::nullopt;
    first = second = v;
  }
  return pair;
}

}  // namespace hasse::detail
