#pragma once

#include <array>

#include "hasse/io/read/contents.hpp"

// Reads lines such as `a < b < c`.

namespace hasse::detail {

enum class Slope { rises, falls, level };

/// A sign between two names of a chain.
struct Comparison {
  std::size_t at = npos;
  std::size_t length = 0;
  Slope slope = Slope::rises;
};

/// Arrows and set signs beyond ASCII can be part of a name, as in "A → B < C".
enum class Signs { plain, all };

/// An arrow points from the lower element, and may be of any length.
inline Comparison arrow_at(std::string_view text) {
  const bool points_back = text.starts_with('<');
  const std::size_t begin = points_back ? 1 : 0;
  const std::size_t end =
      (std::min)(text.substr(0, 12).find_first_not_of("-=~.", begin), text.size());
  const std::string_view shaft = text.substr(begin, end - begin);
  if (shaft.empty() || shaft.front() == '.' || shaft.back() == '.' || shaft.size() > 10) return {};
  const bool points_on = end < text.size() && text[end] == '>';
  if (points_on) return {0, end + 1, points_back ? Slope::level : Slope::rises};
  // "-2<-1" compares two numbers, and "<=" is no arrow.
  const bool is_number = shaft == "-" && end < text.size() && is_digit(text[end]);
  const bool is_shaft =
      shaft.find_first_not_of(shaft.front()) == npos && shaft != "=" && shaft != "~";
  return points_back && is_shaft && !is_number ? Comparison{0, end, Slope::falls} : Comparison();
}

inline Comparison sign_at(std::string_view text, Signs signs) {
  struct Spellings {
    std::string_view words;
    Slope slope;
    Signs needs;
  };
  constexpr std::array<Spellings, 5> table{{
      {"<= =< << <: < \u2264 \u227A ", Slope::rises, Signs::plain},
      {">= >> :> > \u2265 \u227B ", Slope::falls, Signs::plain},
      {"\u2192 \u27F6 \u21D2 \u27F9 \u21A6 \u2282 \u2286 \u228A \u228F \u2291 \u227C \u2AAF \u22D6 "
       "\u2A7D ",
       Slope::rises, Signs::all},
      {"\u2190 \u27F5 \u21D0 \u27F8 \u2283 \u2287 \u228B \u2290 \u2292 \u227D \u2AB0 \u22D7 "
       "\u2A7E ",
       Slope::falls, Signs::all},
      {"\u2194 \u27F7 \u21D4 \u27FA ", Slope::level, Signs::all},
  }};
  if (const Comparison arrow = arrow_at(text); arrow.at != npos) return arrow;
  for (const auto& [words, slope, needs] : table) {
    if (needs == Signs::all && (signs == Signs::plain || !text.starts_with('\xE2'))) continue;
    for (std::string_view rest = words; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
      if (text.starts_with(rest.substr(0, rest.find(' ')))) return {0, rest.find(' '), slope};
    }
  }
  return {};
}

/// The length of angle brackets at the front, as in `<r, f>` or `List<T>`, or 0. Spaces within, or
/// a name after them, show them to be signs.
inline std::size_t angle_brackets_at(std::string_view text) {
  constexpr std::size_t longest = 200;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < (std::min)(text.size(), longest); ++i) {
    const std::string_view next = text.substr(i + 1, 1);
    if (text[i] == '<' && (next.empty() || holds_any(next, " -=:>\""))) break;
    if (text[i] == '>' && holds_any(text.substr(i - 1, 1), " -=:")) break;
    depth += text[i] == '<' ? 1U : 0U;
    if (text[i] == '>' && --depth == 0) {
      return next.empty() || holds_any(next, " \t\n,;)]}/*") ? i + 1 : 0;
    }
  }
  return 0;
}

