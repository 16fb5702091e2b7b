// Repeats the figure that a diagram was last shown as.
#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "hasse/figure/place/box_scene.hpp"

namespace hasse::detail {

/// Compares a figure with what a scene that has nothing on its page yet is to show. Both must
/// outlive it.
class ShownFigure {
 public:
  ShownFigure(const Scene& shown, const Scene& scene)
      : shown_(shown), scene_(scene), strokes_(unplaced_strokes(scene)) {}

  bool suits(const std::vector<LabelRequest>& requests) const {
    return has_same_options() && has_same_places() && has_same_texts(requests) &&
           has_same_lines() && has_same_nodes(requests);
  }

 private:
  static constexpr double tolerance = 0.1;

  bool has_dots() const { return scene_.options.nodes == Nodes::dots; }

  /// Boxes that have found their places stay there on any page.
  bool has_same_options() const {
    const SceneOptions &was = shown_.options, &is = scene_.options;
    const bool has_same_page = was.page == is.page && was.text_size == is.text_size;
    return was.nodes == is.nodes && was.sideways == is.sideways && was.labels == is.labels &&
           was.formulas == is.formulas &&
           (has_dots() ? has_same_page && was.scale == is.scale
                       : is.scale == 0 || was.scale == is.scale);
  }

  bool has_same_places() const {
    const Drawing<2>& drawing = scene_.diagram.drawing;
    if (shown_.dots.size() != drawing.size() ||
        shown_.boxes.size() != (has_dots() ? 0 : drawing.size())) {
      return false;
    }
    for (std::size_t v = 0; v < drawing.size(); ++v) {
      const Point offset = to_page(
          direction_of(scene_), Point{shown_.scale * drawing.x(v), -shown_.scale * drawing.y(v)});
      if (distance(shifted(shown_.origin, offset), shown_.dots[v]) > tolerance) return false;
    }
    return true;
  }

  bool has_same_texts(const std::vector<LabelRequest>& requests) const {
    auto label = shown_.labels.begin();
    const auto says = [&](const Names& lines) {
      return without_breaks(lines) == without_breaks(label->lines);
    };
    for (const LabelRequest& request : requests) {
      if (label == shown_.labels.end() || label->element != request.element ||
          label->kind != request.kind ||
          std::none_of(request.blocks.begin(), request.blocks.end(),
                       [&](const TextBlock& block) { return says(block.lines); })) {
        return false;
      }
      const Point mark = label->anchor.value_or(shown_.dots[label->element]);
      if (request.fixed && has_dots() &&
          distance(shifted(mark, request.fixed->offset), {label->box.left, label->box.top}) > 1) {
        return false;
      }
      ++label;
    }
    for (const Scene::Stroke& stroke : strokes_) {
      const Label own = line_label(scene_, stroke);
      if (own.lines.empty()) continue;
      if (label == shown_.labels.end() || label->kind != own.kind ||
          label->element != own.element || label->line != own.line || !says(own.lines)) {
        return false;
      }
      ++label;
    }
    return label == shown_.labels.end();
  }

  bool has_same_lines() const {
    if (shown_.paths.empty()) {
      return has_dots() ? strokes_.size() == scene_.diagram.order.covers().size()
                        : strokes_.empty();
    }
    const auto touches = [&](Point end, std::size_t v) {
      return around(end, 1).overlaps(has_dots() ? around(shown_.dots[v], 0) : shown_.boxes[v]);
    };
    return std::equal(strokes_.begin(), strokes_.end(), shown_.paths.begin(), shown_.paths.end(),
                      [&](const Scene::Stroke& stroke, const Path& path) {
                        const Edge ends = stroke.ends.value_or(Edge());
                        return touches(path.front(), ends.lower) &&
                               touches(path.back(), ends.upper);
                      });
  }

  bool has_same_nodes(const std::vector<LabelRequest>& requests) const {
    if (has_dots()) return shown_.groups.empty() && shown_.dot_radius >= least_radius(scene_);
    std::vector<std::vector<TextBlock>> blocks(shown_.boxes.size());
    for (std::size_t i = 0; i < requests.size(); ++i) {
      blocks[requests[i].element].push_back(
          text_block(shown_.labels[i].lines,
                     sets_formulas(scene_.options, scene_.styles[requests[i].element])));
    }
    const NodeTexts texts(scene_, requests);
    for (std::size_t v = 0; v < blocks.size(); ++v) {
      const Rectangle room = shown_.boxes[v].grown(tolerance);
      if (excess(texts.stacked(v, blocks[v]).size, {room.width(), room.height()}) > 1) return false;
    }
    const std::vector<Group>& groups = scene_.diagram.groups;
    if (!shown_.groups.empty() && shown_.groups.size() != groups.size()) return false;
    for (std::size_t g = 0; g < shown_.groups.size(); ++g) {
      const auto is_framed = [&](std::size_t v) {
        return shown_.groups[g].box.overlaps(shown_.boxes[v]);
      };
      if (shown_.groups[g].title != title_block(scene_, groups[g]).lines ||
          !std::all_of(groups[g].members.begin(), groups[g].members.end(), is_framed)) {
        return false;
      }
    }
    return !shown_.groups.empty() || groups.empty() ||
           frames_around(box_problem(scene_), shown_.boxes).empty();
  }

  const Scene& shown_;
  const Scene& scene_;
  std::vector<Scene::Stroke> strokes_;
};

/// All that lies on the page.
inline void copy_figure(const Scene& from, Scene& to) {
  const auto copy = [&](auto... parts) { ((to.*parts = from.*parts), ...); };
  copy(&Scene::origin, &Scene::scale, &Scene::dot_radius, &Scene::stroke_width, &Scene::dots,
       &Scene::labels, &Scene::boxes, &Scene::paths, &Scene::groups, &Scene::captions);
}

/// Returns whether there is a figure that still suits.
inline bool repeat_shown(Scene& scene, const std::vector<LabelRequest>& requests) {
  const std::shared_ptr<const Scene> shown = scene.diagram.shown;
  if (!shown || !ShownFigure(*shown, scene).suits(requests)) return false;
  copy_figure(*shown, scene);
  project(scene);
  return true;
}

inline void remember_as_shown(Scene& scene) {
  Scene shown{.diagram = {}, .options = scene.options};
  copy_figure(scene, shown);
  scene.diagram.shown = std::make_shared<const Scene>(std::move(shown));
}

}  // namespace hasse::detail
