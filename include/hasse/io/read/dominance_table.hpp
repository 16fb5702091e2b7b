#pragma once

#include <map>
#include <optional>

#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/table.hpp"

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

/// The first number that proves a mark settles it for the table. A column that only borrows this
/// proof is pointed out, since it may have been pasted from elsewhere.
inline char find_decimal_mark(Source& source, const Table& table) {
  // Semicolons are the sign of a country where a point groups thousands.
  const std::string_view doubtful_marks = table.separator() == ';' ? ".," : ",";
  std::optional<char> decimal;
  std::string_view proof;
  std::vector<bool> is_proven(table.columns().size());
  std::map<std::size_t, std::size_t> first_doubtful_row;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      if (const auto mark = proven_decimal_mark(table.at(r, c))) {
        if (!may_be_number(table.at(r, c))) continue;
        if (decimal && decimal != mark) {
          table.fail(r, c,
                     "and " + in_quotes(proof) +
                         " have different decimal marks; write all numbers with a point, or all "
                         "with a comma");
        }
        decimal = mark;
        proof = table.at(r, c);
        is_proven[c] = true;
      } else if (table.at(r, c).find_first_of(doubtful_marks) != npos) {
        first_doubtful_row.try_emplace(c, r);
      }
    }
  }
  for (const auto& [column, row] : first_doubtful_row) {
    if (is_proven[column]) continue;
    if (!decimal) {
      table.fail(row, column,
                 "may hold a decimal or a thousands mark; say which with --decimal point or "
                 "--decimal comma");
    }
    if (table.at(row, column).find(*decimal) == npos) continue;
    source.notes.push_back(in_quotes(table.at(row, column)) + " in column " +
                           in_quotes(table.columns()[column]) +
                           " is read as a decimal, as in other columns");
    break;
  }
  return decimal.value_or('.');
}

/// Orders the rows by being no greater in every column. Equal rows become one element.
inline Contents scale_by_dominance(Source& source, const Table& table) {
  const char decimal =
      source.options.decimal ? *source.options.decimal : find_decimal_mark(source, table);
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
