#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/yworks.hpp"
#include "hasse/model/style/fields.hpp"
#include "hasse/text/formula_forms.hpp"

// Reads GraphML and ConExp's files. It needs pugixml.

namespace hasse::detail {

inline Context read_cex(const Source& source, const XmlDocument& document) {
  using Xml = XmlDocument;
  const auto contexts = Xml::children(Xml::child(document.root(), "Contexts"), "Context");
  const auto members = [](Xml::Node context, const std::string& tag) {
    return Xml::children(Xml::child(context, tag + "s"), tag);
  };
  Names titles;
  for (const Xml::Node context : contexts) {
    const std::string name =
        Xml::text(Xml::child(context, "Name")) + Xml::attribute(context, "Name");
    titles.push_back(!name.empty()
                         ? name
                         : counted(members(context, "Object").size(), "object") + ", " +
                               counted(members(context, "Attribute").size(), "attribute"));
  }
  const Xml::Node context = contexts[source.pick(titles, "context")];
  ContextBuilder builder;
  for (const Xml::Node attribute : members(context, "Attribute")) {
    const std::string id = Xml::attribute(attribute, "Identifier");
    if (builder.attributes.find(id)) {
      document.fail(attribute, "the attribute identifier " + in_quotes(id) + " is used twice");
    }
    builder.attributes.add(id, Xml::text(Xml::child(attribute, "Name")));
  }
  for (const Xml::Node object : members(context, "Object")) {
    builder.objects.names.push_back(Xml::text(Xml::child(object, "Name")));
    for (const Xml::Node cross : Xml::children(Xml::child(object, "Intent"), "HasAttribute")) {
      const std::string id = Xml::attribute(cross, "AttributeIdentifier");
      const auto attribute = builder.attributes.find(id);
      if (!attribute) document.fail(cross, "no attribute has the identifier " + in_quotes(id));
      builder.set(builder.objects.names.size() - 1, *attribute);
    }
  }
  return builder.build();
}

class GraphmlReader {
  using Xml = XmlDocument;

 public:
  GraphmlReader(Source& source, const XmlDocument& document)
      : source_(source),
        document_(document),
        graphics_(source, document.root()),
        keys_(Xml::children(document.root(), "key")) {}

  Relation read() {
    const auto graphs = Xml::children(document_.root(), "graph");
    Names titles;
    for (const Xml::Node graph : graphs) titles.push_back(Xml::attribute(graph, "id"));
    const Xml::Node graph = graphs[source_.pick(titles, "graph")];
    if (same_word(Xml::attribute(graph, "edgedefault"), "undirected")) {
      source_.notes.emplace_back("undirected, so each source is taken as the lower end");
    }
    collect_edges(graph);
    is_ours_ = Xml::attribute(graph, "id") == "hasse";
    relation_.usual_shape = is_ours_ ? Shape::usual : Shape::box;
    collect_nodes(graph, std::nullopt);
    if (!lost_.empty()) {
      source_.leave_out(counted(lost_.size(), "name") + " of second labels, such as " +
                        in_quotes(lost_.front()));
    }
    for (const Xml::Node edge : edges_) {
      const Edge ends{end_of(edge, "source"), end_of(edge, "target")};
      relation_.relate(source_, ends.lower, ends.upper, Xml::offset(edge));
      const auto heads = YworksGraphics::heads(edge);
      if (heads || !relation_.heads.empty()) relation_.heads.resize(relation_.pairs.size());
      if (heads) relation_.heads.back() = *heads;
      const auto shown = YworksGraphics::labels(edge);
      relation_.style_pair(style_of(edge),
                           shown ? joined(*shown, "\n") : text_of(edge, {"label"}).value_or(""));
    }
    relation_.title = value_of(graph, {"label", "title"}).value_or("");
    return std::move(relation_);
  }

 private:
  void collect_edges(Xml::Node graph) {
    for (const Xml::Node item : graph.children()) {
      if (Xml::is(item.name(), "hyperedge")) {
        document_.fail(item, "a hyperedge is no pair of an order");
      }
      for (const Xml::Node nested : Xml::children(item, "graph")) collect_edges(nested);
      if (!Xml::is(item.name(), "edge")) continue;
      edges_.push_back(item);
      for (const char* end : {"source", "target"}) linked_.add(Xml::attribute(item, end));
    }
  }

