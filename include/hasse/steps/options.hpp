#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "hasse/geometry/given.hpp"
#include "hasse/steps/progress.hpp"

// What a caller can set, watch and learn of a layout.

namespace hasse {

/// How much work to do. It is counted, never timed, so results repeat.
enum class Effort { fast, normal, high };
enum class StartHeights { ranks, linear_extension };
enum class LineSteps { every_cycle, last_cycle, never };

enum class Heights {
  automatic,  ///< Rows for an order that reads as levels, where Options::finish is on.
  rank,       ///< Evenly spaced rows, on any order.
  free,
};

/// How a call of an algorithm ended.
struct Outcome {
  /// The finishing step has cooled; or without one, the last force step has come to rest.
  bool converged = false;
  bool cancelled = false;
};

struct Options {
  std::uint64_t seed = 1;
  Effort effort = Effort::normal;
  /// Drawings to make and choose from. 0 leaves it to the effort and the size of the order.
  std::size_t starts = 0;
  /// 0 means all cores. The result does not depend on it.
  std::size_t threads = 1;

  /// K, for each step. More lets forces settle further.
  std::size_t max_iterations = 60;
  /// ε. A step ends when no force is larger, so raising it ends steps sooner.
  double epsilon = 0.0025;
  /// δ, the move for a unit of force. Raising it is faster and less stable.
  double delta = 0.1;
  /// Raising it holds lines harder at their resting height. A tenth of it is the least rise.
  double c_vert = 1;
  /// Raising it widens the drawing.
  double c_hor = 5;
  /// Raising it makes lines parallel that differ more (a cosine distance).
  double c_par = 0.005;
  /// Raising it opens wider angles between neighbouring lines (a cosine distance).
  double c_ang = 0.05;
  /// Raising it pushes dots off lines from further away.
  double c_dist = 1;
  /// Raising it searches for near lines and dots only every so many iterations.
  std::size_t line_set_interval = 4;
  LineSteps line_steps = LineSteps::last_cycle;
  /// Applied last.
  double horizontal_scale = 1;
  double vertical_scale = 1;

  StartHeights start_heights = StartHeights::ranks;
  /// Multiplies δ for heights in the node step.
  double vertical_gain = 5;
  /// Multiplies δ and max_move in the line step, whose forces can flatten a large order.
  double line_gain = 0.05;
  /// The longest first move of a step, in √size; it cools to nothing. 0 means no bound.
  double max_move = 0.25;
  /// A dot or line meets a sample of about this many others in an iteration. 0 means all.
  std::size_t max_partners = 128;

  /// Draws components apart, finishes several starts, and guarantees the hard constraints.
  bool finish = true;
  /// Keeps each position a sum of vectors, one for each irreducible element.
  bool additive = false;

  /// Returns false to cancel, which leaves a valid drawing. Calls never overlap, but with several
  /// threads they come from any of them.
  std::function<bool(const Progress&)> observer = {};

  Heights heights = Heights::automatic;
  /// Given heights and pins take the place of rows.
  Constraints constraints = {};
  /// If not null, redraw() and the other algorithms say here how they ended.
  Outcome* outcome = nullptr;
  /// For a caller's own stages, which may be handed one component at a time: element i of the order
  /// that a stage gets is `elements[i]` of the order that redraw() got. redraw() fills this in.
  std::vector<std::size_t> elements = {};

  /// The algorithm as published. What this means never changes.
  static Options paper() {
    return {.starts = 1,
            .max_iterations = 1000,
            .epsilon = 0.0025,
            .delta = 0.001,
            .c_vert = 1,
            .c_hor = 5,
            .c_par = 0.005,
            .c_ang = 0.05,
            .c_dist = 1,
            .line_set_interval = 1,
            .line_steps = LineSteps::every_cycle,
            .horizontal_scale = 1,
            .vertical_scale = 0.5,
            .start_heights = StartHeights::linear_extension,
            .vertical_gain = 1,
            .line_gain = 1,
            .max_move = 0,
            .max_partners = 0,
            .finish = false};
  }

  /// Throws std::invalid_argument, naming the violated condition.
  void validate() const;
};

namespace detail {

/// Options::elements if they are those of this order, and otherwise its own indices.
inline Indices callers_elements(const Order& order, const Options& options) {
  return options.elements.size() == order.size() ? options.elements : first_indices(order.size());
}

}  // namespace detail

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/options-inl.hpp"
#endif
