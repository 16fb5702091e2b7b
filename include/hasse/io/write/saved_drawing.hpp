#pragma once

#include <cmath>
#include <ostream>

#include "hasse/geometry/constraints.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/io/read/saved_drawing.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/scene.hpp"

// Writes our own JSON. It needs nlohmann/json.

namespace hasse::detail {

inline std::string on_one_line(const nlohmann::ordered_json& value) {
  return value.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

/// An item to a line keeps the file fit for diff. An empty list is left out.
inline void write_saved_list(std::ostream& out, const std::string& key,
                             const nlohmann::ordered_json& list) {
  for (std::size_t i = 0; i < list.size(); ++i) {
    out << (i == 0 ? ",\n \"" + key + "\": [\n  " : ",\n  ") << on_one_line(list[i]);
  }
  if (!list.empty()) out << ']';
}

inline nlohmann::ordered_json options_as_json(const SceneOptions& options) {
  nlohmann::ordered_json saved{
      // The newer kinds are saved as an older one and a further field, which earlier releases
      // ignore.
      {"labels", name_among(labels_names, shows_support(options.labels) ? Labels::counts
                                          : is_reduced(options.labels)  ? Labels::reduced
                                                                        : options.labels)},
      {"label_lines", options.label_lines},
      {"nodes",
       name_among(nodes_names, options.nodes == Nodes::automatic ? Nodes::dots : options.nodes)},
      {"page_width", options.page.width},
      {"page_height", options.page.height},
      {"text_size", options.text_size},
      {"sideways", options.sideways},
      {"scale", options.scale}};
  if (options.labels == Labels::shares) saved["shares"] = true;
  if (options.labels == Labels::condensed) saved["condensed"] = true;
  if (options.light_ink) saved["light_ink"] = true;
  if (options.lines == Lines::combs) saved["combs"] = true;
  if (options.implied) saved["implied"] = true;
  if (options.formulas) saved["formulas"] = true;
  return saved;
}

inline nlohmann::ordered_json box_as_json(const Rectangle& box) {
  return {box.left, box.top, box.right, box.bottom};
}

inline nlohmann::ordered_json label_as_json(const Label& label) {
  nlohmann::ordered_json saved{{"node", label.element},
                               {"kind", kind_name(label.kind)},
                               {"lines", label.lines},
                               {"box", box_as_json(label.box)}};
  if (label.align != Label::Align::centre) saved["align"] = name_among(align_names, label.align);
  if (label.has_leader) saved["leader"] = true;
  if (label.anchor) saved["anchor"] = {label.anchor->x, label.anchor->y};
  if (label.kind == Label::Kind::line) saved["line_style"] = label.line;
  if (label.size != 1) saved["size"] = label.size;
  return saved;
}

/// All that lies on the page, in the scene's units.
inline void write_saved_scene(std::ostream& out, const Scene& scene) {
  nlohmann::ordered_json dots, boxes, paths, labels, frames, captions;
  for (const Point dot : scene.dots) {
    dots.push_back({std::round(100 * dot.x) / 100, std::round(100 * dot.y) / 100});
  }
  for (const Rectangle& box : scene.boxes) boxes.push_back(box_as_json(box));
  for (const Path& path : scene.paths) {
    nlohmann::ordered_json& numbers = paths.emplace_back();
    for (const Point point : path) {
      numbers.push_back(point.x);
      numbers.push_back(point.y);
    }
  }
  for (const Label& label : scene.labels) labels.push_back(label_as_json(label));
  for (const auto& [box, title, title_box] : scene.groups) {
    frames.push_back(
        {{"box", box_as_json(box)}, {"lines", title}, {"title_box", box_as_json(title_box)}});
  }
  for (const auto& [text, at, is_title, colour, patch] : scene.captions) {
    nlohmann::ordered_json& saved =
        captions.emplace_back(nlohmann::ordered_json{{"text", text}, {"at", {at.x, at.y}}});
    if (is_title) saved["title"] = true;
    if (colour) saved.update({{"color", hex_colour(*colour)}, {"patch", box_as_json(patch)}});
  }
  std::string options = on_one_line(options_as_json(scene.options));
  if (!scene.dots.empty()) options.pop_back();
  out << ",\n \"figure\": " << options;
  if (scene.dots.empty()) return;
  out << ",\n \"scene\": {\"origin\": " << on_one_line({scene.origin.x, scene.origin.y})
      << ", \"dot_radius\": " << on_one_line(scene.dot_radius)
      << ", \"stroke_width\": " << on_one_line(scene.stroke_width);
  for (const auto& [key, list] : {std::pair{"dots", &dots},
                                  {"boxes", &boxes},
                                  {"paths", &paths},
                                  {"texts", &labels},
                                  {"frames", &frames},
                                  {"captions", &captions}}) {
    write_saved_list(out, key, *list);
  }
  out << "}}";
}

inline nlohmann::ordered_json hints_as_json(const Hints& hints) {
  nlohmann::ordered_json saved;
  if (hints.direction != Direction::up) {
    saved["direction"] = name_among(direction_names, hints.direction);
  }
  if (hints.arrows != Hints::Arrows::none) saved["arrows"] = name_among(arrows_names, hints.arrows);
  if (hints.combs) saved["combs"] = true;
  if (hints.names_are_nodes) saved["names_are_nodes"] = true;
  if (!hints.levels.empty()) saved["levels"] = hints.levels;
  if (!hints.highest.empty()) saved["highest"] = hints.highest;
  if (!hints.lowest.empty()) saved["lowest"] = hints.lowest;
  if (!hints.sequences.empty()) saved["sequences"] = hints.sequences;
  return saved;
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

inline void write_saved_looks(std::ostream& out, const Diagram& diagram, bool with_implied) {
  nlohmann::ordered_json lines, implied, groups;
  for (const auto& [ends, style, text] : diagram.line_styles) {
    nlohmann::ordered_json& saved =
        lines.emplace_back(nlohmann::ordered_json{{"edge", {ends.lower, ends.upper}}});
    if (!text.empty()) saved["text"] = text;
    if (style != Style()) saved["style"] = style_as_json(style);
    for (const LabelPlace& place : diagram.label_places) {
      if (place.kind == Label::Kind::line && Edge{place.element, place.upper} == ends) {
        saved["text_place"] = {place.offset.x, place.offset.y};
      }
    }
  }
  for (std::size_t i = 0; i < diagram.implied.size() && with_implied; ++i) {
    implied.push_back({diagram.implied[i].lower, diagram.implied[i].upper});
  }
  for (const auto& [title, members, parent, style] : diagram.groups) {
    nlohmann::ordered_json& saved =
        groups.emplace_back(nlohmann::ordered_json{{"title", title}, {"members", members}});
    if (parent) saved["parent"] = *parent;
    if (style != Style()) saved["style"] = style_as_json(style);
  }
  write_saved_list(out, "implied", implied);
  write_saved_list(out, "line_styles", lines);
  write_saved_list(out, "groups", groups);
  if (const auto hints = hints_as_json(diagram.hints); !hints.is_null()) {
    out << ",\n \"hints\": " << on_one_line(hints);
  }
  if (!diagram.title.empty()) out << ",\n \"title\": " << on_one_line(diagram.title);
  if (!diagram.key.title.empty()) out << ",\n \"key_title\": " << on_one_line(diagram.key.title);
  nlohmann::ordered_json key;
  for (const auto& [colour, text] : diagram.key.entries) {
    key.push_back({{"color", hex_colour(colour)}, {"text", text}});
  }
  if (!key.is_null()) out << ",\n \"key\": " << on_one_line(key);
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

/// With the figure, if there is a scene.
inline void write_saved_drawing(std::ostream& out, const Diagram& diagram, const Scene* scene) {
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
      if (place.element == v && place.kind != Label::Kind::line) {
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
  // All pairs of a long chain would make a file too large to read.
  constexpr std::size_t most_unseen = 50'000;
  write_saved_looks(out, diagram,
                    (scene != nullptr && scene->options.implied) ||
                        (shows_edges(diagram) && diagram.implied.size() <= most_unseen));
  if (const auto& nesting = diagram.nesting) {
    out << ",\n \"nesting\": " << on_one_line(nesting_as_json(diagram, *nesting));
  }
  if (scene != nullptr) write_saved_scene(out, *scene);
  out << "}\n";
}

}  // namespace hasse::detail
