// What a user should know of a finished scene.
#pragma once

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <vector>

#include "hasse/figure/assemble.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/model/view/name_index.hpp"

namespace hasse::detail {

/// If a scene is larger than its page, this says what size it needs and what may help.
inline std::string describe_excess(const Scene& scene, bool has_tried_turn) {
  const SceneOptions& options = scene.options;
  const double width = scene.width * points_per_unit(options),
               height = scene.height * points_per_unit(options);
  if (width <= options.page.width && height <= options.page.height) return "";
  const auto millimetres = [](double points) {
    return std::to_string(std::llround(std::ceil(points / 72 * 25.4 - 1e-6)));
  };
  const bool is_too_wide = width / options.page.width > height / options.page.height;
  const bool has_lists = !scene.diagram.objects.empty() && !shows_support(options.labels) &&
                         options.labels != Labels::none;
  Names help;
  double names = 0;  // the mean width of a label, which each level takes sideways
  for (const Label& label : scene.labels) {
    names += label.box.width() / static_cast<double>(scene.labels.size());
  }
  const std::size_t levels = scene.diagram.order.height() + 1;
  const bool is_shallow = 1.5 * names * static_cast<double>(levels) < scene.width;
  const bool is_narrow = scene.diagram.order.size() < levels * levels;
  if (is_too_wide && options.sideways && !has_tried_turn && is_narrow) {
    help.emplace_back("leaving out `SceneOptions::sideways`");
  }
  if (is_too_wide && !options.sideways && !has_tried_turn && is_shallow) {
    help.emplace_back("`SceneOptions::sideways`");
  }
  if (options.nodes != Nodes::dots && scene.diagram.order.size() <= readable_size) {
    help.emplace_back("`SceneOptions::nodes = Nodes::dots`");
  }
  // A lattice that is too large to read has a note of its own, which names a view that fits.
  const bool has_advice = !scene.diagram.objects.empty() &&
                          scene.diagram.order.size() > readable_size && !scene.diagram.nesting;
  if (has_lists && !has_advice) help.emplace_back("`SceneOptions::labels = Labels::counts`");
  help.emplace_back(has_advice                      ? "that view"
                    : scene.diagram.objects.empty() ? "a view such as `Part::below = NAME`"
                                                    : "a view such as `Part::top = 30`");
  return "the figure needs " + millimetres(width) + " by " + millimetres(height) +
         " mm, more than the page of " + millimetres(options.page.width) + " by " +
         millimetres(options.page.height) + " mm; try " + joined(help, ", ") +
         " or a larger `SceneOptions::page`";
}

/// The first few nodes that lie in the frame of a group that they do not belong to.
inline Names strangers_in_frames(const Scene& scene, const BoxIndex& nodes, std::size_t enough) {
  const std::vector<Group>& groups = scene.diagram.groups;
  const Indices group_of = groups_of_elements(scene.diagram);
  Names found;
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    nodes.for_each_meeting(scene.groups[g].box, [&](std::size_t v) {
      if (!is_within(groups, group_of[v], g) && found.size() < enough) {
        found.push_back(describe_element(scene.diagram, v) + " in " +
                        (groups[g].title.empty() ? "a frame without a title"
                                                 : in_quotes(plain_title(groups[g]))));
      }
    });
  }
  return found;
}

/// Names the first few nodes that a user has left on another node, on a foreign line or in a
/// foreign frame.
inline Names describe_collisions(const Scene& scene) {
  constexpr std::size_t most_named = 5;
  if (scene.diagram.nesting) return {};
  const std::vector<Rectangle> nodes = bounds_of_nodes(scene.boxes, scene.dots, scene.dot_radius);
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
    return list.empty() ? "" : what + joined(list, "; ") + " (`DrawOptions::refine` parts them)";
  };
  Names notes{
      listed(scene.boxes.empty() ? "these dots overlap: " : "these boxes overlap: ", pairs),
      listed("these lie on a foreign line: ", passed),
      listed("these lie in a foreign frame: ", strangers_in_frames(scene, index, most_named + 1))};
  std::erase(notes, "");
  return notes;
}

