#pragma once

#include <string>
#include <vector>

#include "hasse/io/diagram.hpp"
#include "hasse/io/scene/label_placer.hpp"

namespace hasse {

enum class Labels {
  reduced,  ///< Each object and attribute once.
  full,     ///< Each concept's whole extent and intent.
  counts,   ///< Reduced attributes, and the size of each extent.
  none,
};

namespace detail {

/// A few widths to choose from. Those that hide more names, or break more, cost more.
inline std::vector<TextBlock> text_blocks(const Names& names, double font_size,
                                          std::size_t max_lines) {
  std::vector<TextBlock> blocks;
  std::size_t most_shown = 0;
  for (const double width : {16.0, 11.0, 7.5, 4.5}) {
    TextBlock block{wrap_names(names, width, max_lines)};
    if (block.lines.empty() || (!blocks.empty() && block.lines == blocks.back().lines)) continue;
    std::size_t shown = 0;
    for (std::size_t i = 0; i < block.lines.size(); ++i) {
      const std::string& line = block.lines[i];
      block.width = (std::max)(block.width, 1.02 * font_size * text_width(line));
      shown += line.size() + 1;
      if (i + 1 < block.lines.size()) block.cost += line.ends_with(',') ? 0.1 : 0.3;
    }
    block.height = line_spacing * font_size * static_cast<double>(block.lines.size());
    const bool is_shortened =
        block.lines.back().ends_with(" more") || block.lines.back().ends_with("\u2026");
    if (!blocks.empty() && is_shortened && shown != most_shown) break;
    most_shown = shown;
    blocks.push_back(block);
  }
  return blocks;
}

inline std::vector<LabelRequest> label_requests(const Diagram& diagram, Labels mode,
                                                double font_size, std::size_t max_lines) {
  using Place = LabelRequest::Place;
  std::vector<LabelRequest> requests;
  for (std::size_t v = 0; v < diagram.order.size() && mode != Labels::none; ++v) {
    const auto add = [&](Label::Kind kind, Place place, const Names& names) {
      LabelRequest request{v, kind, place, text_blocks(names, font_size, max_lines)};
      if (!request.blocks.empty()) requests.push_back(std::move(request));
    };
    const Concept& own = diagram.concepts[v];
    add(Label::Kind::name, Place::beside, {diagram.names[v]});
    add(Label::Kind::attributes, diagram.flipped ? Place::below : Place::above,
        names_at(diagram.attributes, mode == Labels::full ? diagram.intent(v) : own.attributes));
    if (diagram.objects.empty()) continue;
    add(Label::Kind::objects, diagram.flipped ? Place::above : Place::below,
        mode == Labels::counts
            ? Names{std::to_string(diagram.extent(v).size())}
            : names_at(diagram.objects, mode == Labels::full ? diagram.extent(v) : own.objects));
  }
  return requests;
}

/// An element's name, whole extent and whole intent, a line each. Its own labels come first and are
/// all there, so no name is lost; inherited ones are cut short, or a large lattice would be huge.
inline Names tooltip(const Diagram& diagram, std::size_t v) {
  constexpr std::size_t max_inherited = 60;
  Names lines;
  if (!diagram.names[v].empty()) lines.push_back(printable(diagram.names[v]));
  const auto add = [&](std::string_view title, const Names& names, Indices shown,
                       const Indices& all) {
    if (all.empty()) return;
    const Indices own = shown;
    for (std::size_t i = 0; i < all.size() && shown.size() < own.size() + max_inherited; ++i) {
      if (!std::binary_search(own.begin(), own.end(), all[i])) shown.push_back(all[i]);
    }
    lines.push_back(std::string(title) + " (" + std::to_string(all.size()) +
                    "): " + printable(joined(names_at(names, shown), ", ")) +
                    (shown.size() < all.size() ? ", \u2026" : ""));
  };
  if (!diagram.attributes.empty()) {
    add("Attributes", diagram.attributes, diagram.concepts[v].attributes, diagram.intent(v));
  }
  if (!diagram.objects.empty()) {
    add("Objects", diagram.objects, diagram.concepts[v].objects, diagram.extent(v));
  }
  return lines;
}

}  // namespace detail
}  // namespace hasse
