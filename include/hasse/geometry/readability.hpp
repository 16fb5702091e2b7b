#pragma once

#include <cmath>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/repair.hpp"
#include "hasse/order/lattice.hpp"

// The figures by which a user can judge a drawing.

namespace hasse {

/// How well a drawing reads. Lengths are in mean spacings: the longest side over √size.
/// A dot has radius 0.05. Angles are in degrees.
struct Readability {
  std::size_t nodes = 0;
  std::size_t edges = 0;
  std::size_t downward = 0;  ///< Lines whose upper end is not higher.
  std::size_t overlaps = 0;  ///< Pairs of dots that touch.
  std::size_t touches = 0;   ///< Pairs of a dot and a foreign line that touch.
  std::size_t crossings = 0;
  double node_gap = HUGE_VAL;      ///< Least distance between two dots.
  double line_gap = HUGE_VAL;      ///< Least distance between a dot and a foreign line.
  std::size_t directions = 0;      ///< Fewest one-degree windows that hold every line.
  std::size_t tilts = 0;           ///< The same with left and right alike, and the vertical free.
  std::size_t flat = 0;            ///< Lines within 15 degrees of horizontal.
  std::size_t squares = 0;         ///< Pairs of two-line paths with the same ends and no third.
  std::size_t parallelograms = 0;  ///< Squares whose opposite sides agree to 5% of the diagonal.
  double crossing_angle = 90;      ///< Mean acute angle at crossings, sampled beyond a million.
  double neighbour_angle = 180;    ///< Least angle between two lines that share an end.
  std::size_t layers = 0;          ///< Fewest windows of 0.01 units that hold every height.
  double imbalance = 0;   ///< Sideways offsets: top to bottom, centroid to both, and along stems.
  double symmetry = 1;    ///< Share of slanted lines whose mirror image is a line too.
  double bends = 0;       ///< 1 - cos of each turn at an element with one line in and one out.
  double unevenness = 0;  ///< How far the lines' heights are from those of evenly spaced ranks.
  double crowding = 0;    ///< Grows with each dot that is nearer to another than it need be.
  double score = 100;  ///< From 0 to 100, higher being better. For comparing drawings of one order.
};

namespace detail {

struct DrawnFigure;

/// With `drawn`, the figures of lines and nodes are those of that picture of the drawing.
Readability measure_drawn(const Order& order, const Drawing<2>& drawing, const DrawnFigure* drawn);

}  // namespace detail

/// Measures a drawing, whose lines need not rise. Time grows with the square of the lines.
Readability measure(const Order& order, const Drawing<2>& drawing);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/geometry/readability-inl.hpp"
#endif
