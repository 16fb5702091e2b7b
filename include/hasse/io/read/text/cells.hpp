#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "hasse/io/read/text/source.hpp"

// Splits a text into the cells of a table.

namespace hasse::detail {

/// Beside ticks it means no.
inline bool is_x_mark(std::string_view cell) {
  return is_one_of(cell, {"x", "\u00D7", "\u2715", "\u2716", "\u2717", "\u2718", "\u2612", "\u274C",
                          "\u2716\uFE0F"});
}

inline bool is_tick(std::string_view cell) {
  return is_one_of(
      cell, {"\u2713", "\u2714", "\u2611", "\u221A", "\u2705", "\u2714\uFE0F", "\u2611\uFE0F"});
}

/// Whether a cell is a cross, or nothing if it is some other value.
inline std::optional<bool> cross_value(std::string_view cell) {
  if (cell.empty()) return false;
  // 0 or 1, perhaps as a spreadsheet formats them: 1,00 or 1.0E+00, but not 1,000.
  const std::string_view rest = cell.substr(1);
  if ((cell[0] == '0' || cell[0] == '1') && rest.find_first_not_of("0.,eE+") == npos &&
      !rest.starts_with('0') && !rest.ends_with(",000") && !rest.ends_with('+')) {
    return cell[0] == '1';
  }
  if (is_x_mark(cell) || is_tick(cell) ||
      is_one_of(cell, {"true", "yes", "wahr", "ja", "vrai", "oui", "y", "t", "+"})) {
    return true;
  }
  if (is_one_of(cell, {".", "false", "no", "-", "falsch", "nein", "faux", "non", "n", "f", "\u2212",
                       "\u2610", "--", "\u2013", "\u2014"})) {
    return false;
  }
  return std::nullopt;
}

/// The trimmed cells of separated text, without empty rows, empty margins and comments.
/// A space as the separator stands for any run of white space.
class Cells {
 public:
  Cells(std::string_view text, char separator) : separator_(separator) {
    for (std::size_t at = 0; at < text.size();) {
      const Row row{static_cast<std::uint32_t>(ends_.size()), static_cast<std::uint32_t>(at)};
      const bool is_hashed = text[at] == '#';
      minds_brackets_ = true;
      const std::size_t stored = store_.size();
      while (read_cell(text, at)) {
      }
      rows_.push_back(row);
      const std::string_view line = text.substr(row.offset, at - row.offset);
      const bool is_furniture = is_markdown_rule(line) || is_table_furniture(line);
      is_headed_ = is_headed_ || (is_furniture && size() == 2 && at < text.size());
      if (store_.size() == stored || is_furniture || (is_hashed && is_comment_row(size() - 1))) {
        rows_.pop_back();
        ends_.resize(row.first_cell);
        is_quoted_.resize(row.first_cell);
        padded_.erase(padded_.lower_bound(row.first_cell), padded_.end());
        store_.resize(stored);
      }
    }
    drop_margin();
  }

  /// From rows that are split already. None may be all empty.
  explicit Cells(const std::vector<Names>& rows) : separator_('\t') {
    for (const Names& row : rows) {
      rows_.push_back({static_cast<std::uint32_t>(ends_.size()), 0});
      for (const std::string& cell : row) {
        ends_.push_back(static_cast<std::uint32_t>(store_.append(cell).size()));
      }
    }
  }

  char separator() const { return separator_; }

  /// Whether a rule stands under the first row.
  bool is_headed() const { return is_headed_; }
  std::size_t size() const { return rows_.size(); }
  /// Where a row begins in the text.
  std::size_t offset(std::size_t row) const { return rows_[row].offset; }
  /// Where a quotation mark opens and never closes, or npos.
  std::size_t open_quote() const { return open_quote_; }

  /// Cells in a row, with the empty ones at its end.
  std::size_t width(std::size_t row) const { return (std::max)(stored_width(row), front_ + 1); }

  /// The same without them.
  std::size_t filled_width(std::size_t row) const {
    std::size_t count = width(row);
    while (at(row, count - 1).empty()) --count;
    return count;
  }

