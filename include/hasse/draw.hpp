#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/figure/make_scene.hpp"
#include "hasse/figure/scene_readability.hpp"
#include "hasse/figure/view/draw_options.hpp"
#include "hasse/io/read/read_options.hpp"
#include "hasse/io/write.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/layout/nested.hpp"
#include "hasse/model/advice.hpp"

// The entry to the figure: from a diagram to a scene that is ready to be written.

namespace hasse {

namespace detail {

/// With `by_name`, the elements are first numbered in the sequence of their names.
Scene draw(Diagram diagram, const DrawOptions& options, const Redraw& redraw, bool by_name);

std::vector<Panel> draw_panels(Diagram diagram, const DrawOptions& options, const Redraw& redraw);

}  // namespace detail

/// The program's picture of a diagram, laid out from D dimensions with room for its labels.
template <int D = 5>
Scene draw(Diagram diagram, const DrawOptions& options = {}) {
  const detail::Redraw redraw = &detail::redraw_from<D>;
  return detail::draw(std::move(diagram), options, redraw, false);
}

/// The same of a poset. As with a file, the scene's elements are numbered in the sequence of their
/// names, so that no other sequence gives another picture. Scene::sources leads back.
template <int D = 5, std::copyable T>
Scene draw(const Poset<T>& poset, const DrawOptions& options = {}) {
  return detail::draw(make_diagram(poset, {}), options, &detail::redraw_from<D>, true);
}

/// With the names, and the texts on lines, that make_diagram() takes.
template <int D = 5, std::copyable T, std::invocable<const T&> Name>
Scene draw(const Poset<T>& poset, Name name_of, const DrawOptions& options = {}) {
  return detail::draw(make_diagram(poset, {}, std::move(name_of)), options, &detail::redraw_from<D>,
                      true);
}

template <int D = 5, std::copyable T, std::invocable<const T&> Name,
          std::invocable<const T&, const T&> Text>
Scene draw(const Poset<T>& poset, Name name_of, Text text_of, const DrawOptions& options = {}) {
  return detail::draw(make_diagram(poset, {}, std::move(name_of), std::move(text_of)), options,
                      &detail::redraw_from<D>, true);
}

template <int D = 5>
Scene draw(const ConceptLattice& lattice, const DrawOptions& options = {}) {
  return draw<D>(make_diagram(lattice, {}), options);
}

/// A bare order's elements are named by their indices, which the scene keeps.
template <int D = 5>
Scene draw(const Order& order, const DrawOptions& options = {}) {
  return draw<D>(make_diagram(order, {}), options);
}

/// What each algorithm gives, alone and refined, with its figures as a caption, for
/// write_svg_gallery(). The best comes first.
template <int D = 5>
std::vector<Panel> draw_candidates(Diagram diagram, const DrawOptions& options = {}) {
  const detail::Redraw redraw = &detail::redraw_from<D>;
  return detail::draw_panels(std::move(diagram), options, redraw);
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/draw-inl.hpp"
#endif
