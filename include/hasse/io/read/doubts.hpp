#pragma once

#include <string>

#include "hasse/io/read/chains.hpp"

// What the summary points out where names are written bare, and so could be misread.

namespace hasse::detail {

/// A name without what typing varies: case, a full stop, full-width letters, and whether an accent
/// is a character of its own.
inline std::string as_typed_alike(std::string_view name) {
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string key;
  for_each_character(name, [&](char32_t c, std::string_view bytes) {
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
    if (c >= 0x300 && c <= 0x36F && !key.empty()) {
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
    source.notes.push_back(in_quotes(first) + " and " + in_quotes(name) +
                           " are spelled differently, and so stay two");
    return;
  }
}

/// Whether a name looks like a piece of some syntax: a stray bracket, a sign, or a list.
inline bool is_odd_name(std::string_view name) {
  int depth = 0;
  for (const char c : name) depth += bracket_step(c);
  const auto has_loose = [&](std::string_view marks) {
    return name.size() > 1 &&
           ((holds_any(name.substr(0, 1), marks) && name[1] == ' ') ||
            (holds_any(name.substr(name.size() - 1), marks) && name[name.size() - 2] == ' '));
  };
  return depth != 0 || find_outside(name, ",;=") != npos ||
         find_comparison(name, Signs::all).at != npos || has_loose("-*+|&:") ||
         name.ends_with(':') || name.starts_with('|') || name.starts_with("//") ||
         (name.starts_with('\'') && name.ends_with('\'')) || name.find('"') != npos;
}

inline void note_odd_names(Source& source, const Names& names) {
  constexpr int most_searches = 20;
  int searches = 0;
  for (const std::string& name : names) {
    if (!is_odd_name(name)) continue;
    if (++searches > most_searches) return;
    if (source.text.find('"' + name.substr(0, name.find('"')) + '"') != npos) continue;
    source.notes.push_back(in_quotes(name) +
                           " is read as one name (put it in quotation marks if it is)");
    return;
  }
}

/// For a format that was guessed. A reading that finds no object is refused, and one that finds no
/// relation is pointed out.
inline void check_substance(Source& source, const Contents& contents) {
  const Line first = LineReader(source.text).next_statement().value_or(Line{});
  bool relates = true;
  if (const auto* context = std::get_if<Context>(&contents.value)) {
    if (context->objects().empty()) {
      source.fail(first.number,
                  in_quotes(first.text) + " would be the header of a table, but no row follows");
    }
    relates = false;
    for (std::size_t g = 0; g < context->objects().size(); ++g) {
      relates = relates || !context->row(g).empty();
    }
  } else if (const auto* relation = std::get_if<Relation>(&contents.value)) {
    relates = std::any_of(relation->pairs.begin(), relation->pairs.end(),
                          [](Edge pair) { return pair.lower != pair.upper; });
  }
  if (!relates) {
    source.notes.push_back("nothing is related in " + in_quotes(first.text) +
                           " or after it, so this may be another format (see --from)");
  }
}

}  // namespace hasse::detail
