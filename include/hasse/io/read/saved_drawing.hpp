#pragma once

#include <cmath>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/saved_figure.hpp"
#include "hasse/io/read/text/json_document.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/nest.hpp"
#include "hasse/model/style/fields.hpp"

// Reads a saved drawing.

namespace hasse::detail {

inline constexpr int saved_drawing_version = 1;

/// Our own JSON. Elements keep their order and their coordinates.
class SavedDrawing {
 public:
  SavedDrawing(const Source& source, const JsonDocument& document)
      : source_(source), document_(document) {}

  Diagram read() {
    const Json& root = document_.root();
    const Json version = root.value("version", Json());
    if (!version.is_number_integer() || version < 1) {
      document_.fail({"version"}, "expected a whole number from 1");
    }
    if (version > saved_drawing_version) {
      document_.fail({"version"}, "version " + version.dump() +
                                      " was saved by a later hasse; this one reads up to version " +
                                      std::to_string(saved_drawing_version));
    }
    const Json flipped = root.value("flipped", Json(false));
    if (!flipped.is_boolean()) document_.fail({"flipped"}, "expected true or false");
    diagram_.flipped = flipped;
    const std::size_t size = document_.array("nodes").size();
    source_.check_size(size);
    diagram_.drawing = Drawing<2>(size);
    document_.for_each("nodes",
                       [&](const Json& node, const Place& place) { read_node(node, place); });
    diagram_.objects = objects_.names;
    diagram_.attributes = attributes_.names;
    std::vector<Edge> edges;
    document_.for_each("edges", [&](const Json& edge, const Place& place) {
      edges.push_back(read_edge(edge, place));
    });
    diagram_.order = Order(size, edges);  // every edge rises, so there is no cycle
    sort_labels(diagram_);
    read_looks(root);
    if (root.contains("implied")) {
      document_.for_each("implied", [&](const Json& edge, const Place& place) {
        diagram_.implied.push_back(read_edge(edge, place));
      });
    }
    if (root.contains("groups")) read_groups();
    if (root.contains("hints")) read_hints(root["hints"]);
    if (root.contains("nesting")) read_nesting(root["nesting"]);
    diagram_.shown = SavedFigure(document_).shown();
    return std::move(diagram_);
  }

 private:
  using Place = JsonDocument::Place;

  void read_node(const Json& node, const Place& place) {
    if (!node.contains("id")) document_.fail(place, R"(expected an object with "id", "x" and "y")");
    if (ids_.add(node["id"].dump()) != place.index) {
      document_.fail(place,
                     "the id " + in_quotes(JsonDocument::name(node["id"])) + " is used twice");
    }
    for (const int axis : {0, 1}) {
      const Json value = node.value(axis == 0 ? "x" : "y", Json());
      if (!value.is_number() || std::abs(value.get<double>()) > 1e100) {
        document_.fail(place, R"("x" and "y" must be numbers within 1e100)");
      }
      diagram_.drawing(place.index, axis) = value;
    }
    diagram_.names.push_back(read_text(node, "label", place));
    diagram_.ids.push_back(read_text(node, "input_id", place));
    diagram_.styles.push_back(read_style(node, place));
    diagram_.concepts.push_back({read_labels(node, "object", objects_, place),
                                 read_labels(node, "attribute", attributes_, place)});
    const Json places = node.value("label_places", Json());
    for (const Label::Kind kind :
         {Label::Kind::name, Label::Kind::objects, Label::Kind::attributes}) {
      if (!places.contains(kind_name(kind))) continue;
      const Json& own = places[kind_name(kind)];
      if (!are_numbers(own, 3, 1e6)) {
        document_.fail(place, "a label's place must be three numbers within 1e6");
      }
      diagram_.label_places.push_back({place.index, kind, {own[0], own[1]}, own[2]});
    }
  }

  std::string read_text(const Json& owner, const std::string& field, const Place& place) const {
    if (!owner.contains(field)) return "";
    if (!owner[field].is_string()) document_.fail(place, '"' + field + "\" must be a string");
    return owner[field];
  }

  Style read_style(const Json& owner, const Place& place) const {
    Style style;
    if (!owner.contains("style")) return style;
    for (const std::string_view field : style_fields) {
      const auto found = owner["style"].find(std::string(field));
      if (found == owner["style"].end()) continue;
      const std::string value = found->is_string() ? found->get<std::string>() : found->dump();
      if (!set_field(style, field, value)) {
        document_.fail(place,
                       in_quotes(value) + " is not understood as a style's " + in_quotes(field));
      }
    }
    return style;
  }

  void read_looks(const Json& root) {
    diagram_.title = read_text(root, "title", {"title"});
    diagram_.key.title = read_text(root, "key_title", {"key_title"});
    if (root.contains("key")) {
      document_.for_each("key", [&](const Json& entry, const Place& place) {
        const auto colour = parse_css_colour(read_text(entry, "color", place));
        if (!colour) document_.fail(place, R"(expected a "color" and a "text")");
        diagram_.key.entries.push_back({*colour, read_text(entry, "text", place)});
      });
    }
    if (!root.contains("line_styles")) return;
    document_.for_each("line_styles", [&](const Json& line, const Place& place) {
      diagram_.line_styles.push_back(
          {read_edge(line.contains("edge") ? line["edge"] : Json(), place), read_style(line, place),
           read_text(line, "text", place)});
      if (!line.contains("text_place")) return;
      if (!are_numbers(line["text_place"], 2, 1e6)) {
        document_.fail(place, "a text's place must be two numbers within 1e6");
      }
      const Edge ends = diagram_.line_styles.back().ends;
      diagram_.label_places.push_back({ends.lower,
                                       Label::Kind::line,
                                       {line["text_place"][0], line["text_place"][1]},
                                       0,
                                       ends.upper});
    });
  }

