#pragma once

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hasse/support/indices.hpp"
#include "hasse/text/utf8.hpp"

// Small tools for names and messages.

namespace hasse::detail {

using Names = std::vector<std::string>;
inline constexpr std::size_t npos = std::string_view::npos;

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char lower_case(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool is_ascii_letter(char c) { return lower_case(c) >= 'a' && lower_case(c) <= 'z'; }

/// Trims a text, also of the spaces that word processors leave: no-break, zero-width and
/// ideographic.
inline std::string_view trimmed(std::string_view text) {
  for (std::size_t before = npos; before != text.size();) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    before = text.size();
    if (text.size() < 2) break;
    for (const std::string_view space :
         {"\xC2\xA0", "\xE2\x80\x8B", "\xE3\x80\x80", "\xEF\xBB\xBF"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

/// Compares two words, ignoring the case of ASCII letters.
inline bool same_word(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return lower_case(x) == lower_case(y); });
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view other) { return same_word(word, other); });
}

/// The list has a space before and after each word.
inline bool is_listed(std::string_view word, std::string_view list) {
  return list.find(' ' + std::string(word) + ' ') != npos;
}

inline bool begins_with_word(std::string_view text, std::string_view word) {
  return same_word(text.substr(0, word.size()), word);
}

inline bool holds_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != npos;
}

/// 1 for a bracket that opens, and -1 for one that closes.
constexpr int bracket_step(char c) {
  return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
}

/// The first of these characters that is in neither brackets nor quotation marks, or npos.
inline std::size_t find_outside(std::string_view text, std::string_view characters) {
  int depth = 0;
  bool is_quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') is_quoted = !is_quoted;
    if (is_quoted) continue;
    if (depth <= 0 && characters.find(text[i]) != npos) return i;
    depth += bracket_step(text[i]);
  }
  return npos;
}

inline std::string_view without_quotes(std::string_view name) {
  const bool is_quoted = name.size() > 1 && name.front() == '"' && name.back() == '"';
  return is_quoted ? name.substr(1, name.size() - 2) : name;
}

/// Where the quotation that opens at `open` closes, or npos. Within it, "" stands for one mark.
inline std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t at = text.find('"', open + 1);
  while (at != npos && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at;
}

/// The name that a text spells, which may be one quotation.
inline std::string unquoted(std::string_view text) {
  if (!text.starts_with('"') || closing_quote(text, 0) + 1 != text.size()) return std::string(text);
  std::string name(text.substr(1, text.size() - 2));
  for (std::size_t at = 0; (at = name.find("\"\"", at)) != npos;) name.erase(at++, 1);
  return name;
}

/// The trimmed parts between such characters, without the empty ones.
inline std::vector<std::string_view> split_outside(std::string_view text,
                                                   std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != npos; text.remove_prefix(end == npos ? 0 : end + 1)) {
    end = find_outside(text, separators);
    if (!trimmed(text.substr(0, end)).empty()) parts.push_back(trimmed(text.substr(0, end)));
  }
  return parts;
}

inline bool is_whole_number(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

inline std::optional<std::size_t> whole_number(std::string_view text) {
  std::size_t value = 0;
  if (!is_whole_number(text) ||
      std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
    return std::nullopt;
  }
  return value;
}

/// Removes a run of digits from the front, and returns it without leading zeros.
inline std::string_view take_digits(std::string_view& text) {
  while (text.starts_with('0')) text.remove_prefix(1);
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

/// Compares names as people sort them: "a2" before "a10" before "B".
inline bool natural_less(std::string_view first, std::string_view second) {
  std::string_view a = first;
  std::string_view b = second;
  while (!a.empty() && !b.empty()) {
    if (is_digit(a.front()) && is_digit(b.front())) {
      const std::string_view x = take_digits(a);
      const std::string_view y = take_digits(b);
      if (x != y) return x.size() != y.size() ? x.size() < y.size() : x < y;
      continue;
    }
    const auto x = static_cast<unsigned char>(lower_case(a.front()));
    const auto y = static_cast<unsigned char>(lower_case(b.front()));
    if (x != y) return x < y;
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  return a.empty() != b.empty() ? a.empty() : first < second;
}

inline Indices sorted_by_name(const Names& names, const Names* tie_breakers = nullptr) {
  Indices sorted = first_indices(names.size());
  const auto precedes = [&](std::size_t a, std::size_t b) {
    if (names[a] != names[b]) return natural_less(names[a], names[b]);
    return tie_breakers != nullptr ? (*tie_breakers)[a] < (*tie_breakers)[b] : a < b;
  };
  if (!std::is_sorted(sorted.begin(), sorted.end(), precedes)) {
    std::sort(sorted.begin(), sorted.end(), precedes);
  }
  return sorted;
}

inline std::string joined(const Names& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    text.append(i == 0 ? "" : separator).append(parts[i]);
  }
  return text;
}

/// The lines into which its author has broken a text.
inline Names lines_of(std::string_view text) {
  Names lines;
  for (std::size_t end = 0; end != npos; text.remove_prefix(end == npos ? 0 : end + 1)) {
    end = text.find('\n');
    lines.push_back(printable(trimmed(text.substr(0, end))));
  }
  return lines;
}

/// A user's text in quotation marks, fit for a message.
inline std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t end = 0;
  while (end < (std::min)(text.size(), longest)) end += first_code_point(text.substr(end)).bytes;
  return std::string("\"")
      .append(printable(text.substr(0, end)))
      .append(end < text.size() ? "...\"" : "\"");
}

inline std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace hasse::detail
