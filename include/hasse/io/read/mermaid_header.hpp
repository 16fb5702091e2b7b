// Recognises a Mermaid flowchart.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "hasse/io/read/text/source.hpp"

namespace hasse::detail {

/// Drops white space, comments, and directives, which may take several lines.
inline std::string_view skip_mermaid_comments(std::string_view text) {
  while ((text = trimmed(text)).starts_with("%%") || is_comment(text)) {
    const std::size_t directive_end = text.starts_with("%%{") ? text.find("}%%") : npos;
    text.remove_prefix(directive_end != npos ? directive_end + 3
                                             : (std::min)(text.find('\n'), text.size()));
  }
  return text;
}

struct FlowchartHeader {
  std::string_view title, direction, body;
};

/// Front matter, and a line such as `flowchart TD`.
inline std::optional<FlowchartHeader> flowchart_header(std::string_view text) {
  FlowchartHeader header;
  text = skip_mermaid_comments(text);
  if (const std::size_t end = text.starts_with("---") ? text.find("---\n", 3) : npos; end != npos) {
    const std::string_view matter = text.substr(0, end);
    if (const std::size_t at = matter.find("\ntitle:"); at != npos) {
      header.title = trimmed(matter.substr(at + 7, matter.find('\n', at + 1) - at - 7));
    }
    text = skip_mermaid_comments(text.substr(end + 3));
  }
  const std::string_view line = text.substr(0, text.find_first_of(";\n%"));
  const auto words = split_outside(line, " \t");
  header.direction = words.size() == 2 ? words[1] : "TB";
  header.body = text.substr(line.size());
  const bool is_header =
      !words.empty() && words.size() <= 2 &&
      is_one_of(words[0], {"flowchart", "flowchart-elk", "graph"}) &&
      is_one_of(header.direction, {"TB", "TD", "BT", "LR", "RL", "v", "^", "<", ">"}) &&
      !trimmed(header.body).starts_with('{') &&
      (words.size() == 2 || words[0] != "graph" ||
       (holds_any(header.body, "-=") && !text.ends_with('}')));
  return is_header ? std::optional(header) : std::nullopt;
}

}  // namespace hasse::detail
