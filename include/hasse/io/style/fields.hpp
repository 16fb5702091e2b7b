#pragma once

#include "hasse/io/style/colour.hpp"
#include "hasse/io/style/style.hpp"

// A style as named texts, which is how a saved drawing and GraphML hold it.

namespace hasse::detail {

inline constexpr std::array<std::string_view, 9> style_fields{"color",   "highlight",  "class",
                                                              "outline", "text_color", "thickness",
                                                              "dashes",  "url",        "tooltip"};
inline constexpr std::array<std::string_view, 3> dashes_names{"", "dashed", "dotted"};

/// In the sequence of style_fields, and empty where the style is plain.
inline std::array<std::string, style_fields.size()> field_values(const Style& style) {
  const auto written = [](std::optional<Colour> colour) {
    return colour ? hex_colour(*colour) : "";
  };
  return {written(style.colour),
          style.highlight ? "true" : "",
          style.css_class,
          written(style.outline),
          written(style.text_colour),
          style.weight == 1 ? "" : number(style.weight, -1),
          std::string(dashes_names.at(static_cast<std::size_t>(style.dashes))),
          style.link,
          style.tooltip};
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
  if (field == "dashes") {
    style.dashes = value == "dashed"   ? Style::Dashes::dashed
                   : value == "dotted" ? Style::Dashes::dotted
                                       : Style::Dashes::none;
    return style.dashes != Style::Dashes::none;
  }
  (field == "class" ? style.css_class : field == "url" ? style.link : style.tooltip) = value;
  return true;
}

}  // namespace hasse::detail
