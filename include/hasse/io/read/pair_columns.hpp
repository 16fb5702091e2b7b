// Finds the columns of a table that hold the ends of its pairs.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <unordered_set>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/table.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/text/numbers.hpp"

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
    letters.append(is_ascii_letter(c) ? 1 : 0, lower_case(c));
  }
  const bool is_converse =
      letters.ends_with("for") || letters.ends_with("of") || letters.ends_with("by");
  return (!is_converse && (letters.find("prereq") != npos || letters.find("predecessor") != npos ||
                           (letters.starts_with("required") && letters != "required"))) ||
         is_one_of(letters, {"dependson", "depends", "deps", "dependency", "dependencies",
                             "requires", "needs", "precededby", "blockedby"});
}

/// What a table has in place of a name.
inline bool is_placeholder(std::string_view cell) {
  const bool is_bracketed = cell.size() > 2 && holds_any(cell.substr(0, 1), "(<[");
  if (is_bracketed) cell = cell.substr(1, cell.size() - 2);
  return is_one_of(cell, {"none", "-", "--", "\u2013", "\u2014", "n/a", "#n/a", "na", "n.a.", "nil",
                          "null", "nan", "\\N", "nothing"}) ||
         (is_bracketed && begins_with_word(cell, "no "));
}

/// Unlike None, nil or a minus, this is nobody's name for an element.
inline bool is_evident_placeholder(std::string_view cell) {
  return cell == "NULL" || cell == "NaN" || cell == "nan" || cell == "N/A" ||
         (is_placeholder(cell) && holds_any(cell.substr(0, 1), "(<[#\\\xE2"));
}

inline bool names_a_column(std::string_view word) {
  return names_lower_column(word) || names_upper_column(word) ||
         is_one_of(word,
                   {"from",        "to",        "source", "target",    "src",     "dst",
                    "tail",        "head",      "child",  "parent",    "before",  "after",
                    "predecessor", "successor", "object", "attribute", "objects", "attributes",
                    "element",     "cover",     "node1",  "node2"});
}

inline bool names_line_texts(std::string_view word) {
  return is_one_of(word, {"label", "labels", "text", "caption", "edge label", "edge_label",
                          "line label", "line_label", "annotation"});
}

/// A word that heads columns more often than it names an element.
inline bool may_head_column(std::string_view cell) {
  const auto words = split_outside(cell, " _-");
  return std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return names_a_column(word) || names_prerequisites(word) ||
           is_one_of(word, {"name",        "id",         "employee", "staff",      "manager",
                            "boss",        "supervisor", "reports",  "role",       "member",
                            "owner",       "team",       "group",    "department", "category",
                            "subcategory", "type",       "subtype",  "supertype",  "task",
                            "step",        "item",       "part",     "course",     "term",
                            "concept",     "topic",      "package",  "module",     "class",
                            "node",        "inherits",   "extends",  "ancestor",   "descendant",
                            "broader",     "narrower"});
  });
}

/// The two columns of a table that hold the ends of its edges.
struct EdgeColumns {
  std::size_t header = npos;  ///< Its row.
  std::size_t first = 0, second = 1;

  /// Whether neither name of a row occurs in another. A copy of the row does not count, and for a
  /// bare word neither does a name in quotation marks.
  bool is_unconnected(const Cells& cells, std::size_t row) const {
    const auto is_in_row = [&](std::size_t r, std::size_t c) {
      const std::string_view name = cells.at(r, c);
      return !name.empty() && (name == cells.at(row, first) || name == cells.at(row, second)) &&
             (!cells.is_quoted(r, c) || cells.is_quoted(row, first));
    };
    for (std::size_t r = 0; r < cells.size(); ++r) {
      if (!repeats(cells, r, row) && (is_in_row(r, first) || is_in_row(r, second))) return false;
    }
    return cells.filled_width(row) > 1;
  }

  bool repeats(const Cells& cells, std::size_t row, std::size_t earlier) const {
    return cells.at(row, first) == cells.at(earlier, first) &&
           cells.at(row, second) == cells.at(earlier, second) &&
           cells.is_quoted(row, first) == cells.is_quoted(earlier, first);
  }

  /// Whether a row of bare words is the only one apart from the rest, and is worded like a header
  /// or unlike them all.
  bool is_evident_header(const Cells& cells, std::size_t row) const {
    constexpr std::size_t least_rows = 3, most_compared = 200;
    const auto form = [](std::string_view name) {
      return std::array{holds_any(name, " "), holds_any(name, "0123456789"),
                        lower_case(name.front()) != name.front(), name.size() < 3};
    };
    if (cells.size() <= row + least_rows || cells.is_quoted(row, first) ||
        cells.is_quoted(row, second) || !is_unconnected(cells, row) || !share_a_name(cells)) {
      return false;
    }
    bool is_unlike = true;
    for (std::size_t r = row + 1; r < (std::min)(cells.size(), most_compared); ++r) {
      if (cells.size() <= most_compared && is_unconnected(cells, r) &&
          !may_head_column(cells.at(row, second))) {
        return false;
      }
      for (const std::size_t c : {first, second}) {
        is_unlike = is_unlike && cells.at(row, c).size() > 2 &&
                    (cells.at(r, c).empty() || form(cells.at(r, c)) != form(cells.at(row, c)));
      }
    }
    return is_unlike ||
           (may_head_column(cells.at(row, first)) && may_head_column(cells.at(row, second)));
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
      if (names_prerequisites(cells.at(r, c)) && cells.filled_width(r) > 1 &&
          !same_word(cells.at(r, c + 1), "successor")) {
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
    source.fail(0,
                "a list of pairs needs `ReadOptions::columns` twice: for the lower and for the "
                "upper names");
  }
  const std::size_t top = cells.first_wide_row();
  Names titles;
  for (std::size_t c = 0; c < cells.filled_width(top); ++c) titles.emplace_back(cells.at(top, c));
  return {top, column_named(source, titles, chosen[0].name),
          column_named(source, titles, chosen[1].name)};
}

/// Whether two columns without a scale are the ends of pairs: names recur from one in the other,
/// as the values of categories may too, but never in a circle.
inline bool chooses_pair(const Source& given, const Cells* known = nullptr) {
  const std::vector<Column>& chosen = given.options.columns;
  if (!given.is_guessed()) {
    return given.options.from == Format::pairs || given.options.from == Format::incidence;
  }
  if (chosen.size() != 2 || chosen[0].scale != Column::Scale::nominal ||
      chosen[1].scale != Column::Scale::nominal) {
    return false;
  }
  Source source = given;  // splitting may blank a line
  const Cells cells = known != nullptr ? *known : split_cells(source);
  EdgeColumns columns;
  try {
    columns = find_chosen_columns(source, cells);
  } catch (const ReadError&) {
    return false;  // a table may have a title, or columns that go by number
  }
  if (names_prerequisites(chosen[0].name) || names_prerequisites(chosen[1].name)) return true;
  if (names_a_column(chosen[0].name) && names_a_column(chosen[1].name)) return true;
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

}  // namespace hasse::detail
