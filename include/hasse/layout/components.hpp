#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "hasse/steps/finish/additive_fit.hpp"

// Packs the drawings of an order's components. Lengths are in levels.

namespace hasse::detail {

/// `one_row` keeps equal levels at equal heights.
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

/// Piece p draws the elements `parts[p]`.
inline Drawing<2> packed(std::vector<Drawing<2>> pieces, const std::vector<Indices>& parts,
                         std::size_t size, Packing packing) {
  std::vector<Vector2> sizes;
  for (Drawing<2>& piece : pieces) {
    for (const int axis : {0, 1}) rescale(piece.axis(axis), range_of(piece.axis(axis)).low, 1);
    sizes.push_back({range_of(piece.axis(0)).high, range_of(piece.axis(1)).high});
  }
  const std::vector<Vector2> corners = pack(sizes, packing);
  Drawing<2> whole(size);
  for (std::size_t p = 0; p < parts.size(); ++p) {
    for (std::size_t i = 0; i < parts[p].size(); ++i) {
      whole.x(parts[p][i]) = corners[p].x + pieces[p].x(i);
      whole.y(parts[p][i]) = corners[p].y + pieces[p].y(i);
    }
  }
  rescale(whole.axis(1), range_of(whole.axis(1)).low, 1);
  return whole;
}

}  // namespace hasse::detail
