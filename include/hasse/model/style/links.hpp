#pragma once

#include "hasse/model/diagram.hpp"
#include "hasse/model/style/colour.hpp"
#include "hasse/text/markup.hpp"
#include "hasse/text/strings.hpp"

// Drops the links that could run a program when they are clicked.

namespace hasse::detail {

/// Whether a link is relative, or has one of a few schemes. Listing what is allowed lets no odd
/// spelling of another scheme through.
inline bool is_safe_link(const std::string& link) {
  const auto is_safe = [](std::string_view text) {
    text = trimmed(text);
    const std::size_t end = text.find_first_of(":/?#");
    if (end != npos && text[end] == ':') {
      return is_one_of(text.substr(0, end), {"http", "https", "mailto"});
    }
    // Two slashes name a host, to be reached by the scheme of whatever shows the figure.
    std::string marks(text);
    std::erase_if(marks, is_space);
    return marks.find_first_not_of("/\\") < 2 || marks.size() < 2;
  };
  return is_safe(link) && is_safe(without_entities(link));
}

/// Encodes the characters that could end an attribute, since Graphviz copies them into its SVG as
/// they are. Spaces and backslashes stay, because a caller may resolve a link such as "\ref Page".
inline std::string encoded_link(std::string_view link) {
  std::string result;
  for (const char c : link) {
    const auto byte = static_cast<unsigned char>(c);
    result +=
        byte < ' ' || holds_any({&c, 1}, "<>\"") ? '%' + hex_digits(byte, 2) : std::string(1, c);
  }
  return result;
}

/// Removes the unsafe links of a diagram. Returns a note for the user, or nothing if there were
/// none.
inline std::string drop_unsafe_links(Diagram& diagram) {
  Names dropped;
  const auto check = [&](Style& style) {
    if (!is_safe_link(style.link)) dropped.push_back(std::exchange(style.link, ""));
    style.link = encoded_link(trimmed(style.link));
    style.link_target = encoded_link(style.link_target);
  };
  for (Style& style : diagram.styles) check(style);
  for (LineStyle& line : diagram.line_styles) check(line.style);
  for (Group& group : diagram.groups) check(group.style);
  if (dropped.empty()) return "";
  return counted(dropped.size(), "link") +
         " dropped for being neither relative nor http, https or mailto, such as " +
         in_quotes(dropped.front());
}

}  // namespace hasse::detail
