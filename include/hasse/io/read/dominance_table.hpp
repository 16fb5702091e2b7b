#pragma once

#include <charconv>
#include <cmath>
#include <map>
#include <optional>

#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/table.hpp"

namespace hasse::detail {

/// The decimal mark that a number proves. "1,234" proves none, since it may group thousands.
inline std::optional<char> proven_decimal_mark(std::string_view cell) {
  const std::size_t last = cell.find_last_of(".,");
  if (last == npos) return std::nullopt;
  const std::size_t first = cell.find_first_of(".,");
  if (first != last) return cell[first] != cell[last] ? cell[last] : cell[last] == '.' ? ',' : '.';
  const std::size_t start = cell.find_first_of("0123456789");
  const std::size_t digits_after =
      (std::min)(cell.find_first_not_of("0123456789", last + 1), cell.size()) - last - 1;
  const bool may_group =
      digits_after == 3 && start < last && last - start <= 3 && cell[start] != '0';
  return may_group ? std::nullopt : std::optional(cell[last]);
}

inline std::optional<double> parse_number(std::string_view cell, char decimal) {
  for (const std::string_view unit : {"%", "$", "\u20AC", "\u00A3", "\u00A5"}) {
    if (cell.starts_with(unit)) cell = trimmed(cell.substr(unit.size()));
    if (cell.ends_with(unit)) cell = trimmed(cell.substr(0, cell.size() - unit.size()));
  }
  std::string plain;
  for (std::size_t i = cell.starts_with('+') ? 1 : 0; i < cell.size(); ++i) {
    const bool groups = cell[i] != decimal && std::string_view(".,' ").find(cell[i]) != npos;
    if (!groups) {
      plain += cell[i] == decimal ? '.' : cell[i];
    } else if (cell.size() < i + 4 || !is_whole_number(cell.substr(i + 1, 3)) ||
               (cell.size() > i + 4 && is_digit(cell[i + 4])) || plain.find('.') != npos) {
      return std::nullopt;
    }
  }
  double value = 0;
  const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  return error == std::errc() && end == plain.data() + plain.size() && std::isfinite(value)
             ? std::optional(value)
             : std::nullopt;
}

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
