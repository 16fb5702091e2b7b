#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "hasse/io/read/text/decode.hpp"

// The text that every reader works on.

namespace hasse::detail {

/// A decoded file, with the means to complain about it.
struct Source {
  const ReadOptions& options;
  std::string text;
  /// Readings that the user should know of, for the summary.
  Names notes = {};
  /// What the file shows and the picture will not.
  Names undrawn = {};
  /// Whether ReadOptions::pick has been used up.
  bool is_picked = false;
  /// The first thing that had to be mended or skipped to make the text fit its format.
  std::string repair = {};

  void note_repair(const std::string& what) {
    notes.push_back(what);
    if (repair.empty()) repair = what;
  }

  void leave_out(const std::string& what) {
    if (std::count(undrawn.begin(), undrawn.end(), what) == 0) undrawn.push_back(what);
  }

  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw ReadError(options.name, line, cause);
  }
  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
    fail(text.empty() ? 0 : line_at(text, offset), cause);
  }

  /// Whether the format was told from the content, and so may be the wrong one.
  bool is_guessed() const { return !options.from; }

  /// A relation takes little room, so it may be larger than the interval that is drawn of it.
  std::size_t most_related() const {
    return options.part.below.empty() && options.part.above.empty() ? options.max_elements : npos;
  }

  void check_size(std::size_t elements) const {
    if (elements > options.max_elements) {
      fail(0, "more than " + counted(options.max_elements, "element") +
                  "; raise the limit with `ReadOptions::max_elements`");
    }
  }

  /// Pairs that are written out are never too many, since most may be implied.
  std::size_t most_pairs() const {
    return 2 * (std::min)(options.max_lines, npos / 4) + text.size();
  }

  void check_pairs(std::size_t pairs, std::size_t offset) const {
    if (pairs <= most_pairs()) return;
    fail_at(offset, "this gives far more than the limit of " + counted(options.max_lines, "line") +
                        "; raise it with `ReadOptions::max_lines`");
  }

  void check_depth(std::size_t depth, std::size_t offset) const {
    const std::size_t limit = (std::min)(options.max_depth, std::size_t{2000});  // spares the stack
    if (depth > limit) {
      fail_at(offset, "nested deeper than " + counted(limit, "level") +
                          "; raise the limit with `ReadOptions::max_depth`");
    }
  }

  /// For the formats whose parser is not ours, and has no such limit.
  void check_bracket_depth(std::string_view openers, std::string_view closers) const {
    std::size_t depth = 0;
    bool is_quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
      const char c = text[i];
      if (c == '"') is_quoted = !is_quoted;
      if (is_quoted) {
        i += c == '\\' ? 1 : 0;
      } else if (openers.find(c) != npos) {
        check_depth(++depth, i);
      } else if (closers.find(c) != npos && depth > 0) {
        --depth;
      }
    }
  }

  /// Which of the file's parts the user wants.
  std::size_t pick(const Names& parts, std::string_view kind) const {
    if (parts.empty()) fail(0, std::string("holds no ").append(kind));
    if ((options.pick.empty() || is_picked) && parts.size() == 1) return 0;
    const std::size_t number = whole_number(options.pick).value_or(0);
    if (number >= 1 && number <= parts.size()) return number - 1;
    Names list;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!options.pick.empty() && parts[i] == options.pick) return i;
      if (i < 50) list.push_back(std::to_string(i + 1).append(" ").append(in_quotes(parts[i])));
    }
    fail(0, "holds " + counted(parts.size(), kind) + ": " + joined(list, ", ") +
                "; choose one with `ReadOptions::pick = NUMBER` or `ReadOptions::pick = NAME`");
  }
};

/// Only "# " begins a comment, with any space, so that #P and #1 are names.
inline bool is_comment(std::string_view line) {
  const std::size_t end = line.find_first_not_of('#');
  return line.starts_with('#') &&
         (end == npos || is_space(line[end]) || line.substr(end).starts_with("\xC2\xA0"));
}

/// A rule between the rows of a printed table, or the count of rows beneath it.
inline bool is_table_furniture(std::string_view line) {
  line = trimmed(line);
  const bool is_rule =
      line.find_first_not_of("-=_*~+|: \t") == npos &&
      (line.find("---") != npos || line.find("===") != npos || line.find("___") != npos);
  const bool is_bracketed = holds_any(line.substr(0, 1), "([");
  const auto words = line.size() < 60 ? split_outside(line.substr(is_bracketed ? 1 : 0), " )]")
                                      : std::vector<std::string_view>();
  const bool counts_rows = words.size() > 1 && is_whole_number(words[0]) &&
                           (words[1].starts_with("row") || words[1].starts_with("record"));
  return is_rule ||
         (counts_rows &&
          ((is_bracketed && line.find_first_of(")]") + 1 == line.size()) ||
           (words.size() > 2 && is_one_of(words[2], {"in", "selected", "selected.", "affected"}))));
}

/// Whether a quotation mark opens a name. One inside a word, as for inches, does not.
inline bool opens_quotation(std::string_view text, std::size_t at) {
  return text[at] == '"' && (at == 0 || holds_any(text.substr(at - 1, 1), " \t\n,;:|<>=-"));
}

/// All that a text has in quotation marks.
inline std::set<std::string> quoted_texts(std::string_view text) {
  std::set<std::string> all;
  for (std::size_t at = 0; (at = text.find('"', at)) != npos; ++at) {
    if (!opens_quotation(text, at)) continue;
    const std::size_t end = closing_quote(text, at);
    if (end == npos) break;
    all.insert(unquoted(text.substr(at, end + 1 - at)));
    at = end;
  }
  return all;
}

struct Line {
  std::string_view text;
  std::size_t number = 0;
};

/// Hands out the trimmed lines of a text one at a time, and stores none.
class LineReader {
 public:
  explicit LineReader(std::string_view text) : rest_(text) {}

  std::optional<Line> next() {
    if (rest_.empty()) return std::nullopt;
    const std::size_t end = (std::min)(rest_.find('\n'), rest_.size() - 1);
    const Line line{trimmed(rest_.substr(0, end + 1)), ++number_};
    rest_.remove_prefix(end + 1);
    return line;
  }

  std::optional<Line> next_filled() {
    std::optional<Line> line = next();
    while (line && line->text.empty()) line = next();
    return line;
  }

  /// Skips comments too.
  std::optional<Line> next_statement() {
    std::optional<Line> line = next_filled();
    while (line && is_comment(line->text)) line = next_filled();
    return line;
  }

  /// Of the last line handed out.
  std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::size_t number_ = 0;
};

}  // namespace hasse::detail
