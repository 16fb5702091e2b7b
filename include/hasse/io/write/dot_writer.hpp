#pragma once

#include <string>

#include "hasse/io/write/common.hpp"
#include "hasse/io/write/dot_text.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/model/style/fields.hpp"

// Writes a scene as DOT with fixed positions.

namespace hasse::detail {

inline std::string dot_point(const Scene& scene, Point point) {
  return number(in_points(scene, point.x)) + ',' + number(in_points(scene, scene.height - point.y));
}

inline std::string dot_position(const Scene& scene, Point point) {
  return "pos=\"" + dot_point(scene, point) + "!\"";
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

inline std::string dot_link_fields(const Style& style) {
  return dot_field("URL", style.link) + dot_field("target", style.link_target);
}

/// For reading a text and its style again, since what is drawn is not all of them.
inline std::string dot_own_fields(const std::string& text, const Style& style) {
  std::string all = dot_field("hasse_name", style.has_formulas ? exported_formulas(text) : text);
  const auto values = field_values(style);
  for (std::size_t i = 0; i < values.size(); ++i) {
    all += dot_field("hasse_" + std::string(style_fields.at(i)), values.at(i));
  }
  return all;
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
      << dot_own_fields(single_label(scene.diagram, v), scene.styles[v])
      << dot_field("tooltip", joined(tooltip(scene, v), "\n")) << dot_link_fields(scene.styles[v]);
  if (!has_fill(scene, v)) styles = {scene.styles[v].shape == Shape::hidden ? "invis" : "solid"};
  if (!scene.boxes.empty()) {
    const Shape shape = shape_of(scene, v);
    if (shape == Shape::rounded) styles.emplace_back("rounded");
    out << ", class=\"hasse-box\", shape="
        << shape_table.at(static_cast<std::size_t>(shape)).dot_name
        << ", width=" << inches(scene, scene.boxes[v].width())
        << ", height=" << inches(scene, scene.boxes[v].height());
  }
  if (scene.boxes.empty() && radius_of(scene, v) != scene.dot_radius) {
    out << ", width=" << inches(scene, 2 * radius_of(scene, v));
  }
  out << (scene.styles[v].doubled ? ", peripheries=2" : "") << ", fillcolor=\"" << hex_colour(top)
      << (top == bottom ? "" : ':' + hex_colour(bottom)) << "\", "
      << dot_pen(scene, outline_pen(scene.styles[v]), styles) << "];\n";
}

/// Graphviz wants a spline to end where a head begins, and to be told the tip.
inline std::string dot_spline(const Scene& scene, const Scene::Stroke& stroke) {
  constexpr double head_length = 6;
  Path path =
      stroke.bent != nullptr ? *stroke.bent : Path{stroke.from, stroke.from, stroke.to, stroke.to};
  std::string text;
  const auto add_tip = [&](const char* mark, auto end) {
    const Point tip = *end, before = *(end + (distance(tip, *(end + 1)) > 0 ? 1 : 2));
    text += mark + dot_point(scene, tip) + ' ';
    *end = between(tip, before, (std::min)(0.5, head_length / (distance(tip, before) + 1e-9)));
    if (distance(tip, *(end + 1)) == 0) *(end + 1) = *end;
  };
  if (stroke.lower_head != Style::Head::none) add_tip("s,", path.begin());
  if (stroke.upper_head != Style::Head::none) add_tip("e,", path.rbegin());
  for (const Point point : path) text += dot_point(scene, point) + ' ';
  return "pos=\"" + std::string(trimmed(text)) + '"';
}

inline void write_dot_line(std::ostream& out, const Scene& scene, const Scene::Stroke& stroke) {
  constexpr std::array<const char*, head_names.size()> heads{"none", "normal", "empty", "diamond",
                                                             "odiamond"};
  const Edge ends = stroke.ends.value_or(Edge());
  const Pen pen = line_pen(scene, stroke);
  Names fields;
  if (stroke.styled != nullptr || pen != Pen{line_colour}) {
    fields.push_back(dot_pen(scene, pen, {}) + dot_link_fields(style_of(stroke)) +
                     dot_field("tooltip", style_of(stroke).tooltip) +
                     (stroke.styled != nullptr
                          ? dot_own_fields(stroke.styled->text, stroke.styled->style)
                          : ""));
  }
  if (!scene.boxes.empty() || stroke.bent != nullptr) fields.push_back(dot_spline(scene, stroke));
  if (stroke.lower_head != Style::Head::none || stroke.upper_head != Style::Head::none) {
    fields.push_back(std::string("dir=both, arrowsize=0.4, arrowtail=") +
                     heads.at(static_cast<std::size_t>(stroke.lower_head)) +
                     ", arrowhead=" + heads.at(static_cast<std::size_t>(stroke.upper_head)));
  }
  out << "  n" << std::to_string(ends.lower) << " -> n" << std::to_string(ends.upper)
      << (fields.empty() ? "" : " [" + joined(fields, ", ") + ']') << ";\n";
}

/// With those within it.
inline void write_dot_groups(std::ostream& out, const Scene& scene,
                             std::optional<std::size_t> parent, const Names& styles) {
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    const Group& group = scene.diagram.groups[g];
    if (group.parent != parent) continue;
    const Rectangle& box = scene.groups[g].box;
    const std::string title = ", label=" + dot_label(scene.groups[g].title, Label::Align::left,
                                                     sets_formulas(scene.options, group.style));
    out << "  subgraph cluster" << std::to_string(g) << " {\n  graph [bb=\""
        << dot_point(scene, {box.left, box.bottom}) << ',' << dot_point(scene, {box.right, box.top})
        << "\", lp=\"" << dot_point(scene, centre_of(scene.groups[g].title_box)) << '"' << title
        << R"(, fontname="Helvetica-Oblique", fontsize=)"
        << number(in_points(scene, scene.font_size)) << ", fontcolor=\""
        << hex_colour(title_colour(scene, g)) << "\", fillcolor=\""
        << hex_colour(ground_of_group(scene, g)) << "\", "
        << dot_pen(scene, group_pen(group.style), styles) << dot_link_fields(group.style)
        << dot_own_fields(group.title, group.style) << "];\n";
    for (const std::size_t v : group.members) out << "  n" << std::to_string(v) << ";\n";
    write_dot_groups(out, scene, g, styles);
    out << "  }\n";
  }
}

inline void write_dot_caption(std::ostream& out, const Scene& scene, std::size_t index) {
  const auto& [text, at, is_title, colour, patch] = scene.captions[index];
  const bool has_formulas = scene.options.formulas;
  const Point centre{at.x + (is_title ? 0 : scene.font_size * line_width(text, has_formulas) / 2),
                     at.y - scene.font_size / 3};
  out << "  caption" << std::to_string(index) << " [" << dot_position(scene, centre)
      << ", width=0, height=0, label=" << dot_label({text}, Label::Align::centre, has_formulas)
      << (is_title ? R"(, fontname="Helvetica-Bold"];)" : "];") << '\n';
  if (!colour) return;
  out << "  patch" << std::to_string(index) << " ["
      << dot_position(scene, {(patch.left + patch.right) / 2, (patch.top + patch.bottom) / 2})
      << ", shape=square, fixedsize=true, style=filled, width=" << inches(scene, patch.width())
      << ", fillcolor=\"" << hex_colour(*colour) << "\"];\n";
}

inline void write_dot_label(std::ostream& out, const Scene& scene, std::size_t index) {
  const Label& label = scene.labels[index];
  const Point centre{(label.box.left + label.box.right) / 2,
                     (label.box.top + label.box.bottom) / 2};
  out << "  label" << std::to_string(index) << " [" << dot_position(scene, centre)
      << ", width=" << inches(scene, label.box.width())
      << ", height=" << inches(scene, label.box.height()) << ", fontcolor=\""
      << hex_colour(text_colour(scene, label))
      << "\", label=" << dot_label(label.lines, label.align, has_formulas(scene, label))
      << (label.size == 1 ? ""
                          : ", style=filled, fontsize=" +
                                number(in_points(scene, label.size * scene.font_size)) +
                                ", fillcolor=\"" + hex_colour(ground_at(scene, centre)) + '"')
      << dot_link_fields(style_of(scene, label)) << "];\n";
  if (!label.has_leader || label.anchor) return;
  out << "  n" << std::to_string(label.element) << " -> label" << std::to_string(index)
      << R"( [class="hasse-label", style=dashed, color=")" << hex_colour(leader_colour) << "\"];\n";
}

