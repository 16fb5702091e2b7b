#pragma once

#include <tuple>
#include "hasse/io/read/text/cells.hpp"
#include "hasse/model/names.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/text/numbers.hpp"

// Reads rows of a name and a value, which say something of a diagram's elements.

namespace hasse::detail {

inline bool is_missing(std::string_view value) {
  return is_one_of(value, {"", "-", "n/a", "na", "nan", "null"});
}

struct NamedValues {
  std::string heading;  ///< Of the values.
  Names values;         ///< One for each element, and empty where there is none.
  Indices offsets;      ///< Of each in the text.
  char separator = ',';
  /// If an element may have several: those after its first, with the element and the offset.
  std::vector<std::tuple<std::size_t, std::string, std::size_t>> further = {};
};

/// Refuses rows whose second cells name elements, where few of the first cells do.
inline void refuse_swapped_columns(const Source& source, const Cells& cells, const NameIndex& index,
                                   const std::string& kind) {
  std::size_t firsts = 0, seconds = 0;
  for (std::size_t r = 0; r < cells.size(); ++r) {
    firsts += index.has(std::string(cells.at(r, 0))) ? 1U : 0U;
    seconds += index.has(std::string(cells.at(r, 1))) ? 1U : 0U;
  }
  if (2 * firsts >= seconds || 2 * seconds < cells.size()) return;
  source.fail_at(
      cells.offset(0),
      "the columns seem to be swapped: an element's name comes first, and then its " + kind);
}

/// A first row is a header if it names no element, and `is_value` does not know its second cell.
/// Other unknown names are an error, unless the options say that the diagram is only a part.
template <std::predicate<std::string_view> IsValue>
NamedValues read_named_values(Source& source, const Diagram& diagram, const std::string& kind,
                              IsValue is_value, bool allows_several = false) {
  const Cells cells = split_cells(source);
  const NameIndex index(diagram);
  refuse_swapped_columns(source, cells, index, kind);
  const bool is_part = source.options.part != Part() || source.options.min_support > 0;
  NamedValues found{"", Names(diagram.order.size()), Indices(diagram.order.size()),
                    cells.separator()};
  std::size_t r = index.has(std::string(cells.at(0, 0))) ? 0 : cells.first_wide_row();
  bool is_header =
      r + 1 < cells.size() && !index.has(std::string(cells.at(r, 0))) && !is_value(cells.at(r, 1));
  for (std::size_t other = r + 1; other < cells.size(); ++other) {
    is_header = is_header && (cells.at(r, 1).empty() || cells.at(other, 1) != cells.at(r, 1));
  }
  // Further columns are not ours, but a single longer row has a separator within a cell.
  const std::size_t most_cells = (std::max)(std::size_t{2}, cells.filled_width(r));
  if (is_header) found.heading = cells.at(r++, 1);
  for (; r < cells.size(); ++r) {
    const std::string name(cells.at(r, 0));
    const std::string_view value = cells.at(r, 1);
    if (cells.filled_width(r) > most_cells) {
      source.fail_at(cells.offset(r), "expected a name and a " + kind);
    }
    if (is_part && !index.has(name)) continue;
    try {
      for (const std::size_t v : index[name]) {
        if (value.empty()) continue;
        if (!found.values[v].empty() && found.values[v] != value) {
          if (!allows_several) {
            throw std::invalid_argument(in_quotes(name) + " has another " + kind + " already");
          }
          found.further.emplace_back(v, value, cells.offset(r));
          continue;
        }
        found.values[v] = value;
        found.offsets[v] = cells.offset(r);
      }
    } catch (const std::invalid_argument& error) {
      source.fail_at(cells.offset(r), error.what());
    }
  }
  return found;
}

/// Nothing unless an element's value is a number. One that can be read in two ways is an error.
inline std::optional<double> named_number(const Source& source, const NamedValues& found,
                                          std::size_t v) {
  const std::string& cell = found.values[v];
  const std::optional<char> mark =
      source.options.decimal ? source.options.decimal : proven_decimal_mark(cell);
  const std::optional<double> value = parse_number(cell, mark.value_or('.'));
  if (value && !mark && holds_any(cell, found.separator == ';' ? ".," : ",")) {
    source.fail_at(found.offsets[v],
                   in_quotes(cell) +
                       " may hold a decimal or a thousands mark; say which with "
                       "`ReadOptions::decimal = '.'` or `ReadOptions::decimal = ','`");
  }
  return value;
}

}  // namespace hasse::detail
