#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/burmeister.hpp"
#include "hasse/io/read/chains.hpp"
#include "hasse/io/read/conexp_simple.hpp"
#include "hasse/io/read/fimi.hpp"
#include "hasse/io/read/pair_list.hpp"

namespace hasse::detail {

/// Drops white space, and comments that begin with one of `line_marks` or lie between `open` and
/// `close`.
inline std::string_view skip_comments(std::string_view text,
                                      std::initializer_list<std::string_view> line_marks,
                                      std::string_view open, std::string_view close) {
  for (;;) {
    text = trimmed(text);
    const bool is_line = std::any_of(line_marks.begin(), line_marks.end(),
                                     [&](std::string_view mark) { return text.starts_with(mark); });
    if (!is_line && !text.starts_with(open)) return text;
    const std::string_view end = text.starts_with(open) ? close : "\n";
    const std::size_t at = text.find(end, 1);
    text = at == npos ? "" : text.substr(at + end.size());
  }
}

inline bool looks_like_dot(std::string_view text) {
  text = skip_comments(text, {"//", "#"}, "/*", "*/");
  const std::string_view word = text.substr(0, text.find_first_of(" \t\n{\"/"));
  const std::size_t brace = text.find('{');
  return is_one_of(word, {"digraph", "graph", "strict"}) && brace != npos &&
         find_comparison(text.substr(0, (std::min)(brace, text.find('"')))).at == npos;
}

inline bool looks_like_json(std::string_view text) {
  text = skip_comments(text, {"//"}, "/*", "*/");
  if (text.starts_with('[')) text = trimmed(text.substr(1));
  if (text.empty() || text.front() != '{') return false;
  text = skip_comments(text.substr(1), {"//"}, "/*", "*/");
  const std::size_t closing = text.find('"', 1);
  return text.size() <= 1 ||
         (text.starts_with('"') &&
          (closing == npos || trimmed(text.substr(closing + 1)).starts_with(':')));
}

/// Nested brackets, with no names between the outermost: those would be a list with bracketed
/// names.
inline bool looks_like_lisp(std::string_view text) {
  text = skip_comments(text, {";"}, "#|", "|#");
  if (text.starts_with('\'')) text.remove_prefix(1);
  if (!text.starts_with('(')) return false;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : 0;
    if (text[i] != ')' || --depth > 0) continue;
    const std::string_view rest = trimmed(text.substr(i + 1, text.find('\n', i) - i - 1));
    if (!rest.empty() && !rest.starts_with("; ") && !rest.starts_with(";;") &&
        !rest.starts_with(')')) {
      return false;
    }
    break;
  }
  LineReader lines(opening_of(text));
  while (const auto line = lines.next_filled()) {
    if (line->text.find(") < (") != npos) return false;
  }
  return std::count(text.begin(), text.end(), '(') > 1;
}

inline std::optional<Format> detect_xml(std::string_view text) {
  text = trimmed(text);
  const bool has_tags = text.starts_with("<?xml") || text.starts_with("<!") ||
                        (text.starts_with('<') && text.ends_with('>'));
  const std::size_t cex = text.find("ConceptualSystem");
  const std::size_t graphml = text.find("graphml");
  if (!has_tags && (!text.starts_with('<') || (std::min)(cex, graphml) > 20)) return std::nullopt;
  return cex < graphml ? Format::cex : Format::graphml;
}

inline std::optional<Format> detect_nested(std::string_view text) {
  if (looks_like_json(text)) return Format::json;
  if (const auto xml = detect_xml(text)) return xml;
  if (looks_like_dot(text)) return Format::dot;
  return looks_like_lisp(text) ? std::optional(Format::freese) : std::nullopt;
}

/// The nested formats have no place for a title. One above them is blanked, lest the whole file
/// pass for a list of names.
inline std::optional<Format> detect_below_title(Source& source) {
  if (const auto format = detect_nested(source.text)) return format;
  LineReader lines(source.text);
  for (int skipped = 0; skipped < 3; ++skipped) {
    const auto title = lines.next_filled();
    const auto next = LineReader(lines).next_filled();
    if (!next || find_comparison(title->text).at != npos) break;
    const auto start = next->text.data() - source.text.data();
    const std::string_view rest =
        trimmed(std::string_view(source.text).substr(static_cast<std::size_t>(start)));
    if (rest.size() < 8 || std::string_view("}])>").find(rest.back()) == npos) continue;
    if (const auto format = detect_nested(rest)) {
      source.notes.push_back(in_quotes(title->text) + " is read as a title");
      std::replace_if(
          source.text.begin(), source.text.begin() + start, [](char c) { return c != '\n'; }, ' ');
      return format;
    }
  }
  return std::nullopt;
}

