#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "hasse/support/bit_matrix.hpp"
#include "hasse/support/indices.hpp"

// The order on indices that all steps work on.

namespace hasse {

/// Two element indices, of which the first is the lesser.
struct Edge {
  std::size_t lower = 0;
  std::size_t upper = 0;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied "!= 0" for a pointer
  friend auto operator<=>(const Edge&, const Edge&) = default;
};

/// The pairs given are not an order.
class CycleError : public std::invalid_argument {
 public:
  template <std::invocable<std::size_t> Name>
  CycleError(std::vector<std::size_t> cycle, Name name)
      : std::invalid_argument(describe(cycle, name)), cycle_(std::move(cycle)) {}

  /// Element indices, each below the next, and the last below the first.
  const std::vector<std::size_t>& cycle() const { return cycle_; }

 private:
  template <std::invocable<std::size_t> Name>
  static std::string describe(const std::vector<std::size_t>& cycle, Name name) {
    std::string text = "not an order, because of the cycle ";
    for (const std::size_t element : cycle) text.append(name(element)).append(" < ");
    return text.append(name(cycle.front()));
  }

  std::vector<std::size_t> cycle_;
};

/// A finite order on the indices 0 to size() - 1: all that a layout needs to know of a Poset.
/// Any other index throws std::out_of_range.
class Order {
 public:
  Order() = default;

  /// Closes and reduces any pairs, and ignores self-pairs. Throws CycleError.
  Order(std::size_t size, const std::vector<Edge>& pairs) : above_(square_of(size)) {
    for (const auto [lower, upper] : pairs) {
      if (lower >= size || upper >= size) throw std::out_of_range("a pair names no element");
      if (lower != upper) above_->set(lower, upper);
    }
    close(size);
  }

  /// Likewise, for the pairs of indices on which `is_below` holds.
  template <std::predicate<std::size_t, std::size_t> Predicate>
  Order(std::size_t size, Predicate is_below) : above_(square_of(size)) {
    for (std::size_t a = 0; a < size; ++a) {
      for (std::size_t b = 0; b < size; ++b) {
        if (a != b && is_below(a, b)) above_->set(a, b);
      }
    }
    close(size);
  }

  std::size_t size() const { return extension_.size(); }
  bool empty() const { return extension_.empty(); }

  bool less(std::size_t a, std::size_t b) const { return above_->test(checked(a), checked(b)); }
  bool less_equal(std::size_t a, std::size_t b) const { return less(a, b) || a == b; }
  bool comparable(std::size_t a, std::size_t b) const { return less_equal(a, b) || less(b, a); }

  /// Bit i % 64 of word i / 64 says whether i is strictly above (below) the element.
  std::span<const std::uint64_t> above(std::size_t element) const {
    return above_->row(checked(element));
  }
  std::span<const std::uint64_t> below(std::size_t element) const {
    return below_->row(checked(element));
  }

  /// The lines of the diagram, sorted by lower and then by upper end.
  const std::vector<Edge>& covers() const { return covers_; }
  const std::vector<std::size_t>& upper_covers(std::size_t element) const {
    return upper_[checked(element)];
  }
  const std::vector<std::size_t>& lower_covers(std::size_t element) const {
    return lower_[checked(element)];
  }

  /// Lines in the longest chain: down from an element, up from it, and in the whole order.
  std::size_t height(std::size_t element) const { return height_[checked(element)]; }
  std::size_t depth(std::size_t element) const { return depth_[checked(element)]; }
  std::size_t height() const { return longest_; }

  /// All elements, each before those above it.
  const std::vector<std::size_t>& linear_extension() const { return extension_; }

  /// Any linear extension can come out, though not all with the same probability.
  std::vector<std::size_t> random_linear_extension(std::uint64_t seed) const;

  /// The same indices, upside down.
  Order dual() const;

 private:
  HASSE_INLINE std::size_t checked(std::size_t element) const {
    return detail::checked(element, size());
  }

  static std::shared_ptr<detail::BitMatrix> square_of(std::size_t size) {
    return std::make_shared<detail::BitMatrix>(size, size);
  }

  void close(std::size_t count);

  void sort_topologically(std::size_t count);

  // Each waiting element has a waiting one below it, so a walk down must repeat itself.
  detail::Indices find_cycle(const detail::Indices& waiting) const;

  // Taken in topological order, a successor is a cover unless an earlier one reaches it.
  void close_upwards();

  // Copies share these, which are large and never change once the order is closed.
  std::shared_ptr<detail::BitMatrix> above_ = square_of(0), below_ = above_;
  std::vector<detail::Indices> upper_;
  std::vector<detail::Indices> lower_;
  std::vector<Edge> covers_;
  detail::Indices extension_;
  detail::Indices height_;
  detail::Indices depth_;
  std::size_t longest_ = 0;
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/order-inl.hpp"
#endif
