// Groups that have no frames are told apart by colours.
#pragma once

#include <string>
#include <vector>

#include "hasse/model/scene.hpp"
#include "hasse/model/style/palette.hpp"
#include "hasse/model/tooltip.hpp"
#include "hasse/model/view/groups.hpp"

namespace hasse::detail {

inline bool shows_groups_by_colours(const Diagram& diagram, bool has_frames) {
  return !has_frames && !diagram.groups.empty() && diagram.key.entries.empty();
}

/// The key of the groups' colours. It has an entry for each group with members of its own, named
/// with the titles of the groups round it.
inline Key key_of_groups(const std::vector<Group>& groups) {
  Key key;
  Names paths;
  for (const Group& group : groups) {
    const std::string title =
        group.title.empty() ? "group " + std::to_string(paths.size() + 1) : plain_title(group);
    paths.push_back(group.parent ? paths[*group.parent] + " / " + title : title);
    const std::size_t used = key.entries.size();
    if (!group.members.empty()) {
      key.entries.push_back(
          {used < category_colours.size() ? category_colours.at(used) : rare_colour, paths.back()});
    }
  }
  return key;
}

inline Key key_of(const Diagram& diagram, bool has_frames) {
  return shows_groups_by_colours(diagram, has_frames) ? key_of_groups(diagram.groups) : diagram.key;
}

inline void colour_groups(Scene& scene) {
  if (!shows_groups_by_colours(scene.diagram, !scene.groups.empty())) return;
  const Key key = key_of_groups(scene.diagram.groups);
  auto entry = key.entries.begin();
  for (const Group& group : scene.diagram.groups) {
    for (const std::size_t v : group.members) scene.styles[v].colour = entry->colour;
    if (!group.members.empty()) ++entry;
  }
}

}  // namespace hasse::detail
