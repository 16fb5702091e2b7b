#pragma once

#include <cmath>
#include <concepts>
#include <map>
#include <string>
#include <unordered_set>
#include <utility>

#include "hasse/io/read/text/cells.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/text/numbers.hpp"

// Finds a table's header, its row names and its body.

namespace hasse::detail {

inline std::size_t column_named(const Source& source, const Names& columns,
                                const std::string& name) {
  const auto found = std::find(columns.begin(), columns.end(), name);
  if (found == columns.end()) source.fail(0, unknown_name("column", name, columns));
  return static_cast<std::size_t>(found - columns.begin());
}

/// The column that names the rows: the first, unless all the text is in another. In a cross table
/// its header must be empty or say so.
inline std::size_t find_names_column(const Cells& cells, Scale scale) {
  if (scale == Scale::nominal) return 0;
  const auto text_column = [&](std::size_t row) {
    std::size_t found = npos;
    for (std::size_t c = 0; c < cells.width(row); ++c) {
      const bool is_text = scale == Scale::none
                               ? !cross_value(cells.at(row, c))
                               : !cells.at(row, c).empty() && !may_be_number(cells.at(row, c));
      if (is_text && std::exchange(found, c) != npos) return npos;
    }
    return found;
  };
  const std::size_t column = text_column(cells.size() - 1);
  if (column == 0 || column == npos) return 0;
  std::size_t first = cells.size() - 1;
  while (first > 0 && text_column(first - 1) == column) --first;
  if (scale == Scale::dominance) return first <= 4 ? column : 0;
  const bool is_headed = first > 0 && first <= 4 && first + 1 < cells.size() &&
                         !cells.at(first - 1, 0).empty() &&
                         is_one_of(cells.at(first - 1, column), {"", "name", "object", "id"});
  return is_headed ? column : 0;
}

/// Cells read as a table: a title is skipped, and the header and the rows' names are found.
class Table {
 public:
  /// Of cells whose first row is known to be the header, and whose first column the names.
  Table(Source& source, const Cells& cells, Names columns)
      : source_(source),
        cells_(cells),
        first_row_(1),
        first_column_(1),
        has_header_(true),
        columns_(std::move(columns)) {}

  Table(Source& source, const Cells& cells) : source_(source), cells_(cells) {
    while (top_ + 1 < cells.size() && is_title(top_)) ++top_;
    const bool has_header =
        source.options.header.value_or(!is_unnamed_crosses(top_) && !is_unnamed_numbers(top_));
    first_row_ = top_ + (has_header ? 1 : 0);
    if (source.options.scale != Scale::none) look_for_total();
    const bool lacks_corner = has_header && is_corner_missing();
    const bool has_names = source.options.row_names.value_or(
        lacks_corner || (!is_chosen(cells.at(top_, 0)) && is_first_column_names(has_header)));
    first_column_ = has_names ? 1 : 0;
    has_header_ = has_header;
    if (!has_header && !source.options.header) {
      source.notes.emplace_back(
          "no header, so columns are numbered (else `ReadOptions::header = true`)");
    }
    if (has_header && !source.options.header && !lacks_corner && source.options.columns.empty() &&
        may_be_data(top_)) {
      source.notes.emplace_back(
          "the first row is read as a header (else `ReadOptions::header = false`)");
    }
    if (!has_names && !source.options.row_names) {
      source.notes.emplace_back(
          "no row names, so rows are numbered (else `ReadOptions::row_names = true`)");
    }
    if (lacks_corner) source.notes.emplace_back("the header has no corner cell");
    if (has_header) {
      for (std::size_t c = lacks_corner ? 0 : first_column_; c < cells.filled_width(top_); ++c) {
        columns_.emplace_back(cells.at(top_, c));
      }
    }
    for (std::size_t r = 0; r < rows(); ++r) {
      for (std::size_t c = columns_.size(); !has_header && c < row_width(r); ++c) {
        columns_.push_back(std::to_string(c + 1));
      }
      if (row_width(r) > columns_.size()) {
        fail(r, "the row has " + counted(row_width(r), "value") + ", but the header names " +
                    counted(columns_.size(), "column"));
      }
    }
  }

  bool has_header() const { return has_header_; }
  bool has_row_names() const { return first_column_ == 1; }
  const Names& columns() const { return columns_; }
  std::size_t rows() const { return end_row_ - first_row_; }
  std::string row_name(std::size_t row) const {
    return first_column_ == 1 ? std::string(cells_.at(first_row_ + row, 0))
                              : std::to_string(row + 1);
  }
  /// Up to the last cell that is not empty.
  std::size_t row_width(std::size_t row) const {
    return cells_.filled_width(first_row_ + row) - first_column_;
  }
  /// With the empty cells that the row spells out.
  std::size_t written_width(std::size_t row) const {
    return cells_.width(first_row_ + row) - first_column_;
  }
  std::string_view at(std::size_t row, std::size_t column) const {
    return cells_.at(first_row_ + row, first_column_ + column);
  }
  bool has_blanks() const {
    for (std::size_t r = 0; r < rows(); ++r) {
      for (std::size_t c = 0; c < columns_.size(); ++c) {
        if (at(r, c).empty()) return true;
      }
    }
    return false;
  }

