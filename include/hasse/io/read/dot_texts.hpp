#pragma once

#include "hasse/io/read/dot_graphs.hpp"
#include "hasse/io/read/style_reader.hpp"
#include "hasse/text/markup.hpp"

// The texts that Graphviz would show for a graph, a node or an edge.

namespace hasse::detail {

inline std::string_view dot_attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value == nullptr ? "" : value;
}

inline std::string dot_graph_name(Agraph_t* graph) {
  return agnameof(graph)[0] == '%' ? "" : agnameof(graph);
}

/// A record's fields, without its braces and ports. Escapes and HTML are left as they are.
inline Names record_fields(std::string_view record, bool is_html) {
  Names fields(1);
  bool is_in_angles = false;
  for (std::size_t i = 0; i < record.size(); ++i) {
    const char c = record[i];
    if (c == '\\' && !is_in_angles && !is_html) {
      fields.back() += record.substr(i++, 2);
    } else if (c == '<' || c == '>' || is_in_angles) {
      is_in_angles = c != '>';
      if (is_html) fields.back() += c;
    } else if (c == '|') {
      fields.emplace_back();
    } else if (c != '{' && c != '}') {
      fields.back() += c;
    }
  }
  return fields;
}

/// What \N, \G and the like stand for in a text of this object.
inline std::optional<std::string> dot_name_for(void* object, char letter) {
  if (letter == 'G') {
    return dot_graph_name(agobjkind(object) == AGRAPH ? static_cast<Agraph_t*>(object)
                                                      : agroot(object));
  }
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

/// In a link or in HTML, Graphviz replaces only the names and a doubled backslash.
inline std::string dot_substituted(void* object, std::string_view written) {
  std::string text = with_dot_names(object, written);
  for (std::size_t at = 0; (at = text.find("\\\\", at)) != npos;) text.erase(at++, 1);
  return text;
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

/// Whether a label in HTML raises or lowers more than Unicode has characters for.
inline bool needs_formulas(void* object) {
  const auto marks = [](std::string_view text) {
    return std::count(text.begin(), text.end(), '_') + std::count(text.begin(), text.end(), '^');
  };
  constexpr std::array labels{"label", "xlabel", "headlabel", "taillabel"};
  return std::any_of(labels.begin(), labels.end(), [&](const char* attribute) {
    const std::string_view label = dot_attribute(object, attribute);
    return is_dot_html(label) && marks(without_tags(label)) > marks(label);
  });
}

/// Where one text of an object needs formulas, all that are drawn with it are written so.
inline std::string dot_shown(void* object, std::string_view written, bool is_html,
                             bool as_formula) {
  if (is_html) return without_tags(dot_substituted(object, written), as_formula);
  return as_formula ? tex_escaped(dot_unescaped(object, written)) : dot_unescaped(object, written);
}

/// The first of these attributes that is set, as Graphviz shows it.
inline std::string dot_text(void* object, std::initializer_list<const char*> attributes,
                            bool as_formula = false) {
  for (const char* attribute : attributes) {
    if (const std::string_view value = dot_attribute(object, attribute); !value.empty()) {
      return dot_shown(object, value, is_dot_html(value), as_formula);
    }
  }
  return "";
}

inline std::size_t find_tag(std::string_view html, std::string_view tag, std::size_t from = 0) {
  while ((from = html.find('<', from)) != npos) {
    if (same_word(html.substr(from + 1, html.find_first_of("/> \n\t", from + 1) - from - 1), tag)) {
      return from;
    }
    ++from;
  }
  return npos;
}

struct DotField {
  std::string text;
  bool has_rule_below;  ///< By an <hr>.
};

/// A node's label, in the parts that rules may divide: a record's fields, or a table's rows.
inline std::vector<DotField> dot_fields(Agnode_t* node) {
  std::string_view label = dot_attribute(node, "label");
  const bool is_html = is_dot_html(label);
  const std::string html = is_html ? without_comments(label) : "";
  if (is_html) label = html;
  Names written;
  if (dot_attribute(node, "shape").ends_with("record")) {
    written = record_fields(label, is_html);
  } else {
    for (std::size_t row = 0; is_html && (row = find_tag(label, "tr", 1)) != npos;
         label.remove_prefix(row)) {
      written.emplace_back(label.substr(0, row));
    }
    written.emplace_back(label);
  }
  const bool as_formula = needs_formulas(node);
  std::vector<DotField> fields;
  for (const std::string& field : written) {
    const std::string text = dot_shown(node, field, is_html, as_formula);
    if (!text.empty()) fields.push_back({text, false});
    if (is_html && !fields.empty() && find_tag(field, "hr") != npos) {
      fields.back().has_rule_below = true;
    }
  }
  return fields;
}

}  // namespace hasse::detail
