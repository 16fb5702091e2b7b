#pragma once

#include "hasse/io/view/name_index.hpp"

// Finding a diagram's elements by what the user calls them.

namespace hasse {

/// The elements that have this name, object or attribute as a label. If there is none, it throws
/// std::invalid_argument with the nearest names.
inline std::vector<std::size_t> elements_named(const Diagram& diagram, const std::string& name) {
  return detail::NameIndex(diagram)[name];
}

/// An element for a message: a label of its own in quotation marks, or else its intent.
inline std::string describe_element(const Diagram& diagram, std::size_t element) {
  detail::require_texts(diagram);
  const Concept& own = diagram.concepts.at(element);
  if (!diagram.names.at(element).empty()) return detail::in_quotes(diagram.names[element]);
  if (!own.objects.empty()) return detail::in_quotes(diagram.objects[own.objects.front()]);
  if (!own.attributes.empty()) return detail::in_quotes(diagram.attributes[own.attributes.front()]);
  return "the concept of " +
         detail::in_quotes(
             detail::joined(detail::items_at(diagram.attributes, diagram.intent(element)), ", "));
}

/// Constraints::pins that hold each element where `saved` has the one of the same name or intent.
/// Elements that cannot be told apart in either stay free.
inline std::vector<std::optional<Constraints::Pin>> pins_from(const Diagram& saved,
                                                              const Diagram& diagram) {
  detail::require_complete(saved);
  detail::require_texts(diagram);
  std::map<detail::Names, std::pair<detail::Indices, detail::Indices>> matches;
  for (std::size_t v = 0; v < saved.order.size(); ++v) {
    matches[detail::identity_of(saved, v)].first.push_back(v);
  }
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    matches[detail::identity_of(diagram, v)].second.push_back(v);
  }
  std::vector<std::optional<Constraints::Pin>> pins(diagram.order.size());
  for (const auto& [identity, both] : matches) {
    const auto& [before, now] = both;
    if (before.size() == 1 && now.size() == 1) {
      pins[now[0]] = {saved.drawing.x(before[0]), saved.drawing.y(before[0])};
    }
  }
  return pins;
}

}  // namespace hasse
