#pragma once

#include <algorithm>
#include <unordered_set>

#include "hasse/io/numbers.hpp"
#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/table.hpp"
#include "hasse/order/cycles.hpp"

// Reads two columns of names, as an order or as a context.

namespace hasse::detail {

inline bool names_lower_column(std::string_view word) {
  return is_one_of(
      word, {"lower", "lesser", "less", "smaller", "below", "sub", "subset", "subclass", "low"});
}

inline bool names_upper_column(std::string_view word) {
  return is_one_of(word, {"upper", "greater", "larger", "bigger", "higher", "above", "super",
                          "superset", "superclass", "high"});
}

/// The header of what must come first, whatever the other column is called.
inline bool names_prerequisites(std::string_view word) {
  std::string letters;
  for (const char c : word) {
    letters.append(lower_case(c) >= 'a' && lower_case(c) <= 'z' ? 1 : 0, lower_case(c));
  }
  const bool is_converse =
      letters.ends_with("for") || letters.ends_with("of") || letters.ends_with("by");
  return (!is_converse && (letters.find("prereq") != npos ||
                           (letters.starts_with("required") && letters != "required"))) ||
         is_one_of(letters, {"dependson", "depends", "deps", "dependency", "dependencies",
                             "requires", "needs", "predecessors", "blockedby"});
}

/// What a table has in place of a prerequisite.
inline bool is_placeholder(std::string_view cell) {
  return is_one_of(cell, {"none", "-", "--", "\u2013", "\u2014", "n/a", "na", "n.a.", "nil", "null",
                          "nan", "(none)", "nothing"});
}

inline bool names_a_column(std::string_view word) {
  return names_lower_column(word) || names_upper_column(word) ||
         is_one_of(word,
                   {"from",        "to",        "source", "target",    "src",     "dst",
                    "tail",        "head",      "child",  "parent",    "before",  "after",
                    "predecessor", "successor", "object", "attribute", "objects", "attributes",
                    "element",     "cover",     "node1",  "node2"});
}

/// The two columns of a table that hold the ends of its edges.
struct EdgeColumns {
  std::size_t header = npos;  ///< Its row.
  std::size_t first = 0, second = 1;

  /// Whether neither name of a row occurs in another.
  bool is_unconnected(const Cells& cells, std::size_t row) const {
    const auto is_in_row = [&](std::string_view name) {
      return !name.empty() && (name == cells.at(row, first) || name == cells.at(row, second));
    };
    for (std::size_t r = 0; r < cells.size(); ++r) {
      if (r != row && (is_in_row(cells.at(r, first)) || is_in_row(cells.at(r, second)))) {
        return false;
      }
    }
    return cells.filled_width(row) > 1;
  }

