#pragma once

#include <optional>
#include <vector>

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

struct LabelRequest {
  enum class Place { above, below, beside };
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Place place = Place::beside;
  std::vector<TextBlock> blocks;  ///< At least one, and the cheapest first.
  std::size_t mark = element;     ///< The dot that it belongs to.
  std::optional<LabelPlace> fixed = {};
  std::size_t line = 0;  ///< As in Label.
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

/// Some lines, stored so that a compiler tests several at once against a box.
class LineSet {
 public:
  LineSet() = default;
  /// Those that pass through the area.
  LineSet(const std::vector<Obstacles::Line>& lines, const Rectangle& area)
      : origin_{area.left, area.top} {
    for (const auto& [from, to] : lines) {
      if (!passes_through(from, to, area)) continue;
      x_.push_back(static_cast<float>((from.x + to.x) / 2 - origin_.x));
      y_.push_back(static_cast<float>((from.y + to.y) / 2 - origin_.y));
      run_.push_back(static_cast<float>((to.x - from.x) / 2));
      fall_.push_back(static_cast<float>((to.y - from.y) / 2));
    }
    // Lines of no length pass through nothing.
    for (std::vector<float>* column : {&x_, &y_, &run_, &fall_}) {
      column->resize(rounded_up(column->size(), batch));
    }
  }

  /// By separating axes: the box's two, and the line's normal. It may stop once it has `enough`.
  int count_through(const Rectangle& box, int enough) const {
    const auto across = static_cast<float>(box.width() / 2);
    const auto down = static_cast<float>(box.height() / 2);
    const auto x = static_cast<float>(box.left - origin_.x) + across;
    const auto y = static_cast<float>(box.top - origin_.y) + down;
    int count = 0;
    for (std::size_t first = 0; first < x_.size() && count < enough; first += batch) {
      for (std::size_t e = first; e < first + batch; ++e) {
        const float dx = x_[e] - x, dy = y_[e] - y;
        const float run = std::abs(run_[e]), fall = std::abs(fall_[e]);
        count +=
            static_cast<int>(std::abs(dx) < across + run) &
            static_cast<int>(std::abs(dy) < down + fall) &
            static_cast<int>(std::abs(dx * fall_[e] - dy * run_[e]) < across * fall + down * run);
      }
    }
    return (std::min)(count, enough);
  }

 private:
  static constexpr std::size_t batch = 8;

  Point origin_;
  std::vector<float> x_, y_, run_, fall_;  // the middle of each, and the way from there to an end
};

}  // namespace hasse::detail
