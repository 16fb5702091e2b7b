#pragma once

#include <istream>
#include <optional>
#include <vector>

#include "hasse/io/read/named_values.hpp"

// Reads the file of --heights.

namespace hasse {

/// Reads rows of a name and a number, as Constraints::heights. A header is skipped, and an element
/// without a row or a number stays free. With `options.part`, so does a row without an element.
/// Throws ReadError.
inline std::vector<std::optional<double>> read_heights(std::istream& in, const Diagram& diagram,
                                                       const ReadOptions& options = {}) {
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