  Indices read_elements(const Json& list, const Place& place) const {
    if (!list.is_array()) document_.fail(place, "expected an array of ids");
    Indices elements;
    for (const Json& id : list) {
      const auto found = ids_.find(id.dump());
      if (!found) document_.fail(place, "no node has the id " + in_quotes(JsonDocument::name(id)));
      elements.push_back(found.value_or(0));
    }
    return elements;
  }

  void read_groups() {
    std::vector<bool> is_member(diagram_.order.size());
    document_.for_each("groups", [&](const Json& saved, const Place& place) {
      Group group{read_text(saved, "title", place),
                  read_elements(saved.contains("members") ? saved["members"] : Json(), place),
                  {},
                  read_style(saved, place)};
      if (saved.contains("parent")) {
        if (!saved["parent"].is_number_unsigned() || saved["parent"] >= place.index) {
          document_.fail(place, R"("parent" must be the number of an earlier group, from 0)");
        }
        group.parent = saved["parent"].get<std::size_t>();
      }
      for (const std::size_t v : group.members) {
        if (is_member[v]) {
          document_.fail(place, in_quotes(diagram_.names[v]) + " is a member of another group too");
        }
        is_member[v] = true;
      }
      diagram_.groups.push_back(std::move(group));
    });
  }

  void read_hints(const Json& saved) {
    const Place place{"hints"};
    if (!saved.is_object()) document_.fail(place, "expected an object");
    Hints& hints = diagram_.hints;
    try {
      hints.direction = saved_choice<Direction>(saved, "direction", direction_names);
      hints.arrows = saved_choice<Hints::Arrows>(saved, "arrows", arrows_names);
    } catch (const std::invalid_argument& error) {
      document_.fail(place, error.what());
    }
    hints.combs = saved.value("combs", Json()) == true;
    hints.names_are_nodes = saved.value("names_are_nodes", Json()) == true;
    hints.highest = read_elements(saved.value("highest", Json::array()), place);
    hints.lowest = read_elements(saved.value("lowest", Json::array()), place);
    for (const Json& list : saved.value("levels", Json())) {
      hints.levels.push_back(read_elements(list, place));
    }
    for (const Json& list : saved.value("sequences", Json())) {
      hints.sequences.push_back(read_elements(list, place));
    }
  }

  void read_nesting(const Json& saved) {
    const auto fail = [&](const std::string& cause) { document_.fail({"nesting"}, cause); };
    if (!saved.contains("outer") || !saved["outer"].is_array()) {
      fail(R"(expected "outer", an array of attributes)");
    }
    Names outer;
    for (const Json& name : saved["outer"]) {
      outer.push_back(name.is_string() ? name.get<std::string>() : name.dump());
    }
    try {
      Nesting& nesting = diagram_.nesting.emplace(nest(diagram_, outer));
      for (const auto& [key, factor] :
           {std::pair{"outer_points", &nesting.outer}, {"inner_points", &nesting.inner}}) {
        const Json points = saved.value(key, Json());
        if (!points.is_array() || points.size() != factor->order.size()) {
          fail("expected " + counted(factor->order.size(), "point") + " in " + key);
        }
        factor->drawing = Drawing<2>(points.size());
        for (std::size_t v = 0; v < points.size(); ++v) {
          if (!are_numbers(points[v], 2, 1e100)) fail("a point must be two numbers within 1e100");
          for (const int axis : {0, 1}) factor->drawing(v, axis) = points[v][axis == 0 ? 0 : 1];
        }
      }
    } catch (const std::invalid_argument& error) {
      fail(error.what());
    }
  }

  /// Without ids, each mention is another object or attribute, even under the same name.
  Indices read_labels(const Json& node, const std::string& kind, NameTable& table,
                      const Place& place) const {
    const Json names = node.value(kind + "s", Json::array());
    const Json ids = node.value(kind + "_ids", Json());
    if (!names.is_array() || !std::all_of(names.begin(), names.end(),
                                          [](const Json& name) { return name.is_string(); })) {
      document_.fail(place, '"' + kind + "s\" must be an array of strings");
    }
    if (!ids.is_null() && (!ids.is_array() || ids.size() != names.size())) {
      document_.fail(place, '"' + kind + "_ids\" must have an id for each name");
    }
    Indices labels;
    for (std::size_t i = 0; i < names.size(); ++i) {
      labels.push_back(
          table.add(ids.is_null() ? '#' + std::to_string(table.names.size()) : ids[i].dump(),
                    names[i].get_ref<const std::string&>()));
    }
    return labels;
  }

  Edge read_edge(const Json& pair, const Place& place) const {
    document_.require_pair(pair, place);
    const auto lower = ids_.find(pair[0].dump());
    const auto upper = ids_.find(pair[1].dump());
    if (!lower || !upper) {
      document_.fail(place,
                     "no node has the id " + in_quotes(JsonDocument::name(pair[lower ? 1 : 0])));
    }
    if (!(diagram_.drawing.y(*lower) < diagram_.drawing.y(*upper))) {
      document_.fail(place, "node " + printable(pair[0].dump()) + " is below node " +
                                printable(pair[1].dump()) + " in the order, but its y is not less");
    }
    return {*lower, *upper};
  }

  const Source& source_;
  const JsonDocument& document_;
  Diagram diagram_;
  NameTable ids_, objects_, attributes_;
};

}  // namespace hasse::detail
