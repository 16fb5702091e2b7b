#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hasse/io/read/bare_names.hpp"
#include "hasse/io/read/table.hpp"

// From a table of values to a context.

namespace hasse::detail {

/// The first number that proves a mark settles it for these columns. One that only borrows this
/// proof is pointed out, since it may have been pasted from elsewhere.
inline char find_decimal_mark(Source& source, const Table& table, const Indices& columns) {
  if (source.options.decimal) return *source.options.decimal;
  // Semicolons are the sign of a country where a point groups thousands.
  const std::string_view doubtful_marks = table.separator() == ';' ? ".," : ",";
  std::optional<char> decimal;
  std::string_view proof;
  std::vector<bool> is_proven(table.columns().size());
  std::map<std::size_t, std::size_t> first_doubtful_row;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    for (const std::size_t c : columns) {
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
                 "may hold a decimal or a thousands mark; say which with `ReadOptions::decimal = "
                 "'.'` or `ReadOptions::decimal = ','`");
    }
    if (table.at(row, column).find(*decimal) == npos) continue;
    source.notes.push_back(in_quotes(table.at(row, column)) + " in column " +
                           in_quotes(table.columns()[column]) +
                           " is read as a decimal, as in other columns");
    break;
  }
  return decimal.value_or('.');
}

/// Gives one column's attributes to the rows. An empty cell gets none.
class ColumnScaler {
 public:
  ColumnScaler(Source& source, const Table& table, std::size_t column, ContextBuilder& builder)
      : source_(source), table_(table), column_(column), builder_(builder) {}

  void scale(const Column& wanted) {
    if (wanted.scale == Column::Scale::nominal) return scale_nominally();
    const bool is_cut = wanted.scale == Column::Scale::cut;
    const bool has_thresholds = is_cut || are_thresholds(wanted.values);
    const bool is_listed = !has_thresholds && !wanted.values.empty();
    const char decimal = is_listed ? '.' : find_decimal_mark(source_, table_, {column_});
    std::map<double, std::string> steps;
    for (const std::string& value : wanted.values) {
      const std::optional<double> place =
          is_listed ? static_cast<double>(steps.size()) : parse_number(value, '.');
      if (!place) source_.fail(0, "the threshold " + in_quotes(value) + " is not a number");
      steps.try_emplace(*place, value);
    }
    if (is_cut && steps.empty()) {
      source_.fail(0, "a cut of the column " + in_quotes(wanted.name) + " needs thresholds");
    }
    std::map<std::size_t, double> places;
    for (std::size_t r = 0; r < table_.rows(); ++r) {
      if (table_.at(r, column_).empty()) continue;
      places[r] = is_listed ? place_among(wanted.values, r) : number_at(r, decimal);
      if (wanted.values.empty()) steps.try_emplace(places[r], table_.at(r, column_));
    }
    if (has_thresholds) check_thresholds(is_cut, wanted.values, places, decimal);
    // Unlike the least and the greatest value, the outer thresholds say something.
    if (has_thresholds && !is_cut) steps.insert({{-beyond_all, ""}, {beyond_all, ""}});
    if (!has_thresholds) drop_unseen_steps(steps, wanted.scale == Column::Scale::interordinal);
    source_.check_size(steps.size());
    for (const auto& [row, place] : places) {
      if (is_cut) {
        give_range(row, place, steps);
      } else {
        give_bounds(row, place, steps, wanted.scale == Column::Scale::interordinal);
      }
    }
  }

 private:
  void give(std::size_t row, const std::string& value) {
    const std::string key = std::to_string(column_) + ' ' + value;
    const auto known = builder_.attributes.find(key);
    builder_.set(row, known
                          ? *known
                          : builder_.attributes.add(key, table_.columns()[column_] + ": " + value));
  }

  /// Numbers after "ordinal" are thresholds, unless they list every value that the column has.
  bool are_thresholds(const Names& values) const {
    const auto is_number = [](const std::string& value) {
      return parse_number(value, '.').has_value();
    };
    if (values.empty() || !std::all_of(values.begin(), values.end(), is_number)) return false;
    for (std::size_t r = 0; r < table_.rows(); ++r) {
      if (!table_.at(r, column_).empty() &&
          std::count(values.begin(), values.end(), table_.at(r, column_)) == 0) {
        return true;
      }
    }
    return false;
  }

