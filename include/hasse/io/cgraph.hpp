#pragma once

// Optional: needs Graphviz's cgraph.

#include <string>
#include <unordered_map>

#include "hasse/io/read/dot_graphs.hpp"
#include "hasse/io/read/text/markup.hpp"

namespace hasse {
namespace detail {

inline std::string_view dot_attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value == nullptr ? "" : value;
}

inline std::string dot_graph_name(Agraph_t* graph) {
  return agnameof(graph)[0] == '%' ? "" : agnameof(graph);
}

/// A record's fields, without its braces and ports. Escapes are left as they are.
inline std::string record_fields(std::string_view record) {
  Names fields(1);
  bool is_port = false;
  for (std::size_t i = 0; i < record.size(); ++i) {
    const char c = record[i];
    if (c == '\\' && !is_port) {
      fields.back() += record.substr(i++, 2);
    } else if (c == '<' || c == '>') {
      is_port = c == '<';
    } else if (c == '|') {
      fields.emplace_back();
    } else if (c != '{' && c != '}' && !is_port) {
      fields.back() += c;
    }
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  std::erase(fields, "");
  return joined(fields, " | ");
}

inline std::string dot_unescaped(Agnode_t* node, const std::string& written) {
  std::string named;
  for (std::size_t i = 0; i < written.size(); ++i) {
    const std::string_view pair = std::string_view(written).substr(i, written[i] == '\\' ? 2 : 1);
    named += pair == "\\N"   ? agnameof(node)
             : pair == "\\G" ? dot_graph_name(agroot(node))
                             : std::string(pair);
    i += pair.size() - 1;
  }
  std::string text;
  for (std::size_t i = 0; i < named.size(); ++i) {
    const bool is_escape = named[i] == '\\' && i + 1 < named.size();
    const char c = named[is_escape ? ++i : i];
    text += is_escape && (c == 'n' || c == 'l' || c == 'r') ? ' ' : c;
  }
  return without_entities(trimmed(text));
}

/// A label of this node, or of one of its edges, as Graphviz shows it.
inline std::string dot_text(Agnode_t* node, std::string_view label, bool is_record = false) {
  if (label.empty()) return "";
  if (aghtmlstr(const_cast<char*>(label.data())) != 0) return without_tags(label);
  return dot_unescaped(node, is_record ? record_fields(label) : std::string(label));
}

class DotReader {
 public:
  DotReader(Source& source, Agraph_t* graph) : source_(source), graph_(graph) { find_ranks(graph); }

  Relation read() {
    const bool tail_is_lower = same_word(trimmed(dot_attribute(graph_, "rankdir")), "BT");
    std::size_t level_edges = 0;
    for (Agnode_t* node = agfstnode(graph_); node != nullptr; node = agnxtnode(graph_, node)) {
      if (is_drawn(node)) element(node);
      for (Agedge_t* edge = agfstout(graph_, node); edge != nullptr;
           edge = agnxtout(graph_, edge)) {
        if (aghead(edge) == node) take_labels(node, edge);
        if (!is_drawn(edge) || is_transparent(edge)) continue;
        const Edge ends{element(node), element(aghead(edge))};
        if (aghead(edge) != node && rank_of_.contains(node) && rank_of_.contains(aghead(edge)) &&
            rank_of_[node] == rank_of_[aghead(edge)]) {
          ++level_edges;
        } else {
          relation_.pairs.push_back(tail_is_lower ? ends : Edge{ends.upper, ends.lower});
        }
      }
    }
    if (level_edges > 0) {
      source_.notes.push_back(counted(level_edges, "edge") + " within a rank left out");
    }
    name_the_blank();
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

  void find_ranks(Agraph_t* graph) {
    for (Agraph_t* part = agfstsubg(graph); part != nullptr; part = agnxtsubg(part)) {
      if (!is_one_of(dot_attribute(part, "rank"), {"same", "min", "max", "source", "sink"})) {
        find_ranks(part);
        continue;
      }
      for (Agnode_t* node = agfstnode(part); node != nullptr; node = agnxtnode(part, node)) {
        rank_of_[node] = part;
      }
    }
  }

  std::size_t element(Agnode_t* node) {
    if (const auto known = relation_.elements.find(agnameof(node))) return *known;
    std::string text = dot_text(node, dot_attribute(node, "hasse_name"));
    std::string key = "label";
    const char* label = agget(node, key.data());
    const bool is_record = dot_attribute(node, "shape").ends_with("record");
    const bool is_default = label == nullptr || std::string_view(label) == "\\N";
    if (text.empty() && !is_default) text = dot_text(node, label, is_record);
    if (text.empty() && (!is_default || label == nullptr)) {
      text = dot_text(node, dot_attribute(node, "xlabel"));
    }
    if (text.empty() && dot_attribute(node, "class") != "hasse-dot") blank_.push_back(node);
    return relation_.add(source_, agnameof(node), text);
  }

  /// Python's `concepts` hangs a concept's objects and attributes on loops.
  void take_labels(Agnode_t* node, Agedge_t* loop) {
    for (const auto& [attribute, kind] : {std::pair{"headlabel", &Relation::FullConcept::extent},
                                          {"taillabel", &Relation::FullConcept::intent}}) {
      const std::string text = dot_text(node, dot_attribute(loop, attribute));
      if (text.empty()) continue;
      const std::size_t index = element(node);
      relation_.labels.resize((std::max)(relation_.labels.size(), index + 1));
      (relation_.labels[index].*kind).push_back(text);
    }
  }

  /// A node without a text of its own shows its name, unless the nodes are concepts.
  void name_the_blank() {
    if (!relation_.labels.empty()) relation_.labels.resize(relation_.elements.names.size());
    for (Agnode_t* node : blank_) {
      const std::string_view label = dot_attribute(node, "label");
      if (!relation_.labels.empty() && label != "\\N") continue;
      relation_.elements.names[element(node)] = dot_unescaped(node, agnameof(node));
    }
  }

  Source& source_;
  Agraph_t* graph_;
  std::unordered_map<Agnode_t*, Agraph_t*> rank_of_;
  std::vector<Agnode_t*> blank_;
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

}  // namespace detail

/// For read(): DOT. cgraph's parser has global state, so use it from one thread at a time.
inline Reader dot_reader() { return {{Format::dot}, &detail::parse_dot}; }

}  // namespace hasse
