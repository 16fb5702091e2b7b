#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/bare_names.hpp"
#include "hasse/io/read/burmeister.hpp"
#include "hasse/io/read/chains.hpp"
#include "hasse/io/read/conexp_simple.hpp"
#include "hasse/io/read/fimi.hpp"
#include "hasse/io/read/lists.hpp"
#include "hasse/io/read/literal.hpp"
#include "hasse/io/read/mermaid_header.hpp"
#include "hasse/io/read/pair_list.hpp"

// The evidence on which a reader claims a file.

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
  const bool is_closed = text.find("</") != npos || text.find("/>") != npos;
  const bool has_tags = text.starts_with("<?xml") || text.starts_with("<!") ||
                        (text.starts_with('<') && text.ends_with('>') && is_closed);
  const std::size_t cex = text.find("ConceptualSystem");
  const std::size_t graphml = text.find("graphml");
  if (!has_tags && (!text.starts_with('<') || (std::min)(cex, graphml) > 20)) return std::nullopt;
  return cex < graphml ? Format::cex : Format::graphml;
}

inline bool is_nested_format(std::string_view text) {
  return looks_like_json(text) || detect_xml(text) || looks_like_dot(text) || looks_like_lisp(text);
}

/// The nested formats have no place for a title, so one above them is blanked.
inline void blank_title(Source& source) {
  if (is_nested_format(source.text)) return;
  LineReader lines(source.text);
  for (int skipped = 0; skipped < 3; ++skipped) {
    const auto title = lines.next_filled();
    const auto next = LineReader(lines).next_filled();
    if (!title || !next || find_comparison(title->text).at != npos ||
        bracket_step(title->text.front()) > 0) {
      return;
    }
    const auto start = next->text.data() - source.text.data();
    const std::string_view rest =
        trimmed(std::string_view(source.text).substr(static_cast<std::size_t>(start)));
    if (rest.size() < 8 || !holds_any(rest.substr(rest.size() - 1), "}])>") ||
        !is_nested_format(rest)) {
      continue;
    }
    if (!is_comment(title->text)) {
      source.notes.push_back(in_quotes(title->text) + " is read as a title");
    }
    std::replace_if(
        source.text.begin(), source.text.begin() + start, [](char c) { return c != '\n'; }, ' ');
    return;
  }
}

/// A program's chatter before its DOT graph would otherwise be taken for the data.
inline void refuse_text_before_graph(const Source& source) {
  constexpr std::size_t lines_searched = 40;
  LineReader lines(source.text);
  const std::optional<Line> first = lines.next_statement();
  if (!first || looks_like_dot(source.text) || !trimmed(source.text).ends_with('}')) return;
  for (std::optional<Line> line; lines.number() < lines_searched && (line = lines.next_filled());) {
    if (!holds_any(line->text, "{") || !looks_like_dot(line->text)) continue;
    source.fail(first->number, in_quotes(first->text) + " stands before the DOT graph of line " +
                                   std::to_string(line->number) + "; remove it");
  }
}

/// conexp-clj puts the line "binary CSV" above rows of bare crosses. Such a text becomes a table
/// whose rows and columns are numbered. Returns whether the line was there.
inline bool number_binary_csv(Source& source) {
  if (!begins_with_word(source.text, "binary CSV\n")) return false;
  LineReader lines(source.text);
  lines.next();
  const std::string_view first = LineReader(lines).next_filled().value_or(Line()).text;
  std::string table;
  for (std::ptrdiff_t m = 0; m <= std::count(first.begin(), first.end(), ','); ++m) {
    table += ',' + std::to_string(m + 1);
  }
  std::size_t rows = 0;
  while (const auto line = lines.next()) {
    table += '\n';
    if (!line->text.empty()) table.append(std::to_string(++rows)).append(",").append(line->text);
  }
  source.text = std::move(table);
  return true;
}

/// A file, and the cells that its opening would have.
struct Evidence {
  explicit Evidence(Source& of)
      : source(of), opening(opening_of(of.text)), cells(opening, find_separator(opening)) {}

  Source& source;
  std::string_view opening;
  Cells cells;
};

