#pragma once

#include <ostream>

#include "hasse/io/read/json_shapes.hpp"
#include "hasse/io/read/saved_drawing.hpp"

// Tells the kinds of JSON apart. It needs nlohmann/json.

namespace hasse::detail {

inline Contents parse_json(Source& source) {
  const JsonDocument document(source);
  const Json& root = document.root();
  if (root.contains("format") && root["format"] == "hasse-drawing") {
    SavedDrawing saved(source, document);
    return {
        .kind = "saved drawing", .value = saved.read(), .scene = SavedFigure(document).options()};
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

}  // namespace hasse::detail
