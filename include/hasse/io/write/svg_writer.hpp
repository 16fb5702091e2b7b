#pragma once

#include <string>
#include <vector>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/write/common.hpp"
#include "hasse/io/write/svg_lines.hpp"
#include "hasse/io/write/svg_texts.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/strokes.hpp"

// Writes a scene as SVG. Looks are given as attributes, which every renderer knows and any CSS rule
// overrides.

namespace hasse::detail {

inline void open_svg(std::ostream& out, double width, double height, double points_per_unit) {
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" class="hasse")"
      << svg_attribute("width", number(width * points_per_unit, 3) + "pt")
      << svg_attribute("height", number(height * points_per_unit, 3) + "pt")
      << svg_attribute("viewBox", "0 0 " + number(width) + ' ' + number(height))
      << R"( font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">)" << '\n'
      << R"(<rect class="background" fill="#FFFFFF")" << svg_attribute("width", width)
      << svg_attribute("height", height) << "/>\n";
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

/// Each is a `.dot`. All but a bare name have a `rect.box` of their extent.
inline void write_svg_shape(std::ostream& out, const Scene& scene, std::size_t v,
                            const std::string& paint) {
  const Shape shape = shape_of(scene, v);
  const auto write = [&](const std::string& classes, const Rectangle& box) {
    if (shape == Shape::point) {
      out << "<circle" << svg_attribute("class", classes) << svg_attribute("r", box.width() / 2);
    } else if (is_rectangular(shape) || shape == Shape::text || shape == Shape::hidden) {
      out << "<rect" << svg_attribute("class", classes)
          << svg_rectangle(box, scene.dots[v], shape == Shape::box ? 0 : corner_radius);
    } else {
      out << "<path" << svg_attribute("class", classes)
          << svg_attribute("d", svg_path(outline(shape, box), scene.dots[v]) + 'Z');
    }
    out << paint << "/>";
  };
  write("dot " + (is_rectangular(shape) ? "box" : name_among(shape_names, shape)), scene.boxes[v]);
  if (scene.styles[v].doubled && shape != Shape::text) {
    write("inner", scene.boxes[v].grown(-doubling_gap));
  }
  if (is_rectangular(shape) || shape == Shape::text) return;
  out << R"(<rect class="box" fill="none" stroke="none")"
      << svg_rectangle(scene.boxes[v], scene.dots[v], 0) << "/>";
}

/// Where frames overlap, all their fills come first, so that none hides an outline or a title.
inline void write_svg_groups(std::ostream& out, const Scene& scene) {
  const bool overlap = frames_overlap(scene);
  for (std::size_t g = 0; g < scene.groups.size() && overlap; ++g) {
    out << R"(<rect class="group-ground")" << svg_rectangle(scene.groups[g].box, {}, group_radius)
        << svg_attribute("fill", hex_colour(ground_of_group(scene, g))) << "/>\n";
  }
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    const Style& style = scene.diagram.groups[g].style;
    const Pen pen = group_pen(style);
    out << svg_link(style) << R"(<g class="group)" << svg_classes(style)
        << R"( font-style="italic")" << svg_attribute("font-size", scene.font_size)
        << svg_attribute("fill", hex_colour(title_colour(scene, g)))
        << svg_attribute("stroke-width", scene.stroke_width) << '>'
        << (style.tooltip.empty() ? "" : "<title>" + xml_lines(style.tooltip) + "</title>")
        << "<rect" << svg_rectangle(scene.groups[g].box, {}, group_radius)
        << svg_attribute("fill", overlap ? "none" : hex_colour(ground_of_group(scene, g)))
        << svg_pen(scene, pen, ~pen.colour) << "/>";
    write_svg_text(out, scene, title_label(scene.groups[g]), sets_formulas(scene.options, style));
    out << "</g>" << svg_link_end(style);
  }
}