inline void write_dot_document(std::ostream& out, const Scene& scene) {
  out << "digraph hasse {\n  graph [rankdir=BT, splines=false, outputorder=edgesfirst, "
         "hasse_styles=true"
      << dot_field("hasse_name", scene.diagram.title) << "];\n"
      << "  edge [dir=none, "

      << "penwidth=" << number(in_points(scene, scene.stroke_width)) << ", color=\""
      << hex_colour(line_colour) << "\"];\n"
      << R"(  node [class="hasse-dot", label="", shape=circle, fixedsize=true, style=filled, fillcolor=white, width=)"
      << inches(scene, 2 * scene.dot_radius)
      << ", penwidth=" << number(in_points(scene, scene.stroke_width)) << "];\n";
  for (std::size_t v = 0; v < scene.dots.size(); ++v) write_dot_element(out, scene, v);
  // Graphviz paints each cluster whole, so those that overlap would hide each other.
  write_dot_groups(out, scene, std::nullopt,
                   frames_overlap(scene) ? Names{"rounded"} : Names{"filled", "rounded"});
  for (const Scene::Stroke& stroke : cover_strokes(scene)) {
    write_dot_line(out, scene, stroke);
  }
  out << R"(  node [class="hasse-label", shape=plaintext, style="", fixedsize=false, margin=0, fontname="Helvetica,Arial,sans-serif", fontsize=)"
      << number(in_points(scene, scene.font_size)) << "];\n";
  for (std::size_t i = 0; i < scene.labels.size(); ++i) write_dot_label(out, scene, i);
  for (std::size_t i = 0; i < scene.captions.size(); ++i) write_dot_caption(out, scene, i);
  out << "}\n";
}

}  // namespace hasse::detail
