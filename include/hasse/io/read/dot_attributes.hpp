// The styles that Graphviz would show for a cluster, a node or an edge, and what is left of them.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/dot_texts.hpp"
#include "hasse/io/read/style_reader.hpp"

namespace hasse::detail {

/// The attributes that change dot's picture, and that we follow.
inline constexpr std::string_view dot_used_by_all =
    " label xlabel color colorscheme fillcolor fontcolor penwidth style URL href tooltip ordering ";
inline constexpr std::string_view dot_used_by_graph = " rankdir rank cluster splines ";
inline constexpr std::string_view dot_used_by_cluster = " bgcolor pencolor peripheries ";
inline constexpr std::string_view dot_used_by_node = " shape peripheries ";
inline constexpr std::string_view dot_used_by_edge =
    " dir arrowhead arrowtail headlabel taillabel edgeURL edgehref edgetooltip constraint ";

/// All others that do. The rest are for other programs, or the user's own.
inline constexpr std::string_view dot_visible =
    " arrowsize bgcolor clusterrank concentrate decorate distortion dpi fixedsize fontname "
    "fontsize gradientangle group "
    "headclip headhref headport headtooltip headURL height image labelangle labeldistance "
    "labelfloat labelfontcolor "
    "labelfontname labelfontsize labelhref labeljust labelloc labeltooltip labelURL landscape "
    "layer layers layout lhead "
    "ltail margin minlen nodesep nojustify orientation pack packmode pad page ranksep ratio "
    "regular rotate samehead "
    "sametail shapefile sides size skew stylesheet tailclip tailhref tailport tailtooltip "
    "tailURL target weight "
    "width ";

/// Names what is set on the object, and would show, but is not used.
inline void leave_out_unused(Source& source, void* object, std::string_view used) {
  const int kind = agobjkind(object) == AGINEDGE ? AGEDGE : agobjkind(object);
  for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(agroot(object), kind, symbol)) != nullptr;) {
    if (*agxget(object, symbol) == '\0' || is_listed(symbol->name, dot_used_by_all) ||
        is_listed(symbol->name, used)) {
      continue;
    }
    if (is_listed(symbol->name, dot_visible)) source.leave_out(symbol->name);
  }
}

inline bool has_dot_style(void* object, std::initializer_list<std::string_view> wanted) {
  const auto words = split_outside(dot_attribute(object, "style"), ", ");
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return is_one_of(word, wanted); });
}

inline std::optional<Colour> dot_colour(Source& source, void* object, std::string_view written) {
  if (holds_any(written, ":")) {
    source.leave_out("all but the first colour of " + in_quotes(written));
  }
  return checked_colour(source, written,
                        parse_graphviz_colour(written, dot_attribute(object, "colorscheme")));
}

inline std::string dot_link(void* object) {
  for (const char* attribute : {"URL", "href", "edgeURL", "edgehref"}) {
    std::string link(dot_attribute(object, attribute));
    if (const std::size_t at = link.find("\\L"); at != npos) {
      link.replace(at, 2, dot_text(object, {"label"}));
    }
    if (!link.empty()) return dot_unescaped(object, link);
  }
  return dot_html_attribute(object, "href");
}

/// A font round the whole label gives its colour. Other marks within HTML are lost.
inline std::string html_text_colour(Source& source, void* object) {
  const std::string_view html = dot_attribute(object, "label");
  if (!is_dot_html(html)) return "";
  const std::size_t font = find_tag(html, "font");
  const bool is_whole = font != npos && font == html.find_first_not_of(" \n\t") &&
                        find_tag(html, "font", font + 1) == npos &&
                        same_word(trimmed(html.substr(html.rfind('<'))), "</font>");
  std::string colour = is_whole ? dot_html_attribute(object, "color") : "";
  for (const std::string_view tag : {"font", "b", "i", "u", "s", "o", "img"}) {
    if (find_tag(html, tag) != npos && (tag != "font" || colour.empty())) {
      source.leave_out('<' + std::string(tag) + "> in labels");
    }
  }
  return colour;
}

/// What clusters, nodes and edges share. The pen's colour is the outline.
inline Style dot_style(Source& source, void* object) {
  const std::string in_html = html_text_colour(source, object);
  Style style{
      .outline = unless_usual(dot_colour(source, object, dot_attribute(object, "color")), 0),
      .text_colour =
          unless_usual(dot_colour(source, object,
                                  in_html.empty() ? dot_attribute(object, "fontcolor") : in_html),
                       0),
      .link = dot_link(object),
      .tooltip = dot_text(object, {"tooltip", "edgetooltip"}),
      .has_formulas = needs_formulas(object)};
  for (const std::string_view word : split_outside(dot_attribute(object, "style"), ", ")) {
    if (same_word(word, "bold")) style.weight = 2;
    if (word.starts_with("setlinewidth(")) {
      style.weight = parse_number(word.substr(13, word.size() - 14), '.').value_or(1);
    }
    if (same_word(word, "dashed")) style.dashes = Style::Dashes::dashed;
    if (same_word(word, "dotted")) style.dashes = Style::Dashes::dotted;
    if (is_one_of(word, {"radial", "wedged", "striped", "diagonals", "tapered"})) {
      source.leave_out("style=" + std::string(word));
    }
  }
  style.weight = parse_number(dot_attribute(object, "penwidth"), '.').value_or(style.weight);
  return style;
}

