#pragma once

#include <concepts>
#include <optional>
#include <ranges>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "hasse/order/numbering.hpp"

// An order on the caller's own elements.

namespace hasse {
namespace detail {

template <class T>
concept Printable = requires(std::ostream& out, const T& value) {
  out << value;
};

template <class Range, class T>
concept RangeOf = std::ranges::input_range<Range> &&
    std::constructible_from<T, std::ranges::range_reference_t<Range>>;

/// The element as it prints, a range as {a, b}, a pair as (a, b), or else nothing.
template <std::destructible T>
std::optional<std::string> text_of([[maybe_unused]] const T& element) {
  if constexpr (Printable<T>) {
    std::ostringstream out;
    out << element;
    return out.str();
  } else if constexpr (std::ranges::input_range<const T>) {
    std::string text = "{";
    const char* separator = "";
    for (const auto& member : element) {
      const std::optional<std::string> part = text_of(member);
      if (!part) return std::nullopt;
      text.append(std::exchange(separator, ", ")).append(*part);
    }
    return text + '}';
  } else if constexpr (requires { std::pair(element.first, element.second); }) {
    const std::optional<std::string> first = text_of(element.first),
                                     second = text_of(element.second);
    if (!first || !second) return std::nullopt;
    return '(' + *first + ", " + *second + ')';
  } else {
    return std::nullopt;
  }
}

template <std::copyable T>
std::string name_of(const T& element, std::size_t index) {
  return text_of(element).value_or(std::to_string(index));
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
    return numbered(detail::Numbering<T>(), elements, pairs);
  }

  /// From any range of pairs, tuples or the like. Equal elements are found by std::hash if there
  /// is one, else by <=> if that is a strong ordering, and else one by one.
  template <detail::PairRange Range>
  static Poset from_pairs(Range&& pairs) requires(std::equality_comparable<T> &&
                                                  !std::convertible_to<Range, Pairs>) {
    return numbered(detail::Numbering<T>(), {}, pairs);
  }
  template <detail::PairRange Range>
  static Poset from_pairs(const std::vector<T>& elements,
                          Range&& pairs) requires(std::equality_comparable<T> &&
                                                  !std::convertible_to<Range, Pairs>) {
    return numbered(detail::Numbering<T>(), elements, pairs);
  }

  /// Likewise, by a hash or a strict weak ordering of the caller's.
  template <detail::PairRange Range = Pairs, detail::LookupFor<T> Lookup>
  static Poset from_pairs(Range&& pairs, const Lookup& lookup) {
    return numbered(detail::Numbering<T, std::decay_t<Lookup>>(lookup), {}, pairs);
  }
  template <detail::PairRange Range = Pairs, detail::LookupFor<T> Lookup>
  static Poset from_pairs(const std::vector<T>& elements, Range&& pairs, const Lookup& lookup) {
    return numbered(detail::Numbering<T, std::decay_t<Lookup>>(lookup), elements, pairs);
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
    return elements_[detail::checked(index, size())];
  }
  auto begin() const { return elements_.begin(); }
  auto end() const { return elements_.end(); }

  /// Takes linear time.
  std::optional<std::size_t> index_of(const T& element) const requires std::equality_comparable<T> {
    for (std::size_t i = 0; i < size(); ++i) {
      if (elements_[i] == element) return i;
    }
    return std::nullopt;
  }

  Poset dual() const { return {elements_, Order::dual()}; }

 private:
  template <std::copy_constructible Lookup, detail::PairRange Range>
  static Poset numbered(detail::Numbering<T, Lookup> numbering, const std::vector<T>& elements,
                        Range& pairs) {
    const std::vector<Edge> edges = numbering.add_all(elements, pairs);
    return naming_cycles(numbering.values, [&] { return Order(numbering.values.size(), edges); });
  }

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
