// What a Mermaid flowchart has said, and the relation that this comes to.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/mermaid_text.hpp"

namespace hasse::detail {

struct MermaidChart {
  /// A node, or a subgraph, which may be named before it is declared.
  struct Item {
    Style style = {};
    std::size_t owner = no_index;  ///< The subgraph that holds it.
  };

  struct Link {
    Style style;
    std::string id, text;
    Style::Head at_tail = Style::Head::none, at_head = Style::Head::none;
    Indices tails, heads;
    std::size_t offset = 0;
  };

  using Lists = std::map<std::string, Names>;

  NameTable ids;  ///< With the texts.
  std::vector<Item> items;
  std::vector<Link> links;
  Lists classes, class_styles, item_styles, link_styles;
  std::map<std::string, Style> clicks;

  std::size_t item(std::string_view id) {
    const std::size_t index = ids.add(id);
    items.resize(ids.names.size());
    return index;
  }

  bool holds(std::size_t subgraph, std::size_t inner) const {
    while (inner != subgraph && inner != no_index) inner = items[inner].owner;
    return inner == subgraph;
  }
};

/// Both must outlive it.
class MermaidRelation {
 public:
  MermaidRelation(Source& source, MermaidChart& chart)
      : source_(source),
        chart_(chart),
        ids_(chart.ids.keys()),
        contents_(ids_.size()),
        elements_(ids_.size()) {}

  Relation build(bool are_tails_lower) && {
    Indices outermost;
    for (std::size_t i = 0; i < ids_.size(); ++i) {
      (chart_.items[i].owner == no_index ? outermost : contents_[chart_.items[i].owner])
          .push_back(i);
    }
    for (const std::size_t i : outermost) add(i, std::nullopt);
    std::size_t number = 0;
    for (const MermaidChart::Link& link : chart_.links) {
      for (const std::size_t tail : link.tails) {
        for (const std::size_t head : link.heads) {
          // Of a fan of links, an id names the one from the last tail to the first head.
          const bool has_id = tail == link.tails.back() && head == link.heads.front();
          relate(link, style_of(link, has_id, number++), tail, head, are_tails_lower);
        }
      }
    }
    relation_.usual_shape = Shape::box;
    relation_.hints.names_are_nodes = true;
    return std::move(relation_);
  }

 private:
  void apply(const MermaidChart::Lists& lists, const std::string& key, bool is_line,
             Style& style) const {
    const auto found = lists.find(key);
    if (found == lists.end()) return;
    for (const std::string& list : found->second) {
      apply_mermaid_style(source_, list, is_line, style);
    }
  }

  /// Later settings override earlier ones: these classes, the thing's own classes, its own styles.
  Style styled(Style style, Names classes, const std::string& id, bool is_line) {
    for (const std::string& list : chart_.classes[id]) {
      for (const std::string_view name : split_outside(list, ",")) classes.emplace_back(name);
    }
    for (const std::string& name : classes) apply(chart_.class_styles, name, is_line, style);
    apply(chart_.item_styles, id, is_line, style);
    return style;
  }

  Style style_of(const MermaidChart::Link& link, bool has_id, std::size_t number) {
    Style style = styled(link.style, {}, has_id ? link.id : "", true);
    for (const std::string& name : {std::string("default"), std::to_string(number)}) {
      apply(chart_.link_styles, name, true, style);
    }
    return style;
  }

  /// Mermaid draws an empty subgraph as a node.
  void add(std::size_t i, std::optional<std::size_t> group) {
    Style style = chart_.items[i].style;
    overlay(style, chart_.clicks[ids_[i]]);
    if (contents_[i].empty()) {
      const std::size_t v = relation_.add(source_, ids_[i], chart_.ids.names[i]);
      relation_.ids[v] = ids_[i];
      relation_.style_element(v, styled(style, {"default", "node"}, ids_[i], false));
      if (group) relation_.groups[*group].members.push_back(v);
      elements_[i] = {v};
      return;
    }
    const std::size_t own = relation_.groups.size();
    relation_.groups.push_back({chart_.ids.names[i], {}, group, styled(style, {}, ids_[i], false)});
    for (const std::size_t inner : contents_[i]) {
      add(inner, own);
      elements_[i].insert(elements_[i].end(), elements_[inner].begin(), elements_[inner].end());
    }
  }

  /// A link to a subgraph relates its members, but for those of the link's other end.
  void relate(const MermaidChart::Link& link, const Style& style, std::size_t tail,
              std::size_t head, bool is_tail_lower) {
    if (style.shape == Shape::hidden) return;
    const auto members = [&](std::size_t own, std::size_t other) {
      Indices all = elements_[own];
      if (own != other && chart_.holds(own, other)) {
        std::erase_if(all, [&](std::size_t v) {
          return std::count(elements_[other].begin(), elements_[other].end(), v) > 0;
        });
      }
      return all;
    };
    const auto add_pair = [&](std::size_t from, std::size_t to) {
      relation_.relate(source_, is_tail_lower ? from : to, is_tail_lower ? to : from, link.offset);
      relation_.heads.push_back(is_tail_lower ? Relation::Heads{link.at_tail, link.at_head}
                                              : Relation::Heads{link.at_head, link.at_tail});
    };
    if (tail == head) return source_.leave_out("loops");
    const Indices tails = members(tail, head), heads = members(head, tail);
    // Mermaid ranks such a link like any other.
    const bool is_mutual = link.at_tail != Style::Head::none;
    if (is_mutual && !source_.options.merge_cycles && !std::exchange(has_mutual_link_, true)) {
      source_.notes.emplace_back(
          "a link with two heads keeps its ends apart (else `ReadOptions::merge_cycles`)");
    }
    source_.check_pairs(relation_.pairs.size() + tails.size() * heads.size(), link.offset);
    for (const std::size_t from : tails) {
      for (const std::size_t to : heads) {
        if (is_mutual && source_.options.merge_cycles) add_pair(to, from);
        add_pair(from, to);
        relation_.style_pair(style, link.text);
      }
    }
  }

  Source& source_;
  MermaidChart& chart_;
  Names ids_;
  std::vector<Indices> contents_, elements_;  // of each item: the items in it, and all its elements
  Relation relation_;
  bool has_mutual_link_ = false;
};

}  // namespace hasse::detail
