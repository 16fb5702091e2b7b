#pragma once

#include <string>
#include <unordered_map>

#include "hasse/io/read/dot_attributes.hpp"
#include "hasse/order/cycles.hpp"

// Reads the order that a DOT graph shows. It needs cgraph.

namespace hasse::detail {

class DotReader {
 public:
  DotReader(Source& source, Agraph_t* graph) : source_(source), graph_(graph) {
    survey(graph, nullptr);
  }

  Relation read() {
    std::vector<Agedge_t*> edges;
    std::size_t level_edges = 0;
    for (Agnode_t* node = agfstnode(graph_); node != nullptr; node = agnxtnode(graph_, node)) {
      if (is_drawn(node)) element(node);
      for (Agedge_t* edge = agfstout(graph_, node); edge != nullptr;
           edge = agnxtout(graph_, edge)) {
        if (aghead(edge) == node) take_labels(node, edge);
        if (!is_drawn(edge) || is_transparent(edge)) continue;
        ends_of(edge);
        level_edges += is_level(edge) ? 1U : 0U;
        if (!is_level(edge)) edges.push_back(edge);
      }
    }
    if (level_edges > 0) {
      source_.notes.push_back(counted(level_edges, "edge") +
                              " within a rank left out, for having no arrow");
    }
    drop_back_edges(edges);
    for (Agedge_t* edge : edges) relate(edge);
    if (!relation_.labels.empty()) relation_.labels.resize(relation_.elements.names.size());
    relation_.title = dot_text(graph_, {"hasse_name", "label"});
    if (clusters_ > 0) source_.leave_out(counted(clusters_, "cluster"));
    if (is_one_of(dot_attribute(graph_, "rankdir"), {"LR", "RL"})) leave_out_direction(source_);
    return std::move(relation_);
  }

 private:
  static bool is_drawn(void* object) {
    return dot_attribute(object, "style").find("invis") == npos &&
           dot_attribute(object, "class") != "hasse-label";
  }

  static bool is_transparent(Agedge_t* edge) {
    const std::string_view colour = dot_attribute(edge, "color");
    return is_one_of(colour, {"transparent", "none", "invis"}) ||
           (colour.size() == 9 && colour.starts_with('#') && colour.ends_with("00"));
  }

  void survey(Agraph_t* graph, Agraph_t* rank) {
    for (Agraph_t* part = agfstsubg(graph); part != nullptr; part = agnxtsubg(part)) {
      clusters_ += begins_with_word(agnameof(part), "cluster") ? 1U : 0U;
      const bool is_rank = rank == nullptr && is_one_of(dot_attribute(part, "rank"),
                                                        {"same", "min", "max", "source", "sink"});
      for (Agnode_t* node = agfstnode(part); is_rank && node != nullptr;
           node = agnxtnode(part, node)) {
        rank_of_[node] = part;
      }
      survey(part, is_rank ? part : rank);
    }
  }

  bool is_within_rank(Agedge_t* edge) const {
    const auto tail = rank_of_.find(agtail(edge)), head = rank_of_.find(aghead(edge));
    return tail != head && tail != rank_of_.end() && head != rank_of_.end() &&
           tail->second == head->second;
  }

  /// Within a rank, only an arrow can say which end is the lower.
  bool is_level(Agedge_t* edge) const {
    return is_within_rank(edge) &&
           (agisdirected(graph_) == 0 || is_one_of(dot_attribute(edge, "dir"), {"none", "both"}) ||
            dot_attribute(edge, "arrowhead") == "none");
  }

  Edge ends_of(Agedge_t* edge) {
    const Edge ends{element(agtail(edge)), element(aghead(edge))};
    return same_word(trimmed(dot_attribute(graph_, "rankdir")), "BT")
               ? ends
               : Edge{ends.upper, ends.lower};
  }

