#pragma once

#include <ostream>

#include "hasse/io/read/json_shapes.hpp"
#include "hasse/io/read/pair_list.hpp"
#include "hasse/io/read/saved_drawing.hpp"

// Tells the kinds of JSON apart. It needs nlohmann/json.

namespace hasse::detail {

/// Records are the rows of a list of pairs, under their keys. A list gives a row for each of its
/// items.
inline Contents read_json_records(Source& source, const Json& records) {
  constexpr std::size_t most_keys = 50;
  Names keys;
  for (const Json& record : records) {
    if (!record.is_object()) {
      source.fail(0, R"(expected records such as {"from": "a", "to": "b"}, but found )" +
                         in_quotes(record.dump()));
    }
    for (const auto& [key, value] : record.items()) {
      if (keys.size() < most_keys && std::count(keys.begin(), keys.end(), key) == 0) {
        keys.push_back(key);
      }
    }
  }
  // JSON gives keys no sequence, so their words come before their places.
  std::vector<double> places;
  for (const std::string& key : keys) {
    const bool is_first =
        names_lower_column(key) ||
        is_one_of(key, {"from", "source", "src", "tail", "child", "before", "predecessor"});
    places.push_back(is_first ? -1 : static_cast<double>(source.text.find('"' + key + '"')));
  }
  std::vector<Names> rows{items_at(keys, sorted_by_key(places))};
  for (const Json& record : records) {
    for (std::size_t item = 0, count = 1; item < count; ++item) {
      Names row;
      for (const std::string& key : rows.front()) {
        const Json value = record.value(key, Json());
        if (value.is_array()) count = (std::max)(count, value.size());
        const Json cell = !value.is_array() ? value : item < value.size() ? value[item] : Json();
        row.push_back(cell.is_null() ? "" : JsonDocument::name(cell));
      }
      if (!joined(row, "").empty()) rows.push_back(std::move(row));
    }
  }
  if (rows.size() < 2 || keys.size() < 2) {
    source.fail(0, R"(expected records such as {"from": "a", "to": "b"})");
  }
  const Cells cells(rows);
  if (keys.size() > 2 && source.options.columns.empty() && find_headed_columns(cells).header != 0) {
    source.fail(0, "the records have the keys " + printable(joined(rows.front(), ", ")) +
                       "; choose two with `ReadOptions::columns = {{LOWER}, {UPPER}}`");
  }
  Contents contents = read_known_pairs(source, cells);
  contents.kind = "JSON records";
  return contents;
}

inline Contents parse_json(Source& source) {
  const JsonDocument document(source);
  const Json& root = document.root();
  if (root.is_array()) return read_json_records(source, root);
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
