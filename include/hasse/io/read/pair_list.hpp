#pragma once

#include <algorithm>
#include <unordered_set>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/pair_columns.hpp"
#include "hasse/io/read/prerequisites.hpp"
#include "hasse/io/read/table.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/text/numbers.hpp"

// Reads two columns of names, as an order or as a context.

namespace hasse::detail {

/// Rows that each give an edge, or an element on its own.
class PairList {
 public:
  PairList(Source& source, const Cells& cells)
      : source_(source),
        cells_(cells),
        columns_(source.options.columns.empty() ? find_headed_columns(cells)
                                                : find_chosen_columns(source, cells)) {
    const std::size_t top = cells.first_wide_row();
    std::size_t width = 2;
    if (const auto found =
            columns_.header == npos ? find_columns_by_content(cells) : std::nullopt) {
      columns_ = *found;
      width = cells.filled_width(cells.size() - 1);
    }
    if (source.options.header.value_or(columns_.header != npos || cells.is_headed() ||
                                       heads_numbers(top) || takes_for_header(top))) {
      if (columns_.header == npos) columns_.header = top;
      first_row_ = columns_.header + 1;
      width = (std::max)(width, cells.filled_width(columns_.header));
    } else {
      columns_.header = npos;
      point_out_possible_header(top);
    }
    if (!source.is_guessed() && cells.filled_width(top) == cells.filled_width(cells.size() - 1)) {
      width = (std::max)(width, cells.filled_width(top));
    }
    for (std::size_t c = 0; c < width; ++c) {
      if (c != columns_.first && c != columns_.second && names_line_texts(title(c))) {
        text_column_ = c;
      }
    }
    if (width > (text_column_ == npos ? 2 : 3) || !source.options.columns.empty()) {
      source.notes.push_back(
          "only columns " + std::to_string(columns_.first + 1) + " and " +
          std::to_string(columns_.second + 1) + " are used" +
          (source.options.columns.empty() ? " (else `ReadOptions::columns = {{LOWER}, {UPPER}}`)"
           : source.is_guessed() ? ", as pairs (else `ReadOptions::scale = Scale::nominal`)"
                                 : ""));
    }
    check_widths(width);
  }

  Contents as_order() const {
    const std::string_view first_title = title(columns_.first);
    const std::string_view second_title = title(columns_.second);
    const bool is_reversed = names_prerequisites(second_title) ||
                             (names_upper_column(first_title) && names_lower_column(second_title));
    if (columns_.header != npos) {
      source_.notes.push_back("the column " + in_quotes(is_reversed ? second_title : first_title) +
                              " is drawn below (else `DrawOptions::flip`)");
    }
    // Only the column of what comes first may list several names, or none.
    const bool lists_first = names_prerequisites(first_title) && !is_reversed;
    const std::size_t own_column = lists_first ? columns_.second : columns_.first,
                      other_column = lists_first ? columns_.first : columns_.second;
    const std::unordered_set<std::string_view> whole = names_in(own_column);
    const std::unordered_set<std::string_view> others = names_in(other_column);
    const bool lists_names = names_prerequisites(title(other_column));
    const bool may_be_none = lists_names || same_word(title(other_column), "parent");
    const auto is_known = [&](std::string_view name) {
      return whole.contains(name) || (others.contains(name) && !holds_any(name, " "));
    };
    Relation relation;
    bool shares_a_name = false, has_list = false;
    std::string_view placeholder;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      // Files that were joined repeat their header.
      if (columns_.header != npos && columns_.repeats(cells_, r, columns_.header)) continue;
      std::string_view own = cells_.as_written(r, own_column);
      const std::string_view cell = cells_.as_written(r, other_column);
      if (columns_.header != npos && !cells_.is_quoted(r, own_column) &&
          is_evident_placeholder(own) && !others.contains(own)) {
        placeholder = std::exchange(own, "");
      }
      const std::size_t first = own.empty() ? no_index : relation.add(source_, own);
      if (first != no_index && may_be_none) relation.declared.insert(first);
      const auto names =
          lists_names && !whole.contains(cell) ? listed_in(cell, is_known) : std::vector{cell};
      has_list = has_list || names.size() > 1;
      for (const std::string_view name : names) {
        if (name.empty()) continue;
        if ((may_be_none ? is_placeholder(name) : is_evident_placeholder(name)) &&
            !whole.contains(name) && !cells_.is_quoted(r, other_column)) {
          placeholder = name;
          continue;
        }
        const std::size_t second = relation.add(source_, name);
        shares_a_name = shares_a_name || whole.contains(name);
        const bool is_turned = is_reversed || lists_first;
        if (first != no_index) {
          relation.relate(source_, is_turned ? second : first, is_turned ? first : second,
                          cells_.offset(r));
          if (text_column_ != npos) {
            relation.style_pair({}, std::string(cells_.at(r, text_column_)));
          }
        }
      }
    }
    if (has_list) {
      source_.notes.emplace_back("a cell that lists several names gives a pair for each");
    }
    if (!placeholder.empty()) {
      source_.notes.push_back(in_quotes(placeholder) + " is read as an empty cell");
    }
    if (!relation.pairs.empty() && !shares_a_name && !may_be_none) {
      doubt_pairs(relation.offsets.front());
    }
    return {
        .kind = "pair list", .value = std::move(relation), .colour_values = colours_by(own_column)};
  }