/// The first sign outside quotation marks.
inline Comparison find_comparison(std::string_view line, Signs signs = Signs::plain) {
  for (std::size_t at = 0; (at = line.find_first_of("<>-=~:\"\xE2", at)) != npos; ++at) {
    if (opens_quotation(line, at)) {
      const std::size_t closing = closing_quote(line, at);
      if (closing != npos) at = closing;
      continue;
    }
    if (const std::size_t length = line[at] == '<' ? angle_brackets_at(line.substr(at)) : 0) {
      at += length - 1;
      continue;
    }
    const Comparison sign = sign_at(line.substr(at), signs);
    if (sign.at != npos) return {at, sign.length, sign.slope};
  }
  return {};
}

/// The plain signs alone, unless some line has only others.
inline Signs signs_of(std::string_view text) {
  LineReader lines(text);
  while (const auto line = lines.next_statement()) {
    if (find_comparison(line->text).at == npos &&
        find_comparison(line->text, Signs::all).at != npos) {
      return Signs::all;
    }
  }
  return Signs::plain;
}

/// Lines such as `a < b < c`, and elements on their own.
class ChainList {
 public:
  explicit ChainList(Source& source) : source_(source), signs_(signs_of(source.text)) {}

  Relation read() {
    LineReader lines(source_.text);
    for (bool is_first = true; const auto line = lines.next_statement(); is_first = false) {
      std::string_view text = trimmed(
          line->text.substr(0, line->text.find('"') == npos ? line->text.find(" # ") : npos));
      if (is_table_furniture(text) || (is_first && is_title(text, lines))) continue;
      if (text.ends_with(';') || (text.ends_with(',') && has_sign(text))) text.remove_suffix(1);
      text = without_wrapping(text);
      const std::vector<std::string_view> parts = split_outside(text, ";");
      const bool are_statements =
          parts.size() > 1 && std::all_of(parts.begin(), parts.end(),
                                          [&](std::string_view part) { return has_sign(part); });
      for (const std::string_view part : are_statements ? parts : std::vector{text}) {
        read_chain(part, *line);
      }
    }
    if (relation_.elements.names.empty()) {
      source_.fail(0, "the file has only comments and empty rows");
    }
    return std::move(relation_);
  }

 private:
  bool has_sign(std::string_view text) const { return find_comparison(text, signs_).at != npos; }

  /// The marks of a formula or of code, where one pair holds a whole chain.
  std::string_view without_wrapping(std::string_view text) const {
    const bool is_wrapped = holds_any(text.substr(0, 1), "$`") &&
                            text.find(text.front(), 1) + 1 == text.size() && has_sign(text);
    return is_wrapped ? text.substr(1, text.size() - 2) : text;
  }

  bool is_title(std::string_view text, LineReader rest) {
    if (has_sign(text) || text.find(' ') == npos || text.front() == '"') {
      return source_.options.header == true;
    }
    const auto next = rest.next();
    const bool is_title = source_.options.header.value_or(next && next->text.empty());
    source_.notes.push_back(
        in_quotes(text) +
        (is_title ? " is read as a title (else `ReadOptions::header = false`)"
                  : " is read as an element (if it is a title: `ReadOptions::header = true`)"));
    return is_title;
  }

  void read_chain(std::string_view rest, const Line& line) {
    const auto offset = static_cast<std::size_t>(line.text.data() - source_.text.data());
    Comparison before;
    for (std::size_t previous = 0;;) {
      const Comparison sign = find_comparison(rest, signs_);
      const std::string_view name = trimmed(rest.substr(0, sign.at));
      if (name.empty()) {
        source_.fail(line.number,
                     "expected a name on both sides of each sign in " + in_quotes(line.text));
      }
      const std::size_t element = relation_.add(source_, unquoted(name));
      if (before.at != npos && before.slope != Slope::falls) {
        relation_.relate(source_, previous, element, offset);
      }
      if (before.at != npos && before.slope != Slope::rises) {
        relation_.relate(source_, element, previous, offset);
      }
      if (sign.at == npos) return;
      rest.remove_prefix(sign.at + sign.length);
      before = sign;
      previous = element;
    }
  }

  Source& source_;
  Signs signs_;
  Relation relation_;
};

inline Contents parse_chains(Source& source) {
  return {"list of chains", ChainList(source).read()};
}

}  // namespace hasse::detail
