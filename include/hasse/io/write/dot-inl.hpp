#pragma once

#include <string>

#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/style/fields.hpp"
#include "hasse/io/write/common.hpp"
#include "hasse/io/write/dot.hpp"
#include "hasse/io/write/dot_text.hpp"
#include "hasse/support/definition.hpp"

// The definitions of dot.hpp.

namespace hasse {

namespace detail {

inline std::string dot_position(const Scene& scene, Point point) {
  return "pos=\"" + number(in_points(scene, point.x)) + ',' +
         number(in_points(scene, scene.height - point.y)) + "!\"";
}

inline std::string inches(const Scene& scene, double length) {
  return number(in_points(scene, length) / 72, 4);
}

/// A text with its line breaks, as an attribute after others. Nothing if it is empty.
inline std::string dot_field(std::string_view name, const std::string& text) {
  if (text.empty()) return "";
  const Names lines = lines_of(text);
  return ", " + std::string(name) + '=' + dot_string(lines, lines.size() > 1 ? "\\n" : "");
}

inline std::string dot_pen(const Scene& scene, const Pen& pen, Names styles) {
  if (pen.dashes != Style::Dashes::none) {
    styles.emplace_back(dashes_names.at(static_cast<std::size_t>(pen.dashes)));
  }
  return "penwidth=" + number(in_points(scene, pen.weight * scene.stroke_width)) + ", color=\"" +
         hex_colour(pen.colour) + '"' + dot_field("style", joined(styles, ","));
}

inline void write_dot_element(std::ostream& out, const Scene& scene, std::size_t v) {
  const auto [top, bottom] = fill_of(scene, v);
  Names styles{top == bottom ? "filled" : "wedged"};
  out << "  n" << std::to_string(v) << " [" << dot_position(scene, scene.dots[v])
      << dot_field("hasse_name", single_label(scene.diagram, v))
      << dot_field("tooltip", joined(tooltip(scene.diagram, v), "\n"))
      << dot_field("URL", scene.styles[v].link);
  if (!scene.boxes.empty()) {
    styles.emplace_back("rounded");
    out << ", shape=box, width=" << inches(scene, scene.boxes[v].width())
        << ", height=" << inches(scene, scene.boxes[v].height());
  }
  out << ", fillcolor=\"" << hex_colour(top) << (top == bottom ? "" : ':' + hex_colour(bottom))
      << "\", " << dot_pen(scene, outline_pen(scene.styles[v]), styles) << "];\n";
}

inline void write_dot_line(std::ostream& out, const Scene& scene, const Scene::Stroke& stroke) {
  const Edge ends = stroke.ends.value_or(Edge());
  const Pen pen = line_pen(scene, stroke);
  out << "  n" << std::to_string(ends.lower) << " -> n" << std::to_string(ends.upper);
  if (stroke.styled != nullptr || pen != Pen{line_colour}) {
    out << " [" << dot_pen(scene, pen, {}) << dot_field("URL", style_of(stroke).link)
        << dot_field("tooltip", style_of(stroke).tooltip)
        << (stroke.styled != nullptr ? dot_field("hasse_name", stroke.styled->text) : "") << ']';
  }
  out << ";\n";
}

inline void write_dot_caption(std::ostream& out, const Scene& scene, std::size_t index) {
  const auto& [text, at, is_title, colour, patch] = scene.captions[index];
  const Point centre{at.x + (is_title ? 0 : scene.font_size * text_width(text) / 2),
                     at.y - scene.font_size / 3};
  out << "  caption" << std::to_string(index) << " [" << dot_position(scene, centre)
      << ", width=0, height=0" << dot_field("label", text)
      << (is_title ? R"(, fontname="Helvetica-Bold"];)" : "];") << '\n';
  if (!colour) return;
  out << "  patch" << std::to_string(index) << " ["
      << dot_position(scene, {(patch.left + patch.right) / 2, (patch.top + patch.bottom) / 2})
      << ", shape=square, fixedsize=true, style=filled, width=" << inches(scene, patch.width())
      << ", fillcolor=\"" << hex_colour(*colour) << "\"];\n";
}

inline void write_dot_label(std::ostream& out, const Scene& scene, std::size_t index) {
  const Label& label = scene.labels[index];
  const char* line_end = label.align == Label::Align::left     ? "\\l"
                         : label.align == Label::Align::centre ? "\\n"
                                                               : "\\r";
  const Point centre{(label.box.left + label.box.right) / 2,
                     (label.box.top + label.box.bottom) / 2};
  out << "  label" << std::to_string(index) << " [" << dot_position(scene, centre)
      << ", width=" << inches(scene, label.box.width())
      << ", height=" << inches(scene, label.box.height()) << ", fontcolor=\""
      << hex_colour(text_colour(scene, label)) << "\", label=" << dot_string(label.lines, line_end)
      << dot_field("URL", style_of(scene, label).link) << "];\n";
  if (!label.has_leader || label.anchor) return;
  out << "  n" << std::to_string(label.element) << " -> label" << std::to_string(index)
      << R"( [class="hasse-label", style=dashed, color=")" << hex_colour(leader_colour) << "\"];\n";
}

}  // namespace detail

HASSE_DEFINITION void write_dot(std::ostream& out, const Scene& scene) {
  using detail::number;
  out << "digraph hasse {\n  graph [rankdir=BT, splines=false, outputorder=edgesfirst"
      << detail::dot_field("hasse_name", scene.diagram.title) << "];\n"
      << "  edge [dir=none, "
      << (scene.options.sideways && !scene.boxes.empty() ? "tailport=e, headport=w, " : "")
      << "penwidth=" << number(detail::in_points(scene, scene.stroke_width)) << ", color=\""
      << detail::hex_colour(detail::line_colour) << "\"];\n"
      << R"(  node [class="hasse-dot", label="", shape=circle, fixedsize=true, style=filled, fillcolor=white, width=)"
      << detail::inches(scene, 2 * scene.dot_radius)
      << ", penwidth=" << number(detail::in_points(scene, scene.stroke_width)) << "];\n";
  for (std::size_t v = 0; v < scene.dots.size(); ++v) detail::write_dot_element(out, scene, v);
  for (const Scene::Stroke& stroke : detail::cover_strokes(scene)) {
    detail::write_dot_line(out, scene, stroke);
  }
  out << R"(  node [class="hasse-label", shape=plaintext, style="", fixedsize=false, margin=0, fontname="Helvetica,Arial,sans-serif", fontsize=)"
      << number(detail::in_points(scene, scene.font_size)) << "];\n";
  for (std::size_t i = 0; i < scene.labels.size(); ++i) detail::write_dot_label(out, scene, i);
  for (std::size_t i = 0; i < scene.captions.size(); ++i) detail::write_dot_caption(out, scene, i);
  out << "}\n";
}

}  // namespace hasse
