#pragma once

#include <optional>
#include <vector>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/scene/label_kinds.hpp"
#include "hasse/io/scene/shapes.hpp"
#include "hasse/io/text.hpp"

// A label that is yet to be placed, and what it must avoid. Lengths are in the scene's units.

namespace hasse::detail {

/// One way to break a label into lines.
struct TextBlock {
  Names lines;
  /// What the letters of each line cover, from the left end of the line and the top of the block.
  std::vector<Rectangle> inks = {};
  double width = 0, height = 0;
  double cost = 0;
  double uncertainty = 0;  ///< How far the true letters may stay within their inks.
};

/// Where one of TextBlock::inks lies, once its block stands in a box.
inline Rectangle ink_within(const Rectangle& box, Label::Align align, const Rectangle& ink) {
  const double left = box.left + indent_share(align) * (box.width() - ink.width());
  return {left, box.top + ink.top, left + ink.width(), box.top + ink.bottom};
}

struct LabelRequest {
  enum class Place { above, below, beside };
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Place place = Place::beside;
  std::vector<TextBlock> blocks;  ///< At least one, and the cheapest first.
  std::size_t mark = element;     ///< The dot that it belongs to.
  std::optional<LabelPlace> fixed = {};
};

struct Obstacles {
  struct Line {
    Point from, to;
  };
  std::vector<Point> marks;
  double radius = 0;
  std::vector<Line> lines = {};
  std::optional<Rectangle> page = {};  ///< If there is one, no label leaves it.
  std::vector<Rectangle> boxes = {};   ///< No label covers one.
};

}  // namespace hasse::detail
