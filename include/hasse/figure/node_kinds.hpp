// Which kinds of node suit a diagram: dots with labels beside them, or its names as nodes.
#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/figure/place/regularity.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// Whether the names are only an unbroken run of numbers, which say nothing about the elements.
inline bool is_unnamed(const Diagram& diagram) {
  std::set<double> numbers;
  for (const std::string& name : diagram.names) {
    if (name.empty()) continue;
    if (!std::all_of(name.begin(), name.end(), is_digit)) return false;
    numbers.insert(parse_number(name, '.').value_or(0));
  }
  return numbers.empty() ||
         *numbers.rbegin() - *numbers.begin() < static_cast<double>(diagram.names.size());
}

/// Short names among many lines, as in a lattice, are clearest without outlines.
inline bool suits_bare_text(const Diagram& diagram, const std::vector<LabelRequest>& requests) {
  constexpr double short_name = 5.5 * font_units, lines_per_element = 1.4;
  const auto is_short = [&](const LabelRequest& request) {
    return request.blocks.front().width <= short_name && request.blocks.front().lines.size() == 1;
  };
  const auto is_plain = [](const Style& style) {
    return !style.colour && !style.outline && !style.doubled;
  };
  return static_cast<double>(diagram.order.covers().size()) >=
             lines_per_element * static_cast<double>(diagram.order.size()) &&
         std::all_of(requests.begin(), requests.end(), is_short) &&
         std::all_of(diagram.styles.begin(), diagram.styles.end(), is_plain);
}

/// Whether all names are as short as "e12". They are then not worth giving up a drawing's shape
/// for.
inline bool are_tags(const std::vector<LabelRequest>& requests) {
  constexpr double widest = 2 * font_units;
  return std::all_of(requests.begin(), requests.end(), [](const LabelRequest& request) {
    return request.blocks.front().width <= widest;
  });
}

/// Whether some rank's names are wider than the page, even if each is broken. Dots then need no
/// trial.
inline bool is_crowded(const View& view, const TextSizes& sizes,
                       const std::vector<LabelRequest>& requests) {
  const SceneOptions& options = view.options.scene;
  const Levels levels = short_line_levels(view.diagram.order);
  std::vector<double> widths(levels.size());
  for (const LabelRequest& request : requests) {
    const TextBlock& text = compact_block(request, options);
    widths[static_cast<std::size_t>(levels[request.element])] +=
        turned(options, {text.width, text.height}).width + font_units;
  }
  return *std::max_element(widths.begin(), widths.end()) >
         turned(options, picture_room(view.diagram, sizes, options)).width;
}

/// Whether a file joins words by arrows. Its author expects them as nodes, unless they form a
/// lattice.
inline bool is_graph_of_words(const Diagram& diagram) {
  constexpr std::size_t shortest_word = 4;
  const auto words = std::count_if(
      diagram.names.begin(), diagram.names.end(),
      [](const std::string& name) { return count_characters(name) >= shortest_word; });
  const auto has_head = [](const LineStyle& line) {
    return line.style.lower_head != Style::Head::none || line.style.upper_head != Style::Head::none;
  };
  const bool has_arrows =
      diagram.hints.arrows != Hints::Arrows::none ||
      std::any_of(diagram.line_styles.begin(), diagram.line_styles.end(), has_head);
  return has_arrows && 2 * words > std::ssize(diagram.names) && !may_be_regular(diagram.order);
}

/// Whether the caller or the file asks for combs.
inline bool wants_combs(const View& view) {
  const Lines asked = view.options.scene.lines;
  return asked == Lines::combs || (asked == Lines::automatic && view.diagram.hints.combs);
}

/// Whether the diagram has wishes that only compact rows can keep: frames, a sequence, combs, or
/// implied lines.
inline bool needs_rows(const View& view) {
  const Diagram& diagram = view.diagram;
  return !diagram.groups.empty() || !diagram.hints.sequences.empty() || wants_combs(view) ||
         (view.options.scene.implied && !diagram.implied.empty());
}

/// The kinds of node that a plan may try. It has at least one.
struct NodeKinds {
  bool dots = true;
  std::optional<Nodes> names = {};  ///< Nodes::boxes or Nodes::text.
};

inline NodeKinds node_kinds(const View& view, const TextSizes& sizes, bool may_stand_in_rows) {
  constexpr std::size_t most_lines =
      3000;  // Beyond this, rows of names are no easier to read than dots.
  const Diagram& diagram = view.diagram;
  const SceneOptions& asked = view.options.scene;
  if (has_names_as_nodes(asked)) return {false, asked.nodes};
  if (asked.nodes == Nodes::dots || asked.labels == Labels::none || diagram.nesting ||
      !view.options.layout.finish) {
    return {};
  }
  const auto has_shape = [](const Style& style) {
    return style.shape != Shape::usual && shows_name(style.shape);
  };
  if (diagram.hints.names_are_nodes || needs_rows(view) ||
      std::any_of(diagram.styles.begin(), diagram.styles.end(), has_shape)) {
    return {false, Nodes::boxes};
  }
  const bool has_concepts = !diagram.objects.empty() || !diagram.attributes.empty();
  if (has_concepts || is_unnamed(diagram) || !may_stand_in_rows ||
      view.options.layout.heights == Heights::free || diagram.order.covers().size() > most_lines) {
    return {};
  }
  const std::vector<LabelRequest> requests = sizes.requests_for(Nodes::boxes);
  return {!is_graph_of_words(diagram) && !is_crowded(view, sizes, requests),
          suits_bare_text(diagram, requests) ? Nodes::text : Nodes::boxes};
}

}  // namespace hasse::detail
