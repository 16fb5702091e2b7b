#pragma once

#include <optional>
#include <vector>

#include "hasse/order/order.hpp"

namespace hasse::detail {

/// Two linear extensions. They realise the order if they disagree on every incomparable pair.
struct ExtensionPair {
  Indices first, second;
};

/// Orients the incomparable pairs transitively, one implication class at a time (Golumbic).
class TransitiveOrientation {
 public:
  explicit TransitiveOrientation(const Order& order)
      : size_(order.size()),
        open_(size_, size_),
        forward_(size_, size_),
        backward_(size_, size_),
        wins_(size_),
        losses_(size_) {
    for (std::size_t a = 0; a < size_; ++a) {
      for (std::size_t b = 0; b < size_; ++b) {
        if (a != b && !has_bit(order.above(a), b) && !has_bit(order.below(a), b)) open_.set(a, b);
      }
    }
    for (std::size_t a = 0; a < size_ && exists_; ++a) {
      for (std::size_t b = 0; b < size_ && exists_; ++b) {
        if (open_.test(a, b)) orient_class(a, b);
      }
    }
  }

  bool exists() const { return exists_; }
  /// How many elements the orientation puts to the right, and to the left, of one.
  std::size_t right_of(std::size_t element) const { return wins_[element]; }
  std::size_t left_of(std::size_t element) const { return losses_[element]; }

 private:
  struct Arc {
    std::uint32_t from, to;
  };

  void orient(std::size_t from, std::size_t to) {
    if (forward_.test(to, from)) exists_ = false;
    forward_.set(from, to);
    backward_.set(to, from);
    class_.push_back({static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)});
  }

  // a → b forces a → c if b and c are not joined, and c → b if a and c are not.
  void orient_class(std::size_t first, std::size_t second) {
    class_.clear();
    orient(first, second);
    for (std::size_t i = 0; i < class_.size() && exists_; ++i) {
      const std::size_t a = class_[i].from;
      const std::size_t b = class_[i].to;
      const BitRow of_a = open_.row(a);
      const BitRow of_b = open_.row(b);
      for (std::size_t w = 0; w < of_a.size(); ++w) {
        for_each_bit(of_a[w] & ~of_b[w] & ~forward_.row(a)[w], w * word_bits,
                     [&](std::size_t c) { orient(a, c); });
        for_each_bit(of_b[w] & ~of_a[w] & ~backward_.row(b)[w], w * word_bits,
                     [&](std::size_t c) { orient(c, b); });
      }
    }
    for (const auto [from, to] : class_) {
      open_.reset(from, to);
      open_.reset(to, from);
      ++wins_[from];
      ++losses_[to];
    }
  }

  std::size_t size_;
  BitMatrix open_, forward_, backward_;
  Indices wins_, losses_;
  std::vector<Arc> class_;
  bool exists_ = true;
};

/// Exact: there is a result if and only if the order has dimension 2 or less. Takes up to size³ /
/// 64 steps.
inline std::optional<ExtensionPair> find_realizer(const Order& order) {
  const TransitiveOrientation orientation(order);
  if (!orientation.exists()) return std::nullopt;
  ExtensionPair pair{Indices(order.size()), Indices(order.size())};
  for (std::size_t v = 0; v < order.size(); ++v) {
    const std::size_t lesser = count_bits(order.below(v));
    pair.first[lesser + orientation.left_of(v)] = v;
    pair.second[lesser + orientation.right_of(v)] = v;
  }
  return pair;
}

}  // namespace hasse::detail
