#pragma once

#include <utility>

#include "hasse/order/context.hpp"
#include "hasse/support/definition.hpp"

// The definitions of context.hpp.

namespace hasse {

HASSE_DEFINITION void Context::sort_rows() {
  if (rows_.empty()) rows_.resize(objects_.size());
  if (rows_.size() != objects_.size()) {
    throw std::invalid_argument("a context needs one row for each object");
  }
  for (auto& row : rows_) {
    if (!std::is_sorted(row.begin(), row.end())) std::sort(row.begin(), row.end());
    row.erase(std::unique(row.begin(), row.end()), row.end());
    if (!row.empty()) require_attribute(row.back());
  }
}

HASSE_DEFINITION void Context::set(std::size_t object, std::size_t attribute) {
  require_attribute(attribute);
  auto& crosses = rows_.at(object);
  const auto at = std::lower_bound(crosses.begin(), crosses.end(), attribute);
  if (at == crosses.end() || *at != attribute) crosses.insert(at, attribute);
}

}  // namespace hasse
