#pragma once

#include "hasse/model/names.hpp"
#include "hasse/model/tooltip.hpp"
#include "hasse/model/view/counterparts.hpp"
#include "hasse/model/view/name_index.hpp"
#include "hasse/support/definition.hpp"

// The definitions of names.hpp.

namespace hasse {

HASSE_DEFINITION std::vector<std::size_t> elements_named(const Diagram& diagram,
                                                         const std::string& name) {
  return detail::NameIndex(diagram)[name];
}

HASSE_DEFINITION std::vector<std::vector<std::size_t>> elements_by_name(
    const Diagram& diagram, const std::vector<std::string>& names) {
  const detail::NameIndex index(diagram);
  std::vector<detail::Indices> found;
  for (const std::string& name : names) {
    found.push_back(index.has(name) ? index[name] : detail::Indices());
  }
  return found;
}

HASSE_DEFINITION std::vector<std::string> split_names(std::string_view list) {
  std::vector<std::string> names;
  for (const std::string_view name : detail::split_outside(list, ",")) {
    names.emplace_back(detail::without_quotes(name));
  }
  return names;
}

HASSE_DEFINITION std::string without_formulas(const std::string& text) {
  return detail::plain_text(text, true);
}

HASSE_DEFINITION std::string describe_element(const Diagram& diagram, std::size_t element) {
  detail::require_texts(diagram);
  const Concept& own = diagram.concepts.at(element);
  if (!diagram.names.at(element).empty()) {
    return detail::in_quotes(detail::plain_name(diagram, element));
  }
  if (!diagram.ids.empty() && !diagram.ids[element].empty()) {
    return detail::in_quotes(diagram.ids[element]);
  }
  if (!own.objects.empty()) return detail::in_quotes(diagram.objects[own.objects.front()]);
  if (!own.attributes.empty()) return detail::in_quotes(diagram.attributes[own.attributes.front()]);
  return "the concept of " +
         detail::in_quotes(
             detail::joined(detail::items_at(diagram.attributes, diagram.intent(element)), ", "));
}

HASSE_DEFINITION std::vector<std::optional<Constraints::Pin>> pins_from(const Diagram& saved,
                                                                        const Diagram& diagram) {
  detail::require_complete(saved);
  std::vector<std::optional<Constraints::Pin>> pins;
  for (const std::size_t v : detail::counterparts(saved, diagram)) {
    pins.emplace_back();
    if (v != detail::no_index) pins.back() = {saved.drawing.x(v), saved.drawing.y(v)};
  }
  return pins;
}

}  // namespace hasse
