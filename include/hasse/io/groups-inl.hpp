// The definitions of groups.hpp.
#pragma once

#include <map>
#include <set>
#include <stdexcept>

#include "hasse/io/groups.hpp"
#include "hasse/io/read/named_values.hpp"
#include "hasse/io/read/open_source.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

namespace detail {

using MembersByTitle = std::map<std::string, std::set<std::size_t>, decltype(&natural_less)>;

/// A group goes into the smallest that holds all its members. `fail` gets an element, and two of
/// its groups that do not nest.
template <std::invocable<std::size_t, std::string, std::string> Fail>
std::vector<Group> nested_groups(const MembersByTitle& members, std::size_t size, Fail fail) {
  Names titles;
  std::vector<double> smallness;
  for (const auto& [title, own] : members) {
    titles.push_back(title);
    smallness.push_back(-static_cast<double>(own.size()));
  }
  std::vector<Group> groups;
  std::vector<std::optional<std::size_t>> innermost(size);
  for (const std::string& title : items_at(titles, sorted_by_key(smallness))) {
    const std::set<std::size_t>& own = members.at(title);
    const std::size_t deepest = *std::max_element(
        own.begin(), own.end(),
        [&](std::size_t a, std::size_t b) { return innermost[a] < innermost[b]; });
    const std::optional<std::size_t> parent = innermost[deepest];
    for (const std::size_t v : own) {
      if (std::exchange(innermost[v], groups.size()) != parent) {
        fail(deepest, groups[parent.value_or(0)].title, title);
      }
    }
    groups.push_back({title, {}, parent});
  }
  for (std::size_t v = 0; v < size; ++v) {
    if (const auto group = innermost[v]) groups[*group].members.push_back(v);
  }
  return groups;
}

inline MembersByTitle members_by_title(const Names& titles) {
  MembersByTitle members(&natural_less);
  for (std::size_t v = 0; v < titles.size(); ++v) {
    if (!titles[v].empty()) members[titles[v]].insert(v);
  }
  return members;
}

}  // namespace detail

HASSE_DEFINITION void group_by(Diagram& diagram, const std::vector<std::string>& titles) {
  if (titles.size() != diagram.order.size()) {
    throw std::invalid_argument("there must be one title for each element");
  }
  diagram.groups =
      detail::nested_groups(detail::members_by_title(titles), titles.size(), [](auto&&...) {});
}

HASSE_DEFINITION void read_groups(std::istream& in, Diagram& diagram, const ReadOptions& options) {
  using namespace detail;
  Source source = open_source(in, options);
  const NamedValues found = read_named_values(
      source, diagram, "group", [](std::string_view) { return false; }, true);
  MembersByTitle members = members_by_title(found.values);
  Indices offsets = found.offsets;
  for (const auto& [v, title, offset] : found.further) {
    members[title].insert(v);
    offsets[v] = offset;
  }
  std::erase_if(members, [](const auto& entry) { return is_missing(entry.first); });
  diagram.groups = nested_groups(
      members, offsets.size(),
      [&](std::size_t v, const std::string& one, const std::string& other) {
        source.fail_at(offsets[v], describe_element(diagram, v) + " is in the groups " +
                                       in_quotes(one) + " and " + in_quotes(other) +
                                       ", but neither lies within the other");
      });
}

}  // namespace hasse
