#pragma once

#include <string>
#include <vector>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/diagram.hpp"
#include "hasse/io/scene/formula.hpp"
#include "hasse/io/scene/label_kinds.hpp"
#include "hasse/io/scene/label_request.hpp"
#include "hasse/io/scene/scene_options.hpp"
#include "hasse/io/scene/text_layout.hpp"
#include "hasse/io/text.hpp"

// What each label says, and the ways to break it. Lengths are in the scene's units.

namespace hasse::detail {

/// From the top of a line of text, in ems.
inline constexpr double baseline = 0.94;

inline bool is_ascii(std::string_view text) {
  return std::none_of(text.begin(), text.end(),
                      [](char c) { return static_cast<unsigned char>(c) > 0x7F; });
}

inline bool sets_formulas(const SceneOptions& options, const Style& style = {}) {
  return options.formulas || options.tex_names || style.has_formulas;
}

/// Its lines are as far apart as the tallest needs.
inline TextBlock formula_block(Names lines) {
  constexpr double allowance = 1.04, uncertainty = 1.5;
  TextBlock block{.lines = std::move(lines), .uncertainty = uncertainty};
  std::vector<SetLine> set;
  double spare = 0;
  for (const std::string& line : block.lines) {
    const SetLine& own = set.emplace_back(typeset(line));
    spare = (std::max)({spare, own.ascent - baseline, own.descent - (line_spacing - baseline)});
  }
  for (const SetLine& own : set) {
    const double width = font_units * (std::max)(0.0, own.width),
                 base = block.height + font_units * (spare + baseline);
    block.inks.push_back(
        {0, base - font_units * own.ascent, width, base + font_units * own.descent});
    block.width = (std::max)(block.width, allowance * width);
    block.height += font_units * (line_spacing + 2 * spare);
  }
  return block;
}

inline TextBlock text_block(Names lines, bool has_formulas) {
  if (has_formulas) return formula_block(std::move(lines));
  constexpr double allowance = 1.02;
  constexpr double small_letters = 0.55, capitals = 0.73, accents = 0.9, descenders = 0.21;  // ems
  TextBlock block{std::move(lines)};
  for (const std::string& line : block.lines) {
    const double width = font_units * text_width(line);
    const bool is_known = is_ascii(line);
    const double above = !is_known                                                ? accents
                         : line.find_first_not_of("acegmnopqrsuvwxyz ,.") == npos ? small_letters
                                                                                  : capitals;
    const double below = !is_known || holds_any(line, "gjpqyQ_,;()[]{}|@$") ? descenders : 0;
    block.inks.push_back({0, block.height + font_units * (baseline - above), width,
                          block.height + font_units * (baseline + below)});
    block.width = (std::max)(block.width, allowance * width);
    block.height += line_spacing * font_units;
    // Kerning and side bearings, and for other scripts our estimate.
    block.uncertainty = (std::max)(block.uncertainty, 1.5 + (is_known ? 0.01 : 0.08) * width);
  }
  return block;
}

/// A break costs least between names, and most inside a word.
inline double cost_of_breaks(const Names& lines, const Names& names) {
  double cost = 0;
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
    const std::string joint =
        lines[i].substr(lines[i].empty() ? 0 : lines[i].size() - 1) + lines[i + 1].substr(0, 1);
    const bool splits_word = joint.size() == 2 && is_hump(joint, 1) &&
                             std::any_of(names.begin(), names.end(), [&](const std::string& name) {
                               return name.find(lines[i] + joint[1]) != npos;
                             });
    cost += joint.starts_with(',') ? 0.1 : splits_word ? 0.6 : 0.3;
  }
  return cost;
}

/// A few widths to choose from, and for a long list a shortened one as a last resort.
inline std::vector<TextBlock> text_blocks(Names names, const SceneOptions& options,
                                          const Style& style = {}) {
  constexpr std::size_t long_list = 7, lines_of_short_list = 3;
  constexpr double shortened_cost = 8, authors_width = 40, cost_against_author = 2.5;
  std::erase(names, "");
  if (names.empty()) return {};
  if (sets_formulas(options, style)) {
    if (const std::size_t shown = (std::max)(options.label_lines - 1, std::size_t{1});
        names.size() > shown + 1) {
      names[shown] = '+' + std::to_string(names.size() - shown) + " more";
      names.resize(shown + 1);
    }
    return {text_block(lines_of(joined(names, "\n")), true)};
  }
  std::vector<TextBlock> blocks;
  std::size_t most_shown = 0;
  const bool is_broken = names.size() == 1 && holds_any(names.front(), "\n");
  for (const double width :
       is_broken ? std::array{authors_width, 16.0, 11.0, 7.5} : std::array{16.0, 11.0, 7.5, 4.5}) {
    const WrappedNames wrapped = wrap_names(names, width, options.label_lines);
    if (wrapped.lines.empty() || wrapped.shown < most_shown) break;
    if (!blocks.empty() && wrapped.lines == blocks.back().lines) continue;
    most_shown = wrapped.shown;
    blocks.emplace_back(text_block(wrapped.lines, false)).cost =
        (is_broken ? cost_against_author : 1) * cost_of_breaks(wrapped.lines, names);
  }
  // The breaks that no width avoids cost nothing.
  for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
    block->cost -= blocks.front().cost;
  }
  if (names.size() >= long_list && options.label_lines > lines_of_short_list) {
    blocks.emplace_back(text_block(wrap_names(names, 7.5, lines_of_short_list).lines, false)).cost =
        shortened_cost;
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
      LabelRequest request{
          v, kind, place,
          text_blocks(names, options, diagram.styles.empty() ? Style() : diagram.styles[v])};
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

/// An element's tooltip or else its name, and its whole extent and whole intent, a line each. Its
/// own labels come first and are all there, so no name is lost; inherited ones are cut short, or a
/// large lattice would be huge.
inline Names tooltip(const Diagram& diagram, std::size_t v) {
  constexpr std::size_t max_inherited = 60;
  Names lines;
  if (!diagram.names[v].empty()) lines = lines_of(diagram.names[v]);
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

}  // namespace hasse::detail
