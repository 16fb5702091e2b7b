// The styles that Graphviz would show for a cluster, a node or an edge, and what is left of them.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/dot_tables.hpp"
#include "hasse/io/read/style_reader.hpp"

namespace hasse::detail {

/// The attributes that change dot's picture, and that we follow.
inline constexpr std::string_view dot_used_by_all =
    " label xlabel color colorscheme fillcolor fontcolor penwidth style URL href target "
    "tooltip ordering ";
inline constexpr std::string_view dot_used_by_graph = " rankdir rank cluster splines ";
inline constexpr std::string_view dot_used_by_cluster = " bgcolor pencolor peripheries ";
inline constexpr std::string_view dot_used_by_node = " shape peripheries ";
inline constexpr std::string_view dot_used_by_edge =
    " dir arrowhead arrowtail headlabel taillabel edgeURL edgehref edgetarget edgetooltip "
    "constraint ";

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
    "tailURL weight "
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

/// A pen's colour is kept even if it cannot be seen, since files hide lines in that way. The
/// exception is one that was chosen to stand out on the graph's own background, which we lack.
inline std::optional<Colour> dot_pen_colour(Source& source, void* object,
                                            std::string_view written) {
  constexpr double visible = 1.2;
  const auto colour = dot_colour(source, object, written);
  const auto ground = parse_graphviz_colour(dot_attribute(agroot(object), "bgcolor"), "");
  const bool is_lost = colour && ground && contrast(*colour, paper_colour) < visible &&
                       contrast(*colour, *ground) >= visible;
  return is_lost ? std::nullopt : unless_usual(colour, 0);
}

inline std::string dot_link(void* object, const HtmlLabel& label) {
  for (const char* attribute : {"URL", "href", "edgeURL", "edgehref"}) {
    std::string link(dot_attribute(object, attribute));
    if (const std::size_t at = link.find("\\L"); at != npos) {
      link.replace(at, 2, dot_text(object, {"label"}));
    }
    if (!link.empty()) return without_entities(dot_substituted(object, link));
  }
  return label.first("href");
}

/// What clusters, nodes and edges share. The pen's colour is the outline.
inline Style dot_style(Source& source, void* object, const HtmlLabel& label) {
  const std::string in_html = label.text_colour(source),
                    target = dot_text(object, {"target", "edgetarget"}),
                    tooltip = dot_text(object, {"tooltip", "edgetooltip"});
  if (agobjkind(object) != AGNODE && label.has("table")) {
    source.leave_out("the look of tables outside nodes");
  }
  Style style{.outline = dot_pen_colour(source, object, dot_attribute(object, "color")),
              .text_colour = unless_usual(
                  dot_colour(source, object,
                             in_html.empty() ? dot_attribute(object, "fontcolor") : in_html),
                  0),
              .link = dot_link(object, label),
              .tooltip = tooltip.empty() ? label.first("tooltip") : tooltip,
              .has_formulas = needs_formulas(object),
              .link_target = target.empty() ? label.first("target") : target};
  if (style.link.empty()) style.link_target.clear();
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

/// The lines of a node's text above which a rule stands.
inline Indices dot_rules(Agnode_t* node, const std::vector<DotField>& fields, bool has_all_rules) {
  if (!dot_attribute(node, "hasse_name").empty()) return {};
  Indices rules;
  for (std::size_t i = 0, line = 0; i + 1 < fields.size(); ++i) {
    line += lines_of(fields[i].text).size();
    if (has_all_rules || fields[i].has_rule_below) rules.push_back(line);
  }
  return rules;
}

/// The table that is a node's label takes the place of a frame and a fill that the node lacks.
inline void apply_dot_table(Source& source, Agnode_t* node, const std::vector<DotField>& fields,
                            const TableLook& table, Style& style) {
  if (const auto fill = dot_colour(source, node, table.fill)) {
    style.colour = unless_usual(fill, paper_colour);
  }
  style.left_aligned = style.left_aligned || table.is_left_aligned;
  style.fields = dot_rules(node, fields, table.has_all_rules);
  if (style.shape != Shape::text || (!table.has_frame && style.fields.empty())) return;
  style.shape = table.is_rounded ? Shape::rounded : Shape::box;
  if (!table.outline.empty()) style.outline = dot_pen_colour(source, node, table.outline);
}

inline Style dot_node_style(Source& source, Agnode_t* node, const std::vector<DotField>& fields) {
  const HtmlLabel html(node);
  Style style = dot_style(source, node, html);
  const std::string_view shape = trimmed(dot_attribute(node, "shape")),
                         label = dot_attribute(node, "label");
  style.shape = dot_shape(source, shape);
  const bool is_point = style.shape == Shape::point;
  style.colour =
      unless_usual(dot_fill(source, node, is_point, is_point ? "" : "lightgrey"), paper_colour);

  const std::size_t outlines =
      whole_number(dot_attribute(node, "peripheries"))
          .value_or(shape.starts_with("double") || shape.starts_with("triple") ? 2 : 1);
  style.doubled = outlines > 1;
  if (outlines == 0 && style.shape != Shape::point) style.shape = Shape::text;
  style.left_aligned =
      is_dot_html(label) ? (html.has("br") && same_word(html.all("br").front()["align"], "left")) ||
                               same_word(html.first("balign"), "left")
                         : label.find("\\l") != npos;
  if (html.has("table")) {
    apply_dot_table(source, node, fields, look_of_table(source, html), style);
  } else {
    style.fields = dot_rules(node, fields, true);
  }
  if (style.shape == Shape::box && has_dot_style(node, {"rounded"})) style.shape = Shape::rounded;
  // A dot with its name beside it keeps that name, wherever names are the nodes.
  if (style.shape == Shape::circle && label.empty()) style.shape = Shape::point;
  if (style.shape == Shape::point && !dot_attribute(node, "xlabel").empty()) {
    style.shape = Shape::usual;
  }
  if (has_dot_style(node, {"invis", "invisible"})) style.shape = Shape::hidden;
  return style;
}

inline Style dot_edge_style(Source& source, Agedge_t* edge) {
  Style style = dot_style(source, edge, HtmlLabel(edge));
  style.colour = std::exchange(style.outline, {});
  return style;
}

inline Style dot_cluster_style(Source& source, Agraph_t* cluster) {
  Style style = dot_style(source, cluster, HtmlLabel(cluster));
  if (const std::string_view pen = dot_attribute(cluster, "pencolor"); !pen.empty()) {
    style.outline = dot_pen_colour(source, cluster, pen);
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