  bool share_a_name(const Cells& cells) const {
    std::unordered_set<std::string_view> names;
    for (std::size_t r = 0; r < cells.size(); ++r) names.insert(cells.at(r, first));
    for (std::size_t r = 0; r < cells.size(); ++r) {
      if (!cells.at(r, second).empty() && names.contains(cells.at(r, second))) return true;
    }
    return false;
  }
};

/// By a row near the top whose words name columns and are used nowhere else.
inline EdgeColumns find_headed_columns(const Cells& cells) {
  for (std::size_t r = 0, pairs = 0; r < cells.size() && pairs < 2; ++r) {
    Indices named;
    for (std::size_t c = 0; c < cells.filled_width(r); ++c) {
      if (names_prerequisites(cells.at(r, c)) && cells.filled_width(r) > 1) {
        const std::size_t other = c == 0 || (c > 1 && cells.at(r, 0).empty()) ? 1 : 0;
        named = {(std::min)(c, other), (std::max)(c, other)};
        break;
      }
      if (names_a_column(cells.at(r, c))) named.push_back(c);
    }
    if (named.size() >= 2 && EdgeColumns{r, named[0], named[1]}.is_unconnected(cells, r)) {
      // Only a title, which a separator may have split, can stand above it.
      const bool is_certain =
          names_lower_column(cells.at(r, 0)) || same_word(cells.at(r, 0), "source");
      const bool is_header = pairs == 0 || (is_certain && EdgeColumns().is_unconnected(cells, 0));
      return is_header ? EdgeColumns{r, named[0], named[1]} : EdgeColumns();
    }
    pairs += cells.filled_width(r) > 1 ? 1U : 0U;
  }
  return {};
}

/// Two columns of names, perhaps after a running count, and before nothing but weights or
/// networkx's braces.
inline std::optional<EdgeColumns> find_columns_by_content(const Cells& cells) {
  const std::size_t top = cells.first_wide_row();
  const std::size_t width = cells.filled_width(cells.size() - 1);
  const std::size_t last_count = whole_number(cells.at(cells.size() - 1, 0)).value_or(0);
  bool is_counted = width > 2 && top + 1 < cells.size();
  for (std::size_t r = top + 1; r < cells.size(); ++r) {
    is_counted = is_counted && whole_number(cells.at(r, 0)) == last_count + r + 1 - cells.size();
  }
  EdgeColumns columns;
  if (is_counted && (cells.at(top, 0).empty() || !may_be_number(cells.at(cells.size() - 1, 2)))) {
    columns = {npos, 1, 2};
  }
  if (width < 3) return std::nullopt;
  for (std::size_t r = top; r < cells.size(); ++r) {
    bool is_edge =
        cells.filled_width(r) == width && (columns.first == 0 || !cells.at(r, 0).empty());
    for (std::size_t c = columns.second + 1; c < width; ++c) {
      is_edge = is_edge && (may_be_number(cells.at(r, c)) || cells.at(r, c).starts_with('{'));
    }
    if (!is_edge && r > top) return std::nullopt;
    if (!is_edge) columns.header = top;
  }
  return columns;
}

/// Those that --column names, in the row that has both.
inline EdgeColumns find_chosen_columns(const Source& source, const Cells& cells) {
  const std::vector<Column>& chosen = source.options.columns;
  if (chosen.size() != 2) {
    source.fail(0, "a list of pairs needs --column twice: for the lower and for the upper names");
  }
  const std::size_t top = cells.first_wide_row();
  Names titles;
  for (std::size_t c = 0; c < cells.filled_width(top); ++c) titles.emplace_back(cells.at(top, c));
  return {top, column_named(source, titles, chosen[0].name),
          column_named(source, titles, chosen[1].name)};
}

/// Whether two columns without a scale are the ends of pairs: names recur from one in the other,
/// as the values of categories may too, but never in a circle.
inline bool chooses_pair(const Source& given) {
  const std::vector<Column>& chosen = given.options.columns;
  if (!given.is_guessed()) {
    return given.options.from == Format::pairs || given.options.from == Format::incidence;
  }
  if (chosen.size() != 2 || chosen[0].scale != Column::Scale::nominal ||
      chosen[1].scale != Column::Scale::nominal) {
    return false;
  }
  Source source = given;  // splitting may blank a line
  const Cells cells = split_cells(source);
  EdgeColumns columns;
  try {
    columns = find_chosen_columns(source, cells);
  } catch (const ReadError&) {
    return false;  // a table may have a title, or columns that go by number
  }
  if (names_prerequisites(chosen[0].name) || names_prerequisites(chosen[1].name)) return true;
  NameTable names;
  std::vector<Edge> pairs;
  for (std::size_t r = columns.header + 1; r < cells.size(); ++r) {
    const std::string_view first = cells.at(r, columns.first), second = cells.at(r, columns.second);
    if (first.empty() || second.empty()) continue;
    if (first == second) return false;
    pairs.push_back({names.add(first), names.add(second)});
  }
  return columns.share_a_name(cells) &&
         cycle_classes(names.names.size(), pairs) == first_indices(names.names.size());
}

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
    if (source.options.header.value_or(columns_.header != npos || heads_numbers(top))) {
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
    if (width > 2 || !source.options.columns.empty()) {
      source.notes.push_back("only columns " + std::to_string(columns_.first + 1) + " and " +
                             std::to_string(columns_.second + 1) + " are used" +
                             (source.options.columns.empty()
                                  ? " (else --column LOWER --column UPPER)"
                              : source.is_guessed() ? ", as pairs (else --scale nominal)"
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
                              " is drawn below (else --flip)");
    }
    // Only the column of what comes first may list several names, or none.
    const bool lists_first = names_prerequisites(first_title) && !is_reversed;
    const std::size_t own_column = lists_first ? columns_.second : columns_.first,
                      other_column = lists_first ? columns_.first : columns_.second;
    const std::unordered_set<std::string_view> whole = names_in(own_column);
    if (source_.is_guessed() && cells_.separator() == ' ' && whole.size() == 1 &&
        is_one_of(*whole.begin(), {"-", "*", "+", "\u2022"})) {
      source_.fail_at(
          cells_.offset(first_row_),
          in_quotes(*whole.begin()) +
              " marks the items of a list, which is not read; if it is a name, say --from pairs");
    }
    const bool lists_names = column_lists_names(other_column, own_column, whole);
    const bool may_be_none = names_prerequisites(title(other_column)) ||
                             is_one_of(title(other_column), {"parent", "predecessor"});
    if (lists_names) {
      source_.notes.emplace_back("a cell that lists several names gives a pair for each");
    }
    Relation relation;
    bool shares_a_name = false;
    std::string_view placeholder;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      const std::string_view own = cells_.at(r, own_column), cell = cells_.at(r, other_column);
      const std::size_t first = own.empty() ? no_index : relation.add(source_, own);
      for (const std::string_view name :
           lists_names && !whole.contains(cell) ? split_outside(cell, ",;") : std::vector{cell}) {
        if (may_be_none && is_placeholder(name) && !whole.contains(name)) placeholder = name;
        if (name.empty() || name == placeholder) continue;
        const std::size_t second = relation.add(source_, name);
        shares_a_name = shares_a_name || whole.contains(name);
        const bool is_turned = is_reversed || lists_first;
        if (first != no_index) {
          relation.relate(source_, is_turned ? second : first, is_turned ? first : second,
                          cells_.offset(r));
        }
      }
    }
    if (!placeholder.empty()) {
      source_.notes.push_back(in_quotes(placeholder) + " is read as an empty cell");
    }
    if (!relation.pairs.empty() && !shares_a_name) {
      const std::string_view row = std::string_view(source_.text).substr(relation.offsets.front());
      source_.notes.push_back(
          "the columns share no name, so rows such as " + in_quotes(row.substr(0, row.find('\n'))) +
          " may not be pairs (if they are objects and attributes: --from incidence)");
    }
    return {"pair list", std::move(relation)};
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

  std::unordered_set<std::string_view> names_in(std::size_t column) const {
    std::unordered_set<std::string_view> names;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) names.insert(cells_.at(r, column));
    return names;
  }

