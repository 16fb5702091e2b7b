// The definitions of constructions.hpp.
#pragma once

#include <stdexcept>
#include <string>

#include "hasse/order/constructions.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

namespace detail {

HASSE_DEFINITION Order product_order(const Order& a, const Order& b, std::size_t max_elements) {
  const std::size_t width = b.size();
  if (width > 0 && a.size() > max_elements / width) {
    throw std::length_error("the product has more than " + std::to_string(max_elements) +
                            " elements");
  }
  std::vector<Edge> covers;
  for (const auto [lower, upper] : a.covers()) {
    for (std::size_t j = 0; j < width; ++j) {
      covers.push_back({lower * width + j, upper * width + j});
    }
  }
  for (const auto [lower, upper] : b.covers()) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      covers.push_back({i * width + lower, i * width + upper});
    }
  }
  return {a.size() * width, covers};
}

HASSE_DEFINITION Order induced_order(const Order& order, const Indices& indices) {
  std::vector<bool> is_taken(order.size());
  for (const std::size_t v : indices) {
    if (is_taken[checked(v, order.size())]) {
      throw std::invalid_argument("a suborder's indices must be distinct, but " +
                                  std::to_string(v) + " is given twice");
    }
    is_taken[v] = true;
  }
  return {indices.size(),
          [&](std::size_t a, std::size_t b) { return order.less(indices[a], indices[b]); }};
}

/// The extents of the context whose objects and attributes are both the order's elements.
template <std::predicate<std::size_t, std::size_t> HasCross>
Poset<Indices> extents_of(const Order& order, const LatticeOptions& options, HasCross has_cross) {
  if (options.min_support != 0) {
    throw std::invalid_argument("min_support must be 0 for down-sets and completions");
  }
  if (order.size() > options.max_elements) throw TooManyConcepts(options.max_elements);
  std::vector<Indices> rows(order.size());
  for (std::size_t g = 0; g < order.size(); ++g) {
    for (std::size_t m = 0; m < order.size(); ++m) {
      if (has_cross(g, m)) rows[g].push_back(m);
    }
  }
  const std::vector<std::string> unnamed(order.size());
  const ConceptLattice lattice(Context(unnamed, unnamed, std::move(rows)), options);
  std::vector<Indices> extents;
  for (std::size_t v = 0; v < lattice.size(); ++v) extents.push_back(lattice.extent(v));
  return {std::move(extents), lattice};
}

HASSE_DEFINITION Poset<Indices> down_sets_of(const Order& order, const LatticeOptions& options) {
  return extents_of(order, options,
                    [&](std::size_t g, std::size_t m) { return !order.less_equal(m, g); });
}

HASSE_DEFINITION Poset<Indices> cuts_of(const Order& order, const LatticeOptions& options) {
  return extents_of(order, options,
                    [&](std::size_t g, std::size_t m) { return order.less_equal(g, m); });
}

}  // namespace detail

}  // namespace hasse
