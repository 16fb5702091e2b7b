#pragma once

#include <optional>
#include <vector>

#include "hasse/geometry/segments.hpp"
#include "hasse/model/label.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/text/strings.hpp"
#include "hasse/text/text_block.hpp"

// A label that is yet to be placed, and what it must avoid. Lengths are in the scene's units.

namespace hasse::detail {

struct LabelRequest {
  enum class Place { above, below, beside };
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Place place = Place::beside;
  std::vector<TextBlock> blocks;  ///< At least one, and the cheapest first.
  std::size_t mark = element;     ///< The dot that it belongs to.
  std::optional<LabelPlace> fixed = {};
};

/// A place round a dot. `across` and `down` are -1 or 1 for wholly to one side of it, and in
/// between slide the label past it.
struct Bearing {
  double across, down, gap, cost;
};

/// One of a label's blocks, at one bearing.
struct SpotChoice {
  std::size_t block;
  Bearing bearing;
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