  /// Below "depends on" it does. Elsewhere "a, b" may be one name, as of a set above its members,
  /// so each part must be another row's name.
  bool column_lists_names(std::size_t column, std::size_t own_column,
                          const std::unordered_set<std::string_view>& whole) const {
    bool has_list = false;
    for (std::size_t r = first_row_; r < cells_.size(); ++r) {
      const std::string_view cell = cells_.at(r, column);
      if (!holds_any(cell, ",;") || whole.contains(cell)) continue;
      const std::vector<std::string_view> parts = split_outside(cell, ",;");
      if (parts.size() < 2) continue;
      has_list = true;
      const bool are_names = std::all_of(parts.begin(), parts.end(), [&](std::string_view part) {
        return whole.contains(part) && part != cells_.at(r, own_column);
      });
      if (!are_names && !names_prerequisites(title(column))) return false;
    }
    return has_list;
  }

  void point_out_possible_header(std::size_t top) {
    if (!source_.options.header && cells_.size() > 2 && columns_.is_unconnected(cells_, top)) {
      source_.notes.push_back(in_quotes(cells_.at(top, columns_.first)) + " and " +
                              in_quotes(cells_.at(top, columns_.second)) +
                              " are read as a pair (if they are a header: --header yes)");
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
    source_.fail_at(cells_.offset(wide.front()),
                    "expected two names in the row, but found " +
                        std::to_string(cells_.filled_width(wide.front())) +
                        (wide.size() > 1 ? "; use --from baskets if each row lists things" : ""));
  }

  /// Words above nothing but numbers are a header.
  bool heads_numbers(std::size_t row) const {
    for (std::size_t r = row; r < cells_.size(); ++r) {
      if (is_whole_number(cells_.at(r, columns_.first)) != (r > row) ||
          is_whole_number(cells_.at(r, columns_.second)) != (r > row)) {
        return false;
      }
    }
    return row + 1 < cells_.size();
  }

  Source& source_;
  const Cells& cells_;
  EdgeColumns columns_;
  std::size_t first_row_ = 0;
};

inline Contents parse_pairs(Source& source) {
  return PairList(source, split_cells(source)).as_order();
}
inline Contents parse_incidence(Source& source) {
  return PairList(source, split_cells(source)).as_incidence();
}

}  // namespace hasse::detail
