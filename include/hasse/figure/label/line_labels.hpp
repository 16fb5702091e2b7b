// Texts stand on their own lines. Lengths are in the scene's units.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "hasse/figure/measure/label_texts.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

/// About the origin, or without lines if the stroke has no text.
inline Label line_label(const Scene& scene, const Scene::Stroke& stroke) {
  constexpr double widest = 9;  // ems
  if (stroke.styled == nullptr || stroke.styled->text.empty() ||
      scene.options.labels == Labels::none) {
    return {};
  }
  const std::vector<TextBlock> blocks =
      text_blocks({stroke.styled->text}, scene.options, stroke.styled->style);
  auto block = blocks.begin();
  while (block != blocks.end() && block->width > widest * font_units && block + 1 != blocks.end()) {
    ++block;
  }
  if (block == blocks.end()) return {};
  return {.element = stroke.styled->ends.lower,
          .kind = Label::Kind::line,
          .lines = block->lines,
          .box = centred({}, line_text_size * block->width, line_text_size * block->height),
          .line = static_cast<std::size_t>(stroke.styled - scene.diagram.line_styles.data()),
          .size = line_text_size};
}

/// Slides each text along its line: clear of nodes, titles and other texts, away from other lines,
/// and near the middle. The scene, which has its nodes and paths, must outlive it.
class LineLabeller {
 public:
  explicit LineLabeller(const Scene& scene) : scene_(scene) {
    const auto has_text = [](const LineStyle& line) { return !line.text.empty(); };
    if (std::none_of(scene.diagram.line_styles.begin(), scene.diagram.line_styles.end(),
                     has_text)) {
      return;
    }
    const std::vector<Scene::Stroke> strokes = cover_strokes(scene);
    for (const Scene::Stroke& stroke : strokes) lines_.push_back(points_of(stroke));
    std::vector<Rectangle> taken = scene.boxes;
    for (std::size_t v = taken.size(); v < scene.dots.size(); ++v) {
      taken.push_back(around(scene.dots[v], scene.dot_radius));
    }
    for (const Scene::GroupFrame& group : scene.groups) taken.push_back(group.title_box);
    const BoxIndex nodes(std::move(taken));
    for (std::size_t l = 0; l < strokes.size(); ++l) {
      if (Label label = line_label(scene, strokes[l]); !label.lines.empty()) {
        add(std::move(label), l, nodes);
      }
    }
    for (int round = 0; round < (is_thorough() ? 4 : 1); ++round) {
      for (std::size_t i = 0; i < texts_.size(); ++i) choose(i, round == 0 ? i : texts_.size());
    }
  }

  std::vector<Label> labels() const {
    std::vector<Label> all;
    for (const Text& text : texts_) all.push_back(text.label);
    return all;
  }

  /// On the scale of a LabelPlacer's.
  double cost() const {
    double sum = 0;
    for (const Text& text : texts_) sum += text.cost;
    return sum;
  }

  bool is_troubled() const {
    return std::any_of(texts_.begin(), texts_.end(),
                       [](const Text& text) { return text.cost >= struck_cost; });
  }

 private:
  static constexpr double struck_cost = 6, covering_cost = 40;

  struct Place {
    Rectangle box;
    double cost;
  };

  struct Text {
    Label label;
    std::vector<Place> places;
    Rectangle reach;
    double cost = 0;
  };

  bool is_thorough() const { return lines_.size() <= 600; }

  double cost_of_lines(const Rectangle& box, const Indices& others) const {
    constexpr double clear_from = 5, ink_margin = 1.5;
    const Rectangle ink{box.left, box.top + ink_margin, box.right, box.bottom - ink_margin};
    double cost = 0;
    for (const std::size_t other : others) {
      if (!passes_through(lines_[other], ink.grown(clear_from))) continue;
      cost += passes_through(lines_[other], ink)                         ? struck_cost
              : passes_through(lines_[other], ink.grown(clear_from / 2)) ? 2
                                                                         : 0.6;
    }
    return cost;
  }

  void add(Label label, std::size_t l, const BoxIndex& nodes) {
    constexpr double cost_of_share = 3, cost_of_sidestep = 2.5;
    const Rectangle shape = label.box, bounds = bounds_of(lines_[l]);
    Text& text = texts_.emplace_back(
        Text{std::move(label), {}, bounds.grown(shape.width() + shape.height())});
    for (const LabelPlace& place : scene_.diagram.label_places) {
      if (place.kind != Label::Kind::line ||
          Edge{place.element, place.upper} != scene_.diagram.line_styles[text.label.line].ends) {
        continue;
      }
      const Point corner = shifted(scene_.dots[place.element], place.offset);
      text.places = {{shifted(shape, {corner.x - shape.left, corner.y - shape.top}), 0}};
      return;
    }
    Indices others;
    for (std::size_t other = 0; other < lines_.size() && is_thorough(); ++other) {
      if (other != l && passes_through(lines_[other], text.reach)) others.push_back(other);
    }
    const double length = length_of(lines_[l]);
    const int steps = is_thorough() ? std::clamp(static_cast<int>(length / 8), 6, 30) : 1;
    // A long text may have its line at one end.
    const double aside = (std::max)(0.0, shape.width() / 2 - font_units / 3);
    for (int step = -steps; step <= steps; ++step) {
      const double share = 0.5 * step / (steps + 1);
      for (const double side : {0.0, -aside, aside}) {
        const Rectangle box =
            shifted(shape, shifted(point_along(lines_[l], (0.5 + share) * length), {side, 0}));
        const auto meets_node = [&](double air) {
          return nodes.met_by(box.grown(air), [](std::size_t) { return true; }) != no_index;
        };
        text.places.push_back({box, cost_of_share * std::abs(share) +
                                        (side != 0 ? cost_of_sidestep : 0) +
                                        cost_of_lines(box, others) +
                                        (meets_node(0.5)              ? covering_cost
                                         : meets_node(font_units / 2) ? 2
                                                                      : 0)});
        if (aside == 0) break;
      }
    }
  }

  /// Among the first `placed`.
  void choose(std::size_t i, std::size_t placed) {
    Text& text = texts_[i];
    std::vector<Rectangle> others;
    for (std::size_t other = 0; other < placed && is_thorough(); ++other) {
      if (other != i && texts_[other].label.box.overlaps(text.reach)) {
        others.push_back(texts_[other].label.box);
      }
    }
    text.cost = beyond_all;
    for (auto [box, cost] : text.places) {
      for (const Rectangle& other : others) {
        cost += box.grown(0.5).overlaps(other) ? covering_cost
                : box.grown(3).overlaps(other) ? 1
                                               : 0;
      }
      if (cost < text.cost) text.label.box = box;
      text.cost = (std::min)(text.cost, cost);
    }
  }

  const Scene& scene_;
  std::vector<Polyline> lines_;
  std::vector<Text> texts_;
};

}  // namespace hasse::detail
