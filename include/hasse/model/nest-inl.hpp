#pragma once

#include "hasse/model/nest.hpp"
#include "hasse/model/view/factors.hpp"
#include "hasse/support/definition.hpp"

// The definitions of nest.hpp.

namespace hasse {

HASSE_DEFINITION Nesting nest(const Diagram& diagram, const std::vector<std::string>& outer) {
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

HASSE_DEFINITION Nesting nest(const Diagram& diagram) {
  constexpr std::size_t rounds = 8;
  return detail::find_nesting(diagram, rounds);
}

}  // namespace hasse