  std::size_t first_filled(std::size_t row) const {
    std::size_t column = 0;
    while (at(row, column).empty()) ++column;
    return column;
  }

  /// Empty beyond the row's end.
  std::string_view at(std::size_t row, std::size_t column) const {
    const std::size_t cell = index_of(row, column);
    if (cell == npos) return {};
    const std::size_t begin = cell == 0 ? 0 : ends_[cell - 1];
    return std::string_view(store_).substr(begin, ends_[cell] - begin);
  }

  bool is_quoted(std::size_t row, std::size_t column) const {
    const std::size_t cell = index_of(row, column);
    return cell < is_quoted_.size() && is_quoted_[cell];
  }

  /// The same as at(), but with the spaces that its quotation marks hold at either end.
  std::string_view as_written(std::size_t row, std::size_t column) const {
    const auto found = padded_.find(index_of(row, column));
    return found == padded_.end() ? at(row, column) : found->second;
  }

  /// Makes one column the first, from now on.
  void bring_to_front(std::size_t column) { front_ = column; }

  /// The first row with two cells or more. Those above it can be a title.
  std::size_t first_wide_row() const {
    std::size_t row = 0;
    while (row + 1 < size() && filled_width(row) < 2) ++row;
    return row;
  }

  /// Whether every cell after the first is a cross or a blank.
  bool holds_crosses(std::size_t row) const {
    for (std::size_t c = 1; c < width(row); ++c) {
      if (!cross_value(at(row, c))) return false;
    }
    return true;
  }

 private:
  struct Row {
    std::uint32_t first_cell, offset;
  };

  std::size_t index_of(std::size_t row, std::size_t column) const {
    if (column <= front_) column = column == 0 ? front_ : column - 1;
    return column < stored_width(row) ? rows_[row].first_cell + margin_ + column : npos;
  }

  /// Markdown's rule may have a single dash in each cell. Only the row below the header can be one.
  bool is_markdown_rule(std::string_view line) {
    if (separator_ != '|' || width(size() - 1) < 2 || ++wide_rows_ != 2) return false;
    return line.find_first_not_of("-:| \t\n") == npos && split_outside(line, "|").size() > 1;
  }

  /// Empty columns left of a table go, and with them a title that stands there.
  void drop_margin() {
    std::size_t top = 0;
    while (top < size() && filled_width(top) == 1) ++top;
    std::size_t margin = npos;
    std::size_t widest = 0;
    for (std::size_t r = top; r < size() && margin > 0; ++r) {
      margin = (std::min)(margin, first_filled(r));
      widest = (std::max)(widest, filled_width(r));
    }
    if (margin == 0 || widest < 2 || widest - 2 < margin) return;
    rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(top));
    margin_ = margin;
  }

  std::size_t stored_width(std::size_t row) const {
    return (row + 1 < size() ? rows_[row + 1].first_cell : ends_.size()) - rows_[row].first_cell -
           margin_;
  }

  bool separates(char c) const { return c == separator_ || (separator_ == ' ' && c == '\t'); }

  bool is_comment_row(std::size_t row) const {
    const std::string_view first = at(row, 0);
    if (!is_comment(first) || (first.size() == 1 && separator_ != ' ' && width(row) > 1)) {
      return false;
    }
    return filled_width(row) == 1
               ? width(row) == 1 || first.starts_with("# ")
               : separator_ == ' ' || (first.starts_with("# ") && width(row) == 2);
  }