inline bool claims_burmeister(Evidence& file) {
  const std::string_view text = file.source.text;
  if (burmeister_header(text) || anonymous_header(text)) return true;
  // One with a broken header is claimed too, so that the error says what is wrong.
  const Cells& cells = file.cells;
  return cells.size() > 1 && same_word(cells.at(0, 0), "B") && cells.width(0) == 1 &&
         is_burmeister_row(cells.at(cells.size() - 1, 0)) && find_comparison(text).at == npos;
}

/// Whether each line is one set in braces.
inline bool claims_sets(Evidence& file) {
  LineReader lines(file.opening);
  std::size_t sets = 0;
  for (; const auto line = lines.next_statement(); ++sets) {
    const std::string_view text = line->text.substr(0, line->text.find_last_not_of(",;") + 1);
    const bool is_set = text.starts_with('{') && text.find('}') + 1 == text.size() &&
                        find_outside(text.substr(1), ":") == npos;
    if (!is_set && text != "\u2205") return false;
  }
  return sets > 1;
}

/// Assignments, or a call with brackets within brackets: a program, which only a literal can be.
inline bool is_program(std::string_view text) {
  const auto statements = split_outside(text, "\n;");
  bool is_nested = false;
  for (const std::string_view statement : statements) {
    const std::size_t open = statement.find_first_of("([{");
    const std::string_view head = statement.substr(0, open);
    const std::size_t sign = head.find(":=") != npos ? head.find(":=") : head.find("<-");
    const bool has_head = statements.size() == 1 ? open > 0 : holds_any(head, "=");
    if (open == npos || !has_head || holds_any(head.substr(0, sign), ",<>:\"\t") ||
        bracket_step(statement.back()) >= 0 ||
        split_outside(statement.substr(open), " ,<>|\t").size() > 1) {
      return false;
    }
    is_nested = is_nested || holds_any(statement.substr(open + 1), "([{");
  }
  return is_nested || statements.size() > 1;
}

/// A text that is nothing but data in brackets.
inline bool claims_literal(Evidence& file) {
  const std::string_view text = skip_comments(file.source.text, {"# "}, "/*", "*/");
  if (text.starts_with('[') && looks_like_json(text)) return false;  // records
  const std::string_view before = trimmed(text.substr(0, text.find_first_of("([{")));
  const std::size_t last = text.find_last_not_of(",; \t\n");
  const bool is_assigned = before.find('\n') == npos && before.size() < 40 &&
                           !holds_any(before, ",<>\"") &&
                           (before.find(':') == npos || before.find(":=") != npos);
  if (is_assigned && holds_any(text, "([{") && (before.empty() || text.find('\n') >= last)) {
    file.source.check_bracket_depth("([{", ")]}");
  }
  if (is_program(text)) return true;
  if (last == npos || bracket_step(text[last]) >= 0 || !is_assigned) return false;
  // Between two brackets, a sign makes a chain and the end of a line a list of pairs.
  const std::string_view data = text.substr((std::min)(text.find_first_of("([{"), text.size()));
  if (data.empty()) return false;
  const auto groups = split_outside(opening_of(data), " \t\n,;");
  const auto rows = split_outside(opening_of(data), "\n");
  if (!std::all_of(groups.begin(), groups.end(), [](std::string_view group) {
        return bracket_step(group.front()) > 0 && find_outside(group, "<>") == npos;
      })) {
    return false;
  }
  if (rows.size() > 1 && groups.size() > rows.size() && !rows.front().ends_with(',')) return false;
  try {
    const Literal literal(file.source);
    const Literal::Shape shape = literal.shape();
    if (shape == Literal::Shape::dictionary) {
      const bool is_json = literal.has_key("nodes") || literal.has_key("incidence") ||
                           literal.has_key("adjacency-list");
      return !is_json || !looks_like_json(text);
    }
    // Freese's entries look like pairs whose second half is a list.
    const bool is_lisp = looks_like_lisp(text) && find_outside(data.substr(1), ",") == npos;
    if (is_lisp &&
        (shape != Literal::Shape::pairs || literal.is_nested() || text.find("nil)") != npos)) {
      return false;
    }
    return shape != Literal::Shape::unknown || (!is_nested_format(text) && before.empty());
  } catch (const ReadError&) {
    return false;
  }
}

