#pragma once

#include <algorithm>

#include "hasse/io/read/cells.hpp"
#include "hasse/io/read/contents.hpp"

namespace hasse::detail {

inline bool names_lower_column(std::string_view word) {
  return is_one_of(
      word, {"lower", "lesser", "less", "smaller", "below", "sub", "subset", "subclass", "low"});
}

inline bool names_upper_column(std::string_view word) {
  return is_one_of(word, {"upper", "greater", "larger", "bigger", "higher", "above", "super",
                          "superset", "superclass", "high"});
}

inline bool names_a_column(std::string_view word) {
  return names_lower_column(word) || names_upper_column(word) ||
         is_one_of(word,
                   {"from",        "to",        "source", "target",    "src",     "dst",
                    "tail",        "head",      "child",  "parent",    "before",  "after",
                    "predecessor", "successor", "object", "attribute", "objects", "attributes",
                    "element",     "cover",     "node1",  "node2"});
}

/// Rows of two cells, or of one for an element on its own.
class PairList {
 public:
  PairList(Source& source, const Cells& cells) : source_(source), cells_(cells) {
    const std::size_t header = find_header(cells);
    std::size_t top = 0;
    while (top + 1 < cells.size() && cells.filled_width(top) < 2) ++top;
    if (source.options.header.value_or(header != npos || heads_numbers(top))) {
      top = header != npos ? header : top;
      first_ = top + 1;
      columns_ = (std::max)(columns_, cells.filled_width(top));
      is_reversed_ = names_upper_column(cells.at(top, 0)) && names_lower_column(cells.at(top, 1));
      if (columns_ > 2) source.notes.emplace_back("columns after the second are not used");
    } else if (!source.options.header && cells.size() > 2 && is_unconnected(cells, top)) {
      source.notes.push_back(in_quotes(cells.at(top, 0)) + " and " + in_quotes(cells.at(top, 1)) +
                             " are read as a pair (if they are a header: --header yes)");
    } else if (top > 0) {
      source.notes.push_back(in_quotes(cells.at(0, 0)) +
                             " is read as an element (if it is a title, put # before it)");
    }
    for (std::size_t r = first_; r < cells.size(); ++r) {
      if (cells.filled_width(r) > columns_) {
        source.fail_at(cells.offset(r), "expected two names in the row, but found " +
                                            std::to_string(cells.filled_width(r)));
      }
    }
  }

  /// A row near the top whose words name columns and are used nowhere else, or npos.
  static std::size_t find_header(const Cells& cells) {
    for (std::size_t r = 0, pairs = 0; r < cells.size() && pairs < 2; ++r) {
      if (names_a_column(cells.at(r, 0)) && names_a_column(cells.at(r, 1)) &&
          is_unconnected(cells, r)) {
        // Only a title, which a separator may have split, can stand above it.
        const bool is_certain =
            names_lower_column(cells.at(r, 0)) || same_word(cells.at(r, 0), "source");
        return pairs == 0 || (is_certain && is_unconnected(cells, 0)) ? r : npos;
      }
      pairs += cells.filled_width(r) > 1 ? 1 : 0;
    }
    return npos;
  }

  Contents as_order() const {
    Relation relation;
    std::vector<unsigned> sides;  // bit 0: in the first column, bit 1: in the second
    for (std::size_t r = first_; r < cells_.size(); ++r) {
      Indices ends;
      for (const unsigned column : {0U, 1U}) {
        if (cells_.at(r, column).empty()) continue;
        ends.push_back(relation.add(source_, cells_.at(r, column), cells_.at(r, column)));
        sides.resize(relation.elements.names.size());
        sides[ends.back()] |= 1U << column;
      }
      if (ends.size() == 2) {
        relation.relate(ends[is_reversed_ ? 1 : 0], ends[is_reversed_ ? 0 : 1], cells_.offset(r));
      }
    }
    if (!relation.pairs.empty() && std::count(sides.begin(), sides.end(), 3U) == 0) {
      source_.notes.emplace_back(
          "the columns share no name (if they are objects and attributes: --from incidence)");
    }
    return {"pair list", std::move(relation)};
  }

  Contents as_incidence() const {
    ContextBuilder builder;
    for (std::size_t r = first_; r < cells_.size(); ++r) {
      const std::size_t object =
          cells_.at(r, 0).empty() ? no_index : builder.objects.add(cells_.at(r, 0));
      const std::size_t attribute =
          cells_.at(r, 1).empty() ? no_index : builder.attributes.add(cells_.at(r, 1));
      if (object != no_index && attribute != no_index) builder.set(object, attribute);
    }
    return {"incidence list", builder.build()};
  }

 private:
  static bool is_unconnected(const Cells& cells, std::size_t row) {
    const auto is_in_row = [&](std::string_view name) {
      return !name.empty() && (name == cells.at(row, 0) || name == cells.at(row, 1));
    };
    for (std::size_t r = 0; r < cells.size(); ++r) {
      if (r != row && (is_in_row(cells.at(r, 0)) || is_in_row(cells.at(r, 1)))) return false;
    }
    return cells.filled_width(row) > 1;
  }

  /// Words above nothing but numbers are a header.
  bool heads_numbers(std::size_t row) const {
    for (std::size_t r = row; r < cells_.size(); ++r) {
      if (is_whole_number(cells_.at(r, 0)) != (r > row) ||
          is_whole_number(cells_.at(r, 1)) != (r > row)) {
        return false;
      }
    }
    return row + 1 < cells_.size();
  }

  Source& source_;
  const Cells& cells_;
  std::size_t first_ = 0;
  std::size_t columns_ = 2;
  bool is_reversed_ = false;
};

}  // namespace hasse::detail
