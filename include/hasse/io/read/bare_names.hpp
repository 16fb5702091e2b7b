// What a name without quotation marks can show by itself: that it is a piece of some syntax, or
// another spelling of a name.
#pragma once

#include <string>

#include "hasse/io/read/chains.hpp"
#include "hasse/io/read/mermaid_header.hpp"
#include "hasse/io/read/text/list_marks.hpp"

namespace hasse::detail {

inline bool has_bullet(std::string_view name) { return bullet_length(name) > 0; }

inline bool is_key(std::string_view name) { return name.size() > 1 && name.ends_with(':'); }

inline bool has_foreign_comment(std::string_view name) {
  return name.starts_with("// ") || name.starts_with("%% ") || name.find(" // ") != npos;
}

inline bool has_keyword(std::string_view name) {
  const auto words = split_outside(name, " \t");
  return name.starts_with("```") ||
         (words.size() > 1 && (flowchart_header(name) || words[0] == "subgraph" ||
                               words[0] == "classDef" || words[0] == "digraph"));
}

inline bool has_stray_bracket(std::string_view name) {
  int depth = 0;
  for (const char c : name) depth += bracket_step(c);
  const bool is_enumerated = depth == -1 && name.substr(0, 4).find(") ") != npos;
  return depth != 0 && !is_enumerated;
}

inline bool has_piece_of_arrow(std::string_view name) {
  const auto words = split_outside(name, " \t");
  const auto is_piece = [](std::string_view word) {
    return word.find_first_not_of("-|:=.~") == npos && word != "...";
  };
  return (words.size() > 1 && (is_piece(words.front()) || is_piece(words.back()))) ||
         name.find(" --") != npos || (name.starts_with('|') && !name.ends_with('|'));
}

inline bool has_attribute_list(std::string_view name) {
  const std::size_t list = name.find('[');
  return list != npos && list > 0 && name.ends_with(']') && name.find('=', list) != npos;
}

/// Whether a name may as well be a list, a statement or a string.
inline bool is_odd_name(std::string_view name) {
  return has_bullet(name) || is_key(name) || has_foreign_comment(name) || has_keyword(name) ||
         has_stray_bracket(name) || has_piece_of_arrow(name) || has_attribute_list(name) ||
         find_outside(name, ",;=") != npos || find_comparison(name, Signs::all).at != npos ||
         (name.starts_with('\'') && name.ends_with('\'')) || name.find('"') != npos;
}

/// A name without what typing varies: case, spaces, a full stop, full-width letters, and whether an
/// accent is a character of its own.
inline std::string as_typed_alike(std::string_view name) {
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string key;
  for_each_character(trimmed(name), [&](char32_t c, std::string_view bytes) {
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
    if (c == ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000) {
      if (!key.ends_with(' ')) key += ' ';
    } else if (c >= 0x300 && c <= 0x36F && !key.empty()) {
      key.back() = '?';
    } else {
      key += c < 0x80                  ? std::string(1, lower_case(static_cast<char>(c)))
             : c >= 0xC0 && c <= 0x17F ? "?"
                                       : std::string(bytes);
    }
  });
  return key;
}

/// In a list a name is all that joins two lines, so a slip splits an element. But A and a may well
/// be two, so they are pointed out and not merged.
inline void note_look_alikes(Source& source, const Names& names) {
  NameTable seen;
  for (const std::string& name : names) {
    const std::string key = as_typed_alike(name);
    const std::size_t index = seen.add(key, name);
    const std::string& first = seen.names[index];
    if (first == name || key.size() < 2) continue;
    const bool is_unseen = (first + name).find("\u00A0") != npos;
    source.notes.push_back(in_quotes(first) + " and " + in_quotes(name) +
                           " are spelled differently" +
                           (is_unseen ? ", with a no-break space" : "") + ", and so stay two");
    return;
  }
}

}  // namespace hasse::detail
