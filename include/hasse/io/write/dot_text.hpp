#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "hasse/model/label.hpp"
#include "hasse/text/formula_forms.hpp"

// Keeps a user's text from being read as DOT.

namespace hasse::detail {

/// Graphviz reads both backslash sequences and HTML entities in a label.
inline std::string dot_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    if (c == '\\' || c == '"') result += '\\';
    result += c == '&' ? "&amp;" : std::string_view(&c, 1);
  }
  return result;
}

/// In pieces, because Graphviz's lexer refuses a string of more than 16 KB.
inline std::string dot_string(const Names& lines, std::string_view line_end) {
  std::string result = "\"";
  std::size_t piece = 0;
  for (const std::string& line : lines) {
    for_each_character(line, [&](char32_t, std::string_view bytes) {
      if (++piece % 2000 == 0) result += "\" + \"";
      result += dot_escaped(bytes);
    });
    result += line_end;
  }
  return result + '"';
}

/// A label of these lines. Formulas are written in Graphviz's HTML.
inline std::string dot_label(const Names& lines, Label::Align align, bool has_formulas) {
  constexpr std::array ends{"\\l", "\\n", "\\r"};
  constexpr std::array sides{"left", "center", "right"};
  const auto side = static_cast<std::size_t>(align);
  const auto is_plain = [](const std::string& line) { return !holds_any(line, "$\\~"); };
  if (!has_formulas || std::all_of(lines.begin(), lines.end(), is_plain)) {
    return dot_string(lines, ends.at(side));
  }
  std::string html = "<";
  for (const std::string& line : lines) {
    // Graphviz would put a name in place of \N, here too.
    for (const char c : html_of_formulas(line)) html.append(c == '\\' ? 2 : 1, c);
    html.append("<br align=\"").append(sides.at(side)).append("\"/>");
  }
  return html + '>';
}

}  // namespace hasse::detail
