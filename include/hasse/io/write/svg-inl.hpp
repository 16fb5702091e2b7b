#pragma once

#include <string>
#include <vector>

#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/write/common.hpp"
#include "hasse/io/write/svg.hpp"
#include "hasse/support/definition.hpp"

// The definitions of svg.hpp.

namespace hasse {

namespace detail {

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

inline void open_svg(std::ostream& out, double width, double height, double points_per_unit) {
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" class="hasse")"
      << svg_attribute("width", number(width * points_per_unit, 3) + "pt")
      << svg_attribute("height", number(height * points_per_unit, 3) + "pt")
      << svg_attribute("viewBox", "0 0 " + number(width) + ' ' + number(height))
      << R"( font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">)" << '\n'
      << R"(<rect class="background" fill="#FFFFFF")" << svg_attribute("width", width)
      << svg_attribute("height", height) << "/>\n";
}

inline std::string svg_rectangle(const Rectangle& box, Point origin, double radius) {
  return svg_attribute("x", box.left - origin.x) + svg_attribute("y", box.top - origin.y) +
         svg_attribute("width", box.width()) + svg_attribute("height", box.height()) +
         svg_attribute("rx", radius);
}

inline void write_svg_frames(std::ostream& out, const Scene& scene) {
  if (scene.frames.empty()) return;
  out << R"(<g class="frames")" << svg_attribute("fill", hex_colour(frame_colour))
      << svg_attribute("stroke", hex_colour(line_colour))
      << svg_attribute("stroke-width", scene.stroke_width) << ">\n";
  for (const Rectangle& frame : scene.frames) {
    out << R"(<rect class="frame")" << svg_rectangle(frame, {}, frame_radius(frame)) << "/>\n";
  }
  out << "</g>\n"
      << R"(<g class="ghosts")" << svg_attribute("fill", hex_colour(faint_colour)) << ">\n";
  for (const Point ghost : scene.ghosts) {
    out << R"(<circle class="ghost")" << svg_attribute("cx", ghost.x)
        << svg_attribute("cy", ghost.y) << svg_attribute("r", ghost_radius(scene)) << "/>\n";
  }
  out << "</g>\n";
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
  const std::string link = xml_escaped(style.link);
  return link.empty()
             ? ""
             : "<a" + svg_attribute("href", link) + svg_attribute("xlink:href", link) + '>';
}
inline const char* svg_link_end(const Style& style) { return style.link.empty() ? "\n" : "</a>\n"; }

inline std::string svg_classes(const Style& style) {
  return (style.css_class.empty() ? "" : " ") + xml_escaped(style.css_class) + '"';
}

inline void write_svg_lines(std::ostream& out, const Scene& scene) {
  using Kind = Scene::Stroke::Kind;
  out << R"(<g class="edges")" << svg_attribute("stroke", hex_colour(line_colour))
      << svg_attribute("stroke-width", scene.stroke_width) << ">\n";
  for (const Scene::Stroke& stroke : strokes_of(scene)) {
    const Style& style = style_of(stroke);
    out << svg_link(style);
    if (stroke.kind == Kind::outer) {
      out << R"(<line class="edge outer")"
          << svg_attribute("stroke-width", outer_stroke_width(scene));
    } else if (stroke.kind == Kind::faint) {
      out << R"(<line class="ghost")" << svg_attribute("stroke", hex_colour(faint_colour));
    } else {
      out << R"(<line class="edge)" << (is_highlighted(scene, stroke) ? " highlight" : "")
          << svg_classes(style) << svg_pen(scene, line_pen(scene, stroke), line_colour);
    }
    // Elsewhere the lines come in the order of the covers.
    if (stroke.ends && scene.diagram.nesting) out << svg_cover(*stroke.ends);
    out << svg_ends(stroke.from, stroke.to)
        << (style.tooltip.empty() ? "/>"
                                  : "><title>" + xml_lines(style.tooltip) + "</title></line>")
        << svg_link_end(style);
  }
  out << "</g>\n";
}

