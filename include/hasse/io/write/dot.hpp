#pragma once

#include <ostream>
#include <string>

#include "hasse/io/write/common.hpp"

// Writes a scene for Graphviz.

namespace hasse {
namespace detail {

/// Graphviz reads both backslash sequences and HTML entities in a label.
inline std::string dot_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    if (c == '\\' || c == '"') result += '\\';
    result += c == '&' ? "&amp;" : std::string_view(&c, 1);
  }
  return result;
}

/// In pieces, because Graphviz's lexer refuses a string of more than 16 KB.
inline std::string dot_string(const Names& lines, std::string_view line_end) {
  std::string result = "\"";
  std::size_t piece = 0;
  for (const std::string& line : lines) {
    for_each_character(line, [&](char32_t, std::string_view bytes) {
      if (++piece % 2000 == 0) result += "\" + \"";
      result += dot_escaped(bytes);
    });
    result += line_end;
  }
  return result + '"';
}

inline std::string dot_position(const Scene& scene, Point point) {
  return "pos=\"" + number(in_points(scene, point.x)) + ',' +
         number(in_points(scene, scene.height - point.y)) + "!\"";
}

inline std::string inches(const Scene& scene, double length) {
  return number(in_points(scene, length) / 72, 4);
}

inline void write_dot_element(std::ostream& out, const Scene& scene, std::size_t v) {
  const auto [top, bottom] =
      scene.boxes.empty() ? dot_fill(scene, v) : DotFill{box_fill(scene, v), box_fill(scene, v)};
  out << "  n" << std::to_string(v) << " [" << dot_position(scene, scene.dots[v])
      << ", hasse_name=" << dot_string({single_label(scene.diagram, v)}, "")
      << ", tooltip=" << dot_string(tooltip(scene.diagram, v), "\\n");
  if (!scene.boxes.empty()) {
    out << R"(, shape=box, style="filled,rounded", width=)" << inches(scene, scene.boxes[v].width())
        << ", height=" << inches(scene, scene.boxes[v].height());
  }
  if (top != bottom) {
    out << ", style=wedged, fillcolor=\"" << hex_colour(top) << ':' << hex_colour(bottom) << '"';
  }
  if (top == bottom && top != paper_colour) out << ", fillcolor=\"" << hex_colour(top) << '"';
  if (scene.styles[v].highlight) {
    out << ", penwidth=2, color=\"" << hex_colour(highlight_colour) << '"';
  }
  out << "];\n";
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
      << hex_colour(text_colour(label)) << "\", label=" << dot_string(label.lines, line_end)
      << "];\n";
  if (!label.has_leader || label.anchor) return;
  out << "  n" << std::to_string(label.element) << " -> label" << std::to_string(index)
      << R"( [class="hasse-label", style=dashed, color=")" << hex_colour(leader_colour) << "\"];\n";
}

}  // namespace detail

/// DOT with fixed positions, for `neato -n`. A node has only one label, so labels are nodes too.
inline void write_dot(std::ostream& out, const Scene& scene) {
  using detail::number;
  out << "digraph hasse {\n  graph [rankdir=BT, splines=false, outputorder=edgesfirst];\n"
      << "  edge [dir=none, "
      << (scene.options.sideways && !scene.boxes.empty() ? "tailport=e, headport=w, " : "")
      << "penwidth=" << number(detail::in_points(scene, scene.stroke_width)) << ", color=\""
      << detail::hex_colour(detail::line_colour) << "\"];\n"
      << R"(  node [class="hasse-dot", label="", shape=circle, fixedsize=true, style=filled, fillcolor=white, width=)"
      << detail::inches(scene, 2 * scene.dot_radius)
      << ", penwidth=" << number(detail::in_points(scene, scene.stroke_width)) << "];\n";
  for (std::size_t v = 0; v < scene.dots.size(); ++v) detail::write_dot_element(out, scene, v);
  for (const Edge line : scene.diagram.order.covers()) {
    out << "  n" << std::to_string(line.lower) << " -> n" << std::to_string(line.upper);
    if (detail::is_highlighted(scene, line)) {
      out << " [penwidth=2, color=\"" << detail::hex_colour(detail::highlight_colour) << "\"]";
    }
    out << ";\n";
  }
  out << R"(  node [class="hasse-label", shape=plaintext, style="", fixedsize=false, margin=0, fontname="Helvetica,Arial,sans-serif", fontsize=)"
      << number(detail::in_points(scene, scene.font_size)) << "];\n";
  for (std::size_t i = 0; i < scene.labels.size(); ++i) detail::write_dot_label(out, scene, i);
  out << "}\n";
}

}  // namespace hasse
