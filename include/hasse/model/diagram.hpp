#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/nesting.hpp"
#include "hasse/geometry/plane.hpp"
#include "hasse/model/label.hpp"
#include "hasse/order/concept_lattice.hpp"

// The diagram, which readers make and figures are made from.

namespace hasse {

struct Scene;

/// How a file asks to be drawn. Lists hold elements.
struct Hints {
  enum class Arrows { none, up, down };

  Direction direction = Direction::up;
  Arrows arrows = Arrows::none;  ///< Where the file's own point. A sideways figure keeps that.
  bool names_are_nodes = false;
  std::vector<std::vector<std::size_t>> levels =
      {};  ///< The elements of each list stand level, if they can.
  std::vector<std::size_t> highest = {}, lowest = {};
  /// The elements of each list stand from left to right, where that costs no crossing.
  std::vector<std::vector<std::size_t>> sequences = {};
  bool combs = false;  ///< What Lines::automatic is to take.
};

/// An order with its texts and its drawing: what readers make and writers take.
struct Diagram {
  Order order;
  /// One point for each element, or empty if it is not laid out yet.
  Drawing<2> drawing = {};
  /// One for each element. A concept's is empty.
  std::vector<std::string> names = {};
  /// One for each element, with indices into the two lists below.
  std::vector<Concept> concepts = {};
  std::vector<std::string> objects = {};
  std::vector<std::string> attributes = {};
  /// A concept lattice that stands on its head, so that extents grow downwards.
  bool flipped = false;
  /// The labels that are not to be placed afresh.
  std::vector<LabelPlace> label_places = {};
  /// Set for a nested line diagram.
  std::optional<Nesting> nesting = {};
  /// None, or one for each element.
  std::vector<Style> styles = {};
  /// At most one for each cover or implied line. Those of other pairs are not drawn.
  std::vector<LineStyle> line_styles = {};
  /// None, or one for each element: what the input calls it, where that is not its name.
  std::vector<std::string> ids = {};
  std::string title = {};
  Key key = {};
  /// No element is a member of two.
  std::vector<Group> groups = {};
  /// Pairs that were given, though others imply them. See SceneOptions::implied.
  std::vector<Edge> implied = {};
  Hints hints = {};
  /// The figure as it was last made or saved: only what lies on the page, without a diagram. A new
  /// scene repeats it while it suits.
  std::shared_ptr<const Scene> shown = {};

  /// All objects, or all attributes, of a concept.
  std::vector<std::size_t> extent(std::size_t element) const;
  std::vector<std::size_t> intent(std::size_t element) const;

  /// Turns the order over, with its drawing.
  void flip();
};

namespace detail {

template <std::destructible T>
std::string text_of(const T& value, std::size_t index) {
  if constexpr (std::constructible_from<std::string, const T&>) {
    return std::string(value);
  } else {
    return name_of(value, index);
  }
}

}  // namespace detail

/// Names each element by what `name`, which may be a pointer to a member, gives for it.
template <std::copyable T, std::invocable<const T&> Name>
Diagram make_diagram(const Poset<T>& poset, const Drawing<2>& drawing, Name name) {
  Diagram diagram{
      .order = poset, .drawing = drawing, .concepts = std::vector<Concept>(poset.size())};
  for (const T& element : poset.elements()) {
    diagram.names.push_back(detail::text_of(std::invoke(name, element), diagram.names.size()));
  }
  return diagram;
}

/// The same, with `text(lower, upper)` on each line for which that is not empty.
template <std::copyable T, std::invocable<const T&> Name, std::invocable<const T&, const T&> Text>
Diagram make_diagram(const Poset<T>& poset, const Drawing<2>& drawing, Name name, Text text) {
  Diagram diagram = make_diagram(poset, drawing, std::move(name));
  for (const Edge line : poset.covers()) {
    std::string own = detail::text_of(
        std::invoke(text, poset.elements()[line.lower], poset.elements()[line.upper]),
        diagram.line_styles.size());
    if (!own.empty()) diagram.line_styles.push_back({line, {}, std::move(own)});
  }
  return diagram;
}

/// Names each element as it prints, a range or a pair by its members, and anything else by its
/// index.
template <std::copyable T>
Diagram make_diagram(const Poset<T>& poset, const Drawing<2>& drawing) {
  std::size_t index = 0;
  return make_diagram(poset, drawing,
                      [&](const T& element) { return detail::name_of(element, index++); });
}

Diagram make_diagram(const ConceptLattice& lattice, const Drawing<2>& drawing);

/// Names each element by its index.
Diagram make_diagram(const Order& order, const Drawing<2>& drawing);

namespace detail {

/// Throws unless a caller's diagram has lists of the right sizes, and indices within them. It need
/// not have a drawing.
void require_texts(const Diagram& diagram);

void require_complete(const Diagram& diagram);

/// The label places of some elements, renumbered so that element i is the one that was
/// `sources[i]`.
std::vector<LabelPlace> places_at(const std::vector<LabelPlace>& places, const Indices& sources);

bool is_cover(const Order& order, Edge pair);

bool is_drawn(const Diagram& diagram);

/// Whether it comes from a picture of a graph, where each edge has a meaning of its own.
inline bool shows_edges(const Diagram& diagram) {
  return diagram.hints.arrows != Hints::Arrows::none || !diagram.line_styles.empty();
}

bool is_labelled(const Diagram& diagram, std::size_t v);

/// Whether one of these names labels several concepts, as an object does in an iceberg lattice.
bool has_shared_labels(const Diagram& diagram, const std::vector<std::string>& names,
                       Indices Concept::*kind);

}  // namespace detail
}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/diagram-inl.hpp"
#endif
