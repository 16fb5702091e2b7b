#pragma once

#include <map>
#include <string>

#include "hasse/io/read/dot_attributes.hpp"
#include "hasse/io/read/dot_subgraphs.hpp"
#include "hasse/model/style/fields.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/text/formula_forms.hpp"

// Reads the order that a DOT graph shows. It needs cgraph.

namespace hasse::detail {

class DotReader {
 public:
  DotReader(Source& source, Agraph_t* graph)
      : source_(source), graph_(graph), parts_(source, graph), ignored_{source.options, ""} {}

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
                              " left out, for setting no rank and having no arrow");
    }
    drop_back_edges(edges);
    for (Agedge_t* edge : edges) relate(edge);
    if (!relation_.labels.empty()) relation_.labels.resize(relation_.elements.names.size());
    relation_.title = dot_text(graph_, {"hasse_name", "label"});
    relation_.usual_shape = is_ours() ? Shape::rounded : Shape::ellipse;
    leave_out_unused(noted(), graph_, dot_used_by_graph);
    read_clusters();
    read_hints();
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

  /// What write_dot() sets only for Graphviz's sake is no loss.
  bool is_ours() const {
    return dot_graph_name(graph_) == "hasse" &&
           dot_attribute(graph_, "outputorder") == "edgesfirst";
  }
  Source& noted() { return is_ours() ? ignored_ : source_; }

  bool is_direction(std::string_view name) const {
    return dot_attribute(graph_, "rankdir") == name;
  }

  /// Whether it leaves the ranks of its ends open.
  bool is_loose(Agedge_t* edge) const {
    const std::string_view constraint = dot_attribute(edge, "constraint");
    return parts_.share_rank(agtail(edge), aghead(edge)) ||
           (!constraint.empty() && !is_dot_true(constraint)) ||
           whole_number(dot_attribute(edge, "minlen")) == 0;
  }

  /// Of a loose edge, only an arrow can say which end is the lower.
  bool is_level(Agedge_t* edge) const {
    const auto [at_tail, at_head] = dot_heads(edge);
    return agtail(edge) != aghead(edge) && is_loose(edge) &&
           (at_tail == Style::Head::none) == (at_head == Style::Head::none);
  }

  bool is_tail_lower(Agedge_t* edge) const {
    return is_direction("BT") != (is_loose(edge) && dot_heads(edge).lower != Style::Head::none);
  }

  Edge ends_of(Agedge_t* edge) {
    const Edge ends{element(agtail(edge)), element(aghead(edge))};
    return is_tail_lower(edge) ? ends : Edge{ends.upper, ends.lower};
  }

  /// An edge that sets no rank is no relation where it closes a cycle.
  void drop_back_edges(std::vector<Agedge_t*>& edges) {
    if (std::none_of(edges.begin(), edges.end(), [&](Agedge_t* edge) { return is_loose(edge); })) {
      return;
    }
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
    const Relation::Heads heads = dot_heads(edge);
    relation_.heads.push_back(is_tail_lower(edge) ? heads
                                                  : Relation::Heads{heads.upper, heads.lower});
    Names texts{shown_text(edge, "taillabel"),
                has_latex(edge) ? std::string(dot_attribute(edge, "texlbl"))
                                : own_text(edge).value_or(shown_text(edge, "label")),
                shown_text(edge, "xlabel"), shown_text(edge, "headlabel")};
    std::erase(texts, "");
    relation_.style_pair(own_style(edge, dot_edge_style(noted(), edge)), joined(texts, "\n"));
    leave_out_unused(noted(), edge, dot_used_by_edge);
  }

  static std::string shown_text(void* object, const char* attribute) {
    if (dot_attribute(object, attribute).empty()) return "";
    return dot_text(object, {attribute}, needs_formulas(object));
  }

  /// The text as write_dot() keeps it for us.
  static std::optional<std::string> own_text(void* object) {
    const std::string text = dot_text(object, {"hasse_name"});
    if (text.empty()) return std::nullopt;
    return dot_attribute(object, "hasse_formulas").empty() ? text : imported_formulas(text);
  }

  bool has_latex(void* object) {
    if (dot_attribute(object, "texlbl").empty()) return false;
    source_.leave_out("LaTeX, which stays text without `SceneOptions::tex_names`");
    return true;
  }

  /// write_dot() gives Graphviz the colours and widths as drawn, and us the style as it was.
  Style own_style(void* object, const Style& drawn) const {
    if (!is_ours() || dot_attribute(graph_, "hasse_styles").empty()) return drawn;
    Style style;
    for (const std::string_view field : style_fields) {
      const std::string name = "hasse_" + std::string(field);
      if (const std::string value = dot_text(object, {name.c_str()}); !value.empty()) {
        set_field(style, field, value);
      }
    }
    return style;
  }

  std::string text_of(Agnode_t* node, const std::vector<DotField>& fields) {
    if (has_latex(node)) return std::string(dot_attribute(node, "texlbl"));
    const std::string beside = shown_text(node, "xlabel");
    // Graphviz writes nothing into a point.
    const bool is_blank = dot_attribute(node, "shape") == "point" && !beside.empty();
    Names texts;
    for (const DotField& field : fields) texts.push_back(field.text);
    const std::string inside = own_text(node).value_or(is_blank ? "" : joined(texts, "\n"));
    return inside + (inside.empty() || beside.empty() ? "" : "\n") + beside;
  }

  std::size_t element(Agnode_t* node) {
    if (const auto known = relation_.elements.find(agnameof(node))) return *known;
    const std::vector<DotField> fields = dot_fields(node);
    const std::size_t v = relation_.add(source_, agnameof(node), text_of(node, fields));
    relation_.ids[v] = without_entities(agnameof(node));
    Style style = dot_node_style(noted(), node, fields);
    if (is_ours()) style.shape = Shape::usual;
    relation_.hints.names_are_nodes = relation_.hints.names_are_nodes ||
                                      style.shape == Shape::ellipse ||
                                      dot_attribute(node, "class") == "hasse-box";
    relation_.style_element(v, own_style(node, style));
    leave_out_unused(noted(), node, dot_used_by_node);
    return v;
  }

  Indices elements_of(const std::vector<Agnode_t*>& nodes) const {
    Indices elements;
    for (Agnode_t* node : nodes) {
      if (const auto known = relation_.elements.find(agnameof(node))) elements.push_back(*known);
    }
    return elements;
  }

  void read_clusters() {
    for (const auto& [graph, parent] : parts_.clusters) {
      // A label that is only inherited would stand twice.
      std::string label = "label";
      const bool is_inherited = agattr(graph, AGRAPH, label.data(), nullptr) ==
                                agattr(agparent(graph), AGRAPH, label.data(), nullptr);
      relation_.groups.push_back({is_inherited || dot_attribute(graph, "label").empty()
                                      ? ""
                                      : own_text(graph).value_or(shown_text(graph, "label")),
                                  {},
                                  parent == no_index ? std::nullopt : std::optional(parent),
                                  own_style(graph, dot_cluster_style(noted(), graph))});
      leave_out_unused(noted(), graph, dot_used_by_cluster);
    }
    for (Agnode_t* node = agfstnode(graph_); node != nullptr; node = agnxtnode(graph_, node)) {
      for (const std::size_t v :
           parts_.cluster_of(node) == no_index ? Indices() : elements_of({node})) {
        relation_.groups[parts_.cluster_of(node)].members.push_back(v);
      }
    }
  }

  void read_hints() {
    if (const std::string_view asked = dot_attribute(graph_, "rankdir");
        !asked.empty() && asked != "TB" && asked != "BT" && asked != "LR" && asked != "RL") {
      source_.notes.push_back("rankdir " + in_quotes(asked) +
                              " is ignored, as by Graphviz, which knows only TB, BT, LR and RL");
    }
    Hints& hints = relation_.hints;
    hints.combs = same_word(dot_attribute(graph_, "splines"), "ortho");
    hints.direction = is_direction("LR")   ? Direction::left
                      : is_direction("RL") ? Direction::right
                                           : Direction::up;
    for (const auto& [nodes, is_first, is_last] : parts_.ranks) {
      hints.levels.push_back(elements_of(nodes));
      if (is_first != is_last) {
        (is_first == is_direction("BT") ? hints.lowest : hints.highest) = hints.levels.back();
      }
    }
    for (Agnode_t* node = agfstnode(graph_); node != nullptr; node = agnxtnode(graph_, node)) {
      const std::string_view all = dot_attribute(graph_, "ordering"),
                             which = all.empty() ? dot_attribute(node, "ordering") : all;
      std::map<std::size_t, Agnode_t*> in_sequence;
      for (Agedge_t* edge = which.empty() ? nullptr : agfstedge(graph_, node); edge != nullptr;
           edge = agnxtedge(graph_, edge, node)) {
        if (which == (agtail(edge) == node ? "out" : "in")) {
          in_sequence[AGSEQ(edge)] = agtail(edge) == node ? aghead(edge) : agtail(edge);
        }
      }
      std::vector<Agnode_t*> others;
      for (const auto& entry : in_sequence) others.push_back(entry.second);
      if (others.size() > 1) hints.sequences.push_back(elements_of(others));
    }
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
  DotSubgraphs parts_;
  Source ignored_;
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
  return {
      .kind = "DOT graph", .value = DotReader(source, graph).read(), .name = dot_graph_name(graph)};
}

}  // namespace hasse::detail