inline void write_svg_dot(std::ostream& out, const Scene& scene, std::size_t v) {
  const Style& style = scene.styles[v];
  const Concept& own = scene.diagram.concepts[v];
  const Fill fill = fill_of(scene, v);
  const Pen pen = outline_pen(style);
  const std::string radius = number(scene.dot_radius);
  out << svg_link(style) << R"(<g class="node)" << (own.objects.empty() ? "" : " object-concept")
      << (own.attributes.empty() ? "" : " attribute-concept")
      << (style.highlight ? " highlight" : "") << svg_classes(style)
      << svg_attribute("data-id", std::to_string(v))
      << svg_attribute("transform",
                       "translate(" + number(scene.dots[v].x) + ' ' + number(scene.dots[v].y) + ')')
      << '>';
  const Names lines = tooltip(scene.diagram, v);
  if (!lines.empty()) out << "<title>" << xml_lines(joined(lines, "\n")) << "</title>";
  if (scene.boxes.empty()) {
    out << R"(<circle class="dot")" << svg_attribute("r", radius);
  } else {
    out << R"(<rect class="dot box")"
        << svg_rectangle(scene.boxes[v], scene.dots[v], corner_radius);
  }
  out << svg_attribute("fill", hex_colour(fill.top)) << svg_pen(scene, pen, ink_colour) << "/>";
  if (fill.bottom != fill.top) {
    const std::string inner = number(scene.dot_radius - pen.weight * scene.stroke_width / 2);
    out << R"(<path class="lower-half" stroke="none")"
        << svg_attribute("d",
                         "M-" + inner + " 0A" + inner + ' ' + inner + " 0 0 0 " + inner + " 0Z")
        << svg_attribute("fill", hex_colour(fill.bottom)) << "/>";
  }
  out << "</g>" << svg_link_end(style);
}

/// Keeps a text readable where a line has to pass behind it. An outline would need `paint-order`,
/// which SVG 1.1 lacks, or the text twice.
inline void write_svg_ground(std::ostream& out, const Label& label) {
  constexpr double margin = 0.8, radius = 2;
  for (const Rectangle& ink : text_block(label.lines, false).inks) {
    out << R"(<rect class="ground" fill="#FFFFFF" fill-opacity="0.85")"
        << svg_rectangle(ink_within(label.box, label.align, ink).grown(margin), {}, radius) << "/>";
  }
}

inline void write_svg_label(std::ostream& out, const Scene& scene, const Label& label) {
  const char* anchor = label.align == Label::Align::left     ? "start"
                       : label.align == Label::Align::centre ? "middle"
                                                             : "end";
  const Style& style = style_of(scene, label);
  out << svg_link(style);
  if (label.kind == Label::Kind::line) {
    out << R"(<g class="line-text")" << svg_cover(scene.diagram.line_styles[label.line].ends);
  } else {
    out << R"(<g class="label )" << kind_name(label.kind) << '"'
        << svg_attribute("data-id", std::to_string(label.element));
  }
  out << svg_attribute("fill", hex_colour(text_colour(scene, label)))
      << svg_attribute("text-anchor", anchor) << '>';
  if (scene.boxes.empty() || label.kind == Label::Kind::line) write_svg_ground(out, label);
  if (label.has_leader) {
    out << R"(<line class="leader" stroke-width="0.8" stroke-dasharray="2 1.5")"
        << svg_attribute("stroke", hex_colour(leader_colour))
        << svg_ends(leader_start(scene, label), leader_end(scene, label)) << "/>";
  }
  for (std::size_t i = 0; i < label.lines.size(); ++i) {
    const Point at = text_anchor(scene, label, i);
    out << "<text" << svg_attribute("x", at.x) << svg_attribute("y", at.y) << '>'
        << xml_escaped(label.lines[i]) << "</text>";
  }
  out << "</g>" << svg_link_end(style);
}

inline void write_svg_labels(std::ostream& out, const Scene& scene) {
  out << R"(<g class="labels")" << svg_attribute("font-size", scene.font_size) << ">\n";
  for (const Label& label : scene.labels) write_svg_label(out, scene, label);
  out << "</g>\n";
}

