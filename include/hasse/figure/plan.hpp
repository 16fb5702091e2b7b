// The Measure stage: which kinds of node and which directions a figure may have, and what may be
// done to its drawing.
#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "hasse/figure/measure/node_texts.hpp"
#include "hasse/figure/place/projection.hpp"
#include "hasse/figure/view.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

struct Measures {
  bool may_have_dots = true;
  /// The kind that it gets without dots, or if its names find no room beside them.
  std::optional<Nodes> names_as_nodes = {};

  Direction direction = Direction::up;
  std::optional<Direction> other_direction = {};  ///< If only that fits.

  bool may_stretch =
      false;  ///< A caller's pins and boxes are lengths, which a stretch would change.
  bool may_stand_in_rows = false;  ///< Nothing is promised of the drawing's own coordinates.
};

/// Whether an order is a lattice with enough squares that its drawing may have a shape to keep.
inline bool may_be_regular(const Order& order) {
  return order.size() <= readable_size && order.height() > 1 && is_semilattice(order) &&
         4 * squares(order).size() >= order.size();
}

/// Numbers in an unbroken run only tell elements apart.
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
inline bool suits_bare_text(const Scene& scene, const std::vector<LabelRequest>& requests) {
  constexpr double short_name = 5.5 * font_units, lines_per_element = 1.4;
  const Order& order = scene.diagram.order;
  const auto is_short = [&](const LabelRequest& request) {
    return request.blocks.front().width <= short_name && request.blocks.front().lines.size() == 1;
  };
  const auto is_plain = [](const Style& style) { return !style.colour && !style.outline; };
  return static_cast<double>(order.covers().size()) >=
             lines_per_element * static_cast<double>(order.size()) &&
         std::all_of(requests.begin(), requests.end(), is_short) &&
         std::all_of(scene.styles.begin(), scene.styles.end(), is_plain);
}

/// Whether some rank's names are wider than the page, even if each is broken. Dots then need no
/// trial.
inline bool is_crowded(const Scene& scene, const std::vector<LabelRequest>& requests) {
  const Levels levels = short_line_levels(scene.diagram.order);
  std::vector<double> widths(levels.size());
  for (const LabelRequest& request : requests) {
    const TextBlock& text = compact_block(request, scene.options);
    widths[static_cast<std::size_t>(levels[request.element])] +=
        turned(scene.options, {text.width, text.height}).width + font_units;
  }
  return *std::max_element(widths.begin(), widths.end()) >
         turned(scene.options, page_size(scene)).width;
}

/// A file of arrows between words draws its names as nodes. Only a lattice gains by dots there.
inline bool is_graph_of_words(const Diagram& diagram) {
  constexpr std::size_t word = 4;
  const auto words = std::count_if(diagram.names.begin(), diagram.names.end(),
                                   [](const std::string& name) { return name.size() >= word; });
  const auto has_head = [](const LineStyle& line) {
    return line.style.lower_head != Style::Head::none || line.style.upper_head != Style::Head::none;
  };
  const bool has_arrows =
      diagram.hints.arrows != Hints::Arrows::none ||
      std::any_of(diagram.line_styles.begin(), diagram.line_styles.end(), has_head);
  return has_arrows && 2 * words > std::ssize(diagram.names) && !may_be_regular(diagram.order);
}

inline bool asks_for_nodes(const Diagram& diagram, const SceneOptions& options) {
  const auto has_shape = [](const Style& style) {
    return style.shape != Shape::usual && shows_name(style.shape);
  };
  return diagram.hints.names_are_nodes || !diagram.hints.sequences.empty() ||
         !diagram.groups.empty() || (options.implied && !diagram.implied.empty()) ||
         std::any_of(diagram.styles.begin(), diagram.styles.end(), has_shape);
}

inline void choose_nodes(const View& view, Measures& measures) {
  // Beyond this, rows of names are no easier to read than dots.
  constexpr std::size_t most_lines = 3000;
  const Diagram& diagram = view.diagram;
  const SceneOptions& asked = view.options.scene;
  if (has_names_as_nodes(asked)) {
    measures.may_have_dots = false;
    measures.names_as_nodes = asked.nodes;
  }
  if (asked.nodes != Nodes::automatic || asked.labels == Labels::none || diagram.nesting ||
      !view.options.layout.finish) {
    return;
  }
  if (asks_for_nodes(diagram, asked)) {
    measures.may_have_dots = false;
    measures.names_as_nodes = Nodes::boxes;
    return;
  }
  const bool has_concepts = !diagram.objects.empty() || !diagram.attributes.empty();
  if (has_concepts || is_unnamed(diagram) || !measures.may_stand_in_rows ||
      view.options.layout.heights == Heights::free || diagram.order.covers().size() > most_lines) {
    return;
  }
  Scene scene{.diagram = diagram, .styles = diagram.styles, .options = asked};
  const std::vector<LabelRequest> requests = requests_of(scene);
  measures.names_as_nodes = suits_bare_text(scene, requests) ? Nodes::text : Nodes::boxes;
  measures.may_have_dots = !is_graph_of_words(diagram) && !is_crowded(scene, requests);
}

inline void choose_directions(const View& view, Measures& measures) {
  const Hints& hints = view.diagram.hints;
  const SceneOptions& asked = view.options.scene;
  if (asked.sideways) {
    measures.direction = hints.direction == Direction::left ? Direction::left : Direction::right;
  }
  if (asked.sideways || !asked.may_turn) return;
  measures.direction = hints.direction;
  // A file's own arrows are to run from left to right.
  const Direction turned = hints.arrows == Hints::Arrows::down ? Direction::left : Direction::right;
  measures.other_direction = hints.direction == Direction::up ? turned : Direction::up;
}

inline Measures measure_figure(const View& view) {
  const Options& layout = view.options.layout;
  const Given given(view.diagram.order, layout.constraints);
  const bool has_own_angles = view.options.algorithm == Algorithm::dimdraw && !view.options.refine;
  Measures measures;
  measures.may_stretch = layout.finish && !given.has_pins && !given.has_firm_boxes() &&
                         !has_own_angles && !view.diagram.nesting;
  measures.may_stand_in_rows = measures.may_stretch && !given.is_anchored() && !layout.additive &&
                               layout.horizontal_scale == 1 && layout.vertical_scale == 1;
  choose_nodes(view, measures);
  choose_directions(view, measures);
  return measures;
}

}  // namespace hasse::detail
