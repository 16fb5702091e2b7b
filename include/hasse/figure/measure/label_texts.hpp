#pragma once

#include <string>
#include <vector>

#include "hasse/figure/measure/label_request.hpp"
#include "hasse/figure/view/object_lists.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/text/formula.hpp"
#include "hasse/text/line_breaks.hpp"
#include "hasse/text/strings.hpp"

// What each label says, and the ways to break it. Lengths are in the scene's units.

namespace hasse::detail {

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

/// The ways to break a list of names: a few widths, and for a long list a shortened form as a last
/// resort.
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
    for (std::string& name : names) name = joined(formula_lines(name), "\n");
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
  // Breaks that even the widest form needs are free.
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
  const ObjectLists lists =
      mode == Labels::condensed ? condensed_lists(diagram, options) : ObjectLists();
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
        shows_support(mode) ? Names{support_text(diagram, v, mode)}
        : mode == Labels::condensed
            ? lists.of_concepts[v]
            : items_at(diagram.objects, mode == Labels::full ? diagram.extent(v) : own.objects));
  }
  return requests;
}

/// Fixes the labels that a user has put in their places.
inline std::vector<LabelRequest> with_places(std::vector<LabelRequest> requests,
                                             const std::vector<LabelPlace>& places) {
  for (const LabelPlace& place : places) {
    for (LabelRequest& request : requests) {
      if (request.element == place.element && request.kind == place.kind &&
          request.mark == request.element) {
        request.fixed = place;
      }
    }
  }
  return requests;
}

}  // namespace hasse::detail
