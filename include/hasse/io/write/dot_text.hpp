#pragma once

#include <string>

#include "hasse/text/strings.hpp"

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

}  // namespace hasse::detail
