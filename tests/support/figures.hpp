// What must hold of every finished figure, checked the slow and obvious way.
#pragma once

#include <algorithm>
#include <sstream>
#include <string>
#include <vector>

#include "hasse/hasse.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/model/view/groups.hpp"

namespace figures {

using namespace hasse;
using Faults = std::vector<std::string>;

inline std::string as_svg(const Scene& scene) {
  std::ostringstream out;
  write_svg(out, scene);
  return out.str();
}

inline bool holds(const Rectangle& outer, const Rectangle& inner) {
  return outer.left <= inner.left && outer.top <= inner.top && inner.right <= outer.right &&
         inner.bottom <= outer.bottom;
}

inline bool is_on_page(const Scene& scene) {
  const double points = detail::points_per_unit(scene.options);
  return scene.width * points <= scene.options.page.width &&
         scene.height * points <= scene.options.page.height;
}

inline void check_nodes(const Scene& scene, Faults& faults) {
  for (std::size_t v = 0; v < scene.dots.size(); ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      const bool meet = scene.boxes.empty() ? detail::distance(scene.dots[u], scene.dots[v]) <
                                                  2 * scene.dot_radius - 0.01
                                            : scene.boxes[u].overlaps(scene.boxes[v]);
      if (meet) faults.emplace_back("two nodes overlap");
    }
  }
  for (const Label& label : scene.labels) {
    if (!holds({0, 0, scene.width, scene.height}, label.box)) {
      faults.emplace_back("a label is cut off");
    }
    if (!scene.boxes.empty() && label.kind != Label::Kind::line &&
        !holds(scene.boxes[label.element].grown(0.05), label.box)) {
      faults.emplace_back("a name leaves its node");
    }
  }
}

inline void check_lines(const Scene& scene, Faults& faults) {
  for (const Scene::Stroke& stroke : detail::cover_strokes(scene)) {
    const detail::Polyline points = detail::points_of(stroke);
    const Edge ends = stroke.ends.value_or(Edge());
    const auto depth = [&](std::size_t i) {
      return detail::to_upright(detail::direction_of(scene), points[i]).y;
    };
    for (std::size_t i = 1; i < points.size(); ++i) {
      if (depth(i) > depth(i - 1) + 0.02) faults.emplace_back("a line falls");
    }
    for (std::size_t v = 0; v < scene.boxes.size(); ++v) {
      if (v != ends.lower && v != ends.upper &&
          detail::passes_through(points, scene.boxes[v].grown(-0.1))) {
        faults.emplace_back("a line passes through a node");
      }
    }
    for (const Scene::GroupFrame& group : scene.groups) {
      if (!group.title.empty() && detail::passes_through(points, group.title_box.grown(-0.5))) {
        faults.emplace_back("a line strikes a title");
      }
    }
  }
}

inline void check_groups(const Scene& scene, Faults& faults) {
  const detail::Indices group_of = detail::groups_of_elements(scene.diagram);
  const auto is_within = [&](std::size_t inner, std::size_t outer) {
    while (inner != outer && inner != detail::no_index) {
      inner = scene.diagram.groups[inner].parent.value_or(detail::no_index);
    }
    return inner == outer;
  };
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    const Rectangle& frame = scene.groups[g].box;
    if (!holds(frame, scene.groups[g].title_box)) faults.emplace_back("a title leaves its frame");
    for (std::size_t v = 0; v < scene.boxes.size(); ++v) {
      if (is_within(group_of[v], g) ? !holds(frame, scene.boxes[v])
                                    : frame.overlaps(scene.boxes[v])) {
        faults.emplace_back("a frame is not exact");
      }
      if (scene.groups[g].title_box.overlaps(scene.boxes[v])) {
        faults.emplace_back("a title lies on a node");
      }
    }
    for (std::size_t outer = 0; outer < g; ++outer) {
      const Rectangle& other = scene.groups[outer].box;
      if (is_within(g, outer) ? !holds(other, frame) : other.overlaps(frame)) {
        faults.emplace_back("frames overlap");
      }
    }
  }
}

inline Faults faults_of(const Scene& scene) {
  Faults faults;
  if (!lines_rise(scene.diagram.order, scene.diagram.drawing)) {
    faults.emplace_back("the drawing does not rise");
  }
  check_nodes(scene, faults);
  check_lines(scene, faults);
  check_groups(scene, faults);
  return faults;
}

}  // namespace figures
