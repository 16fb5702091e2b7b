// Groups that have no frames are told apart by colours.
#pragma once

#include <string>
#include <vector>

#include "hasse/model/scene.hpp"
#include "hasse/model/style/palette.hpp"
#include "hasse/model/view/groups.hpp"

namespace hasse::detail {

inline bool shows_groups_by_colours(const Scene& scene) {
  return scene.groups.empty() && !scene.diagram.groups.empty() && scene.diagram.key.entries.empty();
}

/// An entry for each group that has members of its own, with the titles of those round it.
inline Key key_of_groups(const std::vector<Group>& groups) {
  Key key;
  Names paths;
  for (const Group& group : groups) {
    const std::string title =
        group.title.empty() ? "group " + std::to_string(paths.size() + 1) : group.title;
    paths.push_back(group.parent ? paths[*group.parent] + " / " + title : title);
    const std::size_t used = key.entries.size();
    if (!group.members.empty()) {
      key.entries.push_back(
          {used < category_colours.size() ? category_colours.at(used) : rare_colour, paths.back()});
    }
  }
  return key;
}

inline Key key_of(const Scene& scene) {
  return shows_groups_by_colours(scene) ? key_of_groups(scene.diagram.groups) : scene.diagram.key;
}

inline void colour_groups(Scene& scene) {
  if (!shows_groups_by_colours(scene)) return;
  const Key key = key_of_groups(scene.diagram.groups);
  auto entry = key.entries.begin();
  for (const Group& group : scene.diagram.groups) {
    for (const std::size_t v : group.members) scene.styles[v].colour = entry->colour;
    if (!group.members.empty()) ++entry;
  }
}

}  // namespace hasse::detail