  /// The values of ReadOptions::colour_column, by the rows' names. If `serves` refuses one, the
  /// column is no longer part of the table.
  template <std::predicate<std::string_view> Serves>
  std::map<std::string, Names> take_colours(Serves serves) {
    std::map<std::string, Names> values;
    if (source_.options.colour_column.empty()) return values;
    const std::size_t c = column_named(source_, columns_, source_.options.colour_column);
    for (std::size_t r = 0; r < rows(); ++r) {
      const std::string_view cell = at(r, c);
      const auto value = parse_number(
          cell, source_.options.decimal.value_or(
                    proven_decimal_mark(cell).value_or(separator() == ';' ? ',' : '.')));
      values[row_name(r)].push_back(value ? number(*value, -1) : std::string(cell));
      if (!serves(cell)) taken_ = c;
    }
    return values;
  }

  bool is_taken(std::size_t column) const { return column == taken_; }

  /// All but a taken one, and one that has no name, and only numbers the rows.
  Indices value_columns() const {
    Indices all = first_indices(columns_.size());
    std::erase_if(all, [&](std::size_t c) {
      std::unordered_set<std::string_view> numbers;
      for (std::size_t r = 0;
           r < rows() && is_one_of(columns_[c], {"", "Unnamed: 0"}) && is_whole_number(at(r, c));
           ++r) {
        numbers.insert(at(r, c));
      }
      return is_taken(c) || (c == 0 && rows() > 0 && numbers.size() == rows());
    });
    return all;
  }

  char separator() const { return cells_.separator(); }

  [[noreturn]] void fail(std::size_t row, const std::string& cause) const {
    source_.fail_at(cells_.offset(first_row_ + row), cause);
  }
  [[noreturn]] void fail(std::size_t row, std::size_t column, const std::string& cause) const {
    fail(row, "the cell " + in_quotes(at(row, column)) + " in row " + in_quotes(row_name(row)) +
                  ", column " + in_quotes(columns_[column]) + ' ' + cause);
  }

 private:
  bool is_chosen(std::string_view column) const {
    const std::vector<Column>& chosen = source_.options.columns;
    return std::any_of(chosen.begin(), chosen.end(),
                       [&](const Column& own) { return own.name == column; });
  }

  /// A last row that is called a total is one for sure if it sums some column.
  void look_for_total() {
    const std::size_t last = end_row_ - 1;
    const std::string_view cell = cells_.at(last, cells_.first_filled(last));
    const auto words = split_outside(cell, " :");
    const auto names_total = [](std::string_view word) {
      return is_one_of(word, {"total", "totals", "sum", "summe", "gesamt", "average", "mean"});
    };
    if (rows() < 2 || std::none_of(words.begin(), words.end(), names_total)) return;
    for (std::size_t c = 0; c < cells_.width(last); ++c) {
      const auto value = [&](std::size_t r) {
        return parse_number(cells_.at(r, c), proven_decimal_mark(cells_.at(r, c)).value_or('.'))
            .value_or(0);
      };
      double sum = 0;
      for (std::size_t r = first_row_; r < last; ++r) sum += value(r);
      if (rows() > 2 && sum != 0 && std::abs(sum - value(last)) <= 1e-3 * std::abs(sum)) {
        end_row_ = last;
      }
    }
    source_.notes.push_back("the row " + in_quotes(cell) +
                            (end_row_ == last
                                 ? " sums the others, and is left out"
                                 : " is read like the others (remove it if it sums them up)"));
  }

  bool is_title(std::size_t row) const {
    if (source_.options.header == false) return false;
    const bool next_is_header = !cells_.holds_crosses(row + 1) || cells_.at(row + 1, 0).empty();
    const std::size_t filled = cells_.filled_width(row);
    if (filled == 1) return next_is_header || cells_.filled_width(row + 1) != 2;
    if (cells_.first_filled(row) + 1 == filled && cells_.filled_width(row + 1) > filled) {
      return next_is_header;
    }
    // A title that a separator has split is followed by a header, where a header has data next.
    if (!next_is_header || cells_.at(row, 0).empty()) return false;
    const std::size_t next = cells_.filled_width(row + 1);
    const bool crosses_follow =
        row + 2 < cells_.size() && cells_.holds_crosses(row + 2) && count_crosses(row + 1) == 0;
    return (crosses_follow && (next > filled || cells_.at(row + 1, 0).empty())) ||
           (next > filled + 1 && count_crosses(row + 1) == 0);
  }

