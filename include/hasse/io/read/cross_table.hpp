#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/table.hpp"

namespace hasse::detail {

inline Contents read_cross_table(Source& source, const Table& table) {
  Names objects;
  std::vector<Indices> rows(table.rows());
  std::vector<bool> is_used(table.columns().size());
  std::size_t short_rows = 0;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    objects.push_back(table.row_name(r));
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      const std::optional<bool> cross = cross_value(table.at(r, c));
      if (!cross) {
        table.fail(r, c,
                   "is neither a cross nor blank; use --scale nominal for categories, or --scale "
                   "dominance for numbers");
      }
      if (*cross) rows[r].push_back(c);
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
    source.notes.push_back(counted(short_rows, "short row") + " filled with blanks");
  }
  // A column with neither name nor content only makes room.
  Names attributes;
  Indices position;
  for (std::size_t c = 0; c < is_used.size(); ++c) {
    position.push_back(attributes.size());
    if (is_used[c] || !table.columns()[c].empty()) attributes.push_back(table.columns()[c]);
  }
  for (Indices& row : rows) {
    for (std::size_t& c : row) c = position[c];
  }
  return {"cross table", Context(std::move(objects), std::move(attributes), std::move(rows))};
}

inline Contents scale_nominally(const Table& table) {
  ContextBuilder builder;
  for (std::size_t r = 0; r < table.rows(); ++r) {
    builder.objects.names.push_back(table.row_name(r));
    for (std::size_t c = 0, width = table.row_width(r); c < width; ++c) {
      const std::string_view value = table.at(r, c);
      if (value.empty()) continue;
      const std::string key = std::to_string(c).append(" ").append(value);
      const auto known = builder.attributes.find(key);
      builder.set(r, known
                         ? *known
                         : builder.attributes.add(key, (table.columns()[c] + ": ").append(value)));
    }
  }
  return {"table, nominally scaled", builder.build()};
}

}  // namespace hasse::detail
