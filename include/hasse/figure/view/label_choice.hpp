// What Labels::automatic comes to for a diagram.
#pragma once

#include <algorithm>
#include <string>

#include "hasse/figure/view/object_lists.hpp"

namespace hasse::detail {

struct LabelChoice {
  Labels labels = Labels::reduced;
  std::string note = {};  ///< Empty if the labels are the usual ones.
};

inline LabelChoice choose_labels(const Diagram& diagram, const SceneOptions& options) {
  constexpr std::size_t many_rows = 100;
  const std::string advice =
      "; `SceneOptions::labels = Labels::reduced` names the objects at their concepts";
  const Names& objects = diagram.objects;
  if (has_shared_labels(diagram, objects, &Concept::objects)) {
    return {Labels::counts,
            "each concept shows its count of objects, since only the largest are drawn" + advice};
  }
  const auto is_number = [](const std::string& name) {
    return std::all_of(name.begin(), name.end(), is_digit);
  };
  if (objects.size() > many_rows && std::all_of(objects.begin(), objects.end(), is_number)) {
    return {Labels::counts,
            "each concept shows its count of objects, since the rows are only numbered" + advice};
  }
  const auto has_long_list = [&](const Concept& own) {
    return is_long_list(items_at(objects, own.objects));
  };
  if (std::none_of(diagram.concepts.begin(), diagram.concepts.end(), has_long_list)) return {};
  const ObjectLists lists = condensed_lists(diagram, options);
  Names ways;
  if (lists.has_ranges) ways.emplace_back("serial names are written as ranges");
  if (!lists.key.empty()) {
    ways.emplace_back("long lists of objects stand in a key below the figure");
  }
  return ways.empty() ? LabelChoice()
                      : LabelChoice{Labels::condensed, joined(ways, ", and ") + advice};
}

}  // namespace hasse::detail