  Contents as_incidence() const {
    ContextBuilder builder;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      const std::string_view object = cells_.at(r, columns_.first);
      const std::string_view attribute = cells_.at(r, columns_.second);
      const std::size_t g = object.empty() ? no_index : builder.objects.add(object);
      const std::size_t m = attribute.empty() ? no_index : builder.attributes.add(attribute);
      if (g != no_index && m != no_index) builder.set(g, m);
    }
    return {"incidence list", builder.build()};
  }

 private:
  std::string_view title(std::size_t column) const {
    return columns_.header == npos ? "" : cells_.at(columns_.header, column);
  }

  /// Where no name is in both columns. Cells that stand in no text have their headings to go by.
  void doubt_pairs(std::size_t offset) const {
    const std::string_view row = std::string_view(source_.text).substr(offset);
    if (!source_.text.empty()) {
      source_.notes.push_back("the columns share no name, so rows such as " +
                              in_quotes(row.substr(0, row.find('\n'))) +
                              " may not be pairs (if they are objects and attributes: "
                              "`ReadOptions::from = Format::incidence`)");
    } else if (source_.options.columns.empty() && !names_a_column(title(columns_.second))) {
      source_.notes.push_back(in_quotes(title(columns_.first)) + " and " +
                              in_quotes(title(columns_.second)) +
                              " share no name, and so may not be the ends of pairs");
    }
  }

  std::map<std::string, Names> colours_by(std::size_t name_column) const {
    std::map<std::string, Names> values;
    if (source_.options.colour_column.empty()) return values;
    Names titles;
    for (std::size_t c = 0; columns_.header != npos && c < cells_.width(columns_.header); ++c) {
      titles.emplace_back(title(c));
    }
    const std::size_t column = column_named(source_, titles, source_.options.colour_column);
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      values[std::string(cells_.at(r, name_column))].emplace_back(cells_.at(r, column));
    }
    return values;
  }

  std::unordered_set<std::string_view> names_in(std::size_t column) const {
    std::unordered_set<std::string_view> names;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      names.insert(cells_.as_written(r, column));
    }
    return names;
  }

  /// The names in a cell of prerequisites.
  template <std::predicate<std::string_view> IsKnown>
  static std::vector<std::string_view> listed_in(std::string_view cell, IsKnown is_known) {
    std::vector<std::string_view> names;
    for (const std::string_view item : split_outside(cell, ",;")) {
      for (const std::string_view name : listed_with_and(item, is_known)) names.push_back(name);
    }
    return names;
  }

  bool takes_for_header(std::size_t top) {
    if (source_.options.header || !columns_.is_evident_header(cells_, top)) return false;
    source_.notes.push_back(in_quotes(cells_.at(top, columns_.first)) + " and " +
                            in_quotes(cells_.at(top, columns_.second)) +
                            " are read as a header (else `ReadOptions::header = false`)");
    return true;
  }

  void point_out_possible_header(std::size_t top) {
    if (!source_.options.header && cells_.size() > 2 && columns_.is_unconnected(cells_, top)) {
      source_.notes.push_back(
          in_quotes(cells_.at(top, columns_.first)) + " and " +
          in_quotes(cells_.at(top, columns_.second)) +
          " are read as a pair (if they are a header: `ReadOptions::header = true`)");
    } else if (top > 0) {
      source_.notes.push_back(in_quotes(cells_.at(0, 0)) +
                              " is read as an element (if it is a title, put \"# \" before it)");
    }
  }

  void check_widths(std::size_t width) const {
    Indices wide;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      if (cells_.filled_width(r) > width) wide.push_back(r);
    }
    if (wide.empty()) return;
    source_.fail_at(
        cells_.offset(wide.front()),
        "expected two names in the row, but found " +
            std::to_string(cells_.filled_width(wide.front())) +
            (wide.size() > 1
                 ? "; use `ReadOptions::from = Format::baskets` if each row lists things"
                 : ""));
  }

  /// Words above nothing but bare numbers are a header.
  bool heads_numbers(std::size_t row) const {
    for (std::size_t r = row; r < cells_.size(); ++r) {
      if ((r > row && cells_.is_quoted(r, columns_.first)) ||
          is_whole_number(cells_.at(r, columns_.first)) != (r > row) ||
          is_whole_number(cells_.at(r, columns_.second)) != (r > row)) {
        return false;
      }
    }
    return row + 1 < cells_.size();
  }

  Source& source_;
  const Cells& cells_;
  EdgeColumns columns_;
  std::size_t first_row_ = 0, text_column_ = npos;
};

/// Of cells that stand in no text, and whose first row is known to be the header.
inline Contents read_known_pairs(Source& source, const Cells& cells) {
  ReadOptions options = source.options;
  options.header = true;
  options.max_lines = (std::max)(options.max_lines, cells.size());
  Source own{options, ""};
  Contents contents = PairList(own, cells).as_order();
  std::get<Relation>(contents.value).offsets.clear();
  source.notes.insert(source.notes.end(), own.notes.begin(), own.notes.end());
  return contents;
}

inline Contents parse_pairs(Source& source) {
  return PairList(source, split_cells(source)).as_order();
}
inline Contents parse_incidence(Source& source) {
  return PairList(source, split_cells(source)).as_incidence();
}

}  // namespace hasse::detail
