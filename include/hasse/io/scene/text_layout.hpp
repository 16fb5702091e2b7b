#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "hasse/io/text.hpp"

// Measures texts, and breaks them into lines. Widths are in ems.

namespace hasse::detail {

/// Marks that sit on the character before them.
constexpr bool is_combining(char32_t c) {
  return (c >= 0x300 && c <= 0x36F) || (c >= 0x1AB0 && c <= 0x1AFF) ||
         (c >= 0x1DC0 && c <= 0x1DFF) || (c >= 0x200B && c <= 0x200F) ||
         (c >= 0x20D0 && c <= 0x20FF) || (c >= 0x3099 && c <= 0x309A) ||
         (c >= 0xFE00 && c <= 0xFE0F);
}

/// In ems: exact for ASCII in Helvetica and its look-alikes, and on the safe side for the rest.
inline double character_width(char32_t c) {
  static constexpr std::array<short, 95> ascii = {
      278,  278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
      556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
      1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
      667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
      333,  556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
      556,  556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584};
  // For U+00C0 to U+00FF, an ASCII character that is as wide.
  constexpr std::string_view latin_1 =
      "AAAAAA@CEEEEIIIIDNOOOOO+OUUUUYPFaaaaaa%ceeeeIIIIonooooo+Fuuuuypy";
  const auto of = [](char32_t plain) { return ascii[plain - ' '] / 1000.0; };
  if (c < ' ' || is_combining(c)) return 0;
  if (c < 0x7F) return of(c);
  if (c >= 0xC0 && c <= 0xFF) return of(static_cast<char32_t>(latin_1[c - 0xC0]));
  if (std::u32string_view(
          U"\u0152\u0153\u0416\u0428\u0429\u042B\u042E\u0436\u0444\u0448\u0449\u044E")
          .find(c) != npos) {
    return 1;
  }
  // Small Greek and Cyrillic.
  if ((c >= 0x3B1 && c <= 0x3C9) || (c >= 0x430 && c <= 0x45F)) return 0.62;
  if (c < 0x900) return 0.76;
  return c >= 0x1F000 || (c >= 0x2600 && c <= 0x27BF) ? 1.3
                                                      : 1.02;  // emoji, or else CJK and symbols
}

inline double text_width(std::string_view text) {
  double width = 0;
  for_each_character(text, [&](char32_t c, std::string_view) { width += character_width(c); });
  return width;
}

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
      if (leaves_pieces && is_hump(text, end)) hump = end;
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

/// About what LaTeX will set for a name: a command is one letter, and other markup nothing.
inline std::string as_latex_sets(std::string_view name) {
  std::string text;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (name[i] == '\\') {
      text += 'n';
      for (++i; i + 1 < name.size() && lower_case(name[i + 1]) >= 'a' &&
                lower_case(name[i + 1]) <= 'z';) {
        ++i;
      }
    } else if (!holds_any(name.substr(i, 1), "${}^_")) {
      text += name[i];
    }
  }
  return text;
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
