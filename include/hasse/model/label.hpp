#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/model/style/style.hpp"

// A text on the page, and the place that a user has given one.

namespace hasse {

struct Label {
  enum class Kind { name, objects, attributes, line };
  enum class Align { left, centre, right };

  std::size_t element = 0;
  Kind kind = Kind::name;
  std::vector<std::string> lines = {};
  Rectangle box = {};  ///< Lines of text share its height equally.
  Align align = Align::centre;
  /// The label is too far from its dot to do without a line to it.
  bool has_leader = false;
  /// Where a leader begins, if not at the element's dot.
  std::optional<Point> anchor = {};
  /// For Kind::line, its index in Diagram::line_styles. The element is then its lower end.
  std::size_t line = 0;
  double size = 1;  ///< The size of its text, as a share of Scene::font_size.
};

/// Where a user has put a label, in a scene's units from its dot to the upper left corner of its
/// box.
struct LabelPlace {
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Point offset = {};
  double width = 0;       ///< The width of the box, which tells how its text was broken.
  std::size_t upper = 0;  ///< For a text on a line, whose lower end is the element.
};

}  // namespace hasse
