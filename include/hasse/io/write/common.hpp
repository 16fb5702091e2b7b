#pragma once

#include <string>

#include "hasse/io/scene.hpp"
#include "hasse/io/scene/label_texts.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/write/paint.hpp"

// What the writers share.

namespace hasse::detail {

inline double in_points(const Scene& scene, double length) {
  return length * points_per_unit(scene.options);
}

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

/// With its line breaks.
inline std::string xml_lines(std::string_view text) {
  Names lines = lines_of(text);
  for (std::string& line : lines) line = xml_escaped(line);
  return joined(lines, "\n");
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

/// One text for the formats that give an element a single label.
inline std::string single_label(const Diagram& diagram, std::size_t v) {
  Names parts{diagram.names[v],
              joined(items_at(diagram.attributes, diagram.concepts[v].attributes), ", "),
              joined(items_at(diagram.objects, diagram.concepts[v].objects), ", ")};
  std::erase(parts, "");
  return joined(parts, " / ");
}

}  // namespace hasse::detail
