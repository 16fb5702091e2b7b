#pragma once

#include <functional>
#include <string>
#include <vector>

#include "hasse/io/diagram.hpp"
#include "hasse/io/scene/label_placer.hpp"

// What each label says, and the ways to break it.

namespace hasse {

enum class Labels {
  reduced,  ///< Each object and attribute once.
  full,     ///< Each concept's whole extent and intent.
  counts,   ///< Reduced attributes, and the size of each extent.
  none,
};

enum class Nodes {
  dots,
  boxes,  ///< Each element's labels in a box, in place of its dot.
};

struct SceneOptions {
  Labels labels = Labels::reduced;
  /// A longer label ends in "+12 more", and the rest is in its tooltip.
  std::size_t label_lines = 8;
  /// Called once with the index of each element.
  std::function<Style(std::size_t)> style = {};
  Nodes nodes = Nodes::dots;
  /// The names are LaTeX, which write_tikz() is to pass on as it is. None is broken.
  bool tex_names = false;
};

namespace detail {

inline constexpr double font_pixels = 12;

inline TextBlock text_block(Names lines, bool is_latex) {
  constexpr double allowance = 1.02;
  TextBlock block{std::move(lines)};
  for (const std::string& line : block.lines) {
    block.widths.push_back(allowance * font_pixels *
                           text_width(is_latex ? as_latex_sets(line) : line));
    block.width = (std::max)(block.width, block.widths.back());
    block.descends.push_back(std::any_of(line.begin(), line.end(), [](char c) {
      return static_cast<unsigned char>(c) > 0x7F ||
             std::string_view("gjpqyQ_,;()[]{}|@$").find(c) != npos;
    }));
  }
  block.height = line_spacing * font_pixels * static_cast<double>(block.lines.size());
  return block;
}

/// A few widths to choose from. Those that hide more names, or break more, cost more.
inline std::vector<TextBlock> text_blocks(Names names, const SceneOptions& options) {
  if (options.tex_names) {
    std::erase(names, "");
    if (names.size() > options.label_lines) {
      const std::size_t hidden = names.size() + 1 - options.label_lines;
      names.resize(options.label_lines);
      names.back() = '+' + std::to_string(hidden) + " more";
    }
    return names.empty() ? std::vector<TextBlock>() : std::vector{text_block(names, true)};
  }
  std::vector<TextBlock> blocks;
  std::size_t most_shown = 0;
  for (const double width : {16.0, 11.0, 7.5, 4.5}) {
    TextBlock block = text_block(wrap_names(names, width, options.label_lines), false);
    if (block.lines.empty() || (!blocks.empty() && block.lines == blocks.back().lines)) continue;
    std::size_t shown = 0;
    for (std::size_t i = 0; i < block.lines.size(); ++i) {
      const std::string& line = block.lines[i];
      shown += line.size() - static_cast<std::size_t>(std::count(line.begin(), line.end(), ' '));
      if (i + 1 < block.lines.size()) block.cost += line.ends_with(',') ? 0.1 : 0.3;
    }
    const bool is_shortened =
        block.lines.back().ends_with(" more") || block.lines.back().ends_with("\u2026");
    if (!blocks.empty() && is_shortened && shown != most_shown) break;
    most_shown = shown;
    blocks.push_back(block);
  }
  return blocks;
}

inline std::vector<LabelRequest> label_requests(const Diagram& diagram,
                                                const SceneOptions& options) {
  const Labels mode = options.labels;
  using Place = LabelRequest::Place;
  std::vector<LabelRequest> requests;
  for (std::size_t v = 0; v < diagram.order.size() && mode != Labels::none; ++v) {
    const auto add = [&](Label::Kind kind, Place place, const Names& names) {
      LabelRequest request{v, kind, place, text_blocks(names, options)};
      if (!request.blocks.empty()) requests.push_back(std::move(request));
    };
    const Concept& own = diagram.concepts[v];
    add(Label::Kind::name, Place::beside, {diagram.names[v]});
    add(Label::Kind::attributes, diagram.flipped ? Place::below : Place::above,
        items_at(diagram.attributes, mode == Labels::full ? diagram.intent(v) : own.attributes));
    if (diagram.objects.empty()) continue;
    add(Label::Kind::objects, diagram.flipped ? Place::above : Place::below,
        mode == Labels::counts
            ? Names{std::to_string(diagram.extent(v).size())}
            : items_at(diagram.objects, mode == Labels::full ? diagram.extent(v) : own.objects));
  }
  for (const LabelPlace& place : diagram.label_places) {
    for (LabelRequest& request : requests) {
      if (request.element == place.element && request.kind == place.kind) request.fixed = place;
    }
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
                    "): " + printable(joined(items_at(names, shown), ", ")) +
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
