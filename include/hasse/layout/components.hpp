#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "hasse/layout/watch.hpp"
#include "hasse/steps/finish_step.hpp"

namespace hasse::detail {

/// `one_row` also leaves each at its scale, which keeps equal levels at equal heights.
enum class Packing { shelves, one_row };

/// Puts pieces on shelves, each shelf below the one before.
class Shelves {
 public:
  static constexpr double gap = 1;

  explicit Shelves(double width) : limit_(width) {}

  /// Returns where the piece's lower left corner goes. No piece may be taller than an earlier one.
  Vector2 put(Vector2 size) {
    if (next_.x > 0 && next_.x + size.x > limit_) next_ = {0, next_.y - size.y - gap};
    const Vector2 corner = next_;
    next_.x += size.x + gap;
    used_ = {(std::max)(used_.x, corner.x + size.x), (std::max)(used_.y, size.y - corner.y)};
    return corner;
  }

  /// Places for lone dots: beside the last piece if the picture stays upright with them, and else
  /// in a block below, which is no wider than the picture unless it would be taller than wide.
  std::vector<Vector2> put_dots(std::size_t count) const {
    const auto dots = static_cast<double>(count);
    const double free_width = (std::max)({used_.x, used_.y, 4 * gap});
    const bool go_beside = next_.x + (dots - 1) * gap <= free_width;
    const double most_columns =
        (std::max)(std::floor(used_.x / gap) + 1, std::ceil(std::sqrt(dots)));
    const double columns = go_beside ? dots : std::ceil(dots / std::ceil(dots / most_columns));
    const Vector2 first =
        go_beside ? next_ : Vector2{(used_.x - (columns - 1) * gap) / 2, next_.y - 1.5 * gap};
    std::vector<Vector2> places;
    for (double i = 0; i < dots; ++i) {
      places.push_back(
          {first.x + gap * std::fmod(i, columns), first.y - gap * std::floor(i / columns)});
    }
    return places;
  }

 private:
  double limit_;
  Vector2 next_, used_;
};

/// Where to put the lower left corner of each piece, on a page that is about 4 by 3.
inline std::vector<Vector2> pack(const std::vector<Vector2>& sizes, Packing packing) {
  std::vector<double> shortness;
  double area = 0;
  double width = 12;  // a handful of small components reads best in one row
  double all_widths = 0;
  for (const Vector2 size : sizes) {
    shortness.push_back(-size.y);
    area += size.y > 0 ? (size.x + Shelves::gap) * (size.y + Shelves::gap) : 0;
    width = (std::max)(width, size.x);
    all_widths += size.x + Shelves::gap;
  }
  Shelves shelves(packing == Packing::one_row ? all_widths
                                              : (std::max)(width, std::sqrt(area * 1.6)));
  std::vector<Vector2> corners(sizes.size());
  Indices lone;
  for (const std::size_t i : sorted_by_key(shortness)) {
    if (sizes[i].y == 0 && packing == Packing::shelves) {
      lone.push_back(i);
    } else {
      corners[i] = shelves.put(sizes[i]);
    }
  }
  const std::vector<Vector2> places = shelves.put_dots(lone.size());
  for (std::size_t i = 0; i < lone.size(); ++i) corners[lone[i]] = places[i];
  return corners;
}

inline void scale_and_restore(const Order& order, Drawing<2>& drawing, const Options& options) {
  const Constraints& given = options.constraints;
  const auto is_set = [](const auto& pin) { return pin.has_value(); };
  if (std::none_of(given.pins.begin(), given.pins.end(), is_set)) {
    rescale(drawing.axis(0), 0, options.horizontal_scale);
  }
  if (anchors(given).empty()) rescale(drawing.axis(1), 0, options.vertical_scale);
  restore_constraints(order, drawing, options);
}

using DrawConnected = std::function<Drawing<2>(const Order&, const Options&)>;

/// Gives each piece room by its number of elements, and all the levels of the largest.
inline void bring_to_one_scale(std::vector<Drawing<2>>& pieces, const std::vector<double>& levels) {
  double rise = 1;
  std::size_t largest = 0;
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    if (levels[p] == 0) continue;
    const double level = range_of(pieces[p].axis(1)).length() / levels[p];
    const double factor = 1 / (std::min)(level, page_unit(pieces[p]));
    rescale(pieces[p].axis(0), 0, factor);
    if (pieces[p].size() > largest) rise = level * factor;
    largest = (std::max)(largest, pieces[p].size());
  }
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    if (levels[p] == 0) continue;
    const Interval up = range_of(pieces[p].axis(1));
    rescale(pieces[p].axis(1), up.low, rise * levels[p] / up.length());
  }
}

inline Options for_component(Options options, const Indices& part, const Constraints& whole) {
  for (std::size_t i = 0; i < part.size() && !whole.boxes.empty(); ++i) {
    options.constraints.boxes.push_back(whole.boxes[part[i]]);
  }
  options.constraints.soft_boxes = whole.soft_boxes;
  return options;
}

/// Draws each component that has lines by `draw`, packs them, and guarantees the hard constraints.
inline Drawing<2> draw_components(const Order& order, const Options& options,
                                  const DrawConnected& draw, Packing packing = Packing::shelves) {
  const std::vector<Indices> parts = components(order);
  Drawing<2> whole(order.size());
  if (parts.size() == 1 && order.size() > 1) {
    whole = draw(order, options);
  } else {
    std::vector<Drawing<2>> pieces;
    std::vector<double> levels;
    Options bare = options;
    bare.constraints = {};
    std::size_t done = 0;
    for (const Indices& part : parts) {
      const Order own = component_order(order, part);
      const Options share = part_of(for_component(bare, part, options.constraints), done,
                                    done + part.size(), order.size());
      pieces.push_back(part.size() == 1 ? Drawing<2>(1) : draw(own, share));
      levels.push_back(part.size() == 1 ? 0 : Ranks(own, Fans(own, {}), Rows::always).top);
      done += part.size();
    }
    if (packing == Packing::shelves) bring_to_one_scale(pieces, levels);
    std::vector<Vector2> sizes;
    for (Drawing<2>& piece : pieces) {
      for (const int axis : {0, 1}) rescale(piece.axis(axis), range_of(piece.axis(axis)).low, 1);
      sizes.push_back({range_of(piece.axis(0)).high, range_of(piece.axis(1)).high});
    }
    const std::vector<Vector2> corners = pack(sizes, packing);
    for (std::size_t p = 0; p < parts.size(); ++p) {
      for (std::size_t i = 0; i < parts[p].size(); ++i) {
        whole.x(parts[p][i]) = corners[p].x + pieces[p].x(i);
        whole.y(parts[p][i]) = corners[p].y + pieces[p].y(i);
      }
    }
    rescale(whole.axis(1), range_of(whole.axis(1)).low, 1);
  }
  scale_and_restore(order, whole, options);
  return whole;
}

}  // namespace hasse::detail
