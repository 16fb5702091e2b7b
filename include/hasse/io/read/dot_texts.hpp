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

/// Whether an HTML label raises or lowers more than Unicode has characters for.
inline bool needs_formulas(void* object) {
  const std::string_view label = dot_attribute(object, "label");
  if (!is_dot_html(label) || object == agroot(object)) return false;
  const auto marks = [](std::string_view text) {
    return std::count(text.begin(), text.end(), '_') + std::count(text.begin(), text.end(), '^');
  };
  const std::string shown = without_tags(label);
  return marks(shown) > marks(label);
}

inline std::string dot_shown(void* object, std::string_view written, bool is_html) {
  return is_html ? without_tags(with_dot_names(object, written), needs_formulas(object))
                 : dot_unescaped(object, written);
}

/// The first of these attributes that is set, as Graphviz shows it.
inline std::string dot_text(void* object, std::initializer_list<const char*> attributes) {
  for (const char* attribute : attributes) {
    if (const std::string_view value = dot_attribute(object, attribute); !value.empty()) {
      return dot_shown(object, value, is_dot_html(value));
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

/// A node's label, in the parts that rules divide: a record's fields, or a table's rows.
inline Names dot_fields(Agnode_t* node) {
  std::string_view label = dot_attribute(node, "label");
  const bool is_html = is_dot_html(label);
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
  Names fields;
  for (const std::string& field : written) fields.push_back(dot_shown(node, field, is_html));
  std::erase(fields, "");
  return fields;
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

}  // namespace hasse::detail
