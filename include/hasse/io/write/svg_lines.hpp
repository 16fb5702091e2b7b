// The lines of an SVG, and their arrowheads.
#pragma once

#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "hasse/io/write/svg_syntax.hpp"
#include "hasse/model/style/fields.hpp"

namespace hasse::detail {

/// Arrowheads are markers, so they follow a line that is edited. An id says all of its marker, as
/// several pictures may share a page.
class SvgHeads {
 public:
  explicit SvgHeads(const Scene& scene) : scene_(scene) {}

  std::string attributes(const Scene::Stroke& stroke) {
    const Colour colour = line_pen(scene_, stroke).colour;
    return attribute("start", stroke.lower_head, colour) +
           attribute("end", stroke.upper_head, colour);
  }

  void write(std::ostream& out) const {
    if (markers_.empty()) return;
    out << "<defs>\n";
    for (const auto& [id, marker] : markers_) {
      out << "<marker" << svg_attribute("id", id) << marker << "</marker>\n";
    }
    out << "</defs>\n";
  }

 private:
  std::string attribute(const std::string& end, Style::Head head, Colour colour) {
    if (head == Style::Head::none) return "";
    const std::string id = "hasse-" + name_among(head_names, head) + '-' + end + '-' +
                           hex_colour(colour).substr(1) + '-' + number(10 * head_inset(scene_), 0);
    std::string& marker = markers_[id];
    if (marker.empty()) {
      // Some viewers clip a marker to its box, whatever its overflow.
      constexpr double half = 24;
      std::string points;
      for (const Point corner : head_outline(head)) {
        points += (points.empty() ? "" : " ") +
                  number(half + (end == "end" ? 1 : -1) * (corner.x - head_inset(scene_))) + ',' +
                  number(half + corner.y);
      }
      marker = R"( orient="auto" markerUnits="userSpaceOnUse")" +
               svg_attribute("markerWidth", 2 * half) + svg_attribute("markerHeight", 2 * half) +
               svg_attribute("refX", half) + svg_attribute("refY", half) +
               R"(><polygon class="head" stroke-width="0.8" stroke-dasharray="none")" +
               svg_attribute("points", points) + svg_attribute("stroke", hex_colour(colour)) +
               svg_attribute("fill", hex_colour(is_hollow(head) ? paper_colour : colour)) + "/>";
    }
    return svg_attribute("marker-" + end, "url(#" + id + ')');
  }

  const Scene& scene_;
  std::map<std::string, std::string> markers_;
};

inline void write_svg_lines(std::ostream& out, const Scene& scene) {
  using Kind = Scene::Stroke::Kind;
  const std::vector<Scene::Stroke> strokes = strokes_of(scene);
  SvgHeads heads(scene);
  for (const Scene::Stroke& stroke : strokes) heads.attributes(stroke);
  heads.write(out);
  out << R"(<g class="edges" fill="none")" << svg_attribute("stroke", hex_colour(line_colour))
      << svg_attribute("stroke-width", scene.stroke_width) << ">\n";
  for (const Scene::Stroke& stroke : strokes) {
    const Style& style = style_of(stroke);
    const std::string tag = stroke.bent != nullptr ? "path" : "line";
    const bool is_implied =
        stroke.ends && !scene.diagram.nesting && !is_cover(scene.diagram.order, *stroke.ends);
    out << svg_link(style) << '<' << tag;
    if (stroke.kind == Kind::outer) {
      out << R"( class="edge outer")" << svg_attribute("stroke-width", outer_stroke_width(scene));
    } else if (stroke.kind == Kind::faint) {
      out << R"( class="ghost")" << svg_attribute("stroke", hex_colour(faint_colour));
    } else {
      out << R"( class="edge)" << (is_implied ? " implied" : "")
          << (stroke.kind == Kind::pale ? " bound" : "")
          << (is_highlighted(scene, stroke) ? " highlight" : "") << svg_classes(style)
          << svg_pen(scene, line_pen(scene, stroke), line_colour) << heads.attributes(stroke);
    }
    // The other lines come in the order of the covers.
    if (stroke.ends && (scene.diagram.nesting || is_implied)) out << svg_cover(*stroke.ends);
    out << (stroke.bent != nullptr ? svg_attribute("d", svg_path(*stroke.bent))
                                   : svg_ends(stroke.from, stroke.to))
        << (style.tooltip.empty()
                ? "/>"
                : "><title>" + xml_lines(style.tooltip) + "</title></" + tag + '>')
        << svg_link_end(style);
  }
  out << "</g>\n";
}

}  // namespace hasse::detail
