#pragma once

#include <concepts>
#include <map>
#include <optional>
#include <ranges>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "hasse/order/order.hpp"

namespace hasse {
namespace detail {

template <class T>
concept Printable = requires(std::ostream& out, const T& value) {
  out << value;
};

template <class Range, class T>
concept RangeOf = std::ranges::input_range<Range> &&
    std::constructible_from<T, std::ranges::range_reference_t<Range>>;

/// The element as it prints, or else its index.
template <std::copyable T>
std::string name_of(const T& element, [[maybe_unused]] std::size_t index) {
  if constexpr (Printable<T>) {
    std::ostringstream out;
    out << element;
    return out.str();
  } else {
    return std::to_string(index);
  }
}

}  // namespace detail

/// An order on values of T. Element i of the Order is `poset[i]`.
template <std::copyable T>
class Poset : public Order {
 public:
  using Pairs = std::vector<std::pair<T, T>>;

  Poset() = default;

  Poset(std::vector<T> elements, Order order)
      : Order(std::move(order)), elements_(std::move(elements)) {
    if (elements_.size() != size()) {
      throw std::invalid_argument("a poset needs one element for each index of its order");
    }
  }

  /// From any (lesser, greater) pairs. Elements are numbered as they first appear.
  static Poset from_pairs(const Pairs& pairs) requires std::equality_comparable<T> {
    return from_pairs({}, pairs);
  }

  /// Likewise, with `elements` numbered first. They need not occur in any pair.
  static Poset from_pairs(const std::vector<T>& elements,
                          const Pairs& pairs) requires std::equality_comparable<T> {
    std::vector<T> distinct;
    std::map<T, std::size_t> known;
    const auto index = [&](const T& element) {
      std::size_t found = 0;
      if constexpr (std::totally_ordered<T>) {
        found = known.try_emplace(element, distinct.size()).first->second;
      } else {
        while (found < distinct.size() && !(distinct[found] == element)) ++found;
      }
      if (found == distinct.size()) distinct.push_back(element);
      return found;
    };
    for (const T& element : elements) index(element);
    std::vector<Edge> edges;
    for (const auto& [lower, upper] : pairs) edges.push_back({index(lower), index(upper)});
    return naming_cycles(distinct, [&] { return Order(distinct.size(), edges); });
  }

  /// `is_below(a, b)` may be strict or not, and need not be transitive.
  template <detail::RangeOf<T> Range = std::vector<T>, std::predicate<const T&, const T&> Predicate>
  static Poset from_predicate(Range&& range, Predicate is_below) {
    std::vector<T> elements;
    for (auto&& element : range) elements.emplace_back(element);
    return naming_cycles(elements, [&] {
      return Order(elements.size(), [&](std::size_t a, std::size_t b) {
        return is_below(std::as_const(elements)[a], std::as_const(elements)[b]);
      });
    });
  }

  const std::vector<T>& elements() const { return elements_; }
  typename std::vector<T>::const_reference operator[](std::size_t index) const {
    return elements_[index];
  }

  /// Takes linear time.
  std::optional<std::size_t> index_of(const T& element) const requires std::equality_comparable<T> {
    for (std::size_t i = 0; i < size(); ++i) {
      if (elements_[i] == element) return i;
    }
    return std::nullopt;
  }

  Poset dual() const { return {elements_, Order::dual()}; }

 private:
  template <std::invocable Build>
  static Poset naming_cycles(const std::vector<T>& elements, Build build) {
    try {
      return {elements, build()};
    } catch (const CycleError& error) {
      throw CycleError(error.cycle(),
                       [&](std::size_t i) { return detail::name_of<T>(elements[i], i); });
    }
  }

  std::vector<T> elements_;
};

}  // namespace hasse
