#pragma once

#include "hasse/io/markup.hpp"
#include "hasse/io/read/dot_graphs.hpp"
#include "hasse/io/read/style_reader.hpp"

// The texts and the styles that Graphviz would show for a graph, a node or an edge.

namespace hasse::detail {

inline std::string_view dot_attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value == nullptr ? "" : value;
}

inline std::string dot_graph_name(Agraph_t* graph) {
  return agnameof(graph)[0] == '%' ? "" : agnameof(graph);
}

/// A record's fields, without its braces and ports. Escapes are left as they are.
inline std::string record_fields(std::string_view record) {
  Names fields(1);
  bool is_port = false;
  for (std::size_t i = 0; i < record.size(); ++i) {
    const char c = record[i];
    if (c == '\\' && !is_port) {
      fields.back() += record.substr(i++, 2);
    } else if (c == '<' || c == '>') {
      is_port = c == '<';
    } else if (c == '|') {
      fields.emplace_back();
    } else if (c != '{' && c != '}' && !is_port) {
      fields.back() += c;
    }
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  std::erase(fields, "");
  return joined(fields, "\n");
}

/// What \N, \G and the like stand for in a text of this object.
inline std::optional<std::string> dot_name_for(void* object, char letter) {
  if (letter == 'G') return dot_graph_name(agroot(object));
  if (letter == 'N' && agobjkind(object) == AGNODE) return agnameof(object);
  if (agobjkind(object) == AGNODE || agobjkind(object) == AGRAPH) return std::nullopt;
  const std::string tail = agnameof(agtail(static_cast<Agedge_t*>(object))),
                    head = agnameof(aghead(static_cast<Agedge_t*>(object)));
  if (letter == 'E') return tail + "->" + head;
  return letter == 'T' ? std::optional(tail) : letter == 'H' ? std::optional(head) : std::nullopt;
}

inline std::string with_dot_names(void* object, std::string_view written) {
  std::string named;
  for (std::size_t i = 0; i < written.size(); ++i) {
    const std::string_view pair = written.substr(i, written[i] == '\\' ? 2 : 1);
    const auto name = pair.size() == 2 ? dot_name_for(object, pair[1]) : std::nullopt;
    named += name.value_or(std::string(pair));
    i += pair.size() - 1;
  }
  return named;
}

inline std::string dot_unescaped(void* object, std::string_view written) {
  const std::string named = with_dot_names(object, written);
  std::string text;
  for (std::size_t i = 0; i < named.size(); ++i) {
    const bool is_escape = named[i] == '\\' && i + 1 < named.size();
    const char c = named[is_escape ? ++i : i];
    text += is_escape && (c == 'n' || c == 'l' || c == 'r') ? '\n' : c;
  }
  return without_entities(trimmed(text));
}

inline bool is_dot_html(std::string_view value) {
  return !value.empty() && aghtmlstr(const_cast<char*>(value.data())) != 0;
}

/// The first of these attributes that is set, as Graphviz shows it.
inline std::string dot_text(void* object, std::initializer_list<const char*> attributes) {
  for (const std::string attribute : attributes) {
    const std::string_view value = dot_attribute(object, attribute);
    if (value.empty()) continue;
    if (is_dot_html(value)) return without_tags(with_dot_names(object, value));
    if (attribute != "label" || agobjkind(object) != AGNODE ||
        !dot_attribute(object, "shape").ends_with("record")) {
      return dot_unescaped(object, value);
    }
    Names lines = lines_of(dot_unescaped(object, record_fields(value)));
    std::erase(lines, "");
    return joined(lines, "\n");
  }
  return "";
}

/// The first value of an attribute within an HTML label.
inline std::string dot_html_attribute(void* object, std::string_view name) {
  const std::string_view html = dot_attribute(object, "label");
  for (std::size_t at = 0; is_dot_html(html) && at < html.size(); ++at) {
    if (!is_space(html[at]) || !begins_with_word(html.substr(at + 1), name) ||
        html.substr(at + 1 + name.size(), 1) != "=") {
      continue;
    }
    const std::string_view rest = html.substr(at + name.size() + 2);
    if (rest.size() > 1) return without_entities(rest.substr(1, rest.find(rest.front(), 1) - 1));
  }
  return "";
}

/// Of a node or an edge.
inline Style dot_style(Source& source, void* object) {
  const auto words = split_outside(dot_attribute(object, "style"), ", ");
  const auto has = [&](std::initializer_list<std::string_view> wanted) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return is_one_of(word, wanted); });
  };
  const auto parsed = [&](std::string_view written) {
    return checked_colour(source, written,
                          parse_graphviz_colour(written, dot_attribute(object, "colorscheme")));
  };
  const std::string_view pen = dot_attribute(object, "color"),
                         fill = dot_attribute(object, "fillcolor");
  Style style{
      .text_colour = unless_usual(parsed(dot_attribute(object, "fontcolor")), 0),
      .weight =
          parse_number(dot_attribute(object, "penwidth"), '.').value_or(has({"bold"}) ? 2 : 1),
      .dashes = has({"dashed"})   ? Style::Dashes::dashed
                : has({"dotted"}) ? Style::Dashes::dotted
                                  : Style::Dashes::none,
      .link = dot_text(object, {"URL", "href", "edgeURL", "edgehref"}),
      .tooltip = dot_text(object, {"tooltip", "edgetooltip"})};
  (agobjkind(object) == AGNODE ? style.outline : style.colour) = unless_usual(parsed(pen), 0);
  if (agobjkind(object) != AGNODE) return style;
  style.colour = parsed(dot_html_attribute(object, "bgcolor"));
  if (has({"filled", "radial", "wedged", "striped"})) {
    style.colour = parsed(!fill.empty() ? fill : !pen.empty() ? pen : "lightgrey");
  }
  style.colour = unless_usual(style.colour, paper_colour);
  if (style.link.empty()) style.link = dot_html_attribute(object, "href");
  return style;
}

}  // namespace hasse::detail
