#pragma once

#include "hasse/io/view/factors.hpp"

// Splits a concept lattice for a nested diagram.

namespace hasse {

/// Splits a concept lattice for redraw_nested(). `outer` names attributes, or columns whose
/// attributes are called "column: value". An unknown name throws std::invalid_argument, with the
/// nearest ones.
inline Nesting nest(const Diagram& diagram, const std::vector<std::string>& outer) {
  const std::vector<detail::Indices> intents = detail::all_intents(diagram);
  const detail::Names& names = diagram.attributes;
  std::vector<bool> is_outer(names.size());
  for (const std::string& name : outer) {
    const bool is_attribute = std::count(names.begin(), names.end(), name) > 0;
    bool is_known = false;
    for (std::size_t m = 0; m < names.size(); ++m) {
      if (is_attribute ? names[m] == name : names[m].starts_with(name + ": ")) {
        is_known = is_outer[m] = true;
      }
    }
    if (!is_known) {
      throw std::invalid_argument(detail::unknown_name("attribute or column", name, names));
    }
  }
  return detail::nesting_of(diagram, intents, is_outer);
}

/// The same, with a split that it finds itself: two factors of like size, whose product is small.
inline Nesting nest(const Diagram& diagram) {
  const std::vector<detail::Indices> intents = detail::all_intents(diagram);
  // A saved drawing gives the split by name, so attributes of one name stay together.
  std::map<std::string, std::size_t> group_of;
  for (const std::string& name : diagram.attributes) group_of.try_emplace(name, group_of.size());
  std::vector<detail::Indices> holders(group_of.size());
  for (std::size_t v = 0; v < intents.size(); ++v) {
    for (const std::size_t m : intents[v]) {
      detail::Indices& own = holders[group_of[diagram.attributes[m]]];
      if (own.empty() || own.back() != v) own.push_back(v);
    }
  }
  const std::vector<bool> is_outer_group = detail::SplitSearch(intents.size(), holders).run();
  std::vector<bool> is_outer;
  for (const std::string& name : diagram.attributes) {
    is_outer.push_back(is_outer_group[group_of[name]]);
  }
  return detail::nesting_of(diagram, intents, is_outer);
}

}  // namespace hasse