  /// An edge that sets no rank is no relation where it closes a cycle.
  void drop_back_edges(std::vector<Agedge_t*>& edges) {
    const auto is_loose = [&](Agedge_t* edge) {
      return is_within_rank(edge) ||
             is_one_of(dot_attribute(edge, "constraint"), {"false", "no", "0"});
    };
    if (std::none_of(edges.begin(), edges.end(), is_loose)) return;
    std::vector<Edge> pairs;
    for (Agedge_t* edge : edges) pairs.push_back(ends_of(edge));
    const Indices cycle_of = cycle_classes(relation_.elements.names.size(), pairs);
    const std::size_t count = std::erase_if(edges, [&](Agedge_t* edge) {
      const auto [lower, upper] = ends_of(edge);
      return is_loose(edge) && lower != upper && cycle_of[lower] == cycle_of[upper];
    });
    if (count > 0) {
      source_.notes.push_back(counted(count, "edge") +
                              " left out, for closing a cycle and setting no rank");
    }
  }

  void relate(Agedge_t* edge) {
    relation_.pairs.push_back(ends_of(edge));
    Names texts{dot_text(edge, {"taillabel"}),
                dot_attribute(edge, "texlbl").empty()
                    ? dot_text(edge, {"hasse_name", "label", "xlabel"})
                    : std::string(dot_attribute(edge, "texlbl")),
                dot_text(edge, {"headlabel"})};
    std::erase(texts, "");
    relation_.style_pair(dot_style(source_, edge), joined(texts, "\n"));
  }

  static std::string text_of(Agnode_t* node) {
    if (const std::string_view latex = dot_attribute(node, "texlbl"); !latex.empty()) {
      return std::string(latex);
    }
    const std::string beside = dot_text(node, {"xlabel"});
    const std::string inside = dot_attribute(node, "label") == "\\N" && !beside.empty()
                                   ? ""
                                   : dot_text(node, {"hasse_name", "label"});
    return inside + (inside.empty() || beside.empty() ? "" : "\n") + beside;
  }

  std::size_t element(Agnode_t* node) {
    if (const auto known = relation_.elements.find(agnameof(node))) return *known;
    const std::size_t v = relation_.add(source_, agnameof(node), text_of(node));
    relation_.ids[v] = without_entities(agnameof(node));
    relation_.style_element(v, dot_style(source_, node));
    if (!is_one_of(dot_attribute(node, "shape"),
                   {"", "ellipse", "circle", "point", "none", "plain", "plaintext"})) {
      source_.leave_out("shapes");
    }
    if (!dot_attribute(node, "texlbl").empty()) {
      source_.leave_out("LaTeX, which stays text without --tex-names");
    }
    return v;
  }

  /// Python's `concepts` hangs a concept's objects and attributes on loops.
  void take_labels(Agnode_t* node, Agedge_t* loop) {
    for (const auto& [attribute, kind] : {std::pair{"headlabel", &Relation::FullConcept::extent},
                                          {"taillabel", &Relation::FullConcept::intent}}) {
      const std::string text = dot_text(loop, {attribute});
      if (text.empty()) continue;
      const std::size_t index = element(node);
      relation_.labels.resize((std::max)(relation_.labels.size(), index + 1));
      (relation_.labels[index].*kind).push_back(text);
    }
  }

  Source& source_;
  Agraph_t* graph_;
  std::unordered_map<Agnode_t*, Agraph_t*> rank_of_;
  std::size_t clusters_ = 0;
  Relation relation_;
};

inline Contents parse_dot(Source& source) {
  const DotGraphs file(source);
  Names titles;
  for (const auto& graph : file.graphs) titles.push_back(dot_graph_name(graph.get()));
  Agraph_t* graph = file.graphs[source.pick(titles, "graph")].get();
  if (agisdirected(graph) == 0) {
    source.notes.emplace_back("undirected, so read as Graphviz draws it");
  }
  return {"DOT graph", DotReader(source, graph).read()};
}

}  // namespace hasse::detail
