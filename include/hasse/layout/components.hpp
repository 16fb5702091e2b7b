#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/packing.hpp"
#include "hasse/geometry/room.hpp"

// Packs the drawings of an order's components. Lengths are in levels, or are those of firm boxes.

namespace hasse::detail {

/// `one_row` keeps equal levels at equal heights.
enum class ComponentRows { shelves, one_row };

/// The lower left corners of lone dots, each in a cell. They stand at `beside` if the picture, of
/// size `used`, stays upright with them there. Otherwise they form a block below it.
inline std::vector<Point> corners_of_dots(std::size_t count, Point cell, Point beside, Point used) {
  constexpr double free_columns = 5;
  const auto dots = static_cast<double>(count);
  const bool go_beside =
      beside.x + dots * cell.x <= (std::max)({used.x, used.y, free_columns * cell.y});
  const double most_columns =
      (std::max)(std::floor(used.x / cell.x),
                 std::ceil(std::sqrt(dots * cell.y / cell.x + squared(used.y / cell.x) / 2)));
  const double columns = go_beside ? dots : std::ceil(dots / std::ceil(dots / most_columns));
  const Point first =
      go_beside ? beside : Point{(used.x - columns * cell.x) / 2, beside.y - 1.5 * cell.y};
  std::vector<Point> places;
  for (double i = 0; i < dots; ++i) {
    places.push_back(
        {first.x + cell.x * std::fmod(i, columns), first.y - cell.y * std::floor(i / columns)});
  }
  return places;
}

/// Where to put the lower left corner of each piece, on a page that is about square. `lone` lists
/// those that are one dot.
inline std::vector<Point> pack(const std::vector<Point>& sizes, const Indices& lone,
                               double least_width) {
  constexpr double waste = 1.3;
  Indices pieces;
  Boxes boxes;
  Point cell;
  double area = 0;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    area += sizes[i].x * sizes[i].y;
    least_width = (std::max)(least_width, sizes[i].x);
    if (std::binary_search(lone.begin(), lone.end(), i)) {
      cell = {(std::max)(cell.x, sizes[i].x), (std::max)(cell.y, sizes[i].y)};
    } else {
      pieces.push_back(i);
      boxes.push_back({sizes[i].x, sizes[i].y});
    }
  }
  const std::vector<Point> tops =
      packed_corners(boxes, (std::max)(least_width, std::sqrt(waste * area)), Packing::shelves);
  std::vector<Point> corners(sizes.size());
  Point used;
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    corners[pieces[p]] = {tops[p].x, -tops[p].y - boxes[p].height};
    used = {(std::max)(used.x, tops[p].x + boxes[p].width),
            (std::max)(used.y, -corners[pieces[p]].y)};
  }
  if (lone.empty()) return corners;
  Point beside{0, -used.y};  // The right end of the lowest shelf.
  for (const std::size_t i : pieces) {
    if (corners[i].y < beside.y + sizes[i].y / 2) {
      beside.x = (std::max)(beside.x, corners[i].x + sizes[i].x);
    }
  }
  const std::vector<Point> places = corners_of_dots(lone.size(), cell, beside, used);
  for (std::size_t i = 0; i < lone.size(); ++i) {
    corners[lone[i]] = {places[i].x + (cell.x - sizes[lone[i]].x) / 2,
                        places[i].y + (cell.y - sizes[lone[i]].y) / 2};
  }
  return corners;
}

/// Gives each piece room by its number of elements, and all the levels of the largest.
inline void bring_to_one_scale(std::vector<Drawing<2>>& pieces, const std::vector<double>& levels) {
  double rise = 1;
  std::size_t largest = 0;
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    if (levels[p] == 0) continue;
    const double level = range_of(pieces[p].axis(1)).length() / levels[p];
    const double factor = 1 / (std::min)(level, mean_spacing(pieces[p]));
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

/// The room that each element takes: its box and a gap, or 1 each way if that is more and the box
/// only a wish.
inline Boxes rooms_for(const CheckedConstraints& given, std::size_t size) {
  constexpr double room_beside_dot = 1.6;
  Boxes rooms(size, {1, 1});
  double gap = 0;
  for (const auto [width, height] : given.boxes) {
    gap += (std::min)(width, height) / static_cast<double>(size);
  }
  for (std::size_t v = 0; v < given.boxes.size(); ++v) {
    const auto [width, height] = given.boxes[v];
    rooms[v] = given.soft_boxes || gap == 0
                   ? Constraints::Box{(std::max)(1.0, room_beside_dot * width),
                                      (std::max)(1.0, room_beside_dot * height)}
                   : Constraints::Box{width + gap, height + gap};
  }
  return rooms;
}

/// Piece p draws the elements `parts[p]`.
inline Drawing<2> packed(std::vector<Drawing<2>> pieces, const std::vector<Indices>& parts,
                         std::size_t size, ComponentRows packing, const CheckedConstraints& given) {
  constexpr double handful = 12;  // a few small components read best in one row
  const Boxes rooms = rooms_for(given, size);
  std::vector<Point> sizes;
  Indices lone;
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    std::array<double, 2> sides{};
    for (const int axis : {0, 1}) {
      std::vector<double> ends;
      for (std::size_t i = 0; i < parts[p].size(); ++i) {
        const Constraints::Box& room = rooms[parts[p][i]];
        const double half = axis == 0                           ? room.width / 2
                            : packing == ComponentRows::one_row ? 0
                                                                : room.height / 2;
        ends.insert(ends.end(), {pieces[p](i, axis) - half, pieces[p](i, axis) + half});
      }
      rescale(pieces[p].axis(axis), range_of(ends).low, 1);
      sides[axis == 0 ? 0 : 1] = range_of(ends).length();
    }
    sizes.push_back({sides[0], sides[1]});
    if (parts[p].size() == 1 && packing == ComponentRows::shelves) lone.push_back(p);
  }
  const double least_width = packing == ComponentRows::one_row ? beyond_all
                             : given.boxes.empty()             ? handful + 1
                             : given.soft_boxes                ? handful / 2
                                                               : 0;
  const std::vector<Point> corners = pack(sizes, lone, least_width);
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
