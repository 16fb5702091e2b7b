#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/io/advice.hpp"
#include "hasse/io/write/svg.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/layout/nested.hpp"

// The one place where layout and scene meet.

namespace hasse {

enum class Algorithm { redraw, freese, layered, dimdraw, best };

/// All that decides a picture. Messages name the program's flag of the same name.
struct DrawOptions {
  /// Its constraints, like the scene's style, go by the indices of what is given to draw().
  Options layout = {};
  SceneOptions scene = {};
  /// redraw(), unless the diagram has a drawing, which then stays.
  std::optional<Algorithm> algorithm = {};
  /// Improves on that drawing, or on the algorithm's.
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

  /// Whether a diagram gets a new drawing, or a refined one. If not, `layout` has no effect.
  bool lays_out(const Diagram& diagram) const;

  /// Throws std::invalid_argument for options that exclude each other.
  void validate() const;
};

namespace detail {

/// With `by_name`, the elements are first numbered in the sequence of their names.
Scene draw(Diagram diagram, const DrawOptions& options, const Redraw& redraw, bool by_name);

std::vector<Panel> draw_panels(Diagram diagram, const DrawOptions& options, const Redraw& redraw);

}  // namespace detail

/// The program's picture of a diagram, laid out from D dimensions with room for its labels.
template <int D = 5>
Scene draw(Diagram diagram, const DrawOptions& options = {}) {
  return detail::draw(std::move(diagram), options, &detail::redraw_from<D>, false);
}

/// The same of a poset. As with a file, the scene's elements are numbered in the sequence of their
/// names, so that no other sequence gives another picture. Scene::sources leads back.
template <int D = 5, std::copyable T>
Scene draw(const Poset<T>& poset, const DrawOptions& options = {}) {
  return detail::draw(make_diagram(poset, {}), options, &detail::redraw_from<D>, true);
}

template <int D = 5>
Scene draw(const ConceptLattice& lattice, const DrawOptions& options = {}) {
  return draw<D>(make_diagram(lattice, {}), options);
}

/// The pictures of candidates(), with their figures as captions, for write_svg_gallery().
template <int D = 5>
std::vector<Panel> draw_candidates(Diagram diagram, const DrawOptions& options = {}) {
  return detail::draw_panels(std::move(diagram), options, &detail::redraw_from<D>);
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/draw-inl.hpp"
#endif
