// The measuring stage: every text of a figure, with its ways to break. Lengths are in a scene's
// units.
#pragma once

#include <optional>
#include <vector>

#include "hasse/figure/measure/nested_labels.hpp"
#include "hasse/figure/measure/node_texts.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

/// The text of a line, centred on the origin. The label has no lines if the stroke has no text.
inline Label measure_line_text(const Diagram& diagram, const SceneOptions& options,
                               const Scene::Stroke& stroke) {
  constexpr double widest = 9;  // ems
  if (stroke.styled == nullptr || stroke.styled->text.empty() || options.labels == Labels::none) {
    return {};
  }
  const std::vector<TextBlock> blocks =
      text_blocks({stroke.styled->text}, options, stroke.styled->style);
  if (blocks.empty()) return {};
  const auto block = std::find_if(blocks.begin(), blocks.end() - 1, [](const TextBlock& own) {
    return own.width <= widest * font_units;
  });
  return {.element = stroke.styled->ends.lower,
          .kind = Label::Kind::line,
          .lines = block->lines,
          .box = centred({}, line_text_size * block->width, line_text_size * block->height),
          .line = static_cast<std::size_t>(stroke.styled - diagram.line_styles.data()),
          .size = line_text_size};
}

inline TextBlock measure_title(const Group& group, const SceneOptions& options) {
  constexpr double widest = 18;  // ems
  if (group.title.empty() || options.labels == Labels::none) return {};
  const bool has_formulas = sets_formulas(options, group.style);
  return text_block(
      has_formulas ? formula_lines(group.title) : wrap_names({group.title}, widest, 1).lines,
      has_formulas);
}

/// The sizes of a diagram's texts, which all recipes share. The diagram must outlive it.
class TextSizes {
 public:
  TextSizes(const Diagram& diagram, const SceneOptions& options)
      : requests(diagram.nesting ? nested_requests(diagram, *diagram.nesting, options)
                                 : label_requests(diagram, options)),
        key_lines(options.labels == Labels::condensed ? condensed_lists(diagram, options).key
                                                      : Names()),
        diagram_(diagram) {
    for (const Scene::Stroke& stroke : unplaced_strokes(diagram, options)) {
      line_texts.push_back(measure_line_text(diagram, options, stroke));
    }
    for (const Group& group : diagram.groups) titles.push_back(measure_title(group, options));
  }

  std::vector<LabelRequest> requests;  ///< The labels of all elements.
  std::vector<Label> line_texts;       ///< One for each line, in the sequence of Scene::paths.
  std::vector<TextBlock> titles;       ///< One for each group.

  Names key_lines;  ///< The long lists of objects, as they stand below the figure.

  /// The requests that a figure with this kind of node shows.
  std::vector<LabelRequest> requests_for(Nodes nodes) const {
    std::vector<LabelRequest> shown = requests;
    std::erase_if(shown, [&](const LabelRequest& request) {
      const Shape shape = diagram_.styles[request.element].shape;
      return !diagram_.nesting &&
             (nodes == Nodes::dots ? shape == Shape::hidden : !shows_name(shape));
    });
    return shown;
  }

  /// For each element, the ways to break its texts within a node, from the widest to the narrowest.
  /// They are measured on first use, since dots need none. A plan has only one kind of named node.
  const std::vector<std::vector<NodeText>>& node_choices(const NodeTexts& texts) const {
    if (!node_choices_) node_choices_ = texts.choices();
    return *node_choices_;
  }

 private:
  const Diagram& diagram_;
  mutable std::optional<std::vector<std::vector<NodeText>>> node_choices_;
};

}  // namespace hasse::detail