/// What stays as typed in the formulas of a scene.
inline std::string describe_unset_formulas(const Scene& scene) {
  constexpr std::size_t most_named = 8;
  std::set<std::string> unknown;
  bool is_past_limit = false;
  const auto look_at = [&](const Names& lines, const Style& style) {
    for (const std::string& line : sets_formulas(scene.options, style) ? lines : Names()) {
      const SetLine set = typeset(line);
      is_past_limit = is_past_limit || set.is_past_limit;
      for (const std::string& command : set.unknown) {
        if (unknown.size() < most_named) unknown.insert(printable(command));
      }
    }
  };
  for (const Label& label : scene.labels) look_at(label.lines, style_of(scene, label));
  for (std::size_t g = 0; g < scene.groups.size(); ++g) {
    look_at(scene.groups[g].title, scene.diagram.groups[g].style);
  }
  for (const Scene::Caption& caption : scene.captions) look_at({caption.text}, {});
  Names parts(unknown.begin(), unknown.end());
  if (is_past_limit) {
    parts.push_back("what is past the limit of " + std::to_string(deepest_formula) + " levels or " +
                    std::to_string(longest_formula) + " bytes");
  }
  return parts.empty() ? ""
                       : "these parts of formulas stay as typed, except in TikZ with "
                         "`SceneOptions::tex_names`: " +
                             joined(parts, ", ");
}

inline std::string describe_groups(const Scene& scene) {
  if (scene.diagram.groups.empty() || !scene.groups.empty()) return "";
  return std::string(scene.boxes.empty() ? "dots have no frames"
                                         : "these places leave no room for frames") +
         (shows_groups_by_colours(scene.diagram, false)
              ? ", so the groups are shown as colours, with a key"
              : ", and the colours are taken, so the groups are not drawn");
}

/// Says if elements that the file puts on one rank are not level.
inline Names describe_broken_ranks(const Scene& scene) {
  constexpr double unseen = 0.1;
  const Drawing<2>& drawing = scene.diagram.drawing;
  for (const Indices& peers : wished_peers(scene.diagram)) {
    for (const std::size_t v : peers) {
      if (scene.scale * std::abs(drawing.y(v) - drawing.y(peers.front())) <= unseen) continue;
      return {"rank=same is given up for " + describe_element(scene.diagram, peers.front()) +
              " and " + describe_element(scene.diagram, v) +
              ", since the other ranks or flags fix their heights"};
    }
  }
  return {};
}

inline std::string describe_turn(const Scene& scene) {
  if (direction_of(scene) == Direction::down) {
    return "turned to flow down the page; `SceneOptions::sideways` keeps the file's direction";
  }
  return scene.options.sideways
             ? "turned sideways to suit the page; `SceneOptions::may_turn = false` keeps it upright"
             : "turned upright to suit the page; `SceneOptions::sideways` keeps the file's "
               "direction";
}

/// Says what has moved since DrawOptions::keep.
inline std::string describe_kept(const View& view, const Drawing<2>& now) {
  if (!view.options.keep) return "";
  const Drawing<2>& before = view.options.keep->drawing;
  std::size_t stayed = 0, moved = 0;
  for (std::size_t v = 0; v < view.kept.size(); ++v) {
    if (view.kept[v] == no_index) continue;
    ++(now.x(v) == before.x(view.kept[v]) && now.y(v) == before.y(view.kept[v]) ? stayed : moved);
  }
  return std::to_string(stayed) + " of " + counted(view.kept.size(), "element") +
         " keep their places, " + std::to_string(moved) + " moved, and " +
         std::to_string(view.kept.size() - stayed - moved) + " are new";
}

/// Completes the scene that was chosen with all its notes, and with the way back to the caller's
/// elements.
inline Scene with_notes(const View& view, Scene scene, bool has_tried_turn) {
  Names notes = view.notes;
  if (!scene.dots.empty()) {
    notes.push_back(describe_kept(view, scene.diagram.drawing));
    if (view.options.scene.lines == Lines::combs && scene.options.lines != Lines::combs) {
      notes.emplace_back(
          "the lines are straight, since combs need names as nodes, laid out afresh in rows");
    }
    notes.insert(notes.end(), scene.notes.begin(), scene.notes.end());
    notes.insert(notes.end(), {describe_unset_formulas(scene), describe_groups(scene),
                               describe_excess(scene, has_tried_turn)});
  }
  std::erase(notes, "");
  scene.notes = std::move(notes);
  scene.sources = view.sources;
  return scene;
}

/// The scene of a view without elements.
inline Scene empty_scene(const View& view) {
  const SceneOptions& asked = view.options.scene;
  return with_notes(
      view,
      blank_scene(view, options_for(asked, has_names_as_nodes(asked) ? asked.nodes : Nodes::dots,
                                    direction_of(view.diagram, asked))),
      false);
}

}  // namespace hasse::detail
