#pragma once

#include <ostream>

#include "hasse/geometry/constraints.hpp"
#include "hasse/io/read/saved_drawing.hpp"
#include "hasse/io/scene/plane.hpp"

// Writes our own JSON. It needs nlohmann/json.

namespace hasse::detail {

inline std::string on_one_line(const nlohmann::ordered_json& value) {
  return value.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

inline nlohmann::ordered_json options_as_json(const SceneOptions& options) {
  return {{"labels", labels_names.at(static_cast<std::size_t>(options.labels))},
          {"label_lines", options.label_lines},
          {"nodes", nodes_names.at(static_cast<std::size_t>(options.nodes))},
          {"page_width", options.page.width},
          {"page_height", options.page.height},
          {"text_size", options.text_size},
          {"sideways", options.sideways},
          {"scale", options.scale}};
}

/// Null for a plain one.
inline nlohmann::ordered_json style_as_json(const Style& style) {
  nlohmann::ordered_json saved;
  const auto values = field_values(style);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!values.at(i).empty()) saved[std::string(style_fields.at(i))] = values.at(i);
  }
  return saved;
}

inline void write_saved_trimmings(std::ostream& out, const Diagram& diagram) {
  const char* separator = ",\n \"line_styles\": [\n  ";
  for (const auto& [ends, style, text] : diagram.line_styles) {
    nlohmann::ordered_json saved{{"edge", {ends.lower, ends.upper}}};
    if (!text.empty()) saved["text"] = text;
    if (style != Style()) saved["style"] = style_as_json(style);
    out << std::exchange(separator, ",\n  ") << on_one_line(saved);
  }
  if (!diagram.line_styles.empty()) out << ']';
  if (!diagram.title.empty()) out << ",\n \"title\": " << on_one_line(diagram.title);
  if (!diagram.key.title.empty()) out << ",\n \"key_title\": " << on_one_line(diagram.key.title);
  nlohmann::ordered_json key;
  for (const auto& [colour, text] : diagram.key.entries) {
    key.push_back({{"color", hex_colour(colour)}, {"text", text}});
  }
  if (!key.is_null()) out << ",\n \"key\": " << on_one_line(key);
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

/// `figure` is left out if it is null.
inline void write_saved_drawing(std::ostream& out, const Diagram& diagram,
                                const nlohmann::ordered_json& figure) {
  require_complete(diagram);
  require_rising(diagram.order, diagram.drawing);
  const bool shares_objects = has_shared_labels(diagram, diagram.objects, &Concept::objects);
  const bool shares_attributes =
      has_shared_labels(diagram, diagram.attributes, &Concept::attributes);
  out << R"({"format": "hasse-drawing", "version": )" << std::to_string(saved_drawing_version)
      << (diagram.flipped ? R"(, "flipped": true)" : "") << ",\n \"nodes\": [";
  // A node to a line keeps the file fit for diff and for editing by hand.
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    const Concept& own = diagram.concepts[v];
    nlohmann::ordered_json node = {{"id", v},
                                   {"x", diagram.drawing.x(v) + 0.0},  // never -0
                                   {"y", diagram.drawing.y(v) + 0.0},
                                   {"label", diagram.names[v]},
                                   {"objects", items_at(diagram.objects, own.objects)},
                                   {"attributes", items_at(diagram.attributes, own.attributes)}};
    if (!diagram.ids.empty() && !diagram.ids[v].empty()) node["input_id"] = diagram.ids[v];
    if (!diagram.styles.empty() && diagram.styles[v] != Style()) {
      node["style"] = style_as_json(diagram.styles[v]);
    }
    if (shares_objects) node["object_ids"] = own.objects;
    if (shares_attributes) node["attribute_ids"] = own.attributes;
    for (const LabelPlace& place : diagram.label_places) {
      if (place.element == v) {
        node["label_places"][kind_name(place.kind)] = {place.offset.x, place.offset.y, place.width};
      }
    }
    out << (v == 0 ? "\n  " : ",\n  ") << on_one_line(node);
  }
  out << "],\n \"edges\": [";
  const char* separator = "\n  ";
  for (const auto [lower, upper] : diagram.order.covers()) {
    out << std::exchange(separator, ",\n  ") << '[' << std::to_string(lower) << ','
        << std::to_string(upper) << ']';
  }
  out << ']';
  write_saved_trimmings(out, diagram);
  if (const auto& nesting = diagram.nesting) {
    out << ",\n \"nesting\": " << on_one_line(nesting_as_json(diagram, *nesting));
  }
  if (!figure.is_null()) out << ",\n \"figure\": " << on_one_line(figure);
  out << "}\n";
}

}  // namespace hasse::detail
