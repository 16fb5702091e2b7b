#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "hasse/text/strings.hpp"
#include "hasse/text/text_width.hpp"

// Breaks texts into lines. Widths are in ems.

namespace hasse::detail {

/// Whether a line may end before this byte: at a space, or after a joint that is not inside a
/// number.
inline bool may_break_before(std::string_view text, std::size_t at) {
  if (text[at] == ' ') return at > 0;
  if (at < 2 || !holds_any(text.substr(at - 1, 1), "/.-_") ||
      holds_any(text.substr(at, 1), "/.-_,)]}")) {
    return false;
  }
  const bool is_sign = text[at - 1] == '-' && holds_any(text.substr(at - 2, 1), " ([{,");
  return !is_sign && !(text[at - 1] == '.' && is_digit(text[at - 2]) && is_digit(text[at]));
}

/// Whether a capital follows a small letter here, as in "FileReader".
inline bool is_hump(std::string_view text, std::size_t at) {
  return at > 0 && text[at - 1] >= 'a' && text[at - 1] <= 'z' && text[at] >= 'A' && text[at] <= 'Z';
}

/// A word of up to so many characters, such as PostgreSQL, stays whole.
inline constexpr std::size_t longest_whole = 12;

inline bool is_in_long_word(std::string_view text, std::size_t at) {
  constexpr std::string_view joints = " ,/.-_";
  return (std::min)(text.find_first_of(joints, at), text.size()) -
             (text.find_last_of(joints, at) + 1) >
         longest_whole;
}

/// Cuts a text into lines of at most `width` ems where it can. A word that is too long by itself
/// breaks at a capital, and elsewhere only if it is far too long for any line.
inline Names break_text(std::string_view text, double width) {
  constexpr double longest_word = 20;
  constexpr std::size_t shortest_piece = 3;  // bytes, so that "x-ray" stays whole
  Names lines;
  while (text_width(text.substr(0, 1000)) > width) {
    std::size_t end = 0, cut = 0, hump = 0;
    for (double used = 0; end < text.size();) {
      const bool leaves_pieces = end > shortest_piece && end + shortest_piece <= text.size();
      if (may_break_before(text, end) && (text[end] == ' ' || leaves_pieces)) cut = end;
      if (leaves_pieces && is_hump(text, end) && is_in_long_word(text, end)) hump = end;
      const CodePoint point = first_code_point(text.substr(end));
      used += character_width(point.value);
      if (used > (cut + hump > 0 ? width : (std::max)(width, longest_word))) break;
      end += point.bytes;
    }
    if (end == text.size() && cut + hump == 0) break;
    cut = cut > 0 ? cut : hump > 0 ? hump : end;
    lines.emplace_back(text.substr(0, cut));
    text = trimmed(text.substr(cut));
  }
  if (!text.empty()) lines.emplace_back(text);
  return lines;
}

struct WrappedNames {
  Names lines;
  std::size_t shown = 0;  ///< Of the names.
};

/// Sets a list in lines of about `width` ems, breaking between names where it can. What does not
/// fit in `max_lines` becomes "+12 more", but no name is cut short, and the first is always shown.
inline WrappedNames wrap_names(const Names& names, double width, std::size_t max_lines) {
  Names lines;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const bool is_last = i + 1 == names.size();
    Names given = lines_of(names[i]);
    given.back() += is_last ? "" : ",";
    if (!lines.empty() && given.size() == 1 && text_width(lines.back() + ' ' + given[0]) <= width) {
      lines.back().append(" ").append(given[0]);
      continue;
    }
    Names more;
    for (const std::string& line : given) {
      const Names pieces = line.empty() && given.size() > 1 ? Names(1) : break_text(line, width);
      more.insert(more.end(), pieces.begin(), pieces.end());
    }
    // The last line is kept free for the count of the rest.
    const std::size_t room = is_last || max_lines == 1 ? max_lines : max_lines - 1;
    if (!lines.empty() && lines.size() + more.size() > room) {
      if (lines.size() < max_lines) lines.emplace_back();
      lines.back()
          .append(lines.back().empty() ? "+" : " +")
          .append(std::to_string(names.size() - i))
          .append(" more");
      return {lines, i};
    }
    lines.insert(lines.end(), more.begin(), more.end());
  }
  return {lines, names.size()};
}

}  // namespace hasse::detail