  /// A comma parts the thresholds, but may have been meant as a decimal mark or to group thousands.
  void check_thresholds(bool is_cut, const Names& values,
                        const std::map<std::size_t, double>& places, char decimal) {
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (decimal == ',' && parse_number(values[i - 1] + '.' + values[i], '.')) {
        return source_.notes.push_back(
            in_quotes(values[i - 1] + ',' + values[i]) +
            " is two thresholds, since these always take a point; for one, write " + values[i - 1] +
            '.' + values[i]);
      }
      if (!is_whole_number(values[i - 1]) || values[i - 1].size() > 3 ||
          !is_whole_number(values[i]) || values[i].size() != 3) {
        continue;
      }
      const std::string doubt = in_quotes(values[i - 1] + ',' + values[i]) +
                                " is two thresholds; for one, write " + (is_cut ? "cut:" : "") +
                                values[i - 1] + values[i];
      if (values[i].starts_with('0')) source_.fail(0, doubt);
      const auto is_small = [](const auto& place) { return place.second < 1000; };
      if (!std::all_of(places.begin(), places.end(), is_small)) {
        return source_.notes.push_back(doubt);
      }
    }
  }

  /// The steps give a chain of concepts, of which only the first can be among the largest.
  void drop_unseen_steps(std::map<double, std::string>& steps, bool both_ways) const {
    const Part& part = source_.options.part;
    if (part.top == 0 || part.top > steps.size() ||
        part != Part{.top = part.top, .no_bounds = part.no_bounds}) {
      return;
    }
    const auto kept = static_cast<std::ptrdiff_t>(part.top + 2), kept_last = both_ways ? kept : 0;
    if (kept + kept_last < std::ssize(steps)) {
      steps.erase(std::next(steps.begin(), kept), std::prev(steps.end(), kept_last));
    }
  }

  void scale_nominally() {
    constexpr std::size_t least_rows = 8;
    NameTable values;
    for (std::size_t r = 0; r < table_.rows(); ++r) {
      if (!table_.at(r, column_).empty()) give(r, values.names[values.add(table_.at(r, column_))]);
    }

    note_look_alikes(source_, values.names);
    if (table_.rows() >= least_rows && 4 * values.names.size() > 3 * table_.rows()) {
      source_.notes.push_back("the column " + in_quotes(table_.columns()[column_]) +
                              " has another value in nearly every row (choose or cut columns with "
                              "`ReadOptions::columns`)");
    }
  }

  double place_among(const Names& values, std::size_t row) const {
    const auto found = std::find(values.begin(), values.end(), table_.at(row, column_));
    if (found == values.end()) {
      table_.fail(row, column_, "is not among the values " + printable(joined(values, ", ")));
    }
    return static_cast<double>(found - values.begin());
  }

  double number_at(std::size_t row, char decimal) const {
    const auto value = parse_number(table_.at(row, column_), decimal);
    if (!value) {
      table_.fail(row, column_,
                  "is not a number; to order words, list them, as in `ReadOptions::columns = "
                  "{{NAME, Column::Scale::ordinal, {low, high}}}`");
    }
    return *value;
  }

  void give_range(std::size_t row, double place, const std::map<double, std::string>& thresholds) {
    const auto above = thresholds.upper_bound(place);
    give(row, above == thresholds.begin() ? "< " + above->second
              : above == thresholds.end() ? ">= " + std::prev(above)->second
                                          : std::prev(above)->second + " to < " + above->second);
  }

  /// Every value is at least the least, and at most the greatest, so those say nothing.
  void give_bounds(std::size_t row, double place, const std::map<double, std::string>& steps,
                   bool both_ways) {
    for (const auto& [step, text] : steps) {
      if (place >= step && step > steps.begin()->first) give(row, ">= " + text);
      if (both_ways && place <= step && step < steps.rbegin()->first) give(row, "<= " + text);
    }
  }

  Source& source_;
  const Table& table_;
  std::size_t column_;
  ContextBuilder& builder_;
};

inline Contents scale_columns(Source& source, const Table& table) {
  ContextBuilder builder;
  for (std::size_t r = 0; r < table.rows(); ++r) builder.add_object(table.row_name(r));
  const std::vector<Column>& chosen = source.options.columns;
  for (const Column& column : chosen) {
    ColumnScaler(source, table, column_named(source, table.columns(), column.name), builder)
        .scale(column);
  }
  for (const std::size_t c : chosen.empty() ? table.value_columns() : Indices()) {
    ColumnScaler(source, table, c, builder).scale({});
  }
  return {chosen.empty() ? "table, nominally scaled"
                         : "table, " + counted(chosen.size(), "column") + " scaled",
          builder.build()};
}

}  // namespace hasse::detail
