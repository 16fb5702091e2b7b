#pragma once

#include <compare>
#include <concepts>
#include <functional>
#include <map>
#include <ranges>
#include <tuple>
#include <type_traits>
#include <unordered_map>
#include <vector>

#include "hasse/order/order.hpp"

// Gives a caller's elements their indices, by the fastest lookup that their type allows.

namespace hasse::detail {

template <class F, class T>
concept HashOf = std::copy_constructible<F> && requires(const F& hash, const T& value) {
  { hash(value) } -> std::convertible_to<std::size_t>;
};

/// A way to find equal values quickly.
template <class F, class T>
concept LookupFor = HashOf<F, T> || std::strict_weak_order<F, const T&, const T&>;

/// `operator<` alone proves nothing: it may well be the very partial order that is to be drawn. Nor
/// does the <=> of a standard container, which calls any `operator<` of its members a weak order.
template <class T>
concept StronglyOrdered = std::three_way_comparable<T, std::strong_ordering>;

struct LinearSearch {};

template <std::copyable T>
using DefaultLookup =
    std::conditional_t<HashOf<std::hash<T>, T>, std::hash<T>,
                       std::conditional_t<StronglyOrdered<T>, std::less<>, LinearSearch>>;

/// Pairs, tuples, arrays or aggregates of two.
template <class Range>
concept PairRange =
    std::ranges::input_range<Range> && std::is_class_v<std::ranges::range_value_t<Range>>;

/// Numbers values as they first appear.
template <std::copyable T, std::copy_constructible Lookup = DefaultLookup<T>>
class Numbering {
 public:
  explicit Numbering(const Lookup& lookup = {}) : known_(make_table(lookup)) {}

  std::size_t add(const T& value) {
    std::size_t found = 0;
    if constexpr (std::same_as<Lookup, LinearSearch>) {
      while (found < values.size() && !(values[found] == value)) ++found;
    } else {
      found = known_.try_emplace(value, values.size()).first->second;
    }
    if (found == values.size()) values.push_back(value);
    return found;
  }

  template <PairRange Range>
  std::vector<Edge> add_all(const std::vector<T>& elements, Range&& pairs) {
    for (const T& element : elements) add(element);
    std::vector<Edge> edges;
    for (auto&& [lower, upper] : pairs) edges.push_back({add(T(lower)), add(T(upper))});
    return edges;
  }

  std::vector<T> values;

 private:
  static auto make_table(const Lookup& lookup) {
    if constexpr (std::same_as<Lookup, LinearSearch>) {
      return lookup;
    } else if constexpr (HashOf<Lookup, T>) {
      return std::unordered_map<T, std::size_t, Lookup>(0, lookup);
    } else {
      return std::map<T, std::size_t, Lookup>(lookup);
    }
  }

  decltype(make_table(std::declval<Lookup>())) known_;
};

}  // namespace hasse::detail