/// Lines of numbers, unless they are a pair list or a table of 0 and 1.
inline bool looks_like_fimi(Source& source, std::string_view opening) {
  LineReader lines(opening);
  std::size_t title_words = 0;
  Indices widths;
  bool ascends = true;
  bool repeats = false;
  bool is_binary = true;
  while (const auto line = lines.next_statement()) {
    if (!is_fimi_line(line->text)) {
      if (!widths.empty() || title_words > 0 || find_comparison(line->text).at != npos) {
        return false;
      }
      const Cells title(line->text, find_separator(line->text));
      title_words = title.size() == 0 ? 1 : title.width(0);
      continue;
    }
    Indices row = fimi_numbers(line->text);
    if (row.empty()) continue;
    widths.push_back(row.size());
    ascends = ascends && std::is_sorted(row.begin(), row.end());
    std::sort(row.begin(), row.end());
    repeats = repeats || std::adjacent_find(row.begin(), row.end()) != row.end();
    // In a table of 0 and 1, only a row's name and the header's can be larger.
    is_binary = is_binary && (widths.size() == 1 || row.size() < 2 || row[row.size() - 2] <= 1);
  }
  if (widths.empty()) return false;
  const auto full_rows =
      static_cast<std::size_t>(std::count(widths.begin(), widths.end(), widths.back()));
  if (repeats && is_binary && full_rows + 1 >= widths.size()) return false;
  const auto [narrowest, widest] = std::minmax_element(widths.begin(), widths.end());
  const bool has_spaces_only = find_separator(opening) == ' ';
  if (*widest == 2 && (*narrowest == 2 || !has_spaces_only)) {
    if (has_spaces_only) {
      source.notes.emplace_back("two numbers a line are read as pairs (else --from fimi)");
    }
    return false;
  }
  if (*narrowest != *widest) return has_spaces_only || title_words == 0 || ascends;
  return title_words != *widest && title_words + 1 != *widest && (has_spaces_only || ascends);
}

inline bool looks_like_chains(std::string_view opening, const Cells& cells) {
  std::size_t signs = 0;
  LineReader lines(opening);
  while (const auto line = lines.next_statement()) {
    signs += find_comparison(line->text).at != npos ? 1 : 0;
  }
  std::size_t split = 0;
  std::size_t crosses = 0;
  for (std::size_t r = 0; r < cells.size(); ++r) {
    split += cells.width(r) > 1 ? 1 : 0;
    crosses += cells.width(r) > 1 && cells.holds_crosses(r) ? 1 : 0;
  }
  // Names in a table may hold signs too, as in "age < 30".
  if (2 * crosses >= cells.size() && crosses > 0) return false;
  if (cells.separator() == ' ') return signs > 0 || split == 0;
  return signs > 0 && (2 * signs >= split && PairList::find_header(cells) == npos);
}

/// Two columns are a table only if the second plainly holds crosses.
inline bool looks_like_pairs(const Cells& cells) {
  const std::size_t header = PairList::find_header(cells);
  std::size_t wide = 0;
  std::size_t yes = 0;
  std::size_t no = 0;
  std::size_t other = 0;
  std::size_t top = 0;
  while (top + 1 < cells.size() && cells.filled_width(top) < 2) ++top;
  for (std::size_t r = top; r < cells.size(); ++r) {
    wide += cells.filled_width(r) > 2 ? 1 : 0;
    if (r > top) {
      ++(!cells.holds_crosses(r) ? other : cross_value(cells.at(r, 1)) == true ? yes : no);
    }
  }
  if (header != npos) return wide == 0 || other > 0;
  const bool has_corner = cells.at(top, 0).empty();
  if (wide > 0) return !has_corner && cells.filled_width(top) == 2 && 2 * wide < other;
  return other > 0 || !(has_corner || (yes > 0 && no > 0 && !cross_value(cells.at(top, 1))));
}

inline Format detect(Source& source) {
  const std::string_view text = source.text;
  if (burmeister_header(text)) return Format::burmeister;
  if (conexp_simple_start(text) != npos) return Format::conexp_simple;
  if (const auto nested = detect_below_title(source)) return *nested;
  if (source.options.scale != Scale::none) return Format::table;
  const std::string_view opening = opening_of(text);
  if (looks_like_fimi(source, opening)) return Format::fimi;
  const Cells cells(opening, find_separator(opening));
  if (looks_like_chains(opening, cells)) {
    // A Burmeister file with a broken header must not pass for a list of elements.
    const bool is_broken = same_word(LineReader(text).next_filled().value_or(Line{}).text, "B") &&
                           find_comparison(text).at == npos;
    return is_broken ? Format::burmeister : Format::chains;
  }
  if (same_word(cells.at(0, 0), "B") && cells.width(0) == 1 &&
      is_burmeister_row(cells.at(cells.size() - 1, 0))) {
    return Format::burmeister;
  }
  return looks_like_pairs(cells) ? Format::pairs : Format::table;
}

}  // namespace hasse::detail
