#pragma once

#include <string>

#include "hasse/geometry/outline.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/io/write/paint.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/model/tooltip.hpp"
#include "hasse/text/formula_forms.hpp"
#include "hasse/text/text_block.hpp"

// What the writers share.

namespace hasse::detail {

inline double in_points(const Scene& scene, double length) {
  return length * points_per_unit(scene.options);
}

/// With its line breaks.
inline std::string xml_lines(std::string_view text) {
  Names lines = lines_of(text);
  for (std::string& line : lines) line = xml_escaped(line);
  return joined(lines, "\n");
}

/// Where a line of a label is anchored, on its baseline.
inline Point text_anchor(const Scene& scene, const Label& label, std::size_t line) {
  const double pitch = label.box.height() / static_cast<double>(label.lines.size());
  return {label.box.left + indent_share(label.align) * label.box.width(),
          label.box.top + pitch * (static_cast<double>(line) + 0.5) +
              label.size * scene.font_size * (baseline - line_spacing / 2)};
}

inline Point leader_start(const Scene& scene, const Label& label) {
  return label.anchor.value_or(scene.dots[label.element]);
}
inline Point leader_end(const Scene& scene, const Label& label) {
  return label.box.nearest_to(leader_start(scene, label));
}

inline constexpr double group_radius = 5;

/// Its tip is at the origin, and it points along x.
inline Polyline head_outline(Style::Head head) {
  using Head = Style::Head;
  if (head == Head::plain) return {{0, 0}, {-5, 1.7}, {-5, -1.7}};
  if (head == Head::empty) return {{0, 0}, {-6.5, 3}, {-6.5, -3}};
  return {{0, 0}, {-4.5, 2.6}, {-9, 0}, {-4.5, -2.6}};
}

inline bool is_hollow(Style::Head head) {
  return head == Style::Head::empty || head == Style::Head::empty_diamond;
}

/// From the end of a line back to the tip of its head. A line to a dot ends at the centre.
inline double head_inset(const Scene& scene) {
  return (scene.boxes.empty() ? scene.dot_radius : 0) + scene.stroke_width;
}

/// The heights of the rules between the fields of a node.
inline std::vector<double> rules_of(const Scene& scene, const Label& label) {
  std::vector<double> heights;
  for (const std::size_t line : scene.styles[label.element].fields) {
    if (label.kind != Label::Kind::name || scene.options.nodes != Nodes::boxes || line == 0 ||
        line >= label.lines.size()) {
      continue;
    }
    heights.push_back(label.box.top + line_spacing * scene.font_size * static_cast<double>(line));
  }
  return heights;
}

inline Names tooltip(const Scene& scene, std::size_t v) {
  return tooltip(scene.diagram, v, scene.options.formulas);
}

inline Label title_label(const Scene::GroupFrame& group) {
  return {.lines = group.title, .box = group.title_box, .align = Label::Align::left};
}
inline double frame_radius(const Rectangle& frame) {
  return (std::min)(frame.width(), frame.height()) / 10;
}
/// With light ink, a dot that has no label and no look of its own is smaller.
inline double radius_of(const Scene& scene, std::size_t v) {
  constexpr double small_radius = 3.2;
  const bool is_bare = scene.options.light_ink && is_reduced(scene.options.labels) &&
                       !is_labelled(scene.diagram, v) && scene.styles[v] == Style();
  return is_bare ? (std::min)(small_radius, scene.dot_radius) : scene.dot_radius;
}

/// The radius of the second outline of a doubled dot.
inline double inner_radius(const Scene& scene) { return scene.dot_radius / 2; }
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
