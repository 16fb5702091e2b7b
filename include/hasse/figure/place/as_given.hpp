// The placer for a drawing that is to stay as it is. It repeats the figure that was last shown, if
// that still suits.
#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "hasse/figure/place/fixed_shape.hpp"

namespace hasse::detail {

/// Compares an earlier figure with what is now to be shown. Its arguments must outlive it.
class ShownFigure {
 public:
  /// `scale` is the one that is asked for, or 0 for any.
  ShownFigure(const Scene& shown, const Canvas& canvas, const Drawing<2>& drawing, double scale)
      : shown_(shown), canvas_(canvas), drawing_(drawing), scale_(scale) {}

  bool suits() const {
    return has_same_options() && has_same_places() && has_same_texts(canvas_.requests) &&
           has_same_lines() && has_same_nodes(canvas_.requests);
  }

  /// The earlier figure as a placement, with its routes and its labels.
  Placement repeated() const {
    Placement placement{
        .drawing = drawing_,
        .projection = projection(),
        .dot_radius = shown_.dot_radius,
        .stroke_width = shown_.stroke_width,
        .boxes = {canvas_.direction, shown_.boxes},
        .labelling = Labelling{.labels = shown_.labels, .captions = shown_.captions}};
    Routes& routes = placement.routes.emplace(
        Routes{.paths = shown_.paths, .are_combs = shown_.options.lines == Lines::combs});
    for (const Scene::GroupFrame& group : shown_.groups) {
      placement.boxes.frames.push_back(group.box);
      routes.titles.push_back(group.title_box);
    }
    return placement;
  }

 private:
  static constexpr double tolerance = 0.1;

  bool has_dots() const { return canvas_.has_dots(); }
  Projection projection() const { return {canvas_.direction, shown_.scale, shown_.origin}; }

  /// Dots must have the same page and scale. Boxes keep their places on any page.
  bool has_same_options() const {
    const SceneOptions &was = shown_.options, &is = canvas_.options;
    const bool has_same_page = was.page == is.page && was.text_size == is.text_size;
    return was.nodes == is.nodes && was.sideways == is.sideways && was.labels == is.labels &&
           was.formulas == is.formulas &&
           (was.lines != Lines::combs || is.lines != Lines::straight) &&
           (has_dots() ? has_same_page && was.scale == scale_ : scale_ == 0 || was.scale == scale_);
  }

  bool has_same_places() const {
    const std::vector<Point> dots = projection().of(drawing_);
    return shown_.boxes.size() == (has_dots() ? 0 : dots.size()) &&
           std::equal(dots.begin(), dots.end(), shown_.dots.begin(), shown_.dots.end(),
                      [](Point a, Point b) { return distance(a, b) <= tolerance; });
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
    for (const Label& own : canvas_.sizes.line_texts) {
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
      return has_dots() ? canvas_.lines.size() == canvas_.diagram.order.covers().size()
                        : canvas_.lines.empty();
    }
    const auto touches = [&](Point end, std::size_t v) {
      return around(end, 1).overlaps(has_dots() ? around(shown_.dots[v], 0) : shown_.boxes[v]);
    };
    return std::equal(canvas_.lines.begin(), canvas_.lines.end(), shown_.paths.begin(),
                      shown_.paths.end(), [&](const Scene::Stroke& stroke, const Path& path) {
                        const Edge ends = stroke.ends.value_or(Edge());
                        return touches(path.front(), ends.lower) &&
                               touches(path.back(), ends.upper);
                      });
  }

