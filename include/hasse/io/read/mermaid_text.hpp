#pragma once

#include <array>
#include <vector>
#include "hasse/io/read/style_reader.hpp"
#include "hasse/model/style/style.hpp"
#include "hasse/text/markup.hpp"

// The texts and the styles that Mermaid would show.

namespace hasse::detail {

/// Without the pairs of stars or underscores that make a word bold or italic.
inline std::string without_emphasis(std::string text) {
  const auto is_letter = [&](std::size_t i) {
    return i < text.size() && !is_space(text[i]) && !holds_any(text.substr(i, 1), "*_.,;:!?()");
  };
  for (std::size_t at = 0; (at = text.find_first_of("*_", at)) != npos;) {
    const std::size_t inner = (std::min)(text.find_first_not_of(text[at], at), text.size());
    const std::size_t size = inner - at, end = text.find(text.substr(at, size), inner);
    const bool is_in_word =
        text[at] == '_' && end != npos && (is_letter(at - 1) || is_letter(end + size));
    if (end == npos || is_in_word || is_space(text[inner]) || is_space(text[end - 1])) {
      at = inner;
    } else {
      text.erase(end, size).erase(at, size);
    }
  }
  return text;
}

/// Mermaid writes entities as #quot; and #35;.
inline std::string mermaid_plain_text(Source& source, std::string_view written) {
  const bool is_markdown = written.size() > 1 && written.starts_with('`') && written.ends_with('`');
  std::string html = joined(
      lines_of(is_markdown ? without_emphasis(std::string(written.substr(1, written.size() - 2)))
                           : std::string(written)),
      "<br>");
  for (const std::string_view icon :
       {"fa:fa-", "fab:fa-", "fak:fa-", "fal:fa-", "far:fa-", "fas:fa-"}) {
    for (std::size_t at = 0; (at = html.find(icon)) != npos;) {
      html.erase(at, html.find_first_of(" <", at) - at);
      source.leave_out("icons");
    }
  }
  for (std::size_t at = 0; (at = html.find("\\n", at)) != npos;) html.replace(at, 2, "<br>");
  for (std::size_t at = 0; (at = html.find('#', at)) != npos; at += 2) {
    const std::string_view next = std::string_view(html).substr(at + 1, 12);
    const std::string_view name = next.substr(0, next.find(';'));
    if (name.size() == next.size() || (at > 0 && html[at - 1] == '&')) continue;
    if (is_whole_number(name) || entity_value(name)) {
      html.replace(at, 1, is_whole_number(name) ? "&#" : "&");
    }
  }
  return without_tags(html);
}

/// A text, in which what stands between $$ and $$ is a formula. The style is told if there is one.
inline std::string mermaid_text(Source& source, std::string_view written, Style& style) {
  written = without_quotes(trimmed(written));
  // While the rest is read as HTML, a character that no file holds stands for each formula.
  constexpr std::string_view stand_in = "\uFDD0";
  Names formulas;
  std::string rest;
  for (std::size_t begin = 0; (begin = written.find("$$")) != npos;) {
    const std::size_t end = written.find("$$", begin + 3);
    if (end == npos) break;
    formulas.push_back(printable(written.substr(begin + 1, end - begin)));
    rest.append(written.substr(0, begin)).append(stand_in);
    written.remove_prefix(end + 2);
  }
  std::string plain = mermaid_plain_text(source, rest.append(written));
  style.has_formulas = !formulas.empty();
  if (formulas.empty()) return plain;
  std::string text = tex_escaped(plain);
  std::size_t at = 0;
  for (const std::string& formula : formulas) {
    if ((at = text.find(stand_in, at)) != npos) text.replace(at, stand_in.size(), formula);
  }
  return text;
}

/// The length of an entry whose value is a block after | or >, with the indented lines below it.
/// It is 0 for any other entry.
inline std::size_t yaml_block_length(std::string_view text) {
  std::size_t end = text.find('\n');
  const std::string_view line = text.substr(0, end),
                         value = trimmed(line.substr(line.find(':') + 1));
  if (end == npos || !holds_any(line, ":") ||
      !is_one_of(value, {"|", "|-", "|+", ">", ">-", ">+"})) {
    return 0;
  }
  const std::size_t indent = text.find_first_not_of(" \t");
  while (end != npos && text.substr(end + 1).find_first_not_of(" \t") > indent) {
    end = text.find('\n', end + 1);
  }
  return (std::min)(end, text.size());
}

/// Parts of YAML between commas or lines, with each quoted one whole. Over several lines, a comma
/// is text unless a key follows it, or nothing.
inline std::vector<std::string_view> yaml_entries(std::string_view text) {
  std::vector<std::string_view> entries;
  char quote = 0;
  const bool has_lines = holds_any(text, "\n");
  for (std::size_t i = 0, begin = 0; i <= text.size(); ++i) {
    if (i == begin) i += yaml_block_length(text.substr(i));
    const char c = i < text.size() ? text[i] : '\n';
    const bool opens =
        quote == 0 && (c == '"' || c == '\'') &&
        (trimmed(text.substr(begin, i - begin)).ends_with(':') || (i > 0 && text[i - 1] == c));
    quote = opens ? c : c == quote || i == text.size() ? '\0' : quote;
    if (quote != 0 || (c != ',' && c != '\n')) continue;
    if (c == ',' && has_lines) {
      const std::string_view next = trimmed(text.substr(i + 1, text.find('\n', i) - i - 1));
      if (!next.empty() && !next.substr(0, next.find(' ')).ends_with(':')) continue;
    }
    entries.push_back(trimmed(text.substr(begin, i - begin)));
    begin = i + 1;
  }
  std::erase(entries, "");
  return entries;
}

inline std::string yaml_value(std::string_view written) {
  written = trimmed(written);
  if (holds_any(written.substr(0, 1), "|>") && holds_any(written, "\n")) {
    return joined(lines_of(written.substr(written.find('\n') + 1)),
                  written.starts_with('|') ? "\n" : " ");
  }
  if (written.size() < 2 || !written.starts_with('\'') || !written.ends_with('\'')) {
    return std::string(without_quotes(written));
  }
  std::string text(written.substr(1, written.size() - 2));
  for (std::size_t at = 0; (at = text.find("''", at)) != npos;) text.erase(at++, 1);
  return text;
}

/// `written` is the brackets that open a node, or the name of its shape in `@{ }`.
inline void set_mermaid_shape(Source& source, std::string_view written, Style& style) {
  style.shape = shape_named(source, written, &ShapeRow::mermaid);
  style.doubled =
      is_listed(written, " [[ subproc subprocess subroutine fr-rect ((( dbl-circ double-circle ");
}

/// Applies a list such as `fill:#f9f,stroke-width:4px`. What it makes unseen gets Shape::hidden.
inline void apply_mermaid_style(Source& source, std::string_view list, bool is_line, Style& style) {
  for (const std::string_view setting : split_outside(list, ",;")) {
    const std::size_t colon = setting.find(':');
    const std::string_view key = trimmed(setting.substr(0, colon));
    const std::string_view value =
        trimmed(setting.substr(colon + 1, setting.find('!') - colon - 1));
    const auto colour = [&](Colour usual) {
      return unless_usual(checked_colour(source, value, parse_css_colour(value)), usual);
    };
    const auto length = parse_number(value.substr(0, value.find_first_not_of("0123456789.")), '.');
    const bool hides_line =
        is_line &&
        (key == "stroke" ? is_one_of(value, {"none", "transparent"})
                         : is_one_of(key, {"stroke-width", "stroke-opacity"}) && length == 0);
    if (hides_line || (key == "opacity" && length == 0) || (key == "display" && value == "none") ||
        (key == "visibility" && value == "hidden")) {
      style.shape = Shape::hidden;
    } else if (!is_listed(key, " fill stroke color stroke-width stroke-dasharray ")) {
      source.leave_out(printable(key));
    }
    if (key == "fill" && !is_line) style.colour = colour(paper_colour);
    if (key == "stroke") (is_line ? style.colour : style.outline) = colour(0);
    if (key == "color") style.text_colour = colour(0);
    // Mermaid's text is larger than ours, and its strokes with it.
    if (key == "stroke-width") style.weight = (1 + length.value_or(1)) / 2;
    if (key == "stroke-dasharray") {
      style.dashes = length.value_or(0) == 0 ? Style::Dashes::none
                     : length < 3            ? Style::Dashes::dotted
                                             : Style::Dashes::dashed;
    }
  }
}

}  // namespace hasse::detail
