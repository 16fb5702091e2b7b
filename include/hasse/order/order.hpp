#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "hasse/support/bit_matrix.hpp"
#include "hasse/support/indices.hpp"
#include "hasse/support/random.hpp"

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
  std::vector<std::size_t> random_linear_extension(std::uint64_t seed) const {
    detail::Random random(seed);
    detail::Indices waiting(size());
    detail::Indices ready;
    detail::Indices extension;
    for (std::size_t v = 0; v < size(); ++v) {
      waiting[v] = lower_[v].size();
      if (waiting[v] == 0) ready.push_back(v);
    }
    while (!ready.empty()) {
      std::swap(ready[random.below(ready.size())], ready.back());
      extension.push_back(ready.back());
      ready.pop_back();
      for (const std::size_t next : upper_[extension.back()]) {
        if (--waiting[next] == 0) ready.push_back(next);
      }
    }
    return extension;
  }

  /// The same indices, upside down.
  Order dual() const {
    std::vector<Edge> turned = covers_;
    for (Edge& edge : turned) std::swap(edge.lower, edge.upper);
    return {size(), turned};
  }

 private:
  HASSE_INLINE std::size_t checked(std::size_t element) const {
    return detail::checked(element, size());
  }

  static std::shared_ptr<detail::BitMatrix> square_of(std::size_t size) {
    return std::make_shared<detail::BitMatrix>(size, size);
  }

  void close(std::size_t count) {
    sort_topologically(count);
    close_upwards();
    below_ = square_of(count);
    lower_.resize(count);
    height_.resize(count);
    for (std::size_t v = 0; v < count; ++v) {
      for (const std::size_t upper : upper_[v]) {
        covers_.push_back({v, upper});
        lower_[upper].push_back(v);
      }
    }
    for (const std::size_t v : extension_) {
      for (const std::size_t lower : lower_[v]) {
        below_->set(v, lower);
        detail::unite(below_->row(v), below_->row(lower));
        height_[v] = (std::max)(height_[v], height_[lower] + 1);
      }
      longest_ = (std::max)(longest_, height_[v]);
    }
  }

  void sort_topologically(std::size_t count) {
    detail::Indices waiting(count);
    for (std::size_t v = 0; v < count; ++v) {
      detail::for_each_bit(above_->row(v), [&](std::size_t next) { ++waiting[next]; });
    }
    for (std::size_t v = 0; v < count; ++v) {
      if (waiting[v] == 0) extension_.push_back(v);
    }
    for (std::size_t i = 0; i < extension_.size(); ++i) {
      detail::for_each_bit(above_->row(extension_[i]), [&](std::size_t next) {
        if (--waiting[next] == 0) extension_.push_back(next);
      });
    }
    if (extension_.size() < count) {
      throw CycleError(find_cycle(waiting), [](std::size_t v) { return std::to_string(v); });
    }
  }

  // Each waiting element has a waiting one below it, so a walk down must repeat itself.
  detail::Indices find_cycle(const detail::Indices& waiting) const {
    detail::Indices previous(waiting.size());
    std::size_t inside = 0;
    for (std::size_t v = waiting.size(); v-- > 0;) {
      if (waiting[v] == 0) continue;
      inside = v;
      detail::for_each_bit(above_->row(v), [&](std::size_t next) { previous[next] = v; });
    }
    for (std::size_t step = 0; step < waiting.size(); ++step) inside = previous[inside];
    detail::Indices cycle{inside};
    while (previous[cycle.back()] != inside) cycle.push_back(previous[cycle.back()]);
    std::reverse(cycle.begin(), cycle.end());
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    return cycle;
  }

  // Taken in topological order, a successor is a cover unless an earlier one reaches it.
  void close_upwards() {
    const detail::Indices position = detail::positions_in(extension_);
    upper_.resize(size());
    depth_.resize(size());
    std::vector<detail::Word> successors(detail::words_for(size()));
    for (std::size_t i = size(); i-- > 0;) {
      const std::size_t v = extension_[i];
      std::fill(successors.begin(), successors.end(), 0);
      detail::for_each_bit(above_->row(v), [&](std::size_t next) {
        successors[position[next] / detail::word_bits] |= detail::bit_mask(position[next]);
      });
      std::fill(above_->row(v).begin(), above_->row(v).end(), 0);
      detail::for_each_bit(successors, [&](std::size_t at) {
        const std::size_t next = extension_[at];
        if (above_->test(v, next)) return;
        upper_[v].push_back(next);
        above_->set(v, next);
        detail::unite(above_->row(v), above(next));
        depth_[v] = (std::max)(depth_[v], depth_[next] + 1);
      });
      std::sort(upper_[v].begin(), upper_[v].end());
    }
  }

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
