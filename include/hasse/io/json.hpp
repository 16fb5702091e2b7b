#pragma once

// Optional: needs nlohmann/json.

#include <ostream>

#include "hasse/io/read/json_shapes.hpp"
#include "hasse/io/scene/scene_type.hpp"
#include "hasse/io/write/saved_drawing.hpp"

namespace hasse {
namespace detail {

inline Contents parse_json(Source& source) {
  const JsonDocument document(source);
  const Json& root = document.root();
  if (root.contains("format") && root["format"] == "hasse-drawing") {
    SavedDrawing saved(source, document);
    return {.kind = "saved drawing", .value = saved.read(), .scene = saved.scene_options()};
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

}  // namespace detail

/// For read(): saved drawings, contexts, and orders as nodes and links.
inline Reader json_reader() { return {{Format::json}, &detail::parse_json}; }

/// Saves a drawing so that read() gives it back exactly. Its lines must rise.
inline void write_json(std::ostream& out, const Diagram& diagram) {
  detail::write_saved_drawing(out, diagram, {});
}

/// The same with all else that makes the figure, which read() gives back as Input::scene.
inline void write_json(std::ostream& out, const Scene& scene) {
  detail::write_saved_drawing(out, scene.diagram, detail::options_as_json(scene.options));
}

}  // namespace hasse