/// Lines of numbers, unless they are a pair list or a table of 0 and 1.
inline bool claims_fimi(Evidence& file) {
  Source& source = file.source;
  const std::string_view opening = file.opening;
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
    if (line->text.size() > 1 && line->text[0] == '0' && is_digit(line->text[1])) {
      return false;  // bits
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
  if (widths.empty() || (title_words > 0 && widths.size() == 1)) return false;
  const auto full_rows =
      static_cast<std::size_t>(std::count(widths.begin(), widths.end(), widths.back()));
  if (repeats && is_binary && full_rows + 1 >= widths.size()) return false;
  const auto [narrowest, widest] = std::minmax_element(widths.begin(), widths.end());
  const bool has_spaces_only = find_separator(opening) == ' ';
  if (*widest == 2 && (*narrowest == 2 || !has_spaces_only)) {
    if (has_spaces_only) {
      source.notes.emplace_back(
          "two numbers a line are read as pairs (else `ReadOptions::from = Format::fimi`)");
    }
    return false;
  }
  if (*narrowest != *widest) return has_spaces_only || title_words == 0 || ascends;
  return title_words != *widest && title_words + 1 != *widest && (has_spaces_only || ascends);
}

inline std::size_t count_rows_of_crosses(const Cells& cells) {
  std::size_t count = 0;
  for (std::size_t r = 0; r < cells.size(); ++r) {
    count += cells.width(r) > 1 && cells.holds_crosses(r) ? 1U : 0U;
  }
  return count;
}

/// A few words, with nothing of a sentence or a program.
inline bool is_plain_name(std::string_view text) {
  constexpr std::ptrdiff_t most_spaces = 5;
  return without_quotes(text) != text ||
         (!is_odd_name(text) && std::count(text.begin(), text.end(), ' ') <= most_spaces);
}

/// Lines with signs, which outnumber any lines that are no names; or a name on each line.
inline bool claims_chains(Evidence& file) {
  const Cells& cells = file.cells;
  std::size_t plain_signs = 0;
  std::size_t signs = 0;
  std::size_t others = 0;
  std::size_t bit_rows = 0;
  LineReader lines(file.opening);
  while (const auto line = lines.next_statement()) {
    const bool has_sign = find_comparison(line->text, Signs::all).at != npos;
    signs += has_sign ? 1U : 0U;
    plain_signs += find_comparison(line->text).at != npos ? 1U : 0U;
    others += has_sign || is_plain_name(line->text.substr(0, line->text.find_last_not_of(';') + 1))
                  ? 0U
                  : 1U;
    bit_rows += is_bit_row(line->text) ? 1U : 0U;
  }
  std::size_t split = 0;
  std::size_t pairs = 0;
  for (std::size_t r = 0; r < cells.size(); ++r) {
    split += cells.filled_width(r) > 1 ? 1U : 0U;
    pairs += cells.filled_width(r) == 2 ? 1U : 0U;
  }
  if (plain_signs > 0 && NamedLists(file.opening).is_plain()) return false;
  if (signs == 0) {
    return cells.separator() == ' ' && split == 0 && others == 0 && bit_rows < cells.size();
  }
  // Names in a table may hold signs too, as in "age < 30".
  const std::size_t crosses = count_rows_of_crosses(cells);
  if (others > signs || (2 * crosses >= cells.size() && crosses > 0 && signs < cells.size())) {
    return false;
  }
  if (cells.separator() == ' ') return plain_signs > 0 || pairs < cells.size();
  return 2 * (pairs == cells.size() ? plain_signs : signs) >= split &&
         find_headed_columns(cells).header == npos;
}

inline bool claims_lists(Evidence& file) {
  const Cells& cells = file.cells;
  // Names in a table may hold colons too, as in "GO:01".
  const bool is_table = cells.separator() != ' ' && count_rows_of_crosses(cells) > 0 &&
                        2 * count_rows_of_crosses(cells) >= cells.size();
  std::size_t colons = 0;
  for (std::size_t r = 0; r < cells.size(); ++r) {
    const bool has_head = cells.at(r, 0).ends_with(':') || cells.at(r, 0).find(": ") != npos;
    colons += !has_head && cells.filled_width(r) == 2 && holds_any(cells.at(r, 1), ":") ? 1U : 0U;
  }
  const bool are_pairs = cells.filled_width(cells.size() - 1) == 2 &&
                         EdgeColumns().share_a_name(cells) &&
                         !cells.at(cells.size() - 1, 0).ends_with(':') &&
                         cells.at(cells.size() - 1, 0).find(": ") == npos;
  return !is_table && colons == 0 && !are_pairs && NamedLists(file.opening).is_plain();
}

/// Two columns are a table only if the second plainly holds crosses.
inline bool claims_pairs(Evidence& file) {
  const Cells& cells = file.cells;
  std::size_t wide = 0;
  std::size_t narrow = 0;
  std::size_t yes = 0;
  std::size_t no = 0;
  std::size_t x_marks = 0;
  std::size_t other = 0;
  const std::size_t top = cells.first_wide_row();
  for (std::size_t r = top; r < cells.size(); ++r) {
    wide += cells.filled_width(r) > 2 ? 1U : 0U;
    narrow += cells.filled_width(r) == 2 ? 1U : 0U;
    // A small y, n, t or f is more often an element than an answer.
    const bool is_name =
        !cells.holds_crosses(r) || (cells.at(r, 1).size() == 1 &&
                                    holds_any(cells.at(r, 1), "yntf") && !cells.at(top, 0).empty());
    if (r == top) continue;
    if (is_name) {
      ++other;
    } else if (is_x_mark(cells.at(r, 1))) {
      ++x_marks;
    } else {
      ++(cross_value(cells.at(r, 1)) == true ? yes : no);
    }
  }
  if (find_headed_columns(cells).header != npos) return wide == 0 || other > 0;
  const bool has_corner = cells.at(top, 0).empty();
  if (const auto columns = find_columns_by_content(cells);
      columns && count_rows_of_crosses(cells) == 0) {
    const std::size_t last = cells.size() - 1;
    const bool has_names = !may_be_number(cells.at(last, columns->second));
    return cells.at(last, 2).starts_with('{') || (has_names && columns->share_a_name(cells));
  }
  if (wide > 0) return !has_corner && cells.filled_width(top) == 2 && 2 * wide < other;
  // An x is the opposite of whichever other mark there is.
  const bool has_both_answers = int{yes > 0} + int{no > 0} + int{x_marks > 0} > 1;
  return narrow > 0 &&
         (other > 0 || !(has_corner || (has_both_answers && !cross_value(cells.at(top, 1)))));
}

/// Rows of crosses, or rows of one width whose values the reader can then advise on.
inline bool claims_table(Evidence& file) {
  const Cells& cells = file.cells;
  const std::size_t top = cells.first_wide_row();
  const std::size_t width = cells.width(cells.size() - 1);
  std::size_t even = 0;
  std::size_t numeric = 0;
  std::size_t crosses = 0;
  for (std::size_t r = top; r < cells.size(); ++r) {
    const bool is_syntax = is_odd_name(cells.at(r, 0)) || cells.at(r, 1) == "=";
    even += cells.width(r) == width && !is_syntax ? 1U : 0U;
    numeric += may_be_number(cells.at(r, width - 1)) ? 1U : 0U;
    std::size_t texts = 0;
    for (std::size_t c = 0; c < cells.width(r); ++c) texts += cross_value(cells.at(r, c)) ? 0U : 1U;
    crosses += cells.width(r) > 1 && texts <= 1 &&
                       (cells.filled_width(r) > 1 || cells.at(top, 0).empty() || cells.width(r) > 2)
                   ? 1U
                   : 0U;
  }
  const std::size_t rows = cells.size() - top;
  if (crosses > 0 && (3 * crosses >= rows || cells.at(top, 0).empty())) return true;
  return rows > 1 && width > 1 && even + 1 + rows / 10 >= rows && even > 1 &&
         (cells.separator() != ' ' || numeric + 1 >= rows);
}

}  // namespace hasse::detail
