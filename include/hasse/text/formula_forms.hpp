// A text with formulas as HTML and as plain text, for the places where nothing can be typeset.
#pragma once

#include <string>
#include <string_view>

#include "hasse/text/formula_parser.hpp"
#include "hasse/text/markup.hpp"

namespace hasse::detail {

/// Graphviz refuses an element that is empty.
inline std::string in_tag(std::string_view tag, const std::string& html) {
  if (trimmed(html).empty()) return html;
  return '<' + std::string(tag) + '>' + html + "</" + std::string(tag) + '>';
}

/// Writes terms with the few tags that Graphviz knows.
struct HtmlWriter {
  Face face = Face::math;
  bool is_script = false, is_barred = false;

  std::string operator()(const TexTerm& term) const {
    using Kind = TexTerm::Kind;
    constexpr double word_space = 0.25;
    switch (term.kind) {
      case Kind::symbol:
      case Kind::text:
      case Kind::unknown:
      case Kind::past_limit:
        return characters(term.shown);
      case Kind::space:
        return term.width > word_space ? " " : "";
      case Kind::formula:
      case Kind::face:
        return HtmlWriter{term.face, is_script, is_barred}.parts(term);
      case Kind::subscript:
      case Kind::superscript:
        return in_tag(term.kind == Kind::subscript ? "sub" : "sup",
                      HtmlWriter{face, true, is_barred}.parts(term));
      case Kind::bar:
        return HtmlWriter{face, is_script, true}.parts(term);
      case Kind::root:
        return in_tag("sup", parts(term.parts.front())) + term.shown.text +
               operand(term.parts.back());
      case Kind::fraction:
        return operand(term.parts.front()) + '/' + operand(term.parts.back());
      default:
        return parts(term) + term.shown.text;
    }
  }

 private:
  std::string parts(const TexTerm& term) const {
    std::string html;
    for (const TexTerm& part : term.parts) {
      const bool is_spaced =
          !is_script && (part.shown.kind == MathClass::relation ||
                         (part.shown.kind == MathClass::operation && !html.empty()));
      const bool is_comma = !is_script && part.shown.kind == MathClass::comma;
      html.append(is_spaced ? " " : "")
          .append((*this)(part))
          .append(is_spaced || is_comma ? " " : "");
    }
    return html;
  }

  std::string operand(const TexTerm& list) const {
    return list.parts.size() > 1 ? '(' + parts(list) + ')' : parts(list);
  }

  std::string characters(const MathSymbol& symbol) const {
    const Font font = font_of(symbol, face);
    const std::string html =
        xml_escaped(in_alphabet(symbol.text, face)) + (is_barred ? "\u0305" : "");
    return font == Font::italic ? in_tag("i", html) : font == Font::bold ? in_tag("b", html) : html;
  }
};

inline std::string html_of_formulas(std::string_view line) {
  return HtmlWriter()(parse_formulas(line));
}

/// What is raised or lowered gets Unicode's forms, or else a mark, as in x^(a+b).
inline std::string plain_text(const std::string& text, bool has_formulas) {
  if (!has_formulas) return text;
  Names lines = formula_lines(text);
  for (std::string& line : lines) line = without_tags(html_of_formulas(line));
  return joined(lines, "\n");
}

inline constexpr std::string_view html_mark = "<html>";

/// A text with formulas, as a file is to hold it. Formulas that a reader has made from HTML are
/// HTML again, and those that the user wrote stay TeX.
inline std::string exported_formulas(const std::string& text) {
  Names lines = formula_lines(text);
  for (std::string& line : lines) line = html_of_formulas(line);
  const std::string html = std::string(html_mark) + joined(lines, "<br>");
  return without_tags(html, true) == text ? html : text;
}

inline std::string imported_formulas(const std::string& text) {
  return text.starts_with(html_mark) ? without_tags(text, true) : text;
}

}  // namespace hasse::detail