  std::size_t count_crosses(std::size_t row) const {
    std::size_t count = 0;
    for (std::size_t c = 1; c < cells_.width(row); ++c) {
      count += cross_value(cells_.at(row, c)).value_or(false) ? 1 : 0;
    }
    return count;
  }

  /// Columns may be named x, 0 or 1, but no two alike, and none left empty.
  bool is_unnamed_crosses(std::size_t row) const {
    if (source_.options.scale != Scale::none || !cells_.holds_crosses(row)) return false;
    std::unordered_set<std::string_view> seen;
    const std::size_t width = (std::max)(
        cells_.filled_width(row), row + 1 < cells_.size() ? cells_.filled_width(row + 1) - 1 : 0);
    for (std::size_t c = cross_value(cells_.at(row, 0)) && !cells_.at(row, 0).empty() ? 0 : 1;
         c < width; ++c) {
      if (cells_.at(row, c).empty() || !seen.insert(cells_.at(row, c)).second) return true;
    }
    return cells_.filled_width(row) == 2 && !cells_.at(row, 0).empty() && cells_.width(row) > 2;
  }

  bool holds_numbers(std::size_t row, std::size_t from_column) const {
    for (std::size_t c = from_column; c < cells_.filled_width(row); ++c) {
      if (!may_be_number(cells_.at(row, c))) return false;
    }
    return true;
  }

  /// Above a column of names, numbers can be a header that lacks its corner.
  bool is_unnamed_numbers(std::size_t row) const {
    return source_.options.scale == Scale::dominance && holds_numbers(row, 0) &&
           (row + 1 == cells_.size() || cells_.width(row + 1) != cells_.width(row) + 1);
  }

  /// Whether a header would pass as one more row of the table.
  bool may_be_data(std::size_t row) const {
    if (cells_.at(row, 0).empty()) return false;
    if (source_.options.scale == Scale::none) return cells_.holds_crosses(row);
    if (source_.options.scale == Scale::dominance) return holds_numbers(row, 1);
    return !has_naming_corner();  // any other word can be a category
  }

  bool is_corner_missing() const {
    std::size_t longer = 0;
    for (std::size_t r = first_row_; r < end_row_; ++r) {
      longer += cells_.width(r) == cells_.width(top_) + 1 ? 1 : 0;
    }
    return !cells_.at(top_, 0).empty() && 2 * longer > rows();
  }

  bool has_naming_corner() const {
    return is_one_of(cells_.at(top_, 0), {"", "Unnamed: 0", "id", "name", "object", "no", "no.",
                                          "nr", "nr.", "number", "index", "key", "code", "year"});
  }

  bool may_count_rows(std::string_view cell) const {
    return is_whole_number(cell) && parse_number(cell, '.') <= static_cast<double>(rows());
  }

  /// Not if it looks like the other columns: crosses or categories that repeat, or measurements.
  bool is_first_column_names(bool has_header) const {
    const Scale scale = source_.options.scale;
    if (has_header && (scale == Scale::none ? cells_.at(top_, 0).empty() : has_naming_corner())) {
      return true;
    }
    std::unordered_set<std::string_view> distinct;
    bool has_words = false;
    bool counts_rows = true;
    for (std::size_t r = first_row_; r < end_row_; ++r) {
      const std::string_view cell = cells_.at(r, 0);
      has_words = has_words || !(scale == Scale::dominance ? cell.empty() || may_be_number(cell)
                                                           : cross_value(cell).has_value());
      if (has_words && scale != Scale::nominal) return true;
      counts_rows = counts_rows && may_count_rows(cell);
      if (!cell.empty()) distinct.insert(cell);
    }
    if (scale == Scale::none && !(has_header && has_naming_corner())) return false;  // all crosses
    const bool repeats = distinct.size() < rows();
    if (has_words && !repeats) return true;
    const bool is_names = has_words ? 2 * distinct.size() > rows()
                                    : !repeats && (counts_rows || scale != Scale::dominance);
    if (is_names && rows() > 0) {
      source_.notes.emplace_back(
          "the first column names the rows (else `ReadOptions::row_names = false`)");
    }
    return is_names;
  }

  Source& source_;
  const Cells& cells_;
  std::size_t top_ = 0;
  std::size_t first_row_ = 0, end_row_ = cells_.size();
  std::size_t first_column_ = 0, taken_ = npos;
  bool has_header_ = false;
  Names columns_;
};

}  // namespace hasse::detail
