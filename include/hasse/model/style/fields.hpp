#pragma once

#include <algorithm>
#include <concepts>
#include "hasse/model/node_shapes.hpp"
#include "hasse/model/style/colour.hpp"
#include "hasse/model/style/style.hpp"
#include "hasse/text/strings.hpp"

// A style as named texts, which is how a saved drawing and GraphML hold it.

namespace hasse::detail {

inline constexpr std::array<std::string_view, 17> style_fields{
    "color",  "highlight",  "class",      "outline",  "text_color", "thickness",
    "dashes", "url",        "tooltip",    "shape",    "doubled",    "align",
    "fields", "lower_head", "upper_head", "formulas", "url_target"};
inline constexpr std::array<std::string_view, 3> dashes_names{"", "dashed", "dotted"};

inline constexpr std::array<std::string_view, 5> head_names{"", "plain", "empty", "diamond",
                                                            "empty_diamond"};

template <std::size_t Count, std::regular Choice>
std::string name_among(const std::array<std::string_view, Count>& names, Choice choice) {
  return std::string(names.at(static_cast<std::size_t>(choice)));
}

/// Returns whether the word is one of the names.
template <std::size_t Count, std::regular Choice>
bool choose_among(const std::array<std::string_view, Count>& names, std::string_view word,
                  Choice& choice) {
  const auto index =
      static_cast<std::size_t>(std::find(names.begin(), names.end(), word) - names.begin());
  if (index < Count) choice = static_cast<Choice>(index);
  return index < Count;
}

inline bool set_field_lines(Style& style, std::string_view list) {
  constexpr double most_lines = 1e6;
  for (const std::string_view word : split_outside(list, " ")) {
    const double line = parse_number(word, '.').value_or(0);
    if (line < 1 || line > most_lines) return false;
    style.fields.push_back(static_cast<std::size_t>(line));
  }
  return true;
}

/// In the sequence of style_fields, and empty where the style is plain.
inline std::array<std::string, style_fields.size()> field_values(const Style& style) {
  const auto written = [](std::optional<Colour> colour) {
    return colour ? hex_colour(*colour) : "";
  };
  Names fields;
  for (const std::size_t line : style.fields) fields.push_back(std::to_string(line));
  return {written(style.colour),
          style.highlight ? "true" : "",
          style.css_class,
          written(style.outline),
          written(style.text_colour),
          style.weight == 1 ? "" : number(style.weight, -1),
          name_among(dashes_names, style.dashes),
          style.link,
          style.tooltip,
          name_among(shape_names, style.shape),
          style.doubled ? "true" : "",
          style.left_aligned ? "left" : "",
          joined(fields, " "),
          name_among(head_names, style.lower_head),
          name_among(head_names, style.upper_head),
          style.has_formulas ? "true" : "",
          style.link_target};
}

/// Returns whether the value suits the field.
inline bool set_field(Style& style, std::string_view field, std::string_view value) {
  if (field == "color") return (style.colour = parse_css_colour(value)).has_value();
  if (field == "outline") return (style.outline = parse_css_colour(value)).has_value();
  if (field == "text_color") return (style.text_colour = parse_css_colour(value)).has_value();
  if (field == "highlight") return (style.highlight = value == "true") || value == "false";
  if (field == "thickness") {
    const std::optional<double> weight = parse_number(value, '.');
    style.weight = weight.value_or(1);
    return weight.has_value();
  }
  if (field == "dashes") return choose_among(dashes_names, value, style.dashes);
  if (field == "shape") return choose_among(shape_names, value, style.shape);
  if (field == "doubled") return (style.doubled = value == "true") || value == "false";
  if (field == "formulas") return (style.has_formulas = value == "true") || value == "false";
  if (field == "align") return (style.left_aligned = value == "left");
  if (field == "fields") return set_field_lines(style, value);
  if (field == "lower_head") return choose_among(head_names, value, style.lower_head);
  if (field == "upper_head") return choose_among(head_names, value, style.upper_head);
  (field == "class"        ? style.css_class
   : field == "url"        ? style.link
   : field == "url_target" ? style.link_target
                           : style.tooltip) = value;
  return true;
}

}  // namespace hasse::detail
