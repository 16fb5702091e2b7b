// Columns that are aligned by spaces, as pandas and R print them. Their cells may hold spaces too.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/io/read/text/cells.hpp"

namespace hasse::detail {

/// The text with a tab at each gutter, which is a run of places that are blank in every line.
/// Gutters of one place count only if there are no wider ones.
inline std::string with_tabs_at_gutters(std::string_view text) {
  const auto for_each_row = [&](const auto& visit) {
    for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
      end = (std::min)(text.find('\n', at), text.size());
      const std::string_view line = text.substr(at, end - at);
      visit(is_comment(line) || is_table_furniture(line) ? "" : line, line);
    }
  };
  std::string used;  // a # for each place that some line fills
  for_each_row([&](std::string_view row, std::string_view) {
    std::size_t place = 0;
    for_each_character(row, [&](char32_t c, std::string_view) {
      used.resize((std::max)(used.size(), ++place), ' ');
      if (c != ' ') used[place - 1] = '#';
    });
  });
  const std::size_t margin = used.find('#');
  const std::string_view gutter = used.find("  #", margin) == npos ? " #" : "  #";
  for (std::size_t at = margin; (at = used.find(gutter, at)) != npos;) used[at] = '\t';
  std::string parted;
  for_each_row([&](std::string_view row, std::string_view line) {
    std::size_t place = 0;
    for_each_character(row, [&](char32_t, std::string_view bytes) {
      parted += used[place++] == '\t' ? "\t" : bytes;
    });
    parted.append(row.empty() ? line : "") += '\n';
  });
  return parted;
}

/// Puts tabs between aligned columns, where splitting at every space would give uneven rows. With
/// a header that `is_headed` knows, the last cells of a row may be empty.
template <std::predicate<const Cells&> IsHeaded>
void part_aligned_columns(Source& source, IsHeaded is_headed) {
  const std::string_view first = LineReader(source.text).next_statement().value_or(Line()).text;
  if (holds_any(first, ",;:|<>={[\"") || !holds_any(first, " ") || holds_any(source.text, "\t") ||
      source.text.find("  ") == npos) {
    return;
  }
  std::string parted = with_tabs_at_gutters(source.text);
  const Cells cells(opening_of(parted), '\t'), words(opening_of(source.text), ' ');
  bool is_even = cells.size() > 1, is_needed = false, has_names = false;
  for (std::size_t r = 0; r < (std::min)(cells.size(), words.size()); ++r) {
    is_even = is_even && cells.filled_width(r) > 1 &&
              cells.filled_width(r) == cells.filled_width(0) && !holds_any(cells.at(r, 1), "<>");
    is_needed = is_needed || words.width(r) != cells.filled_width(r);
    has_names = has_names || (r > 0 && !words.holds_crosses(r) && !is_whole_number(cells.at(r, 1)));
  }
  if (is_needed && (is_headed(cells) || (is_even && has_names))) source.text = std::move(parted);
}

}  // namespace hasse::detail
