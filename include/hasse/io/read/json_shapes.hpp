#pragma once

#include <algorithm>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/json_document.hpp"

// Reads the contexts and orders that other tools save as JSON.

namespace hasse::detail {

/// Fills a table from a member. Without that member, names are declared by being used.
class JsonNames {
 public:
  JsonNames(const JsonDocument& document, const std::string& member, NameTable& table)
      : document_(document),
        member_(member),
        table_(table),
        is_closed_(document.root().contains(member)) {
    if (!is_closed_) return;
    for (const Json& value : document.array(member)) {
      table.add(value.dump(), JsonDocument::name(value));
    }
  }

  std::size_t operator()(const Json& value, const JsonDocument::Place& place) {
    if (const auto index = table_.find(value.dump())) return *index;
    if (is_closed_) {
      document_.fail(place, in_quotes(JsonDocument::name(value)) + " is not among the " + member_);
    }
    return table_.add(value.dump(), JsonDocument::name(value));
  }

 private:
  const JsonDocument& document_;
  std::string member_;
  NameTable& table_;
  bool is_closed_;
};

inline Context read_json_context(const JsonDocument& document) {
  ContextBuilder builder;
  JsonNames object(document, "objects", builder.objects);
  JsonNames attribute(document, "attributes", builder.attributes);
  document.for_each(
      document.root().contains("incidence") ? "incidence" : "adjacency-list",
      [&](const Json& item, const JsonDocument::Place& place) {
        if (item.is_array()) {
          document.require_pair(item, place);
          builder.set(object(item[0], place), attribute(item[1], place));
          return;
        }
        if (!item.contains("object") || !item.contains("attributes") ||
            !item["attributes"].is_array()) {
          document.fail(place,
                        R"(expected [object, attribute] or {"object": ..., "attributes": [...]})");
        }
        const std::size_t row = object(item["object"], place);
        for (const Json& value : item["attributes"]) builder.set(row, attribute(value, place));
      });
  return builder.build();
}

/// Whether each row has a truth value, or 0 or 1, for each attribute, and some row cannot be a list
/// of ascending indices.
inline bool holds_truth_values(const Json& rows, std::size_t width) {
  bool is_proven = false;
  for (const Json& row : rows) {
    if (!row.is_array() || row.size() != width) return false;
    for (std::size_t m = 0; m < width; ++m) {
      if (!row[m].is_boolean() && row[m] != 0 && row[m] != 1) return false;
      is_proven = is_proven || row[m] != m;
    }
  }
  return is_proven;
}

/// Names in two arrays, and for each object a row of truth values or the indices of its attributes:
/// a plain array as from Python's `concepts`, or FCApy's "Inds".
inline Context read_indexed_context(const JsonDocument& document, const std::string& objects,
                                    const Json& attributes, const std::string& rows) {
  ContextBuilder builder;
  for (const Json& name : document.array(objects)) builder.add_object(JsonDocument::name(name));
  if (!attributes.is_array()) document.fail({objects}, "expected an array of attributes beside it");
  for (const Json& name : attributes) builder.attributes.names.push_back(JsonDocument::name(name));
  if (document.array(rows).size() != builder.objects.names.size()) {
    document.fail({rows}, "expected " + counted(builder.objects.names.size(), "row"));
  }
  const bool has_truths = holds_truth_values(document.array(rows), attributes.size());
  document.for_each(rows, [&](const Json& row, const JsonDocument::Place& place) {
    if (has_truths) {
      for (std::size_t m = 0; m < row.size(); ++m) {
        if (row[m].is_boolean() ? row[m] == true : row[m] == 1) builder.set(place.index, m);
      }
      return;
    }
    const Json& indices = row.contains("Inds") ? row["Inds"] : row;
    if (!indices.is_array()) document.fail(place, "expected an array of attribute indices");
    for (const Json& index : indices) {
      if (!index.is_number_unsigned() || index.get<std::size_t>() >= attributes.size()) {
        document.fail(place, "no attribute has the index " + in_quotes(index.dump()));
      }
      builder.set(place.index, index.get<std::size_t>());
    }
  });
  return builder.build();
}

inline bool is_json_concept(const Json& node) {
  return node.is_array() && node.size() == 2 && node[0].is_array() && node[1].is_array();
}

inline Relation read_json_lattice(const Source& source, const JsonDocument& document) {
  // JSON has no sets, so one concept may be spelled in several orders.
  const auto as_sets = [](Json node) {
    for (std::size_t half = 0; half < 2 && is_json_concept(node); ++half) {
      std::sort(node[half].begin(), node[half].end());
    }
    return node;
  };
  const Json& nodes = document.array("nodes");
  NameTable distinct;
  for (std::size_t i = 0; i < nodes.size() && distinct.names.size() <= source.most_related(); ++i) {
    distinct.add(as_sets(nodes[i]).dump());
  }
  const bool are_concepts = distinct.names.size() == nodes.size() &&
                            std::all_of(nodes.begin(), nodes.end(), is_json_concept);
  const auto canonical = [&](const Json& node) {
    return are_concepts       ? as_sets(node)
           : node.is_object() ? node.value("id", node.value("name", node))
                              : node;
  };
  const auto members = [](const Json& set) {
    Names names;
    for (const Json& member : set) names.push_back(JsonDocument::name(member));
    return names;
  };
  const std::string links = document.root().contains("links") ? "links" : "edges";
  // As in d3, a link gives the places of its nodes if their ids are no numbers.
  const Json& all_links = document.array(links);
  const bool are_counted =
      std::all_of(
          all_links.begin(), all_links.end(),
          [](const Json& link) { return link.contains("source") && link["source"].is_number(); }) &&
      std::none_of(nodes.begin(), nodes.end(), [](const Json& node) {
        return !node.is_object() || node.value("id", Json()).is_number();
      });
  Relation relation;
  for (const Json& node : nodes) {
    const Json shown = node.is_object() ? node.value("label", node.value("name", canonical(node)))
                                        : canonical(node);
    // Nodes that links can only count are all distinct, whatever their names.
    const bool is_counted = are_counted && node.is_object();
    relation.add(
        source,
        is_counted ? std::to_string(relation.elements.names.size()) : canonical(node).dump(),
        JsonDocument::name(shown));
    if (node.contains("id")) {
      relation.ids[relation.elements.names.size() - 1] = JsonDocument::name(node["id"]);
    }
    if (are_concepts) relation.concepts.push_back({members(node[0]), members(node[1])});
  }
  document.for_each(links, [&](const Json& link, const JsonDocument::Place& place) {
    const bool is_named = link.contains("source") && link.contains("target");
    const Json edge = is_named ? Json::array({link["source"], link["target"]}) : link;
    if (!edge.is_array()) {
      document.fail(place, R"(expected an array of two, or "source" and "target")");
    }
    document.require_pair(edge, place);
    const auto known = [&](const Json& end) {
      const auto index = relation.elements.find(canonical(end).dump());
      if (!index) {
        document.fail(place, in_quotes(JsonDocument::name(end)) + " is not among the nodes");
      }
      return *index;
    };
    relation.pairs.push_back({known(edge[0]), known(edge[1])});
  });
  return relation;
}

}  // namespace hasse::detail
