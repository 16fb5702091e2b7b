#pragma once

#include "hasse/geometry/box_index.hpp"
#include "hasse/model/node_shapes.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/model/style/colour.hpp"
#include "hasse/model/view/groups.hpp"

// The colours and strokes that a scene's styles come to, the same in every writer.

namespace hasse::detail {

inline constexpr Colour ink_colour = 0x222222;
inline constexpr Colour line_colour = 0x555555;
inline constexpr Colour leader_colour = 0x555555;
inline constexpr Colour attribute_colour = 0x1D4F9C;
inline constexpr Colour highlight_colour = 0xE8590C;
inline constexpr Colour faint_colour = 0xCCCCCC;
inline constexpr Colour pale_colour = 0xB0B0B0;
inline constexpr Colour frame_colour = 0xF4F6F9;

inline constexpr Colour group_colour = 0x35598C;

struct Pen {
  Colour colour;
  double weight = 1;  ///< As a multiple of the scene's stroke width.
  Style::Dashes dashes = Style::Dashes::none;
  friend bool operator==(const Pen&, const Pen&) = default;
};

inline Pen pen_of(const Style& style, Colour colour) {
  constexpr double lightest = 0.5, heaviest = 4;
  return {colour, is_finite(style.weight) ? std::clamp(style.weight, lightest, heaviest) : 1,
          style.dashes};
}

struct DashPattern {
  double dash, gap;
};

inline DashPattern dash_pattern(const Scene& scene, const Pen& pen) {
  const double width = pen.weight * scene.stroke_width;
  return pen.dashes == Style::Dashes::dotted ? DashPattern{width, 1 + width}
                                             : DashPattern{3.5 + width, 2 + width};
}

inline const Style& style_of(const Scene::Stroke& stroke) {
  static const Style plain;
  return stroke.styled != nullptr ? stroke.styled->style : plain;
}

inline bool has_formulas(const Scene& scene, const Label& label) {
  return sets_formulas(scene.options, style_of(scene, label));
}

inline bool is_highlighted(const Scene& scene, const Scene::Stroke& stroke) {
  return style_of(stroke).highlight || (stroke.ends && scene.styles[stroke.ends->lower].highlight &&
                                        scene.styles[stroke.ends->upper].highlight);
}

inline Pen line_pen(const Scene& scene, const Scene::Stroke& stroke) {
  const Style& style = style_of(stroke);
  if (is_highlighted(scene, stroke)) return {highlight_colour, 2, style.dashes};
  // A pale line is thinner too, but never under the quarter of a point that a printer needs.
  constexpr double pale_weight = 0.75, least_points = 0.3;
  if (stroke.kind == Scene::Stroke::Kind::pale) {
    return {pale_colour,
            std::clamp(least_points / points_per_unit(scene.options) / scene.stroke_width,
                       pale_weight, 2.0)};
  }
  return pen_of(style, style.colour.value_or(line_colour));
}

inline Pen outline_pen(const Style& style) {
  if (style.highlight) return {highlight_colour, 2.5, style.dashes};
  return pen_of(style, style.outline.value_or(ink_colour));
}

/// The half of a dot towards a concept's own attributes is blue, and that towards its own objects
/// black. A box shows a colour only if it is given one.
struct Fill {
  Colour top, bottom;
};

inline Fill fill_of(const Scene& scene, std::size_t v) {
  const std::optional<Colour> given = scene.styles[v].colour;
  if (given || !scene.boxes.empty()) {
    return {given.value_or(paper_colour), given.value_or(paper_colour)};
  }
  const Concept& own = scene.diagram.concepts[v];
  const Fill fill{own.attributes.empty() ? paper_colour : attribute_colour,
                  own.objects.empty() ? paper_colour : ink_colour};
  return scene.diagram.flipped ? Fill{fill.bottom, fill.top} : fill;
}

/// The paper, or the innermost frame round an element. A frame is a little darker than what it lies
/// on.
inline Colour ground_of_group(const Scene& scene, std::optional<std::size_t> group) {
  constexpr double tint = 0.06;
  if (!group) return paper_colour;
  const Group& own = scene.diagram.groups[*group];
  return own.style.colour.value_or(
      mixed(ground_of_group(scene, own.parent), own.style.outline.value_or(group_colour), tint));
}

/// Whether a frame lies over one that does not hold it, as it may after nodes were moved by hand.
inline bool frames_overlap(const Scene& scene) {
  std::vector<Rectangle> boxes;
  for (const Scene::GroupFrame& frame : scene.groups) boxes.push_back(frame.box);
  if (boxes.empty()) return false;
  const BoxIndex index(boxes);
  bool overlap = false;
  for (std::size_t g = 0; g < boxes.size() && !overlap; ++g) {
    index.for_each_meeting(boxes[g], [&](std::size_t other) {
      overlap = overlap || (other < g && !is_within(scene.diagram.groups, g, other));
    });
  }
  return overlap;
}

inline Pen group_pen(const Style& style) {
  constexpr double paling = 0.45;
  return pen_of(style, style.outline.value_or(mixed(group_colour, paper_colour, paling)));
}

/// What lies behind a point, if no node does.
inline Colour ground_at(const Scene& scene, Point point) {
  std::optional<std::size_t> innermost;
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    if (scene.groups[g].box.overlaps(around(point, 0))) innermost = g;
  }
  return ground_of_group(scene, innermost);
}

/// The colour asked for, or a darker shade of it, if either can be read on its ground.
inline Colour legible_on(Colour ground, std::optional<Colour> asked) {
  constexpr double legible = 2.8, colourful = 0.25, darkening = 0.45;

  const Colour plain =
      contrast(ground, paper_colour) > contrast(ground, ink_colour) ? paper_colour : ink_colour;
  const Colour wanted = asked.value_or(plain);
  if (contrast(wanted, ground) >= legible) return wanted;
  const Channels channels = channels_of(wanted);
  const auto [least, greatest] = std::minmax_element(channels.begin(), channels.end());
  const Colour darker = mixed(wanted, 0, darkening);
  return *greatest - *least > colourful && contrast(darker, ground) >= legible ? darker : plain;
}

inline Colour text_colour(const Scene& scene, const Label& label) {
  const bool is_in_box = !scene.boxes.empty() && label.kind != Label::Kind::line;
  const bool is_filled = is_in_box && (scene.styles[label.element].colour ||
                                       shape_of(scene, label.element) != Shape::text);
  const std::optional<Colour> asked = style_of(scene, label).text_colour;
  return legible_on(
      is_filled ? fill_of(scene, label.element).top : ground_at(scene, centre_of(label.box)),
      !asked && label.kind == Label::Kind::attributes ? attribute_colour : asked);
}

inline Colour title_colour(const Scene& scene, std::size_t g) {
  const Style& style = scene.diagram.groups[g].style;
  return legible_on(
      ground_of_group(scene, g),
      style.text_colour.value_or(style.colour || style.outline ? ink_colour : group_colour));
}

/// A bare name has an outline only if it is highlighted, and a ground only if it has a colour.
inline bool has_outline(const Scene& scene, std::size_t v) {
  const Shape shape = scene.boxes.empty() ? scene.styles[v].shape : shape_of(scene, v);
  return shape != Shape::hidden &&
         (shape != Shape::text || scene.boxes.empty() || scene.styles[v].highlight);
}

inline bool has_fill(const Scene& scene, std::size_t v) {
  return scene.styles[v].shape != Shape::hidden &&
         (has_outline(scene, v) || scene.styles[v].colour);
}

}  // namespace hasse::detail
