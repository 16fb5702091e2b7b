// The attributes and links of SVG.
#pragma once

#include <string>
#include <string_view>

#include "hasse/io/write/common.hpp"
#include "hasse/io/write/paint.hpp"

namespace hasse::detail {

inline std::string svg_attribute(std::string_view name, const std::string& value) {
  return ' ' + std::string(name) + "=\"" + value + '"';
}
inline std::string svg_attribute(std::string_view name, double value) {
  return svg_attribute(name, number(value));
}

inline std::string svg_ends(Point from, Point to) {
  return svg_attribute("x1", from.x) + svg_attribute("y1", from.y) + svg_attribute("x2", to.x) +
         svg_attribute("y2", to.y);
}

inline std::string svg_cover(Edge ends) {
  return svg_attribute("data-ends", std::to_string(ends.lower) + ' ' + std::to_string(ends.upper));
}

inline std::string svg_rectangle(const Rectangle& box, Point origin, double radius) {
  return svg_attribute("x", box.left - origin.x) + svg_attribute("y", box.top - origin.y) +
         svg_attribute("width", box.width()) + svg_attribute("height", box.height()) +
         svg_attribute("rx", radius);
}

/// Only where it differs from that of the group.
inline std::string svg_pen(const Scene& scene, const Pen& pen, Colour usual) {
  const auto [dash, gap] = dash_pattern(scene, pen);
  return (pen.colour == usual ? "" : svg_attribute("stroke", hex_colour(pen.colour))) +
         (pen.weight == 1 ? "" : svg_attribute("stroke-width", pen.weight * scene.stroke_width)) +
         (pen.dashes == Style::Dashes::none
              ? ""
              : svg_attribute("stroke-dasharray", number(dash) + ' ' + number(gap)));
}

inline std::string svg_link(const Style& style) {
  if (style.link.empty()) return "";
  return "<a" + svg_attribute("xlink:href", xml_escaped(style.link)) +
         (style.link_target.empty() ? ""
                                    : svg_attribute("target", xml_escaped(style.link_target))) +
         '>';
}
inline const char* svg_link_end(const Style& style) { return style.link.empty() ? "\n" : "</a>\n"; }

inline std::string svg_classes(const Style& style) {
  return (style.css_class.empty() ? "" : " ") + xml_escaped(style.css_class) + '"';
}

/// With absolute commands.
inline std::string svg_path(const Path& path, Point origin = {}) {
  const auto at = [&](std::size_t i) {
    return number(path[i].x - origin.x) + ' ' + number(path[i].y - origin.y);
  };
  std::string commands = 'M' + at(0);
  for (std::size_t end = 3; end < path.size(); end += 3) {
    commands += is_straight_piece(path, end)
                    ? 'L' + at(end)
                    : 'C' + at(end - 2) + ' ' + at(end - 1) + ' ' + at(end);
  }
  return commands;
}

}  // namespace hasse::detail
