#pragma once

#include "hasse/model/diagram.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/text/strings.hpp"

// The definitions of diagram.hpp.

namespace hasse {

HASSE_DEFINITION Diagram make_diagram(const ConceptLattice& lattice, const Drawing<2>& drawing) {
  return {lattice,
          drawing,
          std::vector<std::string>(lattice.size()),
          lattice.elements(),
          lattice.objects(),
          lattice.attributes(),
          lattice.is_dual()};
}

HASSE_DEFINITION Diagram make_diagram(const Order& order, const Drawing<2>& drawing) {
  return make_diagram(Poset(detail::first_indices(order.size()), order), drawing);
}

namespace detail {

inline void require_groups_and_hints(const Diagram& diagram) {
  std::vector<bool> is_member(diagram.order.size());
  for (std::size_t g = 0; g < diagram.groups.size(); ++g) {
    if (const auto parent = diagram.groups[g].parent; parent && *parent >= g) {
      throw std::invalid_argument("a group's parent must be an earlier group");
    }
    for (const std::size_t v : diagram.groups[g].members) {
      if (is_member[checked(v, is_member.size())]) {
        throw std::invalid_argument("element " + std::to_string(v) +
                                    " is a member of two groups; list it in the inner one alone");
      }
      is_member[v] = true;
    }
  }
  const Hints& hints = diagram.hints;
  for (const auto& lists : {hints.levels, hints.sequences, {hints.highest, hints.lowest}}) {
    for (const Indices& list : lists) {
      for (const std::size_t v : list) checked(v, is_member.size());
    }
  }
}

HASSE_DEFINITION void require_texts(const Diagram& diagram) {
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
  for (const auto [lower, upper] : diagram.implied) {
    checked((std::max)(lower, upper), diagram.order.size());
  }
  require_groups_and_hints(diagram);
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

HASSE_DEFINITION void require_complete(const Diagram& diagram) {
  require_same_size(diagram.order, diagram.drawing);
  if (!is_finite(diagram.drawing)) throw std::invalid_argument("a coordinate is not finite");
  require_texts(diagram);
}

HASSE_DEFINITION std::vector<LabelPlace> places_at(const std::vector<LabelPlace>& places,
                                                   const Indices& sources) {
  std::vector<LabelPlace> kept;
  for (LabelPlace place : places) {
    const auto position = [&](std::size_t v) {
      return static_cast<std::size_t>(std::find(sources.begin(), sources.end(), v) -
                                      sources.begin());
    };
    place.element = position(place.element);
    if (place.kind == Label::Kind::line) place.upper = position(place.upper);
    if (place.element < sources.size() &&
        (place.kind != Label::Kind::line || place.upper < sources.size())) {
      kept.push_back(place);
    }
  }
  return kept;
}

HASSE_DEFINITION bool is_cover(const Order& order, Edge pair) {
  const Indices& above = order.upper_covers(pair.lower);
  return std::binary_search(above.begin(), above.end(), pair.upper);
}

HASSE_DEFINITION bool is_drawn(const Diagram& diagram) {
  return diagram.drawing.size() == diagram.order.size();
}

HASSE_DEFINITION bool has_shared_labels(const Diagram& diagram, const Names& names,
                                        Indices Concept::*kind) {
  Indices uses(names.size());
  for (const Concept& own : diagram.concepts) {
    for (const std::size_t label : own.*kind) {
      if (++uses[label] > 1) return true;
    }
  }
  return false;
}

HASSE_DEFINITION bool is_labelled(const Diagram& diagram, std::size_t v) {
  return !diagram.names[v].empty() || diagram.concepts[v] != Concept();
}

}  // namespace detail

HASSE_DEFINITION std::vector<std::size_t> Diagram::extent(std::size_t element) const {
  return detail::inherited_labels(order, concepts, element,
                                  flipped ? detail::Side::above : detail::Side::below,
                                  &Concept::objects);
}

HASSE_DEFINITION std::vector<std::size_t> Diagram::intent(std::size_t element) const {
  return detail::inherited_labels(order, concepts, element,
                                  flipped ? detail::Side::below : detail::Side::above,
                                  &Concept::attributes);
}

HASSE_DEFINITION void Diagram::flip() {
  order = order.dual();
  for (double& y : drawing.axis(1)) y = 0 - y;
  flipped = !flipped;
  label_places.clear();
  for (LineStyle& line : line_styles) {
    std::swap(line.ends.lower, line.ends.upper);
    std::swap(line.style.lower_head, line.style.upper_head);
  }
  for (Edge& line : implied) std::swap(line.lower, line.upper);
  std::swap(hints.highest, hints.lowest);
  using Arrows = Hints::Arrows;
  if (hints.arrows != Arrows::none) {
    hints.arrows = hints.arrows == Arrows::up ? Arrows::down : Arrows::up;
  }
  if (nesting) nesting->flip();
}

}  // namespace hasse
