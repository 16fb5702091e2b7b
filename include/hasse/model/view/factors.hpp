#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hasse/model/names.hpp"
#include "hasse/order/attribute_split.hpp"
#include "hasse/order/context_parts.hpp"

// The two factors of a nested diagram, for a given split of the attributes.

namespace hasse::detail {

inline std::vector<Indices> all_intents(const Diagram& diagram) {
  require_texts(diagram);
  if (diagram.attributes.empty()) {
    throw std::invalid_argument("`DrawOptions::nest` needs a context, but this is an order");
  }
  std::vector<Indices> intents;
  for (std::size_t v = 0; v < diagram.order.size(); ++v) intents.push_back(diagram.intent(v));
  return intents;
}

/// The parts of the intents that lie on one side, ordered as concepts are.
inline Nesting::Factor factor_of(const Diagram& diagram, std::vector<Indices> parts,
                                 const std::vector<bool>& is_outer, bool side) {
  // A factor has a top even if the diagram has lost its own.
  std::map<Indices, std::size_t> elements;
  Indices common;
  for (std::size_t v = 0; v < parts.size(); ++v) {
    std::erase_if(parts[v], [&](std::size_t m) { return is_outer[m] != side; });
    elements[parts[v]] = 0;
    if (v == 0) common = parts[v];
    std::erase_if(common, [&](std::size_t m) {
      return !std::binary_search(parts[v].begin(), parts[v].end(), m);
    });
  }
  elements[common] = 0;
  std::vector<Indices> intents;
  for (auto& [intent, index] : elements) {
    index = intents.size();
    intents.push_back(intent);
  }
  Nesting::Factor factor{Order(intents.size(), [&](std::size_t a, std::size_t b) {
    return includes(intents[a], intents[b]);
  })};
  factor.attributes = reduced_labels(factor.order, intents, Side::above);
  for (const Indices& part : parts) factor.element_of.push_back(elements[part]);
  if (diagram.flipped) factor.order = factor.order.dual();
  return factor;
}

inline Nesting nesting_of(const Diagram& diagram, const std::vector<Indices>& intents,
                          const std::vector<bool>& is_outer) {
  constexpr std::size_t most_pairs = 1'000'000;
  Nesting nesting{factor_of(diagram, intents, is_outer, true),
                  factor_of(diagram, intents, is_outer, false)};
  const Nesting::Factor &outer = nesting.outer, &inner = nesting.inner;
  if (outer.order.size() * inner.order.size() > most_pairs) {
    throw std::invalid_argument("the factors have " + std::to_string(outer.order.size()) + " and " +
                                std::to_string(inner.order.size()) +
                                " elements, too many to nest; try `Part::top = 50`");
  }
  for (const auto [a, b] : diagram.order.covers()) {
    if (intents[a] == intents[b]) {
      throw std::invalid_argument("a nested diagram needs concepts with distinct intents");
    }
  }
  return nesting;
}

/// Searches for a good split of the attributes. More rounds never find a worse one.
inline Nesting find_nesting(const Diagram& diagram, std::size_t rounds) {
  const std::vector<Indices> intents = all_intents(diagram);
  // A saved drawing gives the split by name, so attributes of one name stay together.
  std::map<std::string, std::size_t> group_of;
  for (const std::string& name : diagram.attributes) group_of.try_emplace(name, group_of.size());
  std::vector<Indices> holders(group_of.size());
  for (std::size_t v = 0; v < intents.size(); ++v) {
    for (const std::size_t m : intents[v]) {
      Indices& own = holders[group_of[diagram.attributes[m]]];
      if (own.empty() || own.back() != v) own.push_back(v);
    }
  }
  const std::vector<bool> is_outer_group = SplitSearch(intents.size(), holders).run(rounds);
  std::vector<bool> is_outer;
  for (const std::string& name : diagram.attributes) {
    is_outer.push_back(is_outer_group[group_of[name]]);
  }
  return nesting_of(diagram, intents, is_outer);
}

}  // namespace hasse::detail
