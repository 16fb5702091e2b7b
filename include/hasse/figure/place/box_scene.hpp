// Between a scene whose names are its nodes, and Place and Route. Lengths are in the scene's units.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/boxes/router.hpp"
#include "hasse/figure/label/line_labels.hpp"
#include "hasse/figure/measure/node_texts.hpp"
#include "hasse/figure/place/projection.hpp"
#include "hasse/model/view/groups.hpp"

namespace hasse::detail {

inline TextBlock title_block(const Scene& scene, const Group& group) {
  constexpr double widest = 18;  // ems
  if (group.title.empty() || scene.options.labels == Labels::none) return {};
  const bool has_formulas = sets_formulas(scene.options, group.style);
  return text_block(
      has_formulas ? lines_of(group.title) : wrap_names({group.title}, widest, 1).lines,
      has_formulas);
}

/// Its nodes have no sizes yet.
inline BoxProblem box_problem(const Scene& scene) {
  BoxProblem problem{.nodes = {}, .lines = {}, .groups = {}, .page = page_size(scene)};
  for (const std::size_t group : groups_of_elements(scene.diagram)) {
    problem.nodes.push_back({{}, shape_of(scene, problem.nodes.size()), group});
  }
  for (const Scene::Stroke& stroke : unplaced_strokes(scene)) {
    const Rectangle text = line_label(scene, stroke).box;
    problem.lines.push_back({stroke.ends.value_or(Edge()),
                             {text.width(), text.height()},
                             stroke.lower_head != Style::Head::none,
                             stroke.upper_head != Style::Head::none});
  }
  for (const Group& group : scene.diagram.groups) {
    const TextBlock title = title_block(scene, group);
    problem.groups.push_back({group.parent.value_or(no_index), {title.width, title.height}});
  }
  return problem;
}

/// The Label stage, for a scene that has its scale. It moves no node.
inline void label_boxes(Scene& scene, const std::vector<NodeText>& texts,
                        const Placement& placement, Routes routes) {
  scene.boxes = placement.boxes;
  scene.paths = std::move(routes.paths);
  scene.stroke_width = 1;
  project(scene);
  for (std::size_t g = 0; g < placement.frames.size(); ++g) {
    scene.groups.push_back(
        {placement.frames[g], title_block(scene, scene.diagram.groups[g]).lines, routes.titles[g]});
  }
  for (std::size_t v = 0; v < texts.size(); ++v) {
    for (Label label : texts[v].labels) {
      const double spare =
          label.align == Label::Align::left ? scene.boxes[v].width() - texts[v].size.width : 0;
      label.box = shifted(label.box, {scene.dots[v].x - spare / 2, scene.dots[v].y});
      scene.labels.push_back(std::move(label));
    }
  }
  for (const Label& label : LineLabeller(scene).labels()) scene.labels.push_back(label);
}

/// Between dots, only an implied line bends: a chain may stand right in its way.
inline void route_implied_lines(Scene& scene) {
  scene.paths.clear();
  if (!scene.options.implied || scene.diagram.implied.empty() || scene.diagram.nesting) return;
  constexpr double berth = 3;
  BoxProblem problem{
      std::vector<BoxProblem::Node>(scene.dots.size(), {{}, Shape::hidden}), {}, {}, {}};
  Placement placement{direction_of(scene)};
  for (const Point dot : scene.dots) {
    placement.boxes.push_back(around(dot, scene.dot_radius + berth));
  }
  for (const Edge ends : scene.diagram.implied) problem.lines.push_back({ends});
  for (const auto [lower, upper] : scene.diagram.order.covers()) {
    scene.paths.push_back({scene.dots[lower], scene.dots[upper]});
  }
  for (Path& path : route(problem, placement).paths) scene.paths.push_back(std::move(path));
}

}  // namespace hasse::detail
