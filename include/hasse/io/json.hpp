#pragma once

// Optional: needs nlohmann/json.

#include <ostream>

#include "hasse/geometry/constraints.hpp"
#include "hasse/io/read/json_shapes.hpp"
#include "hasse/io/read/saved_drawing.hpp"

namespace hasse {
namespace detail {

inline Contents parse_json(Source& source) {
  const JsonDocument document(source);
  const Json& root = document.root();
  if (root.contains("format") && root["format"] == "hasse-drawing") {
    return {"saved drawing", SavedDrawing(source, document).read()};
  }
  if (root.contains("incidence") || root.contains("adjacency-list")) {
    return {"JSON context", read_json_context(document)};
  }
  if (root.contains("properties") && root.contains("context")) {
    return {"JSON context",
            read_indexed_context(document, "objects", root["properties"], "context")};
  }
  if (root.contains("ObjNames") && root.contains("Params") &&
      root["Params"].contains("AttrNames")) {
    return {"JSON context",
            read_indexed_context(document, "ObjNames", root["Params"]["AttrNames"], "Data")};
  }
  if (!root.contains("nodes")) {
    source.fail(
        1,
        R"(expected a saved drawing, a context with "incidence", "adjacency-list" or "properties", or an order with "nodes" and "edges" or "links")");
  }
  if (root.value("directed", Json(true)) == false) {
    source.notes.emplace_back("undirected, so each source is taken as the lower end");
  }
  return {"JSON order", read_json_lattice(source, document)};
}

/// In an iceberg lattice one object can label several concepts.
inline bool has_shared_labels(const Diagram& diagram, const Names& names, Indices Concept::*kind) {
  Indices uses(names.size());
  for (const Concept& own : diagram.concepts) {
    for (const std::size_t label : own.*kind) {
      if (++uses[label] > 1) return true;
    }
  }
  return false;
}

/// The factors follow from the outer attributes, so only their points are saved.
inline nlohmann::ordered_json nesting_as_json(const Diagram& diagram, const Nesting& nesting) {
  Indices outer;
  for (const Indices& own : nesting.outer.attributes) {
    outer.insert(outer.end(), own.begin(), own.end());
  }
  std::sort(outer.begin(), outer.end());
  nlohmann::ordered_json saved{{"outer", items_at(diagram.attributes, outer)}};
  for (const auto& [key, points] : {std::pair{"outer_points", &nesting.outer.drawing},
                                    {"inner_points", &nesting.inner.drawing}}) {
    for (std::size_t v = 0; v < points->size(); ++v) {
      saved[key].push_back({points->x(v), points->y(v)});
    }
  }
  return saved;
}

}  // namespace detail

/// For read(): saved drawings, contexts, and orders as nodes and links.
inline Reader json_reader() { return {{Format::json}, &detail::parse_json}; }

/// Saves a drawing so that read() gives it back exactly. Its lines must rise.
inline void write_json(std::ostream& out, const Diagram& diagram) {
  detail::require_complete(diagram);
  detail::require_rising(diagram.order, diagram.drawing);
  const bool shares_objects =
      detail::has_shared_labels(diagram, diagram.objects, &Concept::objects);
  const bool shares_attributes =
      detail::has_shared_labels(diagram, diagram.attributes, &Concept::attributes);
  out << R"({"format": "hasse-drawing", "version": )"
      << std::to_string(detail::saved_drawing_version)
      << (diagram.flipped ? R"(, "flipped": true)" : "") << ",\n \"nodes\": [";
  // A node to a line keeps the file fit for diff and for editing by hand.
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    const Concept& own = diagram.concepts[v];
    nlohmann::ordered_json node = {
        {"id", v},
        {"x", diagram.drawing.x(v)},
        {"y", diagram.drawing.y(v)},
        {"label", diagram.names[v]},
        {"objects", detail::items_at(diagram.objects, own.objects)},
        {"attributes", detail::items_at(diagram.attributes, own.attributes)}};
    if (shares_objects) node["object_ids"] = own.objects;
    if (shares_attributes) node["attribute_ids"] = own.attributes;
    for (const LabelPlace& place : diagram.label_places) {
      if (place.element == v) {
        node["label_places"][detail::kind_name(place.kind)] = {place.offset.x, place.offset.y,
                                                               place.width};
      }
    }
    out << (v == 0 ? "\n  " : ",\n  ")
        << node.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
  }
  out << "],\n \"edges\": [";
  const char* separator = "\n  ";
  for (const auto [lower, upper] : diagram.order.covers()) {
    out << std::exchange(separator, ",\n  ") << '[' << std::to_string(lower) << ','
        << std::to_string(upper) << ']';
  }
  out << ']';
  if (const auto& nesting = diagram.nesting) {
    out << ",\n \"nesting\": "
        << detail::nesting_as_json(diagram, *nesting)
               .dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
  }
  out << "}\n";
}

}  // namespace hasse
