#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/geometry/nesting.hpp"
#include "hasse/io/scene/shapes.hpp"
#include "hasse/io/text.hpp"
#include "hasse/order/concept_lattice.hpp"

// What readers give and scenes take.

namespace hasse {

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
  /// At most one for each cover. Those of other pairs are not drawn.
  std::vector<LineStyle> line_styles = {};
  /// None, or one for each element: what the input calls it, where that is not its name.
  std::vector<std::string> ids = {};
  std::string title = {};
  Key key = {};

  /// All objects, or all attributes, of a concept.
  std::vector<std::size_t> extent(std::size_t element) const {
    return detail::inherited_labels(order, concepts, element,
                                    flipped ? detail::Side::above : detail::Side::below,
                                    &Concept::objects);
  }
  std::vector<std::size_t> intent(std::size_t element) const {
    return detail::inherited_labels(order, concepts, element,
                                    flipped ? detail::Side::below : detail::Side::above,
                                    &Concept::attributes);
  }

  /// Turns the order over, with its drawing.
  void flip() {
    order = order.dual();
    for (double& y : drawing.axis(1)) y = 0 - y;
    flipped = !flipped;
    label_places.clear();
    for (LineStyle& line : line_styles) std::swap(line.ends.lower, line.ends.upper);
    if (nesting) nesting->flip();
  }
};

/// Names each element by `name(element)`.
template <std::copyable T, std::invocable<const T&> Name>
Diagram make_diagram(const Poset<T>& poset, const Drawing<2>& drawing, Name name) {
  Diagram diagram{
      .order = poset, .drawing = drawing, .concepts = std::vector<Concept>(poset.size())};
  for (const T& element : poset.elements()) diagram.names.emplace_back(name(element));
  return diagram;
}

/// Names each element as it prints, a range by its members, and anything else by its index.
template <std::copyable T>
Diagram make_diagram(const Poset<T>& poset, const Drawing<2>& drawing) {
  std::size_t index = 0;
  return make_diagram(poset, drawing,
                      [&](const T& element) { return detail::name_of(element, index++); });
}

inline Diagram make_diagram(const ConceptLattice& lattice, const Drawing<2>& drawing) {
  return {lattice,
          drawing,
          detail::Names(lattice.size()),
          lattice.elements(),
          lattice.objects(),
          lattice.attributes(),
          lattice.is_dual()};
}

/// Names each element by its index.
inline Diagram make_diagram(const Order& order, const Drawing<2>& drawing) {
  return make_diagram(Poset(detail::first_indices(order.size()), order), drawing);
}

namespace detail {

/// For all that takes a caller's diagram, laid out or not.
inline void require_texts(const Diagram& diagram) {
  if (diagram.drawing.size() > 0) require_same_size(diagram.order, diagram.drawing);
  if (diagram.names.size() != diagram.order.size() ||
      diagram.concepts.size() != diagram.order.size()) {
    throw std::invalid_argument("a diagram must have one name and one concept for each element");
  }
  for (const std::size_t size : {diagram.styles.size(), diagram.ids.size()}) {
    if (size != 0 && size != diagram.order.size()) {
      throw std::invalid_argument(
          "a diagram must have a style and an id for each element, or for none");
    }
  }
  for (const LineStyle& line : diagram.line_styles) {
    checked((std::max)(line.ends.lower, line.ends.upper), diagram.order.size());
  }
  const auto are_within = [](const Indices& labels, const Names& names) {
    return std::all_of(labels.begin(), labels.end(),
                       [&](std::size_t i) { return i < names.size(); });
  };
  for (const LabelPlace& place : diagram.label_places) checked(place.element, diagram.order.size());
  for (const Concept& own : diagram.concepts) {
    if (!are_within(own.objects, diagram.objects) ||
        !are_within(own.attributes, diagram.attributes)) {
      throw std::out_of_range("a concept's label names no object or attribute");
    }
  }
}

inline void require_complete(const Diagram& diagram) {
  require_same_size(diagram.order, diagram.drawing);
  if (!is_finite(diagram.drawing)) throw std::invalid_argument("a coordinate is not finite");
  require_texts(diagram);
}

/// Those of some elements, where element i is the one that was `sources[i]`, or is no_index.
inline std::vector<LabelPlace> places_at(const std::vector<LabelPlace>& places,
                                         const Indices& sources) {
  std::vector<LabelPlace> kept;
  for (LabelPlace place : places) {
    place.element = static_cast<std::size_t>(
        std::find(sources.begin(), sources.end(), place.element) - sources.begin());
    if (place.element < sources.size()) kept.push_back(place);
  }
  return kept;
}

inline bool is_cover(const Order& order, Edge pair) {
  const Indices& above = order.upper_covers(pair.lower);
  return std::binary_search(above.begin(), above.end(), pair.upper);
}

inline bool is_drawn(const Diagram& diagram) {
  return diagram.drawing.size() == diagram.order.size();
}

inline bool is_labelled(const Diagram& diagram, std::size_t v) {
  return !diagram.names[v].empty() || diagram.concepts[v] != Concept();
}

}  // namespace detail
}  // namespace hasse
