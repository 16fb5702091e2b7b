#pragma once

#include <algorithm>

#include "hasse/io/read/cross_table.hpp"
#include "hasse/io/read/dominance_table.hpp"
#include "hasse/io/read/literal.hpp"

// What a table can stand for: a context, the matrix of an order, or values to be scaled.

namespace hasse::detail {

/// For each column the row of the same name, or nothing unless all have one.
inline std::optional<Indices> rows_by_name(const Context& square) {
  NameTable rows;
  for (const std::string& name : square.objects()) rows.add(name);
  Indices row_of;
  for (const std::string& name : square.attributes()) {
    row_of.push_back(rows.find(name).value_or(no_index));
  }
  Indices sorted = row_of;
  std::sort(sorted.begin(), sorted.end());
  return sorted == first_indices(square.objects().size()) ? std::optional(row_of) : std::nullopt;
}

/// The row is below the column.
inline Relation matrix_relation(const Source& source, const Context& square, const Names& names) {
  const Indices row_of = rows_by_name(square).value_or(first_indices(names.size()));
  Relation relation;
  for (std::size_t r = 0; r < names.size(); ++r) {
    relation.add(source, std::to_string(r), names[r]);
    for (const std::size_t c : square.row(r)) relation.pairs.push_back({r, row_of[c]});
  }
  return relation;
}

inline Contents read_matrix(Source& source, const Table& table) {
  const Context square = read_cross_table(source, table);
  if (square.objects().size() != square.attributes().size()) {
    source.fail(0, "a matrix must be square, but this has " +
                       counted(square.objects().size(), "row") + " and " +
                       counted(square.attributes().size(), "column"));
  }
  if (table.has_header() && table.has_row_names() && !rows_by_name(square)) {
    source.notes.emplace_back(
        "the columns have other names than the rows, and are taken in the rows' order");
  }
  return {"matrix",
          matrix_relation(source, square,
                          table.has_row_names() ? square.objects() : square.attributes()),
          Format::matrix};
}

/// A square table is a matrix for sure only if it has the same names on both sides, an empty
/// diagonal and no cycle. Other square ones may be.
inline Contents context_or_matrix(Source& source, const Table& table) {
  Context context = read_cross_table(source, table);
  const std::size_t size = context.objects().size();
  const bool is_named = table.has_header() && table.has_row_names();
  if (source.is_guessed() && size == context.attributes().size() &&
      size <= source.options.max_elements && (!is_named || rows_by_name(context))) {
    Relation relation = matrix_relation(source, context, context.objects());
    const bool has_loop = std::any_of(relation.pairs.begin(), relation.pairs.end(),
                                      [](Edge pair) { return pair.lower == pair.upper; });
    if (is_named && !has_loop && !relation.pairs.empty() &&
        condense(size, relation.pairs).members.size() == size) {
      source.notes.emplace_back(
          "each row is drawn below its columns (if this is a context: `ReadOptions::from = "
          "Format::table`)");
      return {"matrix", std::move(relation), Format::matrix};
    }
    source.notes.emplace_back(
        "the table is square (if it is the matrix of an order: `ReadOptions::from = "
        "Format::matrix`)");
  }
  return {"cross table", std::move(context)};
}

/// Rewrites rows in brackets, as numpy and Sage print them, as plain ones.
inline void unbracket_rows(Source& source) {
  const std::string_view text = trimmed(source.text);
  // Beside a name such as "array", they hold nothing but crosses.
  const std::string_view data = text.substr((std::min)(text.find('['), text.size()));
  if (text.empty() || bracket_step(text.back()) >= 0 || data.empty() ||
      text.size() - data.size() > 40 ||
      data.find_first_not_of("01.[](), \t\nTRUEFALSEtruefalse") != npos) {
    return;
  }
  try {
    const Literal literal(source);
    const bool may_be_pairs =
        source.options.from == Format::matrix && literal.shape() == Literal::Shape::pairs;
    if (literal.shape() == Literal::Shape::rows || may_be_pairs) source.text = literal.as_table();
  } catch (const ReadError&) {
    // Then the brackets are part of names.
  }
}

/// "# of rooms,size" passes for a comment. It is the header if it has a chosen column, or if the
/// next row has numbers or values that recur, and so is none. Its first cell is then put in
/// quotation marks.
inline void uncover_header(Source& source) {
  const Line first = LineReader(source.text).next_filled().value_or(Line{});
  if (!is_comment(first.text) || source.options.header == false) return;
  Source trial = source;
  const Cells cells = split_cells(trial);
  const auto titles = split_outside(first.text, std::string(1, cells.separator()));
  const auto begin = static_cast<std::size_t>(first.text.data() - source.text.data());
  if (cells.offset(0) <= begin || titles.size() != cells.width(0) || holds_any(first.text, "\"")) {
    return;
  }
  bool is_header = false;
  for (std::size_t c = 0; c < titles.size(); ++c) {
    for (const Column& column : source.options.columns) {
      is_header = is_header || column.name == titles[c];
    }
    for (std::size_t r = 1; r < cells.size(); ++r) {
      is_header = is_header || (!cells.at(0, c).empty() && cells.at(r, c) == cells.at(0, c));
    }
    is_header = is_header || may_be_number(cells.at(0, c));
  }
  source.notes.push_back(
      in_quotes(first.text) +
      (is_header
           ? " is read as the header (else `ReadOptions::header = false`)"
           : " is read as a comment (if it is the header, put its first cell in quotation marks)"));
  if (is_header) source.text.replace(begin, titles[0].size(), '"' + std::string(titles[0]) + '"');
}

inline Contents read_table(Source& source, Table table) {
  const Scale scale = source.options.scale;
  auto colours = table.take_colours([&](std::string_view cell) {
    return scale == Scale::nominal ||
           (scale == Scale::dominance ? may_be_number(cell) : cross_value(cell).has_value());
  });
  Contents contents = scale == Scale::nominal     ? scale_columns(source, table)
                      : scale == Scale::dominance ? scale_by_dominance(source, table, colours)
                      : source.options.from == Format::matrix ? read_matrix(source, table)
                                                              : context_or_matrix(source, table);
  contents.colour_values = std::move(colours);
  return contents;
}

inline Contents parse_table(Source& source) {
  const Scale scale = source.options.scale;
  if (scale != Scale::none) uncover_header(source);
  if (scale == Scale::dominance) drop_rules_and_notes(source);
  if (scale == Scale::none && !source.is_guessed()) unbracket_rows(source);
  Cells cells = split_cells(source);
  cells.bring_to_front(find_names_column(cells, scale));
  return read_table(source, Table(source, cells));
}

}  // namespace hasse::detail
