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

/// An element stays in its first group. Groups that hold nothing go.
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

/// For each element the innermost, or no_index.
inline Indices groups_of_elements(const Diagram& diagram) {
  Indices group_of(diagram.order.size(), no_index);
  for (std::size_t g = 0; g < diagram.groups.size(); ++g) {
    for (const std::size_t v : diagram.groups[g].members) group_of[v] = g;
  }
  return group_of;
}

}  // namespace hasse::detail