  void collect_nodes(Xml::Node graph, std::optional<std::size_t> group) {
    for (const Xml::Node node : Xml::children(graph, "node")) {
      const std::string id = Xml::attribute(node, "id");
      if (id.empty() || relation_.elements.find(id)) {
        document_.fail(node, "each node needs an id of its own, and " + in_quotes(id) + " is none");
      }
      const bool is_group = !Xml::attribute(node, "yfiles.foldertype").empty();
      const std::optional<std::size_t> inner = is_group ? relation_.groups.size() : group;
      if (is_group) {
        const Names labels = YworksGraphics::labels(node).value_or(Names());
        relation_.groups.push_back(
            {labels.empty() ? "" : labels.front(), {}, group, style_of(node)});
      }
      // A group of yEd's is only a frame, unless an edge ends at it.
      if (!is_group || linked_.find(id)) {
        const std::size_t v = relation_.add(source_, id, label_of(node).value_or(id));
        relation_.ids[v] = id;
        relation_.style_element(v, style_of(node));
        relation_.hints.names_are_nodes = relation_.hints.names_are_nodes ||
                                          YworksGraphics::labels(node) ||
                                          (is_ours_ && value_of(node, {"width"}));
        if (const auto own = is_ours_ ? written_group(node) : inner) {
          relation_.groups[*own].members.push_back(v);
        }
      }
      for (const Xml::Node nested : Xml::children(node, "graph")) collect_nodes(nested, inner);
    }
  }

  /// As write_graphml() gives it.
  std::optional<std::size_t> written_group(Xml::Node node) {
    std::optional<std::size_t> group;
    std::string path;
    for (const std::string& title : lines_of(value_of(node, {"group"}).value_or(""))) {
      if (title.empty()) continue;
      const std::size_t inner = group_paths_.add(path += title + '\n');
      source_.check_depth(static_cast<std::size_t>(std::count(path.begin(), path.end(), '\n')),
                          Xml::offset(node));
      if (inner == relation_.groups.size()) relation_.groups.push_back({title, {}, group});
      group = inner;
    }
    return group;
  }

  /// The item's own value for the first of these attributes that it has, or else a default.
  std::optional<std::string> value_of(Xml::Node item,
                                      std::initializer_list<std::string_view> names) const {
    std::optional<std::string> fallback;
    for (const std::string_view name : names) {
      // Keys of several types may share a name, and a file may leave its keys undeclared.
      Names ids;
      for (const Xml::Node key : keys_) {
        const std::string owner = Xml::attribute(key, "for");
        if (!same_word(Xml::attribute(key, "attr.name"), name) ||
            !(is_one_of(owner, {"", "all"}) || Xml::is(item.name(), owner))) {
          continue;
        }
        ids.push_back(Xml::attribute(key, "id"));
        if (const std::string given = Xml::text(Xml::child(key, "default"));
            !fallback && !given.empty()) {
          fallback = given;
        }
      }
      if (ids.empty()) ids.emplace_back(name);
      for (const Xml::Node data : item.children()) {
        if (Xml::is(data.name(), "data") &&
            std::count(ids.begin(), ids.end(), Xml::attribute(data, "key")) > 0) {
          return Xml::text(data);
        }
      }
    }
    return fallback;
  }

  /// write_graphml() puts a text with formulas beside its plain form.
  std::optional<std::string> text_of(Xml::Node item,
                                     std::initializer_list<std::string_view> names) const {
    const auto formatted = is_ours_ ? value_of(item, {"formatted"}) : std::nullopt;
    return formatted ? imported_formulas(*formatted) : value_of(item, names);
  }

  std::optional<std::string> label_of(Xml::Node node) {
    const auto shown = YworksGraphics::labels(node);
    if (!shown) return text_of(node, {"label", "name"});
    if (shown->empty()) return value_of(node, {"label", "name"}).value_or("");
    lost_.insert(lost_.end(), shown->begin() + 1, shown->end());
    return shown->front();
  }

  Style style_of(Xml::Node item) const {
    Style style{.tooltip = value_of(item, {"description"}).value_or("")};
    for (const std::string_view field : style_fields) {
      const std::string value = value_of(item, {field}).value_or("");
      if (!value.empty() && !set_field(style, field, value)) {
        source_.leave_out("some values of " + in_quotes(field));
      }
    }
    overlay(style, graphics_.style(item));
    return style;
  }

  std::size_t end_of(Xml::Node edge, const std::string& which) const {
    const auto index = relation_.elements.find(Xml::attribute(edge, which));
    if (!index) {
      document_.fail(edge,
                     "the " + which + ' ' + in_quotes(Xml::attribute(edge, which)) + " is no node");
    }
    return *index;
  }

  Source& source_;
  const XmlDocument& document_;
  YworksGraphics graphics_;
  std::vector<Xml::Node> keys_;
  std::vector<Xml::Node> edges_;
  NameTable linked_, group_paths_;
  bool is_ours_ = false;
  Names lost_;
  Relation relation_;
};

inline Contents parse_xml(Source& source) {
  const XmlDocument document(source);
  const char* tag = document.root().name();
  if (XmlDocument::is(tag, "ConceptualSystem")) {
    return {"ConExp context", read_cex(source, document)};
  }
  if (XmlDocument::is(tag, "graphml")) return {"GraphML", GraphmlReader(source, document).read()};
  document.fail(document.root(),
                "expected GraphML or a ConExp file, but the root element is " + in_quotes(tag));
}

}  // namespace hasse::detail
