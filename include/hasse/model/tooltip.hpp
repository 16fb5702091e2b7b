// What an element is called where nothing is typeset: in tooltips, tables and messages.
#pragma once

#include <algorithm>
#include <string>

#include "hasse/model/diagram.hpp"
#include "hasse/text/formula_forms.hpp"

namespace hasse::detail {

/// An element's name without the formulas that its reader has made.
inline std::string plain_name(const Diagram& diagram, std::size_t v) {
  return plain_text(diagram.names[v], !diagram.styles.empty() && diagram.styles[v].has_formulas);
}

inline std::string plain_title(const Group& group) {
  return plain_text(group.title, group.style.has_formulas);
}

/// An element's tooltip or else its name, and its whole extent and whole intent, a line each. Its
/// own labels come first and are all there, so no name is lost; inherited ones are cut short, or a
/// large lattice would be huge.
inline Names tooltip(const Diagram& diagram, std::size_t v, bool has_formulas) {
  constexpr std::size_t max_inherited = 60;
  Names lines;
  if (!diagram.names[v].empty()) {
    lines = lines_of(has_formulas ? plain_text(diagram.names[v], true) : plain_name(diagram, v));
  }
  if (!diagram.styles.empty() && !diagram.styles[v].tooltip.empty()) {
    lines = lines_of(diagram.styles[v].tooltip);
  }
  const auto add = [&](std::string_view title, const Names& names, Indices shown,
                       const Indices& all) {
    if (all.empty()) return;
    const Indices own = shown;
    for (std::size_t i = 0; i < all.size() && shown.size() < own.size() + max_inherited; ++i) {
      if (!std::binary_search(own.begin(), own.end(), all[i])) shown.push_back(all[i]);
    }
    Names texts = items_at(names, shown);
    for (std::string& text : texts) text = plain_text(text, has_formulas);
    lines.push_back(std::string(title) + " (" + std::to_string(all.size()) + "): " +
                    printable(joined(texts, ", ")) + (shown.size() < all.size() ? ", \u2026" : ""));
  };
  if (!diagram.attributes.empty()) {
    add("Attributes", diagram.attributes, diagram.concepts[v].attributes, diagram.intent(v));
  }
  if (!diagram.objects.empty()) {
    add("Objects", diagram.objects, diagram.concepts[v].objects, diagram.extent(v));
  }
  return lines;
}

}  // namespace hasse::detail
