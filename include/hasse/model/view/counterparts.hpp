#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "hasse/model/diagram.hpp"
#include "hasse/text/strings.hpp"

// Which elements of two diagrams are the same, when the data has changed between them.

namespace hasse::detail {

/// What tells an element apart, as far as both diagrams know of it.
class Identities {
 public:
  enum class By { both, intent, extent, id };

  Identities(const Diagram& own, const Diagram& other)
      : own_(own),
        objects_(other.objects.begin(), other.objects.end()),
        attributes_(other.attributes.begin(), other.attributes.end()) {}

  /// An element's key of one kind. It is empty if that kind says nothing of the element.
  std::vector<Names> of(std::size_t v, By by) const {
    if (by == By::id) {
      return own_.ids.empty() || own_.ids[v].empty() ? std::vector<Names>()
                                                     : std::vector<Names>(1, Names{own_.ids[v]});
    }
    if (!own_.names[v].empty()) return {{printable(own_.names[v])}};
    if (by == By::extent && !shares(own_.objects, objects_)) return {};
    if (by == By::intent && !shares(own_.attributes, attributes_)) return {};
    return {
        by == By::extent ? Names() : shared(items_at(own_.attributes, own_.intent(v)), attributes_),
        by == By::intent ? Names() : shared(items_at(own_.objects, own_.extent(v)), objects_)};
  }

 private:
  static bool shares(const Names& names, const std::set<std::string>& known) {
    return std::any_of(names.begin(), names.end(),
                       [&](const std::string& name) { return known.contains(name); });
  }
  static Names shared(Names names, const std::set<std::string>& known) {
    std::erase_if(names, [&](const std::string& name) { return !known.contains(name); });
    std::sort(names.begin(), names.end());
    return names;
  }

  const Diagram& own_;
  std::set<std::string> objects_, attributes_;
};

/// For each element of `now`, the one of `before`, or no_index. A concept that a new attribute has
/// split lives on in the part that keeps its extent, and likewise for a new object.
inline Indices counterparts(const Diagram& before, const Diagram& now) {
  require_texts(before);
  require_texts(now);
  using By = Identities::By;
  const Identities old_ones(before, now), new_ones(now, before);
  Indices found(now.order.size(), no_index);
  std::vector<bool> is_taken(before.order.size());
  for (const By by : {By::both, By::intent, By::extent, By::id}) {
    std::map<std::vector<Names>, std::pair<Indices, Indices>> matches;
    for (std::size_t v = 0; v < is_taken.size(); ++v) {
      if (!is_taken[v]) matches[old_ones.of(v, by)].first.push_back(v);
    }
    for (std::size_t v = 0; v < found.size(); ++v) {
      if (found[v] == no_index) matches[new_ones.of(v, by)].second.push_back(v);
    }
    for (const auto& [identity, both] : matches) {
      if (identity.empty() || both.first.size() != 1 || both.second.size() != 1) continue;
      found[both.second.front()] = both.first.front();
      is_taken[both.first.front()] = true;
    }
  }
  return found;
}

}  // namespace hasse::detail
