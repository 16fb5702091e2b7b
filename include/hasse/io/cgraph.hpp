#pragma once

// Optional: needs Graphviz's cgraph.

#include <graphviz/cgraph.h>

#include <cstdlib>
#include <memory>
#include <string>

#include "hasse/io/read/contents.hpp"

namespace hasse {
namespace detail {

/// The graphs of a DOT file.
class DotGraphs {
 public:
  using Graph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

  explicit DotGraphs(const Source& source)
      : hooks_{AgIdDisc, this}, io_(AgIoDisc), source_(source), rest_(source.text) {
    source.check_bracket_depth();
    io_.afread = &feed;
    hooks_.ids.open = [](Agraph_t* graph, Agdisc_t* discipline) {
      // The discipline's `id` is the first member of our hooks.
      reinterpret_cast<Hooks*>(discipline->id)->owner->growing_ = graph;
      return AgIdDisc.open(graph, discipline);
    };
    discipline_.id = &hooks_.ids;
    discipline_.io = &io_;
    const agerrlevel_t level = agseterr(AGMAX);  // keeps cgraph from printing
    agreseterrors();
    agreadline(1);
    while (Agraph_t* graph = agread(this, &discipline_)) {
      graphs.emplace_back(graph, &agclose);
      growing_ = nullptr;
    }
    const bool failed = agreseterrors() > AGWARN;
    const std::unique_ptr<char, decltype(&std::free)> message(failed ? aglasterr() : nullptr,
                                                              &std::free);
    agseterr(level);
    source.check_size(most_nodes_);
    if (failed) fail(message ? message.get() : "");
  }

  DotGraphs(const DotGraphs&) = delete;
  DotGraphs& operator=(const DotGraphs&) = delete;
  ~DotGraphs() { graphs.clear(); }  // closing a graph uses the discipline

  std::vector<Graph> graphs;

 private:
  struct Hooks {
    Agiddisc_t ids;
    DotGraphs* owner;
  };

  /// Ends the text early once the graph is past the limit, which spares reading the rest.
  static int feed(void* channel, char* buffer, int capacity) {
    DotGraphs& self = *static_cast<DotGraphs*>(channel);
    if (self.growing_ != nullptr) {
      self.most_nodes_ =
          (std::max)(self.most_nodes_,
                     static_cast<std::size_t>(agnnodes(self.growing_)) / max_nodes_per_element);
    }
    if (self.most_nodes_ > self.source_.options.max_elements) return 0;
    const std::size_t count = self.rest_.copy(buffer, static_cast<std::size_t>(capacity));
    self.rest_.remove_prefix(count);
    return static_cast<int>(count);
  }

  [[noreturn]] void fail(std::string_view message) const {
    const std::size_t at = message.find(" in line ");
    std::string_view rest = at == npos ? "" : message.substr(at + 9);
    const std::size_t line = whole_number(take_digits(rest)).value_or(0);
    source_.fail(
        line,
        "broken DOT: " +
            printable(trimmed(std::string(message.substr(0, at)).append(rest.substr(0, 100)))));
  }

  static constexpr std::size_t max_nodes_per_element = 4;  // write_dot() adds nodes for labels
  Hooks hooks_;
  Agiodisc_t io_;
  Agdisc_t discipline_{};
  const Source& source_;
  std::string_view rest_;
  Agraph_t* growing_ = nullptr;
  std::size_t most_nodes_ = 0;
};

inline std::string_view dot_attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value == nullptr ? "" : value;
}

/// A node's text as Graphviz shows it, or its name where that is empty, a table or a record.
inline std::string dot_label(Agnode_t* node) {
  for (const char* attribute : {"hasse_name", "label", "xlabel"}) {
    std::string_view text = dot_attribute(node, attribute);
    if (text.empty() || aghtmlstr(const_cast<char*>(text.data())) != 0 ||
        dot_attribute(node, "shape").ends_with("record")) {
      continue;
    }
    std::string label;
    for (; !text.empty(); text.remove_prefix(1)) {
      if (text.size() > 1 && text.front() == '\\') {
        text.remove_prefix(1);
        const char c = text.front();
        label +=
            c == 'N' ? agnameof(node) : std::string(1, c == 'n' || c == 'l' || c == 'r' ? ' ' : c);
        continue;
      }
      label += text.front();
      for (const auto& [entity, c] : {std::pair<std::string_view, char>{"&amp;", '&'},
                                      {"&lt;", '<'},
                                      {"&gt;", '>'},
                                      {"&quot;", '"'}}) {
        if (!text.starts_with(entity)) continue;
        label.back() = c;
        text.remove_prefix(entity.size() - 1);
      }
    }
    return std::string(trimmed(label));
  }
  return dot_attribute(node, "class") == "hasse-dot" ? "" : agnameof(node);
}

inline Contents parse_dot(Source& source) {
  const DotGraphs file(source);
  Names titles;
  for (const auto& graph : file.graphs) {
    titles.emplace_back(agnameof(graph.get())[0] == '%' ? "" : agnameof(graph.get()));
  }
  Agraph_t* graph = file.graphs[source.pick(titles, "graph")].get();
  if (agisdirected(graph) == 0) {
    source.notes.emplace_back("undirected, so read as Graphviz draws it");
  }
  const bool tail_is_lower = same_word(trimmed(dot_attribute(graph, "rankdir")), "BT");
  const auto is_drawn = [](void* object) {
    return dot_attribute(object, "style").find("invis") == npos &&
           dot_attribute(object, "class") != "hasse-label";
  };
  Relation relation;
  const auto element = [&](Agnode_t* node) {
    const auto known = relation.elements.find(agnameof(node));
    return known ? *known : relation.add(source, agnameof(node), dot_label(node));
  };
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    if (is_drawn(node)) element(node);
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
      if (!is_drawn(edge)) continue;
      const Edge ends{element(node), element(aghead(edge))};
      relation.pairs.push_back(tail_is_lower ? ends : Edge{ends.upper, ends.lower});
    }
  }
  return {"DOT graph", std::move(relation)};
}

}  // namespace detail

/// For read(): DOT. cgraph's parser has global state, so use it from one thread at a time.
inline Reader dot_reader() { return {{Format::dot}, &detail::parse_dot}; }

}  // namespace hasse
