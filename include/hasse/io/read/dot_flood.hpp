// Counts the edges that a DOT text asks for. cgraph would make them all before it can be stopped.
#pragma once

#include <algorithm>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "hasse/io/read/text/source.hpp"

namespace hasse::detail {

/// The length of the word, string, comment, list of attributes or other character at the front.
inline std::size_t dot_token_length(std::string_view text) {
  const auto through = [&](std::string_view end) {
    return (std::min)(text.find(end, end.size()), text.size() - end.size()) + end.size();
  };
  if (text.starts_with("/*")) return through("*/");
  if (text.starts_with("//") || text.starts_with('#')) return through("\n");
  if (text.starts_with("->") || text.starts_with("--")) return 2;
  if (text.size() > 1 && text.front() == '-' && (is_digit(text[1]) || text[1] == '.')) {
    return 1 + dot_token_length(text.substr(1));
  }
  std::size_t end = 1;
  if (text.front() == '"') {
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2U : 1U;
    return (std::min)(end + 1, text.size());
  }
  for (int depth = text.front() == '<' ? 1 : 0; depth > 0 && end < text.size(); ++end) {
    depth += text[end] == '<' ? 1 : text[end] == '>' ? -1 : 0;
  }
  constexpr std::string_view marks = " \t\r\n{}[];,=:\"<>/#-";
  return holds_any(text.substr(0, 1), marks) ? end
                                             : (std::min)(text.find_first_of(marks), text.size());
}

/// Refuses a text with too many edges, or with subgraphs nested too deeply. The count of edges is
/// an upper bound, since a name that stands twice in a subgraph counts twice.
inline void check_dot_edges(const Source& source) {
  struct Scope {
    std::string_view name;
    std::size_t nodes = 0, tails = 0, operand = 0;
    bool continues = false;  // after an edge's arrow or a comma
  };
  std::vector<Scope> scopes(1);
  std::map<std::string_view, std::size_t> subgraphs;
  std::size_t edges = 0, offset = 0;
  const auto add = [&](std::size_t nodes) {
    Scope& scope = scopes.back();
    if (!std::exchange(scope.continues, false)) scope.tails = scope.operand = 0;
    scope.operand += nodes;
    scope.nodes += nodes;
    source.check_pairs(edges += scope.tails * nodes, offset);
  };
  bool is_in_attributes = false;
  for (std::string_view last, name; offset < source.text.size();) {
    const std::string_view rest = std::string_view(source.text).substr(offset),
                           token = rest.substr(0, dot_token_length(rest));
    offset += token.size();
    if (is_space(token.front()) || holds_any(token.substr(0, 1), "/#")) continue;
    if (is_in_attributes || token == "[") {
      is_in_attributes = token != "]";
    } else if (token == "{") {
      source.check_depth(scopes.size(), offset);
      scopes.push_back({std::exchange(name, "")});
    } else if (token == "}" && scopes.size() > 1) {
      const Scope inner = scopes.back();
      scopes.pop_back();
      add(inner.name.empty() ? inner.nodes : subgraphs[inner.name] += inner.nodes);
    } else if (token == "->" || token == "--" || token == ",") {
      scopes.back().continues = true;
      if (token != ",") scopes.back().tails = std::exchange(scopes.back().operand, 0);
    } else if (same_word(last, "subgraph")) {
      // A name is the same with quotes and without.
      name = holds_any(token.substr(0, 1), "\"<") && token.size() > 1
                 ? token.substr(1, token.size() - 2)
                 : token;
    } else if (!is_one_of(token, {"subgraph", ";", ":", "="}) && last != ":" && last != "=") {
      add(1);
    }
    last = token;
  }
}

}  // namespace hasse::detail