  bool has_same_nodes(const std::vector<LabelRequest>& requests) const {
    if (has_dots()) {
      return shown_.groups.empty() && shown_.dot_radius >= DotScales::least_dot_radius(canvas_);
    }
    std::vector<std::vector<TextBlock>> blocks(shown_.boxes.size());
    for (std::size_t i = 0; i < requests.size(); ++i) {
      blocks[requests[i].element].push_back(
          text_block(shown_.labels[i].lines,
                     sets_formulas(canvas_.options, canvas_.diagram.styles[requests[i].element])));
    }
    const NodeTexts texts = canvas_.node_texts();
    for (std::size_t v = 0; v < blocks.size(); ++v) {
      const Rectangle room = shown_.boxes[v].grown(tolerance);
      if (excess(texts.stacked(v, blocks[v]).size, {room.width(), room.height()}) > 1) return false;
    }
    const std::vector<Group>& groups = canvas_.diagram.groups;
    if (!shown_.groups.empty() && shown_.groups.size() != groups.size()) return false;
    for (std::size_t g = 0; g < shown_.groups.size(); ++g) {
      const auto is_framed = [&](std::size_t v) {
        return shown_.groups[g].box.overlaps(shown_.boxes[v]);
      };
      if (shown_.groups[g].title != canvas_.sizes.titles[g].lines ||
          !std::all_of(groups[g].members.begin(), groups[g].members.end(), is_framed)) {
        return false;
      }
    }
    return !shown_.groups.empty() || groups.empty() ||
           frames_around(canvas_.box_problem(), shown_.boxes).empty();
  }

  const Scene& shown_;
  const Canvas& canvas_;
  const Drawing<2>& drawing_;
  const double scale_;
};

/// Moves no node. It takes SceneOptions::scale, unless that is left from a drawing with quite other
/// lengths.
inline Placement placed_as_given(const Canvas& canvas, const Drawing<2>& drawing) {
  constexpr double least_share = 0.1, most_share = 50;
  const double scale =
      canvas.has_own_drawing() ? canvas.options.scale : canvas.earlier->options.scale;
  if (canvas.earlier != nullptr) {
    if (const ShownFigure shown(*canvas.earlier, canvas, drawing, scale); shown.suits()) {
      return shown.repeated();
    }
  }
  const double share = scale > 0 ? scale / DotScales(canvas, drawing).natural : 0;
  const auto scale_of = [&](const ScaleFit auto& fit) {
    if (share >= least_share && share <= most_share) return scale;
    const ScaleTrial best = fit.best_on_page();
    return best.fits ? best.scale : fit.scale_beyond_page();
  };
  if (canvas.has_dots()) {
    const DotFit fit(canvas, drawing);
    return fit.at(scale_of(fit));
  }
  const std::vector<NodeText> texts = canvas.node_texts().usual(canvas.earlier);
  const BoxFit fit(canvas, drawing, texts);
  return fit.placed(scale_of(fit));
}

/// The recipe of make_scene().
inline Recipe recipe_as_given(const View& view) {
  const SceneOptions& asked = view.options.scene;
  return {.source = std::make_shared<const DrawingSource>(),
          .place = [](const Canvas& canvas, const Drawing<2>& drawing,
                      double) { return std::optional(placed_as_given(canvas, drawing)); },
          .nodes = has_names_as_nodes(asked) ? asked.nodes : Nodes::dots,
          .direction = direction_of(view.diagram, asked)};
}

/// The recipe that repeats the figure of DrawOptions::keep.
inline Recipe recipe_as_kept(const View& view) {
  Recipe recipe = recipe_as_given(view);
  recipe.source =
      std::make_shared<const DrawingSource>(DrawingSource{DrawingSource::Kind::kept, "kept"});
  return recipe;
}

/// Whether nothing has changed since DrawOptions::keep, so that its figure can be repeated whole.
inline bool keeps_whole_figure(const View& view, const TextSizes& sizes) {
  const DrawOptions& options = view.options;
  if (!options.keep || !options.keep->shown || options.refine ||
      options.algorithm == Algorithm::best || !options.layout.constraints.heights.empty() ||
      view.kept != first_indices(options.keep->order.size()) ||
      view.diagram.order.covers() != options.keep->order.covers()) {
    return false;
  }
  const Drawing<2>& drawing = options.keep->drawing;
  for (std::size_t v = 0; v < drawing.size(); ++v) {
    const auto& pin = options.layout.constraints.pins[v];
    if (!pin || pin->x != drawing.x(v) || pin->y != drawing.y(v)) return false;
  }
  const Recipe recipe = recipe_as_kept(view);
  const Canvas canvas(view, sizes, recipe);
  return ShownFigure(*canvas.earlier, canvas, drawing, canvas.earlier->options.scale).suits();
}

}  // namespace hasse::detail
