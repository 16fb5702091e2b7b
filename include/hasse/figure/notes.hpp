// What a user should know of a finished scene.
#pragma once

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <vector>

#include "hasse/figure/place/projection.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/model/view/name_index.hpp"

namespace hasse::detail {

/// For a scene that is larger than its page, what it needs and what may help. Otherwise nothing.
inline std::string describe_excess(const Scene& scene) {
  const SceneOptions& options = scene.options;
  const double width = scene.width * points_per_unit(options),
               height = scene.height * points_per_unit(options);
  if (width <= options.page.width && height <= options.page.height) return "";
  const auto millimetres = [](double points) {
    return std::to_string(std::llround(std::ceil(points / 72 * 25.4 - 1e-6)));
  };
  const bool is_too_wide = width / options.page.width > height / options.page.height;
  const bool has_lists = !scene.diagram.objects.empty() && options.labels != Labels::counts &&
                         options.labels != Labels::none;
  Names help;
  double names = 0;  // the mean width of a label, which each level takes sideways
  for (const Label& label : scene.labels) {
    names += label.box.width() / static_cast<double>(scene.labels.size());
  }
  const std::size_t levels = scene.diagram.order.height() + 1;
  const bool is_shallow = 1.5 * names * static_cast<double>(levels) < scene.width;
  const bool is_narrow = scene.diagram.order.size() < levels * levels;
  if (is_too_wide && options.sideways && !options.may_turn && is_narrow) {
    help.emplace_back("leaving out --sideways");
  }
  if (is_too_wide && !options.sideways && !options.may_turn && is_shallow) {
    help.emplace_back("--sideways");
  }
  if (options.nodes != Nodes::dots && scene.diagram.order.size() <= readable_size) {
    help.emplace_back("--nodes dots");
  }
  if (has_lists) help.emplace_back("--labels counts");
  help.emplace_back(scene.diagram.objects.empty() ? "a view such as --below NAME"
                                                  : "a view such as --top 30");
  return "the figure needs " + millimetres(width) + " by " + millimetres(height) +
         " mm, more than the page of " + millimetres(options.page.width) + " by " +
         millimetres(options.page.height) + " mm; try " + joined(help, ", ") +
         " or a larger --page";
}

/// After a user has moved them: the first few nodes that lie on another, or on a foreign line.
inline Names describe_collisions(const Scene& scene) {
  constexpr std::size_t most_named = 5;
  if (scene.diagram.nesting) return {};
  std::vector<Rectangle> nodes = scene.boxes;
  for (std::size_t v = nodes.size(); v < scene.dots.size(); ++v) {
    nodes.push_back(around(scene.dots[v], scene.dot_radius));
  }
  const BoxIndex index(nodes);
  const auto name = [&](std::size_t v) { return describe_element(scene.diagram, v); };
  Names pairs, passed;
  for (std::size_t v = 0; v < nodes.size(); ++v) {
    index.met_by(nodes[v], [&](std::size_t u) {
      const bool do_meet =
          u < v && (!scene.boxes.empty() ||
                    distance(scene.dots[u], scene.dots[v]) < 2 * scene.dot_radius - 0.1);
      const std::string pair = do_meet ? name(u) + " and " + name(v) : "";
      if (do_meet && (pairs.empty() || pairs.back() != pair)) pairs.push_back(pair);
      return pairs.size() > most_named;
    });
  }
  // In a larger drawing of dots, no scale keeps every line off them.
  const bool are_dots_exempt = scene.boxes.empty() && nodes.size() > readable_size;
  for (const Scene::Stroke& stroke :
       are_dots_exempt ? std::vector<Scene::Stroke>() : cover_strokes(scene)) {
    const Edge ends = stroke.ends.value_or(Edge());
    const Polyline points = points_of(stroke);
    std::size_t met = no_index;
    for (std::size_t i = 1; i < points.size() && met == no_index && passed.size() <= most_named;
         ++i) {
      met = index.met_by(points[i - 1], points[i], -0.2, [&](std::size_t v) {
        return v != ends.lower && v != ends.upper &&
               (!scene.boxes.empty() ||
                distance_to_line(scene.dots[v], points[i - 1], points[i]) < scene.dot_radius - 0.2);
      });
    }
    if (met != no_index) {
      passed.push_back(name(met) + " on the line from " + name(ends.lower) + " to " +
                       name(ends.upper));
    }
  }
  const auto listed = [](const std::string& what, Names list) {
    if (list.size() > most_named) {
      list.resize(most_named);
      list.emplace_back("and more");
    }
    return list.empty() ? "" : what + joined(list, "; ") + " (--refine parts them)";
  };
  Names notes{listed(scene.boxes.empty() ? "these dots overlap: " : "these boxes overlap: ", pairs),
              listed("these lie on a foreign line: ", passed)};
  std::erase(notes, "");
  return notes;
}

inline std::string describe_unknown_commands(const Scene& scene) {
  constexpr std::size_t most_named = 8;
  std::set<std::string> unknown;
  const auto look_at = [&](const std::string& line) {
    for (const std::string& command : scene.options.formulas ? typeset(line).unknown : Names()) {
      if (unknown.size() < most_named) unknown.insert(printable(command));
    }
  };
  for (const Label& label : scene.labels) {
    std::for_each(label.lines.begin(), label.lines.end(), look_at);
  }
  for (const Scene::GroupFrame& group : scene.groups) {
    std::for_each(group.title.begin(), group.title.end(), look_at);
  }
  for (const Scene::Caption& caption : scene.captions) look_at(caption.text);
  return unknown.empty() ? ""
                         : "these commands stay as typed, except in TikZ with --tex-names: " +
                               joined({unknown.begin(), unknown.end()}, ", ");
}

inline std::string describe_groups(const Scene& scene) {
  if (scene.diagram.groups.empty() || !scene.groups.empty()) return "";
  return std::string(scene.boxes.empty() ? "dots have no frames"
                                         : "these places leave no room for frames") +
         (shows_groups_by_colours(scene)
              ? ", so the groups are shown as colours, with a key"
              : ", and the colours are taken, so the groups are not drawn");
}

}  // namespace hasse::detail
