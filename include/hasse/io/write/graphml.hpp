#pragma once

#include <ostream>
#include <string>

#include "hasse/io/write/common.hpp"

// Writes a scene for graph editors and libraries.

namespace hasse {

/// GraphML with the drawing's coordinates, y growing upwards. An edge's source is its lower end.
/// `objects` and `attributes` hold a concept's own names, one to a line.
inline void write_graphml(std::ostream& out, const Scene& scene) {
  const Diagram& diagram = scene.diagram;
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
         "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  for (const std::string_view key : {"x", "y", "label", "objects", "attributes", "color"}) {
    out << "  <key id=\"" << key << R"(" for="node" attr.name=")" << key << "\" attr.type=\""
        << (key.size() == 1 ? "double" : "string") << "\"/>\n";
  }
  for (const std::string_view key : {"width", "height"}) {
    if (!scene.boxes.empty()) {
      out << "  <key id=\"" << key << R"(" for="node" attr.name=")" << key
          << "\" attr.type=\"double\"/>\n";
    }
  }
  out << "  <graph id=\"hasse\" edgedefault=\"directed\">\n";
  const auto data = [&](std::string_view key, detail::Names lines) {
    for (std::string& line : lines) line = detail::xml_escaped(line);
    if (!lines.empty()) {
      out << "<data key=\"" << key << "\">" << detail::joined(lines, "\n") << "</data>";
    }
  };
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    out << "    <node id=\"n" << std::to_string(v) << "\">";
    data("x", {detail::number(diagram.drawing.x(v), -1)});
    data("y", {detail::number(diagram.drawing.y(v), -1)});
    if (!scene.boxes.empty()) {
      data("width", {detail::number(scene.boxes[v].width() / scene.scale, -1)});
      data("height", {detail::number(scene.boxes[v].height() / scene.scale, -1)});
    }
    data("label", {detail::single_label(diagram, v)});
    data("objects", detail::items_at(diagram.objects, diagram.concepts[v].objects));
    data("attributes", detail::items_at(diagram.attributes, diagram.concepts[v].attributes));
    if (const auto colour = scene.styles[v].colour) data("color", {detail::hex_colour(*colour)});
    out << "</node>\n";
  }
  for (const auto [lower, upper] : diagram.order.covers()) {
    out << "    <edge source=\"n" << std::to_string(lower) << "\" target=\"n"
        << std::to_string(upper) << "\"/>\n";
  }
  out << "  </graph>\n</graphml>\n";
}

}  // namespace hasse