inline void write_svg_dot(std::ostream& out, const Scene& scene, std::size_t v) {
  const Style& style = scene.styles[v];
  const Concept& own = scene.diagram.concepts[v];
  const Fill fill = fill_of(scene, v);
  const Pen pen = outline_pen(style);
  const std::string radius = number(radius_of(scene, v));
  out << svg_link(style) << R"(<g class="node)" << (own.objects.empty() ? "" : " object-concept")
      << (own.attributes.empty() ? "" : " attribute-concept")
      << (style.highlight ? " highlight" : "") << svg_classes(style)
      << svg_attribute("data-id", std::to_string(v))
      << svg_attribute("transform",
                       "translate(" + number(scene.dots[v].x) + ' ' + number(scene.dots[v].y) + ')')
      << '>';
  const Names lines = tooltip(scene, v);
  if (!lines.empty()) out << "<title>" << xml_lines(joined(lines, "\n")) << "</title>";
  const std::string paint =
      svg_attribute("fill", has_fill(scene, v) ? hex_colour(fill.top) : "none") +
      (has_outline(scene, v) ? svg_pen(scene, pen, ink_colour) : R"( stroke="none")");
  if (scene.boxes.empty()) {
    out << R"(<circle class="dot")" << svg_attribute("r", radius) << paint << "/>";
    if (style.doubled) {
      out << R"(<circle class="inner")" << svg_attribute("r", inner_radius(scene)) << paint << "/>";
    }
  } else {
    write_svg_shape(out, scene, v, paint);
  }
  if (fill.bottom != fill.top) {
    const std::string inner = number(scene.dot_radius - pen.weight * scene.stroke_width / 2);
    out << R"(<path class="lower-half" stroke="none")"
        << svg_attribute("d",
                         "M-" + inner + " 0A" + inner + ' ' + inner + " 0 0 0 " + inner + " 0Z")
        << svg_attribute("fill", hex_colour(fill.bottom)) << "/>";
  }
  out << "</g>" << svg_link_end(style);
}

inline void write_svg_scene(std::ostream& out, const Scene& scene) {
  write_svg_frames(out, scene);
  write_svg_groups(out, scene);
  write_svg_lines(out, scene);
  if (scene.boxes.empty()) write_svg_labels(out, scene);
  out << R"(<g class="nodes")" << svg_attribute("stroke", hex_colour(ink_colour))
      << svg_attribute("stroke-width", scene.stroke_width) << ">\n";
  for (std::size_t v = 0; v < scene.dots.size(); ++v) write_svg_dot(out, scene, v);
  out << "</g>\n";
  if (!scene.boxes.empty()) write_svg_labels(out, scene);
  write_svg_captions(out, scene);
}

inline void write_svg_document(std::ostream& out, const Scene& scene) {
  open_svg(out, scene.width, scene.height, points_per_unit(scene.options));
  write_svg_scene(out, scene);
  out << "</svg>\n";
}

inline void write_svg_panels(std::ostream& out, const std::vector<Panel>& panels,
                             std::size_t columns) {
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
  open_svg(out, cell * static_cast<double>((std::min)(columns, panels.size())),
           (cell + caption_height) * static_cast<double>(rows), points_per_unit);
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const auto& [scene, caption] = panels[i];
    const std::size_t row = i / columns;
    const Point corner{cell * static_cast<double>(i % columns),
                       (cell + caption_height) * static_cast<double>(row)};
    const double zoom = (std::min)(1.0, cell / (std::max)(scene.width, scene.height));
    out << R"(<g class="panel" transform="translate()"
        << number(corner.x + (cell - zoom * scene.width) / 2) << ' '
        << number(corner.y + (cell - zoom * scene.height) / 2) << ") scale(" << number(zoom, 6)
        << ")\">\n";
    write_svg_scene(out, scene);
    out << "</g>\n";
    for (std::size_t line = 0; line < caption.size(); ++line) {
      out << R"(<text class="caption" text-anchor="middle" font-size="13")"
          << (line == 0 ? R"( font-weight="bold")" : "") << svg_attribute("x", corner.x + cell / 2)
          << svg_attribute("y", corner.y + cell + leading * (static_cast<double>(line) + 0.7))
          << '>' << xml_escaped(caption[line]) << "</text>\n";
    }
  }
  out << "</svg>\n";
}

}  // namespace hasse::detail
