#pragma once

#include <array>
#include <charconv>
#include <string>

#include "hasse/io/scene.hpp"

// What the writers share. Numbers never go through a stream, whose locale might write a comma.

namespace hasse::detail {

inline constexpr std::uint32_t ink_colour = 0x222222;
inline constexpr std::uint32_t line_colour = 0x555555;
inline constexpr std::uint32_t leader_colour = 0x555555;
inline constexpr std::uint32_t attribute_colour = 0x1D4F9C;
inline constexpr std::uint32_t highlight_colour = 0xE8590C;
inline constexpr std::uint32_t faint_colour = 0xCCCCCC;
inline constexpr std::uint32_t frame_colour = 0xF4F6F9;
inline constexpr std::uint32_t paper_colour = 0xFFFFFF;

inline double in_points(const Scene& scene, double length) {
  return length * points_per_unit(scene.options);
}

/// Without an exponent or trailing zeros. A negative `decimals` means as many as are exact.
inline std::string number(double value, int decimals = 2) {
  std::array<char, 400> buffer{};
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  std::string text(first,
                   decimals < 0
                       ? std::to_chars(first, last, value, std::chars_format::fixed).ptr
                       : std::to_chars(first, last, value, std::chars_format::fixed, decimals).ptr);
  if (text.find('.') != npos) text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

inline std::string hex_digits(std::uint32_t value, unsigned count) {
  std::string text;
  for (unsigned i = count; i-- > 0;) text += "0123456789ABCDEF"[value >> (4 * i) & 0xFU];
  return text;
}

inline std::string hex_colour(std::uint32_t colour) { return '#' + hex_digits(colour, 6); }

inline std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    result += c == '&'   ? "&amp;"
              : c == '<' ? "&lt;"
              : c == '>' ? "&gt;"
              : c == '"' ? "&quot;"
                         : std::string_view(&c, 1);
  }
  return result;
}

inline std::uint32_t text_colour(const Label& label) {
  return label.kind == Label::Kind::attributes ? attribute_colour : ink_colour;
}

/// Where a line of a label is anchored, on its baseline.
inline Point text_anchor(const Scene& scene, const Label& label, std::size_t line) {
  return {label.box.left + indent_share(label.align) * label.box.width(),
          label.box.top + scene.font_size * (baseline + line_spacing * static_cast<double>(line))};
}

inline Point leader_start(const Scene& scene, const Label& label) {
  return label.anchor.value_or(scene.dots[label.element]);
}
inline Point leader_end(const Scene& scene, const Label& label) {
  return label.box.nearest_to(leader_start(scene, label));
}

inline constexpr double corner_radius = 3;
inline double frame_radius(const Rectangle& frame) {
  return (std::min)(frame.width(), frame.height()) / 10;
}
inline double ghost_radius(const Scene& scene) { return scene.dot_radius / 2; }
inline double outer_stroke_width(const Scene& scene) { return 2 * scene.stroke_width; }

/// A box shows a colour only if it is given one, since its text must stay legible.
inline std::uint32_t box_fill(const Scene& scene, std::size_t v) {
  return scene.styles[v].colour.value_or(paper_colour);
}

/// The half towards a concept's own attributes is blue, and that towards its own objects black.
struct DotFill {
  std::uint32_t top, bottom;
};

inline DotFill dot_fill(const Scene& scene, std::size_t v) {
  if (const auto colour = scene.styles[v].colour) return {*colour, *colour};
  const Concept& own = scene.diagram.concepts[v];
  const DotFill fill{own.attributes.empty() ? paper_colour : attribute_colour,
                     own.objects.empty() ? paper_colour : ink_colour};
  return scene.diagram.flipped ? DotFill{fill.bottom, fill.top} : fill;
}

inline bool is_highlighted(const Scene& scene, std::optional<Edge> ends) {
  if (!ends) return false;
  const Edge line = *ends;
  return scene.styles[line.lower].highlight && scene.styles[line.upper].highlight;
}

/// One text for the formats that give an element a single label.
inline std::string single_label(const Diagram& diagram, std::size_t v) {
  Names parts{diagram.names[v],
              joined(items_at(diagram.attributes, diagram.concepts[v].attributes), ", "),
              joined(items_at(diagram.objects, diagram.concepts[v].objects), ", ")};
  std::erase(parts, "");
  return joined(parts, " / ");
}

}  // namespace hasse::detail
