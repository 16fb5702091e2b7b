// Places the texts that stand on lines. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/model/strokes.hpp"

namespace hasse::detail {

inline bool has_line_texts(const Canvas& canvas) {
  const std::vector<Label>& texts = canvas.sizes.line_texts;
  return std::any_of(texts.begin(), texts.end(),
                     [](const Label& text) { return !text.lines.empty(); });
}

/// Slides each text along its line: clear of nodes, titles and other texts, away from other lines,
/// and near the middle.
class LineLabeller {
 public:
  LineLabeller(const Canvas& canvas, const Placement& placement, const Routes& routes) {
    if (!has_line_texts(canvas)) return;
    for (const Scene::Stroke& stroke : placed_strokes(canvas.lines, placement.dots, routes.paths)) {
      lines_.push_back(points_of(stroke));
    }
    std::vector<Rectangle> taken = placement.node_bounds();
    taken.insert(taken.end(), routes.titles.begin(), routes.titles.end());
    const BoxIndex nodes(taken);
    for (std::size_t l = 0; l < lines_.size(); ++l) {
      const Label& label = canvas.sizes.line_texts[l];
      if (label.lines.empty()) continue;
      const auto is_its_place = [&](const LabelPlace& place) {
        return place.kind == Label::Kind::line &&
               Edge{place.element, place.upper} == canvas.lines[l].ends;
      };
      const auto fixed =
          std::find_if(canvas.label_places.begin(), canvas.label_places.end(), is_its_place);
      Text& text = texts_.emplace_back(
          Text{label, {}, bounds_of(lines_[l]).grown(label.box.width() + label.box.height())});
      if (fixed == canvas.label_places.end()) {
        add_places(text, l, nodes, placement.dot_radius);
      } else {
        const Point corner = shifted(placement.dots[fixed->element], fixed->offset);
        text.places = {
            {shifted(label.box, {corner.x - label.box.left, corner.y - label.box.top}), 0}};
        text.is_fixed = true;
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

  /// The cost of all places, in the same units as LabelPlacer::cost().
  double cost() const {
    double sum = 0;
    for (const Text& text : texts_) sum += text.cost;
    return sum;
  }

  /// Whether a text lies on a node or on another text, and no user has put it there.
  bool covers_anything() const {
    return is_thorough() && std::any_of(texts_.begin(), texts_.end(), [](const Text& text) {
             return text.covers && !text.is_fixed;
           });
  }

  /// Whether a foreign line strikes a text, or worse.
  bool is_flawed() const {
    return std::any_of(texts_.begin(), texts_.end(),
                       [](const Text& text) { return text.cost >= struck_cost; });
  }

 private:
  static constexpr double struck_cost = 6, covering_cost = 40;

  struct Place {
    Rectangle box;
    double cost;
    bool covers_node = false;
  };

  struct Text {
    Label label;
    std::vector<Place> places;
    Rectangle reach;
    double cost = 0;
    bool is_fixed = false, covers = false;
  };

  /// Whether the lines are so few that each text can try many places, and avoid the other lines.
  bool is_thorough() const { return lines_.size() <= 600; }

  /// Whether texts avoid each other. In a larger figure, each stands near the middle of its line.
  bool avoids_other_texts() const { return lines_.size() <= 3000; }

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

  void add_places(Text& text, std::size_t l, const BoxIndex& nodes, double dot_radius) const {
    constexpr double cost_of_share = 3, cost_of_sidestep = 2.5, cost_of_leaving = 20;
    const Rectangle shape = text.label.box;
    Indices others;
    for (std::size_t other = 0; other < lines_.size() && is_thorough(); ++other) {
      if (other != l && passes_through(lines_[other], text.reach)) others.push_back(other);
    }
    const double length = length_of(lines_[l]);
    constexpr int fewest_steps = 6, most_steps = 30;
    const int steps = is_thorough()
                          ? std::clamp(static_cast<int>(length / 8), fewest_steps, most_steps)
                      : avoids_other_texts() ? fewest_steps
                                             : 1;
    // A long text may have its line at one end. As a last resort, it stands just off a level line.
    const double aside = (std::max)(0.0, shape.width() / 2 - font_units / 3),
                 off = shape.height() / 2 + dot_radius + 1;
    std::vector<std::pair<Point, double>> offsets{{{}, 0}};
    if (aside > 0) {
      offsets.insert(offsets.end(),
                     {{{-aside, 0}, cost_of_sidestep}, {{aside, 0}, cost_of_sidestep}});
    }
    const Rectangle span = bounds_of(lines_[l]);
    if (span.width() > 2 * span.height()) {
      offsets.insert(offsets.end(), {{{0, -off}, cost_of_leaving}, {{0, off}, cost_of_leaving}});
    }
    for (int step = -steps; step <= steps; ++step) {
      const double share = 0.5 * step / (steps + 1);
      for (const auto& [offset, cost] : offsets) {
        const Rectangle box =
            shifted(shape, shifted(point_along(lines_[l], (0.5 + share) * length), offset));
        const auto meets_node = [&](double margin) {
          return nodes.met_by(box.grown(margin), [](std::size_t) { return true; }) != no_index;
        };
        const bool covers = meets_node(0.5);
        text.places.push_back({box,
                               cost_of_share * std::abs(share) + cost + cost_of_lines(box, others) +
                                   (covers                       ? covering_cost
                                    : meets_node(font_units / 2) ? 2
                                                                 : 0),
                               covers});
      }
    }
  }

  /// Moves text `i` to its cheapest place, given where the first `placed` texts stand.
  void choose(std::size_t i, std::size_t placed) {
    Text& text = texts_[i];
    std::vector<Rectangle> others;
    for (std::size_t other = 0; other < placed && avoids_other_texts(); ++other) {
      if (other != i && texts_[other].label.box.overlaps(text.reach)) {
        others.push_back(texts_[other].label.box);
      }
    }
    text.cost = beyond_all;
    for (auto [box, cost, covers] : text.places) {
      for (const Rectangle& other : others) {
        if (cost >= text.cost) break;
        covers = covers || box.overlaps(other);
        cost += box.grown(0.5).overlaps(other) ? covering_cost
                : box.grown(3).overlaps(other) ? 1
                                               : 0;
      }
      if (cost >= text.cost) continue;
      text.label.box = box;
      text.cost = cost;
      text.covers = covers;
    }
  }

  std::vector<Polyline> lines_;
  std::vector<Text> texts_;
};

}  // namespace hasse::detail