inline std::optional<Colour> dot_fill(Source& source, void* object, bool is_always_filled,
                                      std::string_view otherwise) {
  if (!is_always_filled && !has_dot_style(object, {"filled", "radial", "wedged", "striped"})) {
    return std::nullopt;
  }
  const std::string_view pen = dot_attribute(object, "color"),
                         fill = dot_attribute(object, "fillcolor");
  return dot_colour(source, object, !fill.empty() ? fill : !pen.empty() ? pen : otherwise);
}

inline Shape dot_shape(Source& source, std::string_view name) {
  return name.empty() ? Shape::usual : shape_named(source, name, &ShapeRow::dot);
}

inline Style dot_node_style(Source& source, Agnode_t* node) {
  Style style = dot_style(source, node);
  const std::string_view shape = trimmed(dot_attribute(node, "shape")),
                         label = dot_attribute(node, "label");
  style.shape = dot_shape(source, shape);
  style.colour = dot_colour(source, node, dot_html_attribute(node, "bgcolor"));
  if (!style.colour) {
    style.colour = dot_fill(source, node, style.shape == Shape::point,
                            style.shape == Shape::point ? "" : "lightgrey");
  }
  style.colour = unless_usual(style.colour, paper_colour);

  const std::size_t outlines =
      whole_number(dot_attribute(node, "peripheries"))
          .value_or(shape.starts_with("double") || shape.starts_with("triple") ? 2 : 1);
  const bool is_table = is_dot_html(label) && find_tag(label, "table") != npos;
  style.doubled = outlines > 1;
  if (outlines == 0 && style.shape != Shape::point) style.shape = Shape::text;
  if (is_table && style.shape == Shape::text) style.shape = Shape::box;
  if (style.shape == Shape::box && has_dot_style(node, {"rounded"})) style.shape = Shape::rounded;
  // A dot with its name beside it keeps that name, wherever names are the nodes.
  if (style.shape == Shape::circle && label.empty()) style.shape = Shape::point;
  if (style.shape == Shape::point && !dot_attribute(node, "xlabel").empty()) {
    style.shape = Shape::usual;
  }
  if (has_dot_style(node, {"invis", "invisible"})) style.shape = Shape::hidden;

  style.left_aligned = is_dot_html(label) ? same_word(dot_html_attribute(node, "align"), "left")
                                          : label.find("\\l") != npos;
  const Names fields = dot_attribute(node, "hasse_name").empty() ? dot_fields(node) : Names();
  for (std::size_t i = 1, line = 0;
       i < fields.size() && dot_html_attribute(node, "cellborder") != "0"; ++i) {
    style.fields.push_back(line += lines_of(fields[i - 1]).size());
  }
  return style;
}

inline Style dot_edge_style(Source& source, Agedge_t* edge) {
  Style style = dot_style(source, edge);
  style.colour = std::exchange(style.outline, {});
  return style;
}

inline Style dot_cluster_style(Source& source, Agraph_t* cluster) {
  Style style = dot_style(source, cluster);
  if (const auto pen = dot_colour(source, cluster, dot_attribute(cluster, "pencolor"))) {
    style.outline = unless_usual(pen, 0);
  }
  const std::string_view ground = dot_attribute(cluster, "bgcolor");
  style.colour = dot_fill(source, cluster, false, ground.empty() ? "lightgrey" : ground);
  if (!style.colour && ground != dot_attribute(agroot(cluster), "bgcolor")) {
    style.colour = dot_colour(source, cluster, ground);
  }
  return style;
}

/// The nearest of ours. An initial o makes any of them hollow.
inline Style::Head dot_head(std::string_view name) {
  using Head = Style::Head;
  const auto has = [&](std::string_view part) { return name.find(part) != npos; };
  const bool is_hollow = (name.starts_with('o') && name != "open") || has("empty") ||
                         name == "ediamond" || has("odot");
  if (has("diamond") || has("dot") || has("box")) {
    return is_hollow ? Head::empty_diamond : Head::diamond;
  }
  return name == "none" ? Head::none : is_hollow ? Head::empty : Head::plain;
}

/// With the tail as the lower end.
inline Relation::Heads dot_heads(Agedge_t* edge) {
  std::string_view way = dot_attribute(edge, "dir");
  if (way.empty()) way = agisdirected(agroot(edge)) != 0 ? "forward" : "none";
  return {is_one_of(way, {"back", "both"}) ? dot_head(dot_attribute(edge, "arrowtail"))
                                           : Style::Head::none,
          is_one_of(way, {"forward", "both"}) ? dot_head(dot_attribute(edge, "arrowhead"))
                                              : Style::Head::none};
}

}  // namespace hasse::detail
