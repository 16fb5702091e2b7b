// A diagram's groups and hints, when its elements change.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/model/diagram.hpp"

namespace hasse::detail {

/// `position` takes old elements to new ones, or to no_index. Several may become one.
inline Indices moved_to(const Indices& list, const Indices& position) {
  Indices moved;
  for (const std::size_t v : list) {
    if (position[v] != no_index && (moved.empty() || moved.back() != position[v])) {
      moved.push_back(position[v]);
    }
  }
  return moved;
}

inline Hints moved_to(Hints hints, const Indices& position) {
  for (Indices* list : {&hints.highest, &hints.lowest}) *list = moved_to(*list, position);
  for (std::vector<Indices>* lists : {&hints.levels, &hints.sequences}) {
    for (Indices& list : *lists) list = moved_to(list, position);
    std::erase_if(*lists, [](const Indices& list) { return list.size() < 2; });
  }
  return hints;
}

/// Renumbers the members of groups. An element stays in the first group that has it, and empty
/// groups are dropped.
inline std::vector<Group> moved_to(std::vector<Group> groups, const Indices& position) {
  std::vector<bool> is_member(position.size()), is_used(groups.size());
  for (std::size_t g = 0; g < groups.size(); ++g) {
    Indices& members = groups[g].members = moved_to(groups[g].members, position);
    std::erase_if(members, [&](std::size_t v) {
      const bool is_taken = is_member[v];
      is_member[v] = true;
      return is_taken;
    });
    std::sort(members.begin(), members.end());
    for (std::size_t outer = g; outer != no_index && !members.empty();
         outer = groups[outer].parent.value_or(no_index)) {
      is_used[outer] = true;
    }
  }
  std::vector<Group> kept;
  Indices numbers(groups.size());
  for (std::size_t g = 0; g < groups.size(); ++g) {
    if (!is_used[g]) continue;
    numbers[g] = kept.size();
    if (auto& parent = kept.emplace_back(std::move(groups[g])).parent) parent = numbers[*parent];
  }
  return kept;
}

/// The innermost group of each element, or no_index.
inline Indices groups_of_elements(const Diagram& diagram) {
  Indices group_of(diagram.order.size(), no_index);
  for (std::size_t g = 0; g < diagram.groups.size(); ++g) {
    for (const std::size_t v : diagram.groups[g].members) group_of[v] = g;
  }
  return group_of;
}

/// The sets of elements that are to stand level. A blank node without lines is left out, since it
/// only held a place in its file's own picture.
inline std::vector<Indices> wished_peers(const Diagram& diagram) {
  std::vector<Indices> all = diagram.hints.levels;
  for (Indices& peers : all) {
    std::erase_if(peers, [&](std::size_t v) {
      return !is_labelled(diagram, v) && diagram.order.height(v) + diagram.order.depth(v) == 0;
    });
  }
  std::erase(all, Indices());
  return all;
}

/// Sorts groups by their titles and then by their members, each before those within it. So the
/// sequence in which a file lists them does not matter.
inline std::vector<Group> sorted_groups(const std::vector<Group>& groups) {
  std::vector<Indices> inner(groups.size() + 1);
  Indices first_member(groups.size() + 1, no_index);
  for (std::size_t g = groups.size(); g-- > 0;) {
    const std::size_t parent = groups[g].parent.value_or(groups.size());
    for (const std::size_t v : groups[g].members) first_member[g] = (std::min)(first_member[g], v);
    first_member[parent] = (std::min)(first_member[parent], first_member[g]);
    inner[parent].push_back(g);
  }
  std::vector<Group> sorted;
  Indices numbers(groups.size()), waiting{groups.size()};
  while (!waiting.empty()) {
    const std::size_t g = waiting.back();
    waiting.pop_back();
    if (g < groups.size()) {
      numbers[g] = sorted.size();
      if (auto& parent = sorted.emplace_back(groups[g]).parent) parent = numbers[*parent];
    }
    std::sort(inner[g].begin(), inner[g].end(), [&](std::size_t a, std::size_t b) {
      return std::tie(groups[a].title, first_member[a]) >
             std::tie(groups[b].title, first_member[b]);
    });
    waiting.insert(waiting.end(), inner[g].begin(), inner[g].end());
  }
  return sorted;
}

/// Whether a group is the other, or lies within it. `inner` may be no_index.
inline bool is_within(const std::vector<Group>& groups, std::size_t inner, std::size_t outer) {
  while (inner != outer && inner != no_index) inner = groups[inner].parent.value_or(no_index);
  return inner == outer;
}

}  // namespace hasse::detail
