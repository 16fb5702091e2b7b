// What a caller can say about a picture.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/model/select_part.hpp"
#include "hasse/steps/options.hpp"

namespace hasse {

enum class Algorithm { redraw, freese, layered, dimdraw, best };

/// Everything that decides a picture.
struct DrawOptions {
  /// Its constraints, like the scene's style, go by the indices of what is given to draw().
  Options layout = {};
  SceneOptions scene = {};
  /// If this is unset, a diagram that has a drawing keeps it, and any other is laid out by
  /// redraw().
  std::optional<Algorithm> algorithm = {};
  /// Whether to improve on that drawing, or on the algorithm's.
  bool refine = false;
  Part part = {};
  bool flip = false;
  /// The outer attributes of a nested diagram. An empty list leaves the choice to nest(), and
  /// gives the plain diagram if no nesting is readable.
  std::optional<std::vector<std::string>> nest = {};
  /// A diagram with a drawing, whose elements are to stay in their places. All pins are then soft.
  std::optional<Diagram> keep = {};
  /// Names, objects or attributes whose elements are marked, in place of the diagram's own.
  std::vector<std::string> highlight = {};
  /// If false, labels beside dots get their room but no places. That is quicker where only the dots
  /// are wanted.
  bool places_labels = true;
  /// As `highlight`, but everything above and below these elements is marked too.
  std::vector<std::string> trace = {};

  /// Whether a diagram gets a new drawing, or a refined one. If not, `layout` has no effect.
  bool lays_out(const Diagram& diagram) const;

  /// Throws std::invalid_argument for options that exclude each other.
  void validate() const;
};

namespace detail {

inline bool is_anchored(const DrawOptions& options) {
  const Constraints& given = options.layout.constraints;
  return options.keep || !given.heights.empty() || !given.pins.empty();
}

inline bool allows_nesting(const DrawOptions& options) {
  return options.algorithm.value_or(Algorithm::redraw) == Algorithm::redraw &&
         !is_anchored(options) && !options.refine && !has_names_as_nodes(options.scene);
}

}  // namespace detail

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/figure/view/draw_options-inl.hpp"
#endif
