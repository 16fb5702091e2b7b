#pragma once

#include <map>
#include <optional>

#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/scales.hpp"

// Reads rows of numbers, ordered by dominance.

namespace hasse::detail {

/// A rule under the header is blanked, and one further down ends the table: notes follow it.
inline void drop_rules_and_notes(Source& source) {
  LineReader lines(source.text);
  std::size_t rows_of_numbers = 0;
  while (const auto line = lines.next_filled()) {
    const auto at = static_cast<std::size_t>(line->text.data() - source.text.data());
    const bool is_rule = line->text.size() >= 3 &&
                         line->text.find_first_not_of("-=_*~,;\t ") == npos &&
                         holds_any(line->text, "-=_*~");
    if (!is_rule) {
      const auto cells = split_outside(line->text, ",;\t| ");
      rows_of_numbers +=
          static_cast<std::size_t>(std::any_of(cells.begin(), cells.end(), may_be_number));
    } else if (rows_of_numbers < 2) {
      std::fill_n(source.text.begin() + static_cast<std::ptrdiff_t>(at), line->text.size(), ' ');
    } else {
      if (const auto note = lines.next_filled()) {
        source.notes.push_back(in_quotes(note->text) +
                               " and all else below the rule is read as a note");
      }
      return source.text.resize(at);
    }
  }
}

/// Drops rows outside a part's interval before they are compared, and returns how many.
inline std::size_t keep_dominated(std::map<std::vector<double>, Names>& groups, const Part& part) {
  const auto has = [](const Names& members, const std::string& name) {
    return !name.empty() && std::count(members.begin(), members.end(), name) > 0;
  };
  const auto end_named = [&](const std::string& name) {
    const auto found = std::find_if(groups.begin(), groups.end(),
                                    [&](const auto& group) { return has(group.second, name); });
    return found == groups.end() ? std::vector<double>() : found->first;
  };
  const std::vector<double> upper = end_named(part.below), lower = end_named(part.above);
  return std::erase_if(groups, [&](const auto& group) {
    const auto& [values, members] = group;
    return !has(members, part.below) && !has(members, part.above) &&
           !(std::equal(upper.begin(), upper.end(), values.begin(), std::greater_equal<>()) &&
             std::equal(lower.begin(), lower.end(), values.begin(), std::less_equal<>()));
  });
}

/// Orders the rows by being no greater in every column. Equal rows become one element.
inline Contents scale_by_dominance(Source& source, const Table& table,
                                   std::map<std::string, Names>& colours) {
  Indices columns;
  for (const Column& column : source.options.columns) {
    if (column.scale != Column::Scale::nominal) {
      source.fail(0,
                  "under `ReadOptions::scale = Scale::dominance` a column takes no scale; see "
                  "`ReadOptions::reversed`");
    }
    columns.push_back(column_named(source, table.columns(), column.name));
  }
  if (columns.empty()) columns = table.value_columns();
  std::vector<double> sign(table.columns().size(), 1);
  for (const std::string& name : source.options.reversed) {
    sign[column_named(source, table.columns(), name)] = -1;
  }
  const char decimal = find_decimal_mark(source, table, columns);
  std::map<std::vector<double>, Names> groups;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    std::vector<double> values;
    for (const std::size_t c : columns) {
      const auto value = parse_number(table.at(r, c), decimal);
      if (!value) {
        table.fail(r, c,
                   "is not a number; choose columns with `ReadOptions::columns`, or use "
                   "`ReadOptions::scale = Scale::nominal` for categories");
      }
      values.push_back(sign[c] * *value);
    }
    groups[values].push_back(table.row_name(r));
    if (groups.size() > source.most_related()) source.check_size(groups.size());
  }
  const std::size_t dropped = keep_dominated(groups, source.options.part);
  source.check_size(groups.size());
  Names names;
  std::vector<std::vector<double>> rows;
  for (auto& [values, members] : groups) {
    std::sort(members.begin(), members.end(), natural_less);
    names.push_back(joined(members, ", "));
    rows.push_back(values);
    for (std::size_t i = 0; i < members.size() && members.size() > 1 && !colours.empty(); ++i) {
      colours[names.back()].push_back(colours[members[i]].front());
    }
  }
  const Indices sorted = sorted_by_name(names);
  Order order(rows.size(), [&](std::size_t a, std::size_t b) {
    // The map has sorted the rows, so only a later one can dominate.
    return sorted[a] < sorted[b] && std::equal(rows[sorted[a]].begin(), rows[sorted[a]].end(),
                                               rows[sorted[b]].begin(), std::less_equal<>());
  });
  return {"numeric table, " + counted(table.rows(), "row") + " by dominance",
          Diagram{.order = std::move(order),
                  .names = items_at(names, sorted),
                  .concepts = std::vector<Concept>(rows.size())},
          {},
          {},
          dropped};
}

}  // namespace hasse::detail
