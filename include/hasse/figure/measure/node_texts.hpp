// Measures names that are nodes. Lengths are in the scene's units.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hasse/figure/measure/label_texts.hpp"
#include "hasse/geometry/outline.hpp"
#include "hasse/model/node_shapes.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

/// An element's labels, one above the other about the origin, and the node that holds them.
struct NodeText {
  std::vector<Label> labels;
  Size size;
};

/// The block that suits a row best. Rows have more height to spare than width, so it is a narrow
/// one unless that needs many breaks. Sideways figures have more width to spare.
inline const TextBlock& compact_block(const LabelRequest& request, const SceneOptions& options) {
  const double units_per_cost = options.sideways ? 200 : 90;
  return *std::min_element(
      request.blocks.begin(), request.blocks.end(), [&](const TextBlock& a, const TextBlock& b) {
        return a.width + units_per_cost * a.cost < b.width + units_per_cost * b.cost;
      });
}

/// The ways to set a name in one line, two lines and so on. Each is the narrowest for its number of
/// lines, which makes them even.
inline std::vector<TextBlock> even_breaks(const std::string& name, const TextBlock& whole) {
  constexpr std::size_t most_added = 3;
  constexpr double narrowest = 4.5, narrowest_of_author = 16, worth_a_line = 0.9;
  const double limit = holds_any(name, "\n") ? narrowest_of_author : narrowest;
  const std::size_t characters = count_characters(name);
  std::vector<TextBlock> blocks{whole};
  for (double width = whole.width / font_units; characters > longest_whole && width > limit;) {
    width = (std::min)(width, blocks.back().width / font_units) * 0.94;
    TextBlock block = text_block(wrap_names({name}, width, 1).lines, false);
    if (block.lines.size() > whole.lines.size() + most_added) break;
    if (block.width < blocks.back().width && block.lines.size() <= blocks.back().lines.size()) {
      blocks.back() = std::move(block);
    } else if (block.width < worth_a_line * blocks.back().width) {
      blocks.push_back(std::move(block));
    }
  }
  return blocks;
}

/// Stacks each element's labels within its node. The arguments of its constructor must outlive it.
class NodeTexts {
 public:
  NodeTexts(const Diagram& diagram, const SceneOptions& options,
            const std::vector<LabelRequest>& requests)
      : diagram_(diagram), options_(options), requests_(diagram.order.size()) {
    for (const LabelRequest& request : requests) requests_[request.element].push_back(&request);
  }

  /// The ways to break each element's texts, from the widest to the narrowest.
  std::vector<std::vector<NodeText>> choices() const {
    std::vector<std::vector<NodeText>> all(requests_.size());
    for (std::size_t v = 0; v < all.size(); ++v) {
      std::vector<std::vector<TextBlock>> breaks;
      std::size_t count = 1;
      for (const LabelRequest* request : requests_[v]) {
        count = (std::max)(count, breaks.emplace_back(breaks_of(*request)).size());
      }
      for (std::size_t k = 0; k < count; ++k) {
        std::vector<TextBlock> blocks;
        for (const std::vector<TextBlock>& own : breaks) {
          blocks.push_back(own[(std::min)(k, own.size() - 1)]);
        }
        NodeText text = stacked(v, blocks);
        if (k == 0 || text.size.width < all[v].back().size.width) all[v].push_back(std::move(text));
      }
    }
    return all;
  }

  /// One way to break each element's texts, for placers that do not choose. A text that an earlier
  /// figure shows is broken as it is there.
  std::vector<NodeText> usual(const Scene* earlier) const {
    std::map<std::string, const Label*> known;
    for (std::size_t i = 0;
         earlier != nullptr && !earlier->boxes.empty() && i < earlier->labels.size(); ++i) {
      known.emplace(without_breaks(earlier->labels[i].lines), &earlier->labels[i]);
    }
    std::vector<NodeText> all;
    for (std::size_t v = 0; v < requests_.size(); ++v) {
      std::vector<TextBlock> blocks;
      for (const LabelRequest* request : requests_[v]) {
        const auto found = known.find(without_breaks(request->blocks.front().lines));
        blocks.push_back(found != known.end() ? text_block(found->second->lines, has_formulas(v))
                         : is_unbreakable(v)  ? breaks_of(*request).front()
                                              : compact_block(*request, options_));
      }
      all.push_back(stacked(v, blocks));
    }
    return all;
  }

  NodeText stacked(std::size_t v, const std::vector<TextBlock>& blocks) const {
    const Style& style = diagram_.styles[v];
    Size size;
    for (const TextBlock& block : blocks) {
      size = {(std::max)(size.width, block.width), size.height + block.height};
    }
    NodeText text{{}, size_around(shape_of(diagram_, options_, v), size)};
    if (style.doubled) {
      text.size = {text.size.width + 2 * doubling_gap, text.size.height + 2 * doubling_gap};
    }
    double above = -size.height / 2, below = size.height / 2;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      const auto [width, height] = Size{blocks[i].width, blocks[i].height};
      const bool is_below = requests_[v][i]->place == LabelRequest::Place::below;
      const double top = is_below ? (below -= height) : std::exchange(above, above + height);
      text.labels.push_back({v,
                             requests_[v][i]->kind,
                             blocks[i].lines,
                             {-width / 2, top, width / 2, top + height},
                             style.left_aligned ? Label::Align::left : Label::Align::centre});
    }
    return text;
  }

 private:
  bool has_formulas(std::size_t v) const { return sets_formulas(options_, diagram_.styles[v]); }
  bool is_unbreakable(std::size_t v) const { return !diagram_.styles[v].fields.empty(); }

  std::vector<TextBlock> breaks_of(const LabelRequest& request) const {
    const std::string& name = diagram_.names[request.element];
    if (request.kind == Label::Kind::name && is_unbreakable(request.element)) {
      const bool is_set = has_formulas(request.element);
      return {text_block(is_set ? formula_lines(name) : lines_of(name), is_set)};
    }
    if (request.kind == Label::Kind::name && !has_formulas(request.element)) {
      return even_breaks(name, request.blocks.front());
    }
    // A list is never shortened for a narrower node.
    std::vector<TextBlock> blocks = request.blocks;
    std::erase_if(blocks, [&](const TextBlock& block) {
      return without_breaks(block.lines) != without_breaks(request.blocks.front().lines);
    });
    return blocks;
  }

  const Diagram& diagram_;
  const SceneOptions& options_;
  std::vector<std::vector<const LabelRequest*>> requests_;  // of each element
};

}  // namespace hasse::detail