  /// Returns whether the row goes on.
  bool read_cell(std::string_view text, std::size_t& at) {
    const auto skip_padding = [&] {
      while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator_ != '\t'))) {
        ++at;
      }
    };
    skip_padding();
    cell_.clear();
    is_quoted_.push_back(at < text.size() && text[at] == '"');
    if (is_quoted_.back()) read_quoted(text, at);
    if (!trimmed(cell_).empty() && trimmed(cell_) != cell_) padded_[ends_.size()] = cell_;
    const std::size_t begin = at;
    at = past_brackets(text, at);
    while (at < text.size() && !separates(text[at]) && text[at] != '\n') ++at;
    store_.append(trimmed(cell_.empty() ? text.substr(begin, at - begin)
                                        : cell_.append(text.substr(begin, at - begin))));
    ends_.push_back(static_cast<std::uint32_t>(store_.size()));
    if (separator_ != ' ') return at < text.size() && text[at++] != '\n';
    skip_padding();
    if (at < text.size() && text[at] != '\n') return true;
    ++at;
    return false;
  }

  /// A cell that begins with a bracket does not end inside brackets, as in {a, b}.
  std::size_t past_brackets(std::string_view text, std::size_t begin) {
    if (!minds_brackets_ || !cell_.empty() || begin == text.size() ||
        bracket_step(text[begin]) <= 0) {
      return begin;
    }
    int depth = 0;
    for (std::size_t at = begin;; ++at) {
      const bool ends_row = at == text.size() || text[at] == '\n' || text[at] == '\t';
      if (depth == 0 && (ends_row || separates(text[at]))) return at;
      if (ends_row) break;
      depth += bracket_step(text[at]);
    }
    minds_brackets_ = false;  // for the rest of the row, which would be searched again and again
    return begin;
  }

  void read_quoted(std::string_view text, std::size_t& at) {
    const std::size_t begin = at++;
    for (; at < text.size(); ++at) {
      if (text[at] == '"' && (++at == text.size() || text[at] != '"')) return;
      cell_ += text[at];
    }
    open_quote_ = begin;
  }

  char separator_;
  bool minds_brackets_ = true, is_headed_ = false;
  std::string store_;  // all cells end to end: a view or string for each would take far more room
  std::string cell_;
  std::vector<std::uint32_t> ends_;
  std::vector<bool> is_quoted_;
  std::map<std::size_t, std::string> padded_;  // the quoted cells that trimming has changed
  std::size_t wide_rows_ = 0;
  std::vector<Row> rows_;
  std::size_t margin_ = 0;
  std::size_t front_ = 0;
  std::size_t open_quote_ = npos;
};

/// The start of a text, in whole lines: enough to tell its format.
inline std::string_view opening_of(std::string_view text) {
  constexpr std::size_t bytes = 1U << 16U;
  std::size_t end = 0;
  for (int line = 0; (line < 4 || end < bytes) && end < text.size(); ++line) {
    end = (std::min)(text.find('\n', end), text.size() - 1) + 1;
  }
  return text.substr(0, end);
}

inline bool separates_some_line(std::string_view text, char separator) {
  if (separator == '\t') return text.find(separator) != npos;
  LineReader lines(text);
  while (const auto line = lines.next_filled()) {
    if (find_outside(line->text, {&separator, 1}) != npos) return true;
  }
  return false;
}

/// The separator that splits most rows, most evenly, and into crosses. Spaces are the last resort.
inline char find_separator(std::string_view text) {
  char best = ' ';
  std::size_t best_score = 0;
  for (const char separator : {'\t', ';', ',', '|'}) {
    if (!separates_some_line(text, separator)) continue;
    const Cells cells(text, separator);
    std::size_t score = 0;
    std::size_t split = 0;
    for (std::size_t r = 0; r < cells.size(); ++r) {
      if (cells.width(r) < 2) continue;
      split += cells.filled_width(r) > 1 ? 1 : 0;
      score += 2 + (r > 0 && cells.width(r) == cells.width(r - 1) ? 1 : 0) +
               (cells.holds_crosses(r) ? 1 : 0);
    }
    if (split == 0 || score <= best_score) continue;
    best_score = score;
    best = separator;
  }
  return best;
}

inline Cells split_cells(Source& source) {
  // Excel's way to name the separator. It is blanked, so that offsets stay true.
  const bool is_declared = source.text.size() > 5 && same_word(source.text.substr(0, 4), "sep=") &&
                           source.text[5] == '\n';
  const char separator = is_declared ? source.text[4] : find_separator(opening_of(source.text));
  if (is_declared) source.text.replace(0, 5, 5, ' ');
  Cells cells(source.text, separator);
  if (cells.open_quote() != npos) {
    source.fail_at(cells.open_quote(), "this quotation mark is never closed");
  }
  if (cells.size() == 0) source.fail(0, "the file has only comments and empty rows");
  return cells;
}

}  // namespace hasse::detail
