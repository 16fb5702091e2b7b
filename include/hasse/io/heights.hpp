#pragma once

#include <istream>
#include <optional>
#include <vector>

#include "hasse/io/names.hpp"
#include "hasse/io/read.hpp"

// Reads the file of --heights.

namespace hasse {

/// Reads rows of a name and a number, as Constraints::heights. A header is skipped, and an element
/// without a row or a number stays free. Throws ReadError.
inline std::vector<std::optional<double>> read_heights(std::istream& in, const Diagram& diagram,
                                                       const ReadOptions& options = {}) {
  using namespace detail;
  Source source = open_source(in, options);
  const Cells cells = split_cells(source);
  const NameIndex index(diagram);
  std::vector<std::optional<double>> heights(diagram.order.size());
  const std::size_t top = index.has(std::string(cells.at(0, 0))) ? 0 : cells.first_wide_row();
  for (std::size_t r = top; r < cells.size(); ++r) {
    const std::string name(cells.at(r, 0));
    const std::string_view cell = cells.at(r, 1);
    const std::optional<char> mark = options.decimal ? options.decimal : proven_decimal_mark(cell);
    const std::optional<double> value = parse_number(cell, mark.value_or('.'));
    const auto fail = [&](const std::string& cause) { source.fail_at(cells.offset(r), cause); };
    if (cell.empty() && cells.filled_width(r) == 1 && index.has(name)) continue;
    if (!value && r == top && r + 1 < cells.size() && !index.has(name)) continue;
    if (!value || cells.filled_width(r) > 2) fail("expected a name and a number");
    if (!mark && holds_any(cell, cells.separator() == ';' ? ".," : ",")) {
      fail(in_quotes(cell) +
           " may hold a decimal or a thousands mark; say which with --decimal point or --decimal "
           "comma");
    }
    try {
      for (const std::size_t v : index[name]) {
        if (heights[v] && heights[v] != value) {
          fail(in_quotes(name) + " has another height already");
        }
        heights[v] = value;
      }
    } catch (const std::invalid_argument& error) {
      fail(error.what());
    }
  }
  return heights;
}

}  // namespace hasse
