#pragma once

#include "hasse/io/heights.hpp"
#include "hasse/io/read/named_values.hpp"
#include "hasse/io/read/open_source.hpp"
#include "hasse/support/definition.hpp"

// The definitions of heights.hpp.

namespace hasse {

HASSE_DEFINITION std::vector<std::optional<double>> read_heights(std::istream& in,
                                                                 const Diagram& diagram,
                                                                 const ReadOptions& options) {
  using namespace detail;
  Source source = open_source(in, options);
  const NamedValues found = read_named_values(source, diagram, "number", may_be_number);
  std::vector<std::optional<double>> heights;
  for (std::size_t v = 0; v < found.values.size(); ++v) {
    heights.push_back(named_number(source, found, v));
    if (!heights[v] && !found.values[v].empty()) {
      source.fail_at(found.offsets[v], "expected a name and a number");
    }
  }
  return heights;
}

}  // namespace hasse
