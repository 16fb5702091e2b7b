#pragma once

#include "hasse/model/style/colour.hpp"
#include "hasse/text/markup.hpp"

// Keeps a user's text from being run by LaTeX.

namespace hasse::detail {

inline std::string latex_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    switch (c) {
      case '\\':
        result += "\\textbackslash{}";
        break;
      case '^':
        result += "\\textasciicircum{}";
        break;
      case '~':
        result += "\\textasciitilde{}";
        break;
      case '<':
        result += "\\textless{}";
        break;
      case '>':
        result += "\\textgreater{}";
        break;
      case '|':
        result += "\\textbar{}";
        break;
      case '"':
        result += "{\\ttfamily\\char34}";
        break;  // babel makes it a command, and OT1 lacks it
      default:
        if (std::string_view("#$%&_{}").find(c) != npos) result += '\\';
        // Keeps -- and ?` and the like from becoming ligatures.
        if (c == '`' ||
            (!result.empty() && result.back() == c && (c == '-' || c == '\'' || c == ','))) {
          result += "{}";
        }
        result += c;
    }
  }
  return result;
}

/// With raised and lowered characters as commands, since pdflatex has few of them.
inline std::string latex_text(std::string_view text) {
  std::string result;
  for_each_character(latex_escaped(text), [&](char32_t c, std::string_view bytes) {
    const Script& script = raised_forms.forms.find(c) != npos ? raised_forms : lowered_forms;
    const std::size_t at = script.forms.find(c);
    if (at == npos) result += bytes;
    if (at != npos) {
      result.append(script.mark == '^' ? "\\textsuperscript{" : "\\textsubscript{")
          .append(1, script.plain[at])
          .append("}");
    }
  });
  return result;
}

/// For \href, with all that TeX might act on encoded.
inline std::string latex_link(std::string_view link) {
  std::string result;
  for (const char c : link) {
    const std::string own(1, c);
    const bool is_plain = is_digit(c) || is_ascii_letter(c) || holds_any(own, "-./:?=@+,;");
    result += is_plain                 ? own
              : holds_any(own, "#%&_") ? '\\' + own
                                       : "\\%" + hex_digits(static_cast<unsigned char>(c), 2);
  }
  return result;
}

}  // namespace hasse::detail
