#pragma once

#include <string>

#include "hasse/io/write/common.hpp"
#include "hasse/model/strokes.hpp"
#include "hasse/model/style/fields.hpp"
#include "hasse/model/view/groups.hpp"

// Writes a scene as GraphML.

namespace hasse::detail {

inline std::string graphml_key(std::string_view name, std::string_view owner,
                               bool is_number = false) {
  const std::string key(name);
  return "  <key id=\"" + key + "\" for=\"" + std::string(owner) + "\" attr.name=\"" + key +
         "\" attr.type=\"" + (is_number ? "double" : "string") + "\"/>\n";
}

inline std::string graphml_data(std::string_view key, const std::string& text) {
  return text.empty() ? ""
                      : "<data key=\"" + std::string(key) + "\">" + xml_lines(text) + "</data>";
}

/// A label is plain text. If it stands for formulas, those are written beside it.
inline std::string graphml_label(const std::string& text, const Style& style) {
  return "<data key=\"label\">" + xml_lines(plain_text(text, style.has_formulas)) + "</data>" +
         graphml_data("formatted", style.has_formulas ? exported_formulas(text) : "");
}

inline std::string graphml_style(const Style& style) {
  std::string all;
  const auto values = field_values(style);
  for (std::size_t i = 0; i < values.size(); ++i) {
    all += graphml_data(style_fields.at(i), values.at(i));
  }
  return all;
}

/// In the lengths of the nodes' x and y.
inline std::string graphml_path(const Scene& scene, const Path& path) {
  Names points;
  for (const Point point : path) {
    const Point offset =
        to_upright(direction_of(scene), Point{point.x - scene.origin.x, point.y - scene.origin.y});
    points.push_back(number(offset.x / scene.scale, 6) + ',' + number(-offset.y / scene.scale, 6));
  }
  return graphml_data("path", joined(points, " "));
}

/// The titles from the outermost in, one to a line.
inline std::string graphml_group(const Diagram& diagram, std::size_t group) {
  Names titles;
  for (; group != no_index; group = diagram.groups[group].parent.value_or(no_index)) {
    const std::string title = plain_title(diagram.groups[group]);
    titles.insert(titles.begin(),
                  title.empty() ? "group " + std::to_string(group + 1) : printable(title));
  }
  return graphml_data("group", joined(titles, "\n"));
}

inline void write_graphml_node(std::ostream& out, const Scene& scene, std::size_t v,
                               std::size_t group) {
  const Diagram& diagram = scene.diagram;
  const auto one_to_a_line = [](Names names) {
    for (std::string& name : names) name = printable(name);
    return joined(names, "\n");
  };
  Style style = scene.styles[v];
  if (scene.options.nodes == Nodes::text) style.shape = shape_of(scene, v);
  out << "    <node id=\"n" << std::to_string(v) << "\">"
      << graphml_data("x", number(diagram.drawing.x(v), -1))
      << graphml_data("y", number(diagram.drawing.y(v), -1));
  if (!scene.boxes.empty()) {
    out << graphml_data("width", number(scene.boxes[v].width() / scene.scale, -1))
        << graphml_data("height", number(scene.boxes[v].height() / scene.scale, -1));
  }
  out << graphml_label(single_label(diagram, v), style)
      << graphml_data("objects",
                      one_to_a_line(items_at(diagram.objects, diagram.concepts[v].objects)))
      << graphml_data("attributes",
                      one_to_a_line(items_at(diagram.attributes, diagram.concepts[v].attributes)))
      << graphml_group(diagram, group) << graphml_style(style) << "</node>\n";
}

inline void write_graphml_document(std::ostream& out, const Scene& scene) {
  using namespace detail;
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
         "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
      << graphml_key("x", "node", true) << graphml_key("y", "node", true)
      << graphml_key("label", "all") << graphml_key("formatted", "all")
      << graphml_key("objects", "node") << graphml_key("attributes", "node");
  for (const std::string_view field : style_fields) out << graphml_key(field, "all");
  if (!scene.boxes.empty()) {
    out << graphml_key("width", "node", true) << graphml_key("height", "node", true);
  }
  if (!scene.paths.empty()) out << graphml_key("path", "edge");
  if (!scene.diagram.groups.empty()) out << graphml_key("group", "node");
  out << R"(  <graph id="hasse" edgedefault="directed">)"
      << graphml_data("label", scene.diagram.title) << '\n';
  const Indices groups = groups_of_elements(scene.diagram);
  for (std::size_t v = 0; v < scene.dots.size(); ++v) write_graphml_node(out, scene, v, groups[v]);
  for (const Scene::Stroke& stroke : cover_strokes(scene)) {
    const auto [lower, upper] = stroke.ends.value_or(Edge());
    std::string data = graphml_style(style_of(stroke));
    if (stroke.styled != nullptr && !stroke.styled->text.empty()) {
      data.insert(0, graphml_label(stroke.styled->text, stroke.styled->style));
    }
    if (!scene.paths.empty()) {
      data +=
          graphml_path(scene, stroke.bent != nullptr ? *stroke.bent : Path{stroke.from, stroke.to});
    }
    out << "    <edge source=\"n" << std::to_string(lower) << "\" target=\"n"
        << std::to_string(upper) << (data.empty() ? "\"/>\n" : "\">" + data + "</edge>\n");
  }
  out << "  </graph>\n</graphml>\n";
}

}  // namespace hasse::detail
