// Reads a table whose cells have types, by the readers of text, and without their guesses.
#pragma once

#include <algorithm>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "hasse/io/read/data_table.hpp"
#include "hasse/io/read/pair_list.hpp"
#include "hasse/io/read/tables.hpp"

namespace hasse::detail {

/// The table must outlive it.
class TypedTable {
 public:
  explicit TypedTable(const DataTable& table) : table_(table) {
    for (const DataTable::Column& column : table.columns) {
      if (column.cells.size() != table.index.size()) {
        throw std::invalid_argument("each column must have a cell for each row of the index");
      }
    }
  }

  bool holds_pairs(const Source& source) const {
    const ReadOptions& options = source.options;
    if (table_.columns.size() < 2) return false;
    const Cells cells = pair_cells();
    if (options.from || !options.columns.empty()) return chooses_pair(source, &cells);
    const bool has_only_crosses = std::all_of(
        table_.columns.begin() + (table_.is_counted && holds_words(table_.columns.front()) ? 1 : 0),
        table_.columns.end(), [&](const DataTable::Column& column) {
          return column.name == options.colour_column || holds_crosses(column);
        });
    const bool ends_are_alike = holds_words(table_.columns[0]) == holds_words(table_.columns[1]) &&
                                !holds_crosses(table_.columns[1]);
    if (find_headed_columns(cells).header == 0) {
      return table_.columns.size() == 2 || !has_only_crosses;
    }
    return ends_are_alike && (table_.columns.size() == 2 ||
                              (holds_words(table_.columns[0]) &&
                               std::none_of(table_.columns.begin() + 2, table_.columns.end(),
                                            [](const DataTable::Column& column) {
                                              return holds_words(column) &&
                                                     !names_line_texts(column.name);
                                            })));
  }

  void complete_ordinal(std::vector<Column>& chosen) const {
    for (Column& wanted : chosen) {
      for (const DataTable::Column& column : table_.columns) {
        const bool is_ordered =
            wanted.scale == Column::Scale::ordinal || wanted.scale == Column::Scale::interordinal;
        if (column.name == wanted.name && is_ordered && wanted.values.empty()) {
          wanted.values = column.levels;
        }
      }
    }
  }

  Contents as_pairs(Source& source) const {
    const Cells cells = pair_cells();
    if (source.options.from != Format::incidence) return read_known_pairs(source, cells);
    ReadOptions options = source.options;
    options.header = true;
    Source own{options, ""};
    return PairList(own, cells).as_incidence();
  }

  Contents as_table(Source& source) const {
    const bool ranks = source.options.scale == Scale::dominance;
    const DataTable::Column* names = names_column(source.options);
    std::vector<Names> rows{{"index"}};
    for (std::size_t r = 0; r < table_.index.size(); ++r) {
      const std::string name = names != nullptr ? text_of(*names, r, false) : table_.index[r];
      rows.push_back({name.empty() ? "\"\"" : name});
    }
    for (const DataTable::Column& column : table_.columns) {
      for (std::size_t r = 0; r < rows.size() && &column != names; ++r) {
        rows[r].push_back(
            r == 0 ? column.name
                   : text_of(column, r - 1, ranks && column.name != source.options.colour_column));
      }
    }
    const Cells cells(rows);
    return read_table(source, Table(source, cells, {rows.front().begin() + 1, rows.front().end()}));
  }

 private:
  static bool holds_words(const DataTable::Column& column) {
    return std::any_of(column.cells.begin(), column.cells.end(), [](const DataTable::Cell& cell) {
      return std::holds_alternative<std::string>(cell);
    });
  }

  static bool holds_crosses(const DataTable::Column& column) {
    for (std::size_t r = 0; r < column.cells.size(); ++r) {
      if (!cross_value(text_of(column, r, false))) return false;
    }
    return true;
  }

  /// Beside typed columns, different letters are names, though f or x alone may be an answer.
  bool holds_initials(const DataTable::Column& column) const {
    std::set<std::string> letters;
    for (std::size_t r = 0; r < column.cells.size(); ++r) {
      const std::string text = text_of(column, r, false);
      if (text.size() != 1 || !letters.insert(text).second) return false;
    }
    return table_.columns.size() > 1 &&
           std::count_if(table_.columns.begin(), table_.columns.end(), holds_words) == 1;
  }

  /// With `ranks`, a truth value or an ordered word is its number.
  static std::string text_of(const DataTable::Column& column, std::size_t row, bool ranks) {
    const DataTable::Cell& cell = column.cells[row];
    if (const bool* truth = std::get_if<bool>(&cell)) {
      return ranks ? std::to_string(int{*truth}) : *truth ? "True" : "False";
    }
    if (const double* value = std::get_if<double>(&cell)) {
      return is_finite(*value) ? number(*value, -1) : "";
    }
    const std::string* word = std::get_if<std::string>(&cell);
    if (word == nullptr) return "";
    const auto level = std::find(column.levels.begin(), column.levels.end(), *word);
    return ranks && level != column.levels.end() ? std::to_string(level - column.levels.begin())
                                                 : *word;
  }

  /// Among crosses or numbers, words can only be names. Among categories, their heading must say
  /// so.
  const DataTable::Column* names_column(const ReadOptions& options) const {
    if (table_.columns.empty() || options.row_names == false) return nullptr;
    if (options.row_names == true && table_.is_counted) return &table_.columns.front();
    for (const DataTable::Column& column : table_.columns) {
      const bool is_used =
          column.name == options.colour_column ||
          std::any_of(options.columns.begin(), options.columns.end(),
                      [&](const Column& chosen) { return chosen.name == column.name; });
      if (!table_.is_counted || is_used || !holds_words(column) || !column.levels.empty()) continue;
      const auto words = split_outside(column.name, " _:");
      const auto says_name = [](std::string_view word) {
        return is_one_of(
            word, {"name", "id", "object", "key", "title", "person", "respondent", "unnamed"});
      };
      if (options.scale == Scale::nominal ? std::any_of(words.begin(), words.end(), says_name)
                                          : options.scale == Scale::dominance ||
                                                !holds_crosses(column) || holds_initials(column)) {
        return &column;
      }
    }
    return nullptr;
  }

  Cells pair_cells() const {
    std::vector<Names> rows(table_.index.size() + 1);
    for (const DataTable::Column& column : table_.columns) {
      for (std::size_t r = 0; r < rows.size(); ++r) {
        rows[r].push_back(r > 0                 ? text_of(column, r - 1, false)
                          : column.name.empty() ? "\"\""
                                                : column.name);
      }
    }
    std::erase_if(rows, [](const Names& row) { return joined(row, "").empty(); });
    return Cells(rows);
  }

  const DataTable& table_;
};

}  // namespace hasse::detail