inline void write_svg_captions(std::ostream& out, const Scene& scene) {
  if (scene.captions.empty()) return;
  out << R"(<g class="captions")" << svg_attribute("fill", hex_colour(ink_colour))
      << svg_attribute("font-size", scene.font_size) << ">\n";
  for (const auto& [text, at, is_title, colour, patch] : scene.captions) {
    if (colour) {
      out << R"(<rect class="key")" << svg_rectangle(patch, {}, 0)
          << svg_attribute("fill", hex_colour(*colour))
          << svg_attribute("stroke", hex_colour(ink_colour))
          << svg_attribute("stroke-width", scene.stroke_width / 2) << "/>";
    }
    out << (is_title ? R"(<text class="title" text-anchor="middle" font-weight="bold")"
                     : R"(<text class="key")")
        << svg_attribute("x", at.x) << svg_attribute("y", at.y) << '>' << xml_escaped(text)
        << "</text>\n";
  }
  out << "</g>\n";
}

inline void write_svg_scene(std::ostream& out, const Scene& scene) {
  write_svg_frames(out, scene);
  write_svg_lines(out, scene);
  if (scene.boxes.empty()) write_svg_labels(out, scene);
  out << R"(<g class="nodes")" << svg_attribute("stroke", hex_colour(ink_colour))
      << svg_attribute("stroke-width", scene.stroke_width) << ">\n";
  for (std::size_t v = 0; v < scene.dots.size(); ++v) write_svg_dot(out, scene, v);
  out << "</g>\n";
  if (!scene.boxes.empty()) write_svg_labels(out, scene);
  write_svg_captions(out, scene);
}

}  // namespace detail

HASSE_DEFINITION void write_svg(std::ostream& out, const Scene& scene) {
  detail::open_svg(out, scene.width, scene.height, detail::points_per_unit(scene.options));
  detail::write_svg_scene(out, scene);
  out << "</svg>\n";
}

HASSE_DEFINITION void write_svg_gallery(std::ostream& out, const std::vector<Panel>& panels,
                                        std::size_t columns) {
  using detail::svg_attribute;
  if (columns == 0) throw std::invalid_argument("a gallery needs at least 1 column");
  constexpr double cell = 400;
  constexpr double leading = 18;
  constexpr double points_per_unit = 0.75;
  double caption_height = 0;
  for (const Panel& panel : panels) {
    caption_height =
        (std::max)(caption_height, leading * static_cast<double>(panel.caption.size() + 1));
  }
  const std::size_t rows = (panels.size() + columns - 1) / columns;
  detail::open_svg(out, cell * static_cast<double>((std::min)(columns, panels.size())),
                   (cell + caption_height) * static_cast<double>(rows), points_per_unit);
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const auto& [scene, caption] = panels[i];
    const std::size_t row = i / columns;
    const Point corner{cell * static_cast<double>(i % columns),
                       (cell + caption_height) * static_cast<double>(row)};
    const double zoom = (std::min)(1.0, cell / (std::max)(scene.width, scene.height));
    out << R"(<g class="panel" transform="translate()"
        << detail::number(corner.x + (cell - zoom * scene.width) / 2) << ' '
        << detail::number(corner.y + (cell - zoom * scene.height) / 2) << ") scale("
        << detail::number(zoom, 6) << ")\">\n";
    detail::write_svg_scene(out, scene);
    out << "</g>\n";
    for (std::size_t line = 0; line < caption.size(); ++line) {
      out << R"(<text class="caption" text-anchor="middle" font-size="13")"
          << (line == 0 ? R"( font-weight="bold")" : "") << svg_attribute("x", corner.x + cell / 2)
          << svg_attribute("y", corner.y + cell + leading * (static_cast<double>(line) + 0.7))
          << '>' << detail::xml_escaped(caption[line]) << "</text>\n";
    }
  }
  out << "</svg>\n";
}

}  // namespace hasse
