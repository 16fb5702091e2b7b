// What every stage knows of the figure that one recipe makes. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "hasse/figure/canvas/recipe.hpp"
#include "hasse/figure/measure/captions.hpp"
#include "hasse/figure/measure/group_colours.hpp"
#include "hasse/figure/measure/text_sizes.hpp"
#include "hasse/figure/view/view.hpp"

namespace hasse::detail {

inline constexpr double page_margin = 2;

/// The room within the margins of the page, to a whole unit.
inline Size page_size(const SceneOptions& options) {
  const auto within_margins = [&](double points) {
    return (std::max)(1.0, std::floor(points / points_per_unit(options)) - 2 * page_margin - 1);
  };
  return {within_margins(options.page.width), within_margins(options.page.height)};
}

/// The room that the title and the key leave for the picture.
inline Size picture_room(const Diagram& diagram, const TextSizes& sizes,
                         const SceneOptions& options) {
  const auto [width, height] = page_size(options);
  const Key key = key_of(diagram, options.nodes != Nodes::dots);
  return {
      width,
      (std::max)(1.0,
                 height - Captions(diagram.title, key, sizes.key_lines, options, width).height())};
}

/// The options, with this kind of node and this direction.
inline SceneOptions options_for(SceneOptions options, Nodes nodes, Direction direction) {
  options.nodes = nodes;
  options.sideways = is_sideways(direction);
  options.may_turn = false;
  return options;
}

inline SceneOptions options_for(SceneOptions options, const Recipe& recipe) {
  options.light_ink = options.light_ink || recipe.has_light_ink;
  return options_for(options, recipe.nodes, recipe.direction);
}

/// The lines as placing and routing know them. Dashes would fill each other's gaps on a shared
/// stretch, and a text would seem to belong to all, so such lines get no look.
inline std::vector<BoxProblem::Line> box_lines(const std::vector<Scene::Stroke>& strokes,
                                               const TextSizes& sizes) {
  std::vector<BoxProblem::Line> lines;
  std::map<std::tuple<std::optional<std::uint32_t>, double, Style::Head, Style::Head, std::string>,
           std::size_t>
      looks;
  const LineStyle plain;
  for (const Scene::Stroke& stroke : strokes) {
    const Rectangle& text = sizes.line_texts[lines.size()].box;
    const LineStyle& own = stroke.styled != nullptr ? *stroke.styled : plain;
    const std::size_t look =
        looks
            .try_emplace({own.style.colour, own.style.weight, stroke.lower_head, stroke.upper_head,
                          own.style.css_class},
                         looks.size())
            .first->second;
    lines.push_back(
        {stroke.ends.value_or(Edge()),
         {text.width(), text.height()},
         stroke.lower_head != Style::Head::none,
         stroke.upper_head != Style::Head::none,
         own.text.empty() && own.style.dashes == Style::Dashes::none ? look : no_index});
  }
  return lines;
}

/// It never changes. The three arguments of its constructor must outlive it.
struct Canvas {
  const View& view;
  const TextSizes& sizes;
  const Recipe& recipe;
  const Diagram& diagram = view.diagram;
  const Direction direction = recipe.direction;
  const SceneOptions options = options_for(view.options.scene, recipe);
  const Size page = picture_room(diagram, sizes, options);
  const std::vector<Scene::Stroke> lines = unplaced_strokes(diagram, options);
  /// The figure that this one follows, if any, and the labels that a user has put in their places.
  const Scene* const earlier = has_own_drawing() ? diagram.shown.get() : view.kept_figure();
  const std::vector<LabelPlace>& label_places =
      has_own_drawing() ? diagram.label_places : view.kept_label_places;
  const std::vector<LabelRequest> requests =
      with_places(sizes.requests_for(recipe.nodes), label_places);

  Canvas(const View& of, const TextSizes& measured, const Recipe& by)
      : view(of), sizes(measured), recipe(by) {}

  bool has_dots() const { return recipe.nodes == Nodes::dots; }
  bool has_own_drawing() const { return recipe.source->kind == DrawingSource::Kind::own; }
  NodeTexts node_texts() const { return {diagram, options, requests}; }

  /// What placing and routing boxes need to know. Its nodes have no sizes yet.
  BoxProblem box_problem() const {
    BoxProblem problem{.nodes = {},
                       .lines = box_lines(lines, sizes),
                       .groups = {},
                       .page = page,
                       .has_combs = recipe.has_combs};
    for (const std::size_t group : groups_of_elements(diagram)) {
      problem.nodes.push_back({{}, shape_of(diagram, options, problem.nodes.size()), group});
    }
    for (std::size_t g = 0; g < diagram.groups.size(); ++g) {
      problem.groups.push_back({diagram.groups[g].parent.value_or(no_index),
                                {sizes.titles[g].width, sizes.titles[g].height}});
    }
    return problem;
  }
};

}  // namespace hasse::detail
