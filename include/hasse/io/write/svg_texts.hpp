// The labels and captions of an SVG.
#pragma once

#include <ostream>
#include <string>

#include "hasse/io/write/svg_syntax.hpp"

namespace hasse::detail {

/// Keeps a text readable where a line has to pass behind it. An outline would need `paint-order`,
/// which SVG 1.1 lacks, or the text twice.
inline void write_svg_ground(std::ostream& out, const Scene& scene, const Label& label) {
  constexpr double margin = 0.8, radius = 2;
  const bool is_on_line = label.kind == Label::Kind::line;
  for (const auto [left, top, right, bottom] :
       text_block(label.lines, has_formulas(scene, label)).inks) {
    const Rectangle ink{label.size * left, label.size * top, label.size * right,
                        label.size * bottom};
    out << R"(<rect class="ground")"
        << svg_attribute("fill", hex_colour(ground_at(scene, centre_of(label.box))))
        << (is_on_line ? "" : R"( fill-opacity="0.85")")
        << svg_rectangle(
               ink_within(label.box, label.align, ink).grown(is_on_line ? 2 * margin : margin), {},
               radius)
        << "/>";
  }
}

/// Each run has a place of its own, which all viewers agree on. `share` of its width lies left of
/// `at`.
inline void write_svg_formulas(std::ostream& out, const std::string& line, Point at, double share,
                               double em, const std::string& attributes = "") {
  constexpr double thickness = 0.05;
  constexpr std::array fonts{"", R"( font-style="italic")", R"( font-weight="bold")",
                             R"( font-family="'Liberation Mono', 'Courier New', monospace")"};
  const SetLine set = typeset(line);
  const double left = at.x - share * em * set.width;
  out << "<text" << attributes << R"( text-anchor="start")" << svg_attribute("x", left)
      << svg_attribute("y", at.y) << '>';
  for (const SetLine::Run& run : set.runs) {
    out << "<tspan" << svg_attribute("x", left + em * run.x)
        << svg_attribute("y", at.y - em * run.rise)
        << (run.size == 1 ? "" : svg_attribute("font-size", em * run.size))
        << fonts.at(static_cast<std::size_t>(run.font)) << '>' << xml_escaped(run.text)
        << "</tspan>";
  }
  out << "</text>";
  for (const auto [from, to, rise] : set.bars) {
    const Rectangle bar = spanning({left + em * from, at.y - em * rise},
                                   {left + em * to, at.y - em * (rise - thickness)});
    out << R"(<rect class="bar")" << svg_rectangle(bar, {}, 0) << "/>";
  }
}

inline void write_svg_text(std::ostream& out, const Scene& scene, const Label& label,
                           bool has_formulas) {
  for (std::size_t i = 0; i < label.lines.size(); ++i) {
    const Point at = text_anchor(scene, label, i);
    if (has_formulas) {
      write_svg_formulas(out, label.lines[i], at, indent_share(label.align),
                         label.size * scene.font_size);
    } else {
      out << "<text" << svg_attribute("x", at.x) << svg_attribute("y", at.y) << '>'
          << xml_escaped(label.lines[i]) << "</text>";
    }
  }
}

inline void write_svg_label(std::ostream& out, const Scene& scene, const Label& label) {
  const char* anchor = label.align == Label::Align::left     ? "start"
                       : label.align == Label::Align::centre ? "middle"
                                                             : "end";
  const Style& style = style_of(scene, label);
  out << svg_link(style);
  if (label.kind == Label::Kind::line) {
    out << R"(<g class="line-text")" << svg_cover(scene.diagram.line_styles[label.line].ends)
        << svg_attribute("font-size", label.size * scene.font_size);
  } else {
    out << R"(<g class="label )" << kind_name(label.kind) << '"'
        << svg_attribute("data-id", std::to_string(label.element));
  }
  out << svg_attribute("fill", hex_colour(text_colour(scene, label)))
      << svg_attribute("text-anchor", anchor) << '>';
  if (scene.boxes.empty() || label.kind == Label::Kind::line) write_svg_ground(out, scene, label);
  if (label.has_leader) {
    out << R"(<line class="leader" stroke-width="0.8" stroke-dasharray="2 1.5")"
        << svg_attribute("stroke", hex_colour(leader_colour))
        << svg_ends(leader_start(scene, label), leader_end(scene, label)) << "/>";
  }
  write_svg_text(out, scene, label, has_formulas(scene, label));
  for (const double y : rules_of(scene, label)) {
    const Rectangle& box = scene.boxes[label.element];
    out << R"(<line class="rule")" << svg_attribute("stroke", hex_colour(outline_pen(style).colour))
        << svg_attribute("stroke-width", scene.stroke_width / 2)
        << svg_ends({box.left, y}, {box.right, y}) << "/>";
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
    if (scene.options.formulas) {
      write_svg_formulas(out, text, at, is_title ? 0.5 : 0, scene.font_size,
                         is_title ? R"( class="title")" : R"( class="key")");
      continue;
    }
    out << (is_title ? R"(<text class="title" text-anchor="middle" font-weight="bold")"
                     : R"(<text class="key")")
        << svg_attribute("x", at.x) << svg_attribute("y", at.y) << '>' << xml_escaped(text)
        << "</text>\n";
  }
  out << "</g>\n";
}

}  // namespace hasse::detail
