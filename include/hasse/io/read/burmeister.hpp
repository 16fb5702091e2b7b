#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/contents.hpp"

// Reads Burmeister's .cxt files.

namespace hasse::detail {

/// Where the names begin, and how many there are.
struct BurmeisterHeader {
  LineReader body;
  std::size_t objects = 0;
  std::size_t attributes = 0;

  /// Lines of names and rows. Rows without attributes are empty, and so do not count.
  std::size_t lines() const { return objects + attributes + (attributes > 0 ? objects : 0); }

  std::size_t filled_lines() const {
    std::size_t count = 0;
    for (LineReader rest = body; rest.next_filled();) ++count;
    return count;
  }
};

/// The reader just after the line "B", which a title may precede.
inline std::optional<LineReader> after_burmeister_mark(std::string_view text) {
  LineReader lines(text);
  for (int i = 0; i < 4; ++i) {
    const auto line = lines.next_filled();
    if (line && same_word(line->text, "B")) return lines;
  }
  return std::nullopt;
}

inline std::optional<BurmeisterHeader> burmeister_counts(LineReader lines) {
  const auto count = [&] {
    const std::string_view text = lines.next_filled().value_or(Line{}).text;
    constexpr std::size_t absurd = no_index / 4;  // so that sums of counts cannot overflow
    return is_whole_number(text)
               ? std::optional((std::min)(whole_number(text).value_or(absurd), absurd))
               : std::nullopt;
  };
  const auto objects = count();
  const auto attributes = count();
  if (!objects || !attributes) return std::nullopt;
  return BurmeisterHeader{lines, *objects, *attributes};
}

inline std::optional<BurmeisterHeader> burmeister_header(std::string_view text) {
  const std::optional<LineReader> mark = after_burmeister_mark(text);
  if (!mark) return std::nullopt;
  LineReader past_name = *mark;
  past_name.next_filled();
  const auto named = burmeister_counts(past_name);
  const auto unnamed = burmeister_counts(*mark);
  if (!named || !unnamed) return named ? named : unnamed;
  // Three numbers: the first is the name, or the third is an object. The count of lines tells.
  const std::size_t filled = named->filled_lines();
  const bool fits = filled == named->lines() || filled == named->lines() + 1;
  return fits && unnamed->filled_lines() != unnamed->lines() ? named : unnamed;
}

inline bool is_burmeister_row(std::string_view text) {
  return text.find_first_not_of("Xx. \t") == npos;
}

inline Indices burmeister_row(const Source& source, Line line, std::size_t attributes) {
  if (!is_burmeister_row(line.text)) {
    source.fail(line.number, "expected a row of X and ., but found " + in_quotes(line.text));
  }
  Indices row;
  std::size_t cells = 0;
  for (const char c : line.text) {
    if (lower_case(c) == 'x') row.push_back(cells);
    cells += is_space(c) ? 0 : 1;
  }
  if (cells != attributes) {
    source.fail(line.number, "expected " + counted(attributes, "cell") + " in the row, but found " +
                                 std::to_string(cells));
  }
  return row;
}

/// Whether the file has one line for everything, if empty lines are taken for empty names.
inline bool has_empty_names(std::string_view text, const BurmeisterHeader& header) {
  const std::size_t last = line_at(text, text.find_last_not_of(" \t\n"));
  if (header.filled_lines() >= header.lines() ||
      last != header.body.number() + 1 + header.lines()) {
    return false;
  }
  // Every row must be there, or else a stray empty line would hide a missing one.
  LineReader lines = header.body;
  while (lines.number() + header.objects < last) lines.next();
  for (std::size_t g = 0; g < header.objects; ++g) {
    const std::string_view row = lines.next().value_or(Line{}).text;
    if (row.empty() || !is_burmeister_row(row)) return false;
  }
  return true;
}

/// conexp-clj's form without names: the line A, the two counts, and the rows.
inline std::optional<BurmeisterHeader> anonymous_header(std::string_view text) {
  LineReader lines(text);
  if (lines.next_filled().value_or(Line{}).text != "A") return std::nullopt;
  const auto header = burmeister_counts(lines);
  const bool has_row =
      header && is_burmeister_row(LineReader(header->body).next_filled().value_or(Line{"?"}).text);
  return has_row ? header : std::nullopt;
}

inline Context read_anonymous(const Source& source, BurmeisterHeader header) {
  ContextBuilder builder;
  while (const auto line = header.body.next_filled()) {
    builder.rows.push_back(burmeister_row(source, *line, header.attributes));
    builder.add_object(std::to_string(builder.rows.size()));
  }
  if (builder.rows.size() != header.objects) {
    source.fail(header.body.number(), "expected " + counted(header.objects, "row") +
                                          ", but found " + std::to_string(builder.rows.size()));
  }
  for (std::size_t m = 1; m <= header.attributes; ++m) builder.attributes.add(std::to_string(m));
  return builder.build();
}

inline Contents parse_burmeister(Source& source) {
  if (const auto anonymous = anonymous_header(source.text)) {
    return {"Burmeister context without names", read_anonymous(source, *anonymous)};
  }
  const std::optional<BurmeisterHeader> header = burmeister_header(source.text);
  if (!header) {
    source.fail(
        1, "expected the line B, a name or empty line, and the numbers of objects and attributes");
  }
  LineReader lines = header->body;
  const bool keeps_empty = has_empty_names(source.text, *header);
  const bool has_comment = !LineReader(lines).next().value_or(Line{}).text.empty() &&
                           header->filled_lines() > header->lines();
  if (keeps_empty || has_comment) lines.next();
  // Nothing is reserved, since the counts may lie.
  const auto take = [&](std::size_t count, std::string_view noun, auto&& use) {
    for (std::size_t i = 0; i < count; ++i) {
      const auto line = keeps_empty ? lines.next() : lines.next_filled();
      if (!line) {
        source.fail(lines.number(), "expected " + counted(count, noun) +
                                        ", but the file ends after " + std::to_string(i));
      }
      use(*line);
    }
  };
  Names objects;
  Names attributes;
  std::vector<Indices> rows;
  take(header->objects, "object name", [&](Line line) { objects.emplace_back(line.text); });
  take(header->attributes, "attribute name",
       [&](Line line) { attributes.emplace_back(line.text); });
  if (!attributes.empty()) {
    take(header->objects, "row",
         [&](Line line) { rows.push_back(burmeister_row(source, line, attributes.size())); });
  }
  // What seemed a comment was the first object if a row has slipped into the names.
  const bool slipped = has_comment && attributes.size() > 1 &&
                       attributes.back().size() == attributes.size() &&
                       is_burmeister_row(attributes.back());
  if (lines.next_filled() || slipped) {
    source.fail(lines.number(),
                "expected " + counted(objects.size(), "row") + ", but the file goes on");
  }
  return {"Burmeister context",
          Context(std::move(objects), std::move(attributes), std::move(rows))};
}

}  // namespace hasse::detail
