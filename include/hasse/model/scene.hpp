#pragma once

#include <optional>
#include <vector>

#include "hasse/geometry/given.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"

// A figure as the writers take it.

namespace hasse {

/// Everything on the page, so that all writers show the same.
struct Scene {
  /// A line as it is drawn.
  struct Stroke {
    /// `faint` and `outer` are of nested diagrams, and `pale` of SceneOptions::light_ink.
    enum class Kind { plain, faint, outer, pale };
    Point from, to;
    /// The elements that it joins, if it joins two.
    std::optional<Edge> ends = {};
    Kind kind = Kind::plain;
    const LineStyle* styled = nullptr;  ///< Within the diagram, unless the line is plain.
    const Path* bent = nullptr;         ///< Within the scene, unless the line is straight.
    Style::Head lower_head = Style::Head::none, upper_head = Style::Head::none;
  };

  /// A line of the title or an entry of the key.
  struct Caption {
    std::string text;
    Point at;  ///< The left end of its baseline, or for the title the middle.
    bool is_title = false;
    /// A patch of colour before it.
    std::optional<std::uint32_t> colour = {};
    Rectangle patch = {};
  };

  /// A group as it is drawn.
  struct GroupFrame {
    Rectangle box;
    std::vector<std::string> title = {};  ///< Its lines.
    Rectangle title_box = {};
  };

  Diagram diagram;
  double width = 0, height = 0;
  /// A point of the drawing is on the page at origin + scale * (x, -y), or sideways at
  /// origin + scale * (y, x), with -y for Direction::left. For Direction::down it is at (x, y).
  Point origin = {};
  double scale = 1;
  double dot_radius = 5, stroke_width = 1, font_size = 12;
  std::vector<Point> dots = {};
  std::vector<Style> styles = {};
  std::vector<Label> labels = {};
  /// With Nodes::boxes or Nodes::text, one for each element, in place of its dot.
  std::vector<Rectangle> boxes = {};
  /// In a nested diagram, the outer nodes, and the pairs that are no concept.
  std::vector<Rectangle> frames = {};
  std::vector<Point> ghosts = {};
  bool tex_names = false;
  /// From draw(): for each element, its index in the poset or diagram that was given.
  std::vector<std::size_t> sources = {};
  /// What the user should know of the picture, a sentence each. They name settings as C++ spells
  /// them.
  std::vector<std::string> notes = {};
  /// The options that it was made with, without the style, and with the kind of node and the
  /// direction that were chosen.
  SceneOptions options = {.labels = Labels::reduced, .nodes = Nodes::dots, .text_size = 9};
  std::vector<Caption> captions = {};
  /// From the lower end up: one for each of Order::covers(), and then for each implied line that is
  /// drawn. Empty if all lines run straight from dot to dot.
  std::vector<Path> paths = {};
  /// One for each of Diagram::groups, or none if they are shown by colours.
  std::vector<GroupFrame> groups = {};
};

/// A scene with a caption, whose first line is its title.
struct Panel {
  Scene scene;
  std::vector<std::string> caption;
};

namespace detail {

inline const Style& style_of(const Scene& scene, const Label& label) {
  return label.kind == Label::Kind::line ? scene.diagram.line_styles[label.line].style
                                         : scene.styles[label.element];
}

}  // namespace detail
}  // namespace hasse
