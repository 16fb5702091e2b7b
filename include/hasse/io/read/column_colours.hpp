// Colours a diagram by a column of its table.
#pragma once

#include <algorithm>
#include <map>
#include <string>

#include "hasse/io/read/colouring.hpp"
#include "hasse/io/read/named_values.hpp"

namespace hasse::detail {

/// The mean of numbers, or else the commonest, which among equals is the first by name.
inline std::string typical_value(Names values) {
  std::erase_if(values, is_missing);
  std::map<std::string, std::size_t> counts;
  double mean = 0;
  bool are_numbers = true;
  for (const std::string& value : values) {
    const auto parsed = parse_number(value, '.');
    are_numbers = are_numbers && parsed;
    mean += parsed.value_or(0) / static_cast<double>(values.size());
    ++counts[value];
  }
  if (counts.size() < 2) return values.empty() ? "" : values.front();
  return are_numbers
             ? number(mean, 9)
             : std::max_element(counts.begin(), counts.end(), [](const auto& a, const auto& b) {
                 return a.second < b.second;
               })->first;
}

inline void colour_by_column(const Source& source, std::map<std::string, Names> of_rows,
                             Diagram& diagram) {
  const std::string& column = source.options.colour_column;
  if (column.empty()) return;
  if (of_rows.empty()) {
    source.fail(0, "the colours are to come from " + in_quotes(column) +
                       ", but there is no such file, and no table that might have such a column");
  }
  // Objects of one name keep the sequence of their rows.
  Names of_objects;
  std::map<std::string, std::size_t> seen;
  for (const std::string& object : diagram.objects) {
    const Names& own = of_rows[object];
    of_objects.push_back(own.empty() ? "" : own[seen[object]++ % own.size()]);
  }
  Names values;
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    values.push_back(typical_value(diagram.objects.empty()
                                       ? of_rows[diagram.names[v]]
                                       : items_at(of_objects, diagram.extent(v))));
  }
  colour_by_values(diagram, values, column);
}

}  // namespace hasse::detail
