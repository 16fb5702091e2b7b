#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/table.hpp"

// Reads a table of crosses as a context.

namespace hasse::detail {

/// The settings that would make something of a table that holds other values than crosses.
inline std::string advice_for_values(const Table& table) {
  bool are_numbers = true;  // but for one name in each row

  for (std::size_t r = 0; r < table.rows(); ++r) {
    std::size_t texts = may_be_number(table.row_name(r)) ? 0 : 1;
    for (std::size_t c = 0; c < table.row_width(r); ++c) {
      texts += may_be_number(table.at(r, c)) ? 0U : 1U;
    }
    are_numbers =
        are_numbers && texts <= 1 && (table.row_width(r) > 1 || may_be_number(table.at(r, 0)));
  }
  if (are_numbers) {
    return "use `ReadOptions::scale = Scale::dominance` to order the rows by their numbers, or "
           "`ReadOptions::scale = Scale::nominal`";
  }
  // Two columns that share names may be the ends of pairs.
  constexpr std::size_t most_rows = 1000;
  std::unordered_map<std::string, std::size_t> column_of;
  for (std::size_t r = 0; r < (std::min)(table.rows(), most_rows); ++r) {
    for (std::size_t c = 0; c <= table.row_width(r); ++c) {
      const std::string cell = c == 0 ? table.row_name(r) : std::string(table.at(r, c - 1));
      if (cross_value(cell) || (c == 0 && !table.has_row_names()) ||
          column_of.try_emplace(cell, c).first->second == c) {
        continue;
      }
      return "if each row links two names, use `ReadOptions::from = Format::pairs`, with "
             "`ReadOptions::columns = {{LOWER}, {UPPER}}` to choose them; for categories, use "
             "`ReadOptions::columns = {{NAME}}` for each; if it lists things, `ReadOptions::from = "
             "Format::baskets`";
    }
  }
  return "use `ReadOptions::scale = Scale::nominal` for categories, `ReadOptions::columns` to "
         "choose and cut columns, or `ReadOptions::from = Format::baskets` if each row lists "
         "things";
}

inline Context read_cross_table(Source& source, const Table& table) {
  Names objects;
  std::vector<Indices> rows(table.rows());
  std::vector<bool> is_used(table.columns().size());
  std::size_t short_rows = 0;
  bool has_ticks = false, has_other_yes = false;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      const std::string_view cell = table.at(r, c);
      if (cell.size() < 2) continue;
      has_ticks = has_ticks || is_tick(cell);
      has_other_yes = has_other_yes || (!is_x_mark(cell) && cross_value(cell) == true);
    }
  }
  // Among blanks, x and a tick may both be a cross.
  const bool has_blanks = table.has_blanks();
  const auto denies = [&](std::string_view mark) {
    return mark.size() > 2 ? has_other_yes : has_ticks && !has_blanks;
  };
  for (std::size_t r = 0; r < table.rows(); ++r) {
    objects.push_back(table.row_name(r));
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      if (table.is_taken(c)) continue;
      const std::optional<bool> cross = cross_value(table.at(r, c));
      if (!cross) table.fail(r, c, "is neither a cross nor blank; " + advice_for_values(table));
      if (*cross && !(is_x_mark(table.at(r, c)) && denies(table.at(r, c)))) rows[r].push_back(c);
      is_used[c] = is_used[c] || !table.at(r, c).empty();
    }
    if (table.written_width(r) >= table.columns().size()) continue;
    if (table.separator() == ' ') {
      table.fail(r, "expected " + counted(table.columns().size(), "value") +
                        ", since spaces cannot show which cells are empty");
    }
    ++short_rows;
  }
  if (short_rows > 0) {
    source.note_repair(counted(short_rows, "short row") + " filled with blanks");
  }
  // A column with neither name nor content only makes room.
  Names attributes;
  Indices position;
  for (std::size_t c = 0; c < is_used.size(); ++c) {
    position.push_back(attributes.size());
    if (is_used[c] || (!table.columns()[c].empty() && !table.is_taken(c))) {
      attributes.push_back(table.columns()[c]);
    }
  }
  for (Indices& row : rows) {
    for (std::size_t& c : row) c = position[c];
  }
  return {std::move(objects), std::move(attributes), std::move(rows)};
}

}  // namespace hasse::detail
