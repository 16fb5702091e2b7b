#pragma once

#include <map>
#include <optional>

#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/table.hpp"

namespace hasse::detail {

inline char find_decimal_mark(const Table& table) {
  std::optional<std::pair<std::size_t, std::size_t>> doubtful;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      if (const auto mark = proven_decimal_mark(table.at(r, c))) return *mark;
      // Semicolons are the sign of a country where a point groups thousands.
      if (!doubtful &&
          table.at(r, c).find_first_of(table.separator() == ';' ? ".," : ",") != npos) {
        doubtful = {r, c};
      }
    }
  }
  if (doubtful) {
    table.fail(doubtful->first, doubtful->second,
               "may hold a decimal or a thousands mark; say which with --decimal point or "
               "--decimal comma");
  }
  return '.';
}

/// Orders the rows by being no greater in every column. Equal rows become one element.
inline Contents scale_by_dominance(const Source& source, const Table& table) {
  const char decimal = source.options.decimal ? *source.options.decimal : find_decimal_mark(table);
  std::map<std::vector<double>, Names> groups;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    std::vector<double> values;
    for (std::size_t c = 0; c < table.columns().size(); ++c) {
      const auto value = parse_number(table.at(r, c), decimal);
      if (!value) table.fail(r, c, "is not a number; use --scale nominal for categories");
      values.push_back(*value);
    }
    groups[values].push_back(table.row_name(r));
    source.check_size(groups.size());
  }
  Names names;
  std::vector<std::vector<double>> rows;
  for (auto& [values, members] : groups) {
    std::sort(members.begin(), members.end(), natural_less);
    names.push_back(joined(members, ", "));
    rows.push_back(values);
  }
  const Indices sorted = sorted_by_name(names);
  Order order(rows.size(), [&](std::size_t a, std::size_t b) {
    // The map has sorted the rows, so only a later one can dominate.
    return sorted[a] < sorted[b] && std::equal(rows[sorted[a]].begin(), rows[sorted[a]].end(),
                                               rows[sorted[b]].begin(), std::less_equal<>());
  });
  return {"numeric table, " + counted(table.rows(), "row") + " by dominance",
          Diagram{.order = std::move(order),
                  .names = names_at(names, sorted),
                  .concepts = std::vector<Concept>(rows.size())}};
}

}  // namespace hasse::detail
