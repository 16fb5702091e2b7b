#pragma once

#include <algorithm>

#include "hasse/io/read/contents.hpp"

// Reads FIMI files: an object on each line, as the numbers of its attributes.

namespace hasse::detail {

inline constexpr std::string_view fimi_separators = " \t,;";

inline bool is_fimi_line(std::string_view line) {
  return line.find_first_not_of("0123456789 \t,;") == npos;
}

/// Needs is_fimi_line(). A number too large for an index comes out as no_index.
inline Indices fimi_numbers(std::string_view line) {
  Indices numbers;
  for (std::size_t at = 0; (at = line.find_first_not_of(fimi_separators, at)) != npos;) {
    const std::size_t end = line.find_first_of(fimi_separators, at);
    numbers.push_back(whole_number(line.substr(at, end - at)).value_or(no_index));
    at = end;
  }
  return numbers;
}

/// An object on each line, as the numbers of its attributes. Objects are named by their count.
inline Contents parse_fimi(Source& source) {
  std::vector<Indices> rows;
  Names objects;
  Indices items;
  LineReader lines(source.text);
  for (bool is_first = true; const auto line = lines.next_statement(); is_first = false) {
    if (!is_fimi_line(line->text)) {
      if (!is_first) {
        source.fail(line->number, "expected attribute numbers, but found " + in_quotes(line->text));
      }
      source.notes.push_back(in_quotes(line->text) + " is read as a title");
      continue;
    }
    const Indices& row = rows.emplace_back(fimi_numbers(line->text));
    if (std::count(row.begin(), row.end(), no_index) > 0) {
      source.fail(line->number, "an attribute number is too large");
    }
    items.insert(items.end(), row.begin(), row.end());
    objects.push_back(std::to_string(rows.size()));
  }
  if (rows.empty()) source.fail(1, "expected lines of attribute numbers");
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  for (Indices& row : rows) {
    for (std::size_t& item : row) {
      item = static_cast<std::size_t>(std::lower_bound(items.begin(), items.end(), item) -
                                      items.begin());
    }
  }
  Names attributes;
  for (const std::size_t item : items) attributes.push_back(std::to_string(item));
  return {"FIMI transactions", Context(std::move(objects), std::move(attributes), std::move(rows))};
}

}  // namespace hasse::detail
